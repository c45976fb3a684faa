from pathlib import Path

from nbformat.v4 import new_notebook

from glue.execute import Run
from glue.ledger import STATEMENTS, Ledger


def row(name, method="proof", uses=(), **changes):
    return {
        "id": name,
        "method": method,
        "verdict": "holds",
        "control": "caught",
        "coverage": "every b > 1",
        "cases": 5,
        "largestBuyCost": None if method == "proof" else 10_000,
        "byHand": ["average"] if method == "proof" else [],
        "uses": list(uses),
        "notebook": "n.ipynb",
        **changes,
    }


def ledger_of(*claims, whole=False, unfinished=()):
    run = Run(Path("n.ipynb"), new_notebook(), claims=list(claims), unfinished=list(unfinished))
    return Ledger.of([run], whole)


def test_a_proof_counts_only_with_all_that_it_rests_on():
    ledger = ledger_of(
        row("Sound"),
        row("On sound", uses=["Sound"]),
        row("Checked", "exact"),
        row("On checked", uses=["Checked"]),
        row("Two steps up", uses=["On checked"]),
        row("On absent", uses=["Absent"]),
        row("Hen", uses=["Egg"]),
        row("Egg", uses=["Hen"]),
        row("Refuted"),
        row("Refuted", "exact", verdict="fails"),
        row("Weak", control="missed"),
        row("Half run"),
        unfinished=["Half run"],
    )
    assert {standing.id: standing.status for standing in ledger.standings} == {
        "Sound": "proved",
        "On sound": "proved",
        "Checked": "checked",
        "On checked": "conditional",
        "Two steps up": "conditional",
        "On absent": "conditional",
        "Hen": "conditional",
        "Egg": "conditional",
        "Refuted": "fails",
        "Weak": "unsettled",
        "Half run": "unsettled",
    }


def test_the_text_says_what_is_proved_and_what_was_done_by_hand():
    ledger = ledger_of(
        row("Lemma 7", uses=["Step"]),
        row("Lemma 7", "exact"),
        row("Step"),
        row("Claim 15", "exact"),
    )
    lines = [" ".join(line.split()) for line in ledger.text().splitlines()]
    assert lines[:4] == [
        "Lemma 7 proved for every b > 1 n.ipynb",
        "by hand: average",
        "checked: exact, 5 cases, b up to 10,000",
        "Claim 15 only checked, with no proof n.ipynb",
    ]
    assert "2 of 2 statements of the paper hold: 1 proved, 1 only checked." in lines[-1]
    assert [claim["uses"] for claim in ledger.claims[:2]] == [["Step"], ["Step"]]


def test_a_statement_with_no_claim_fails_the_whole_run():
    ledger = ledger_of(row("Mine", uses=["Misspelt"]), whole=True)
    assert len(STATEMENTS) == 27
    assert ledger.summary().startswith("0 of 27")
    assert "Theorem 1" in ledger.problems[0]
    assert "Misspelt" in ledger.problems[0]
