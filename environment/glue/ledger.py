"""The paper's statements, and what one run found about each."""

from dataclasses import dataclass
from typing import Any

from glue.execute import Run
from glue.outputs import CLAIM, code_cells, data_of

Claim = dict[str, Any]

STATEMENTS = {
    "Theorem 1": "The main bound",
    "Theorem 2": "Trading trust for robustness",
    "Theorem 3": "No bound is additive in η",
    "Theorem 4": "No bound is a small multiple of η",
    "Theorem 5": "The factor √b is tight",
    "Theorem 6": "Consistency against robustness",
    "Lemma 7": "Tails and distance",
    "Theorem 8": "The base algorithm is smooth",
    "Theorem 9": "Algorithm 1 is smooth",
    "Lemma 10": "Tails decay geometrically",
    "Lemma 11": "Time between tail levels",
    "Theorem 12": "Algorithm 1 is robust",
    "Corollary 13": "Theorem 2 as a ratio",
    "Lemma 14": "The prediction never buys",
    "Claim 15": "Little mass just after K̂",
    "Lemma 16": "The truth never buys",
    "Lemma 17": "Both buy",
    "Theorem 18": "A point truth",
    "Lemma 19": "At once or never",
    "Lemma 20": "A late optimum",
    "Lemma 21": "A heavy prefix",
    "Lemma 22": "A light prefix",
    "Theorem 23": "The centroid bound",
    "Observation 1": "What the delay costs",
    "Observation 2": "Mass before the optimum",
    "Example 1": "Blind trust fails",
    "Hindsight example": "Hindsight is out of reach",
}


@dataclass
class Ledger:
    claims: list[Claim]
    problems: list[str]
    whole: bool  # Whether the whole sequence ran, so that no statement may be missing.

    @classmethod
    def of(cls, runs: list[Run], whole: bool) -> "Ledger":
        claims = [
            {
                **claim,
                "cases": int(claim["cases"]),
                "source": "paper" if claim["id"] in STATEMENTS else "ours",
                "notebook": run.path.name,
                "cell": cell.id,
            }
            for run in runs
            for _, cell in code_cells(run.notebook)
            for claim in data_of(cell, CLAIM)
        ]
        order = {name: place for place, name in enumerate(STATEMENTS)}
        claims.sort(key=lambda claim: order.get(claim["id"], len(order)))
        ledger = cls(claims, [problem for run in runs for problem in run.problems], whole)
        if ledger.missing:
            ledger.problems.append(f"no claim was checked for {', '.join(ledger.missing)}")
        return ledger

    @property
    def missing(self) -> list[str]:
        checked = {claim["id"] for claim in self.claims}
        return [name for name in STATEMENTS if self.whole and name not in checked]

    def summary(self) -> str:
        def tally(source: str) -> tuple[int, int]:
            claims = [claim for claim in self.claims if claim["source"] == source]
            names = {claim["id"] for claim in claims}
            return len(names - {c["id"] for c in claims if c["verdict"] != "holds"}), len(names)

        (paper, checked), (ours, others) = tally("paper"), tally("ours")
        caught = sum(claim["control"] == "caught" for claim in self.claims)
        parts = [
            (paper, checked + len(self.missing), "statements of the paper hold"),
            (ours, others, "further claims hold"),
            (caught, len(self.claims), "controls were caught"),
        ]
        sentences = [f"{count} of {total} {what}." for count, total, what in parts if total]
        return " ".join(sentences + ([] if self.whole else ["Only some notebooks were run."]))

    def text(self) -> str:
        row = "{:<30}{:<9}{:<13}{:>10}  {:<9}{}"
        lines = [row.format("claim", "verdict", "method", "cases", "control", "notebook")]
        lines += [
            row.format(
                claim["id"],
                claim["verdict"].replace("fails", "FAILS"),
                claim["method"],
                f"{claim['cases']:,}",
                claim["control"].replace("missed", "MISSED"),
                claim["notebook"],
            )
            for claim in self.claims
        ]
        return "\n".join([*(lines if self.claims else []), "", self.summary()])
