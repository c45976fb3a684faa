"""Judges a run, and writes the ledger's verdicts on its cards.

A kernel knows only its own notebook. It leaves open whatever cites another notebook of the run,
and it cannot know that a statement failed elsewhere.
"""

import html
import re

from nbformat import NotebookNode

from tooling.project import sequence
from tooling.runner.execute import Run
from tooling.runner.outputs import CLAIM, bundles
from tooling.verdicts import catalogue
from tooling.verdicts.ledger import Ledger, Standing

# As in Card.java.
BORDERS = {"proved": "solid #009E73", "open": "dotted #E69F00", "fails": "solid #D55E00"}
HEADING = re.compile(
    r'data-kind="(?P<kind>\w+)" style="border-left:5px [^;]*'
    r"(?P<between>.*?<strong>(?P<title>.*?)</strong>: <em>)(?P<verdict>.*?)</em>",
    re.DOTALL,
)


def judge(runs: list[Run]) -> Ledger:
    catalogue.drop_outdated(runs)
    ledger = Ledger.of(runs, whole=set(sequence()) <= {run.path for run in runs})
    standings = {(it.id, it.fingerprint): it for it in ledger.standings}
    for run in runs:
        for card in bundles(run.notebook, CLAIM):
            settle(card, standings.get((card[CLAIM]["id"], card[CLAIM].get("fingerprint"))))
    return ledger


def settle(card: NotebookNode, standing: Standing | None) -> None:
    heading, row = HEADING.search(card["text/html"]), card[CLAIM]
    if not heading or heading["kind"] == "fails":
        return
    is_closed_proof = row.get("formula") and row["verdict"] == "holds" and not row["byHand"]
    if standing is None:  # The saved output of a cell that was skipped.
        kind, verdict = "open", "not checked in this run"
    elif standing.status in ("fails", "unsettled"):
        kind, verdict = "fails", f"{standing.verdict}, elsewhere in this run"
    elif is_closed_proof and standing.status == "proved":
        kind, verdict = "proved", "proved"
    elif is_closed_proof:
        kind, verdict = "open", standing.verdict
    else:
        return
    new = f'data-kind="{kind}" style="border-left:5px {BORDERS[kind]}'
    new += f"{heading['between']}{html.escape(verdict)}</em>"
    card["text/html"] = card["text/html"].replace(heading[0], new, 1)
    title, old = (html.unescape(heading[part]) for part in ("title", "verdict"))
    card["text/plain"] = card["text/plain"].replace(f"{title}: {old}", f"{title}: {verdict}", 1)
