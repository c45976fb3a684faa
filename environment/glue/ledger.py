"""The paper's statements, and what one run found about each."""

import re
import textwrap
import tomllib
from collections import Counter
from dataclasses import dataclass
from typing import Literal

from wcwidth import width

from glue.execute import Run
from glue.journal import NOT_RUN, Claim
from glue.project import ENVIRONMENT

Status = Literal["proved", "conditional", "steps", "checked", "blocked", "unsettled", "fails"]
HOW: list[tuple[Status, str]] = [
    ("proved", "proved with no step by hand"),
    ("conditional", "proved from something that this run did not prove"),
    ("steps", "with only their steps checked"),
    ("checked", "only checked"),
    ("blocked", "checked but in need of Z3"),
]

# How a proof is tied to the very formulas that it cites. They are not part of claims.json.
TIES = ("fingerprint", "cites")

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
        ran = any(claim["verdict"] == "holds" for claim in self.claims)
        return ran and self.status not in ("unsettled", "fails")

    @property
    def result(self) -> str:
        ranges = dict.fromkeys(c["coverage"] for c in self.claims if c["method"] == "proof")
        part = "proof" if any(c["verdict"] == NOT_RUN for c in self.claims) else "control"
        return {
            "proved": f"proved for {'; and for '.join(ranges)}",
            "conditional": f"not proved without {', '.join(self.open_uses)}",
            "steps": "not proved: only its steps were checked",
            "checked": "only checked, with no proof",
            "blocked": f"{'checked, but ' * self.holds}its {part} could not run here",
            "unsettled": "UNSETTLED: a check did not run, or missed its control",
            "fails": "FAILS",
        }[self.status]

    @property
    def uses(self) -> list[str]:
        return uses(self.claims)

    @property
    def by_hand(self) -> list[str]:
        return list(dict.fromkeys(step for claim in self.claims for step in claim["byHand"]))

    @property
    def reach(self) -> str:
        checks = [claim for claim in self.claims if claim["method"] != "proof"]
        largest = max((claim["largestBuyCost"] or 0 for claim in checks), default=0)
        count = sum(claim["cases"] for claim in checks)
        cases = f"{count:,} case{'' if count == 1 else 's'}" if checks else ""
        return cases + (f", b up to {largest:,}" if largest else "")


@dataclass
class Ledger:
    claims: list[Claim]
    standings: list[Standing]
    problems: list[str]
    obstacles: list[str]  # Why the proofs could not run here.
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
            {key: value for key, value in claim.items() if key not in TIES}
            | {"source": standing.source, "uses": standing.uses}
            for standing in standings
            for claim in standing.claims
        ]
        problems = [problem for run in runs for problem in run.problems] + misquotes(grouped)
        if whole:
            needed = dict.fromkeys([*STATEMENTS, *uses(claims)])
            if missing := [name for name in needed if not grouped.get(name)]:
                problems.append(f"no claim was checked for {', '.join(missing)}")
        obstacles = list(dict.fromkeys(cause for run in runs for cause in run.obstacles))
        notices = [notice for run in runs for notice in run.notices]
        return cls(claims, standings, problems, obstacles, notices, whole)

    def summary(self) -> str:
        sentences = []
        for source, what in [("paper", "statements of the paper"), ("ours", "further claims")]:
            if group := [standing for standing in self.standings if standing.source == source]:
                counts = Counter(standing.status for standing in group if standing.holds)
                holding = counts.total()
                how = ", ".join(f"{counts[kind]} {words}" for kind, words in HOW if counts[kind])
                sentences.append(f"{holding} of {len(group)} {what} hold{how and ': '}{how}.")
        # A theorem's proof and its check share one control.
        controls = {
            (c["id"], c["notebook"], c["cell"], c["controlDescription"]): c["control"]
            for c in self.claims
        }
        if controls:
            caught = list(controls.values()).count("caught")
            blocked = list(controls.values()).count(NOT_RUN)
            rest = f", and {blocked} could not run" if blocked else ""
            sentences.append(f"{caught} of {len(controls)} controls were caught{rest}.")
        return " ".join(sentences + ([] if self.whole else ["Only some notebooks were run."]))

    def text(self) -> str:
        lines = []
        rows = [(standing.id, standing.result, standing.reach) for standing in self.standings]
        widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
        for standing, row in zip(self.standings, rows, strict=True):
            names = dict.fromkeys(claim["notebook"] for claim in standing.claims)
            where = ", ".join(re.sub(r"^(\d\d)-.*", r"notebook \1", name) for name in names)
            padded = (it + " " * (room - width(it)) for it, room in zip(row, widths, strict=True))
            lines.append("  ".join([*padded, where]))
            if standing.by_hand:
                steps = f"by hand: {'; '.join(standing.by_hand)}"
                lines += textwrap.wrap(
                    steps, 100, initial_indent=" " * 4, subsequent_indent=" " * 6
                )
        return "\n".join([*lines, "", *(f"NOTE {note}" for note in self.notices), self.summary()])


def uses(claims: list[Claim]) -> list[str]:
    return list(dict.fromkeys(name for claim in claims for name in claim["uses"]))


def misquoted(claim: Claim, grouped: dict[str, list[Claim]]) -> list[str]:
    """Returns what a proof cites in a form that this run did not derive."""
    return [
        name
        for name, fingerprint in claim.get("cites", [])
        if all(other.get("fingerprint") != fingerprint for other in grouped.get(name, []))
    ]


def misquotes(grouped: dict[str, list[Claim]]) -> list[str]:
    return [
        f"{claim['notebook']}: {claim['id']} cites {name}, but not as it was proved. "
        "The formula, its hypotheses and its definitions must all be the same"
        for claims in grouped.values()
        for claim in claims
        for name in misquoted(claim, grouped)
        if any(other.get("fingerprint") for other in grouped.get(name, []))
    ]


def judge(
    name: str, grouped: dict[str, list[Claim]], unfinished: list[str], waiting: tuple[str, ...] = ()
) -> Standing:
    """A proof counts only if all that it rests on was proved in this run, and not in a circle."""
    claims = grouped.get(name, [])
    waiting = (*waiting, name)
    open_uses = [
        used
        for used in uses(claims)
        if used in waiting
        or any(used in misquoted(claim, grouped) for claim in claims)
        or judge(used, grouped, unfinished, waiting).status != "proved"
    ]
    proofs = [claim for claim in claims if claim["method"] == "proof"]
    status: Status
    verdicts, controls = ({claim[key] for claim in claims} for key in ("verdict", "control"))
    if verdicts - {"holds", NOT_RUN}:
        status = "fails"
    elif not claims or name in unfinished or controls - {"caught", NOT_RUN}:
        status = "unsettled"
    elif NOT_RUN in verdicts | controls:
        status = "blocked"
    elif not proofs:
        status = "checked"
    elif any(not proof["formula"] or proof["byHand"] for proof in proofs):
        status = "steps"
    else:
        status = "conditional" if open_uses else "proved"
    return Standing(name, claims, status, open_uses)
