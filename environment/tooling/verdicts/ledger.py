"""Decides what one run found about each statement. Cards, pages and files only repeat it.

A statement is a name together with one formula.
"""

import re
import textwrap
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from wcwidth import width

from tooling.project import sequence
from tooling.runner.execute import Run
from tooling.runner.journal import NOT_RUN, Claim
from tooling.verdicts.statements import PINNED, RESULTS, STATEMENTS, read_like

Status = Literal["proved", "conditional", "steps", "checked", "blocked", "unsettled", "fails"]
Key = tuple[str, str | None]  # An id and its formula's digest. A claim in Java has no formula.

HOW: list[tuple[Status, str]] = [
    ("proved", "proved with no step by hand"),
    ("steps", "with only their steps checked"),
    ("checked", "only checked"),
    ("blocked", "checked but in need of Z3"),
]

# How a proof is tied to the very formulas that it cites. They are not part of claims.json.
TIES = ("fingerprint", "cites", "script")
WIDEST_RESULT = 52


@dataclass
class Standing:
    """One statement, with all of its claims."""

    id: str
    fingerprint: str | None
    claims: list[Claim]
    status: Status
    open_uses: list[str]  # What its proof rests on, and this run did not prove.
    in_book: bool = False  # A user's copy of a chapter may have its name, and is not.

    @property
    def is_pinned(self) -> bool:
        return self.id in PINNED and PINNED[self.id]["digest"] == self.fingerprint

    @property
    def source(self) -> str:
        return "paper" if self.is_pinned and self.id in STATEMENTS else "ours"

    @property
    def mistaken_for(self) -> str | None:
        """The pinned statement whose name it has, though not its formula."""
        known = read_like(self.id)
        if not known or PINNED[known]["digest"] == self.fingerprint:
            return None
        return f"the paper's {known}" if known in STATEMENTS else f"the book's {known}"

    @property
    def is_routine(self) -> bool:
        """Whether it is one of the book's lemmas or checks, and all is well with it."""
        return (
            self.status in ("proved", "checked")
            and not (self.is_pinned or self.mistaken_for)
            and self.in_book
        )

    @property
    def holds(self) -> bool:
        ran = any(claim["verdict"] == "holds" for claim in self.claims)
        return ran and self.status not in ("conditional", "unsettled", "fails")

    @property
    def verdict(self) -> str:
        ranges = dict.fromkeys(c["coverage"] for c in self.claims if c["method"] == "proof")
        part = "proof" if any(c["verdict"] == NOT_RUN for c in self.claims) else "control"
        checked = "checked, but " if self.holds else ""
        return {
            "proved": f"proved for {'; and for '.join(ranges)}",
            "conditional": f"not proved without {', '.join(self.open_uses)}",
            "steps": "not proved: only its steps were checked",
            "checked": "only checked, with no proof",
            "blocked": f"{checked}its {part} could not run here",
            "unsettled": "UNSETTLED: a check did not run, or missed its control",
            "fails": "FAILS",
        }[self.status]

    @property
    def result(self) -> str:
        if self.mistaken_for:
            return f"not {self.mistaken_for}, whose formula is pinned; this is {self.verdict}"
        return self.verdict

    @property
    def in_brief(self) -> str:
        return re.sub(", if .*", ", given its hypotheses", self.result)

    @property
    def uses(self) -> list[str]:
        return list(dict.fromkeys(name for claim in self.claims for name in claim["uses"]))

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
class Evidence:
    """All that a run has shown, by statement."""

    claims: dict[Key, list[Claim]]
    derived: dict[Key, list[Key]]  # The book's proofs that ran without checks, and what they cite.
    unfinished: list[str]

    def cites(self, key: Key) -> list[Key]:
        claims = self.claims.get(key, [])
        return [(name, digest) for claim in claims for name, digest in claim.get("cites", [])]

    def judge(self, key: Key, waiting: tuple[Key, ...] = ()) -> Standing:
        """A proof counts only if all that it rests on was proved in this run, in no circle."""
        claims = self.claims.get(key, [])
        # A notebook may prove a theorem of the book again, by citing it.
        waiting += () if key in self.derived else (key,)
        unproved = [cited for cited in self.cites(key) if not self.is_proved(cited, waiting)]
        open_uses = list(dict.fromkeys(name for name, _ in unproved))
        proofs = [claim for claim in claims if claim["method"] == "proof"]
        status: Status
        verdicts, controls = ({claim[name] for claim in claims} for name in ("verdict", "control"))
        if verdicts - {"holds", NOT_RUN}:
            status = "fails"
        elif not claims or key[0] in self.unfinished or controls - {"caught", NOT_RUN}:
            status = "unsettled"
        elif NOT_RUN in verdicts | controls:
            status = "blocked"
        elif not proofs:
            status = "checked"
        elif any(not proof["formula"] or proof["byHand"] for proof in proofs):
            status = "steps"
        else:
            status = "conditional" if open_uses else "proved"
        return Standing(*key, claims, status, open_uses)

    def is_proved(self, key: Key, waiting: tuple[Key, ...]) -> bool:
        if key in waiting:
            return False
        if key in self.derived:
            if any(it["verdict"] == "fails" for it in self.claims.get(key, [])):
                return False
            return all(self.is_proved(cited, (*waiting, key)) for cited in self.derived[key])
        return self.judge(key, waiting).status == "proved"

    def misquotes(self) -> list[str]:
        proved = {
            name
            for (name, digest), claims in self.claims.items()
            if digest and any(claim["method"] == "proof" for claim in claims)
        }
        return [
            f"{claims[0]['notebook']}: {key[0]} cites {cited[0]}, but not as it was proved. "
            "The formula, its hypotheses and its definitions must all be the same. "
            "After changing one of the book's, run 'environment/workbook refresh'"
            for key, claims in self.claims.items()
            for cited in self.cites(key)
            if cited[0] in proved and not self.claims.get(cited) and cited not in self.derived
        ]

    def gaps(self) -> list[str]:
        """Says what a run of the whole book lacks."""
        problems = [
            f"{name} is not the formula that is pinned for it. If that is meant, pin {digest}"
            for name, digest in self.claims
            if name in PINNED and digest and not self.claims[name, PINNED[name]["digest"]]
            if digest != PINNED[name]["digest"]
        ]
        named = {name for (name, _), claims in self.claims.items() if claims}
        missing = [key[0] for key, claims in self.claims.items() if not claims]
        missing += [
            name
            for claims in self.claims.values()
            for claim in claims
            for name in claim["uses"]
            if name not in named
        ]
        if missing:
            problems.append(f"no claim was checked for {', '.join(dict.fromkeys(missing))}")
        return problems


