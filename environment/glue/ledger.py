"""The paper's statements, and what one run found about each."""

import textwrap
import tomllib
from collections import Counter
from dataclasses import dataclass
from typing import Literal

from glue.execute import Run
from glue.journal import Claim
from glue.project import ENVIRONMENT

Status = Literal["proved", "conditional", "checked", "unsettled", "fails"]
HOW: list[tuple[Status, str]] = [
    ("proved", "proved"),
    ("conditional", "proved from something that this run did not prove"),
    ("checked", "only checked"),
]

STATEMENTS = tomllib.loads((ENVIRONMENT / "statements.toml").read_text("utf-8"))


@dataclass
class Standing:
    """One statement, with all of its claims."""

    id: str
    claims: list[Claim]
    status: Status
    open_uses: list[str]  # What its proof rests on, and this run did not prove.

    @property
    def source(self) -> str:
        return "paper" if self.id in STATEMENTS else "ours"

    @property
    def holds(self) -> bool:
        return self.status not in ("unsettled", "fails")

    @property
    def result(self) -> str:
        ranges = dict.fromkeys(c["coverage"] for c in self.claims if c["method"] == "proof")
        return {
            "proved": f"proved for {'; in part for '.join(ranges)}",
            "conditional": f"not proved without {', '.join(self.open_uses)}",
            "checked": "only checked, with no proof",
            "unsettled": "UNSETTLED: a check did not run, or missed its control",
            "fails": "FAILS",
        }[self.status]

    @property
    def uses(self) -> list[str]:
        return uses(self.claims)

    @property
    def by_hand(self) -> list[str]:
        return list(dict.fromkeys(step for claim in self.claims for step in claim["byHand"]))

    def details(self) -> list[str]:
        lines = [f"by hand: {'; '.join(self.by_hand)}"] if self.by_hand else []
        for claim in self.claims:
            if claim["method"] != "proof":
                reach = f", b up to {b:,}" if (b := claim["largestBuyCost"]) else ""
                lines.append(f"checked: {claim['method']}, {claim['cases']:,} cases{reach}")
        return lines


@dataclass
class Ledger:
    claims: list[Claim]
    standings: list[Standing]
    problems: list[str]
    notices: list[str]
    whole: bool  # Whether the whole sequence ran, so that no statement may be missing.

    @classmethod
    def of(cls, runs: list[Run], whole: bool) -> "Ledger":
        unfinished = [name for run in runs for name in run.unfinished]
        grouped: dict[str, list[Claim]] = {name: [] for name in STATEMENTS}
        for claim in (claim for run in runs for claim in run.claims):
            grouped.setdefault(claim["id"], []).append(claim)
        grouped |= {name: [] for name in unfinished if name not in grouped}

        standings = [
            judge(name, grouped, unfinished)
            for name, claims in grouped.items()
            if whole or claims or name in unfinished
        ]
        claims = [
            {**claim, "source": standing.source, "uses": standing.uses}
            for standing in standings
            for claim in standing.claims
        ]
        problems = [problem for run in runs for problem in run.problems]
        if whole:
            needed = dict.fromkeys([*STATEMENTS, *uses(claims)])
            if missing := [name for name in needed if not grouped.get(name)]:
                problems.append(f"no claim was checked for {', '.join(missing)}")
        return cls(claims, standings, problems, [n for run in runs for n in run.notices], whole)

    def summary(self) -> str:
        sentences = []
        for source, what in [("paper", "statements of the paper"), ("ours", "further claims")]:
            if group := [standing for standing in self.standings if standing.source == source]:
                holding = sum(standing.holds for standing in group)
                counts = Counter(standing.status for standing in group)
                how = ", ".join(f"{counts[kind]} {words}" for kind, words in HOW if counts[kind])
                sentences.append(f"{holding} of {len(group)} {what} hold{how and ': '}{how}.")
        if self.claims:
            caught = sum(claim["control"] == "caught" for claim in self.claims)
            sentences.append(f"{caught} of {len(self.claims)} controls were caught.")
        return " ".join(sentences + ([] if self.whole else ["Only some notebooks were run."]))

    def text(self) -> str:
        lines = []
        for standing in self.standings:
            notebooks = ", ".join(dict.fromkeys(claim["notebook"] for claim in standing.claims))
            lines.append(f"{standing.id:<26} {standing.result:<40} {notebooks}".rstrip())
            for detail in standing.details():
                lines += textwrap.wrap(
                    detail, 100, initial_indent=" " * 4, subsequent_indent=" " * 6
                )
        return "\n".join([*lines, "", *(f"NOTE {note}" for note in self.notices), self.summary()])


def uses(claims: list[Claim]) -> list[str]:
    return list(dict.fromkeys(name for claim in claims for name in claim["uses"]))


def judge(
    name: str, grouped: dict[str, list[Claim]], unfinished: list[str], waiting: tuple[str, ...] = ()
) -> Standing:
    """A proof counts only if all that it rests on was proved in this run, and not in a circle."""
    claims = grouped.get(name, [])
    waiting = (*waiting, name)
    open_uses = [
        used
        for used in uses(claims)
        if used in waiting or judge(used, grouped, unfinished, waiting).status != "proved"
    ]
    status: Status
    if any(claim["verdict"] != "holds" for claim in claims):
        status = "fails"
    elif not claims or name in unfinished or any(c["control"] != "caught" for c in claims):
        status = "unsettled"
    elif all(claim["method"] != "proof" for claim in claims):
        status = "checked"
    else:
        status = "conditional" if open_uses else "proved"
    return Standing(name, claims, status, open_uses)
