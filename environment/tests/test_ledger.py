from pathlib import Path

from nbformat.v4 import new_notebook

from tooling.runner.execute import Run
from tooling.verdicts.ledger import Ledger
from tooling.verdicts.statements import STATEMENTS


def digest(name):
    return STATEMENTS.get(name, {}).get("digest", f"of {name}")


def row(name, method="proof", uses=(), **changes):
    return {
        "id": name,
        "method": method,
        "verdict": "holds",
        "control": "caught",
        "coverage": "every b > 1",
        "cases": 5,
        "largestBuyCost": None if method == "proof" else 10_000,
        "formula": "s <= b" if method == "proof" else None,
        "fingerprint": digest(name),
        "cites": [[used, digest(used)] for used in uses],
        "byHand": [],
        "uses": list(uses),
        "cell": "c",
        "controlDescription": "less",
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
        row("Title", formula=None),
        row("On a title", uses=["Title"]),
        row("Gap", byHand=["Jensen"]),
        row("On a gap", uses=["Gap"]),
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
        "Title": "steps",
        "On a title": "conditional",
        "Gap": "steps",
        "On a gap": "conditional",
    }


def test_a_citation_must_be_of_the_very_formula_that_was_proved():
    ledger = ledger_of(row("Lemma"), row("Mine", uses=["Lemma"], cites=[["Lemma", "of another"]]))
    assert [standing.status for standing in ledger.standings] == ["proved", "conditional"]
    [problem] = ledger.problems
    assert "Mine cites Lemma, but not as it was proved" in problem
    assert not any("fingerprint" in claim or "cites" in claim for claim in ledger.claims)


def test_the_text_says_what_is_proved_and_what_was_done_by_hand():
    ledger = ledger_of(
        row("Lemma 7", uses=["Step"]),
        row("Lemma 7", "exact"),
        row("Step"),
        row("Claim 15", "exact"),
        row("Lemma 16", byHand=["average"]),
    )
    lines = [" ".join(line.split()) for line in ledger.text().splitlines()]
    assert lines[:4] == [
        "Lemma 7 proved for every b > 1 5 cases, b up to 10,000 n.ipynb",
        "Claim 15 only checked, with no proof 5 cases, b up to 10,000 n.ipynb",
        "Lemma 16 not proved: only its steps were checked n.ipynb",
        "by hand: average",
    ]
    assert (
        "3 of 3 statements of the paper hold: 1 proved with no step by hand, "
        "1 with only their steps checked, 1 only checked."
    ) in lines[-1]
    assert [claim["uses"] for claim in ledger.claims[:2]] == [["Step"], ["Step"]]


def test_only_the_pinned_formula_counts_under_the_papers_name():
    ledger = ledger_of(row("Theorem 1", fingerprint="of a weaker one"), whole=True)
    assert ledger.summary().startswith("0 of 27")
    assert "pin of a weaker one" in ledger.problems[0]
    assert ledger.claims[0]["source"] == "ours"
    assert "not the paper's Theorem 1" in ledger.text()


def test_two_formulas_of_one_name_stand_apart():
    ledger = ledger_of(row("Twin", "exact", fingerprint="of another"), row("Twin"))
    assert [standing.status for standing in ledger.standings] == ["checked", "proved"]


def test_the_books_lemmas_share_one_line_unless_they_need_attention():
    book = {"notebook": "C-upper-bounds.ipynb"}
    text = ledger_of(row("Quiet", **book), row("Loud", verdict="fails", **book)).text()
    assert "Quiet" not in text
    assert "Loud" in text
    assert "1 proved, and 0 only checked" in text


def test_the_columns_line_up_whatever_the_ids():
    names = ["K̂ is least", "A lemma of ours with a very long name indeed"]
    lines = ledger_of(*map(row, names)).text().replace("K̂", "K").splitlines()[:2]
    assert len({(line.index("proved"), line.index("n.ipynb")) for line in lines}) == 1


def test_a_statement_with_no_claim_fails_the_whole_run():
    ledger = ledger_of(row("Mine", uses=["Misspelt"]), whole=True)
    assert len(STATEMENTS) == 27
    assert ledger.summary().startswith("0 of 27")
    assert "Theorem 1" in ledger.problems[0]
    assert "Misspelt" in ledger.problems[0]