@dataclass
class Ledger:
    claims: list[Claim]
    standings: list[Standing]
    problems: list[str]
    obstacles: list[str]  # Why the proofs could not run here.
    notices: list[str]
    whole: bool  # Whether the whole sequence ran, so that no statement may be missing.
    proved: set[Key]  # With the book's proofs that ran only because they were cited.
    rechecked: dict[Key, Path] = field(default_factory=dict)  # What Coq checked, and its file.

    @classmethod
    def of(cls, runs: list[Run], whole: bool) -> "Ledger":
        unfinished = [name for run in runs for name in run.unfinished]
        grouped: dict[Key, list[Claim]] = {
            (name, pinned["digest"]): [] for name, pinned in PINNED.items() if whole
        }
        for claim in (claim for run in runs for claim in run.claims):
            grouped.setdefault((claim["id"], claim.get("fingerprint")), []).append(claim)
        names = {name for name, _ in grouped}
        grouped |= {(name, None): [] for name in unfinished if name not in names}
        derived: dict[Key, list[Key]] = {
            (it["derived"], it["fingerprint"]): [(name, digest) for name, digest in it["cites"]]
            for run in runs
            for it in run.derived
        }
        evidence = Evidence(grouped, derived, unfinished)

        order = {name: place for place, name in enumerate(PINNED)}
        standings = sorted(
            map(evidence.judge, grouped),
            key=lambda it: order[it.id] if it.is_pinned else len(order),
        )
        book = {path.name for path in sequence()}
        book -= {run.path.name for run in runs if run.path not in sequence()}
        for standing in standings:
            standing.in_book = all(claim["notebook"] in book for claim in standing.claims)
        claims = [
            {key: value for key, value in claim.items() if key not in TIES}
            | {"source": standing.source, "uses": standing.uses}
            | {"proved": standing.status == "proved"}
            for standing in standings
            for claim in standing.claims
        ]
        problems = [problem for run in runs for problem in run.problems] + evidence.misquotes()
        problems += evidence.gaps() if whole else []
        obstacles = list(dict.fromkeys(cause for run in runs for cause in run.obstacles))
        notices = [notice for run in runs for notice in run.notices]
        if derived:
            cited = ", ".join(dict.fromkeys(name for name, _ in derived))
            notices.append(f"These proofs of the book ran too, without their checks: {cited}")
        proved = {key for key in [*grouped, *derived] if evidence.is_proved(key, ())}
        return cls(claims, standings, problems, obstacles, notices, whole, proved)

    def rechecked_in(self, source: str) -> int:
        group = [it for it in self.standings if it.source == source]
        return sum((it.id, it.fingerprint) in self.rechecked for it in group)

    def summary(self) -> str:
        sentences = []
        for source, what in [("paper", "statements of the paper"), ("ours", "further claims")]:
            if group := [standing for standing in self.standings if standing.source == source]:
                counts = Counter(standing.status for standing in group if standing.holds)
                holding = counts.total()
                how = ", ".join(f"{counts[kind]} {words}" for kind, words in HOW if counts[kind])
                sentences.append(f"{holding} of {len(group)} {what} hold{how and ': '}{how}.")
                if resting := sum(it.status == "conditional" for it in group):
                    rest_on = "rests on" if resting == 1 else "rest on"
                    sentences.append(f"{resting} {rest_on} something that this run did not prove.")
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
        """Has a line for each pinned statement, each of a user's, and each that needs attention."""
        shown = [standing for standing in self.standings if not standing.is_routine]
        rows = [(it.id, it.in_brief, it.reach) for it in shown]
        widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
        widths[1:2] = [min(room, WIDEST_RESULT) for room in widths[1:2]]
        lines = []
        for standing, row in zip(shown, rows, strict=True):
            if standing.is_pinned and standing.id == next(iter(RESULTS)):
                lines.append("")
            names = dict.fromkeys(claim["notebook"] for claim in standing.claims)
            where = ", ".join(re.sub(r"^(\d\d|[A-Z])-.*", r"notebook \1", name) for name in names)
            padded = (it + " " * (room - width(it)) for it, room in zip(row, widths, strict=True))
            lines.append("  ".join([*padded, where]))
            hypotheses = standing.result.partition(", if ")[2]
            if hypotheses and not standing.is_pinned:
                lines += indented(f"hypotheses: {hypotheses}")
            if standing.by_hand:
                lines += indented(f"by hand: {'; '.join(standing.by_hand)}")
        if rest := Counter(it.status for it in self.standings if it.is_routine):
            lines.append(
                f"\nThe book's other statements hold: {rest['proved']} proved, "
                f"and {rest['checked']} only checked. Its front page lists them."
            )
        return "\n".join([*lines, "", *(f"NOTE {note}" for note in self.notices), self.summary()])


def indented(text: str) -> list[str]:
    return textwrap.wrap(text, 100, initial_indent=" " * 4, subsequent_indent=" " * 6)
