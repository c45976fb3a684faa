"""The ways in which a false claim might slip past the launcher."""

import json

import nbformat
import pytest

from tooling import commands
from tooling.project import WorkbookError
from tooling.runner import kernel
from tooling.runner.execute import execute, read
from tooling.verdicts import faults

BEGUN = 'claim("{}", "n is small", EXHAUSTIVE, "1 to 3").over(range(1, 3), n -> atMost(n, {}))'
CLAIM = BEGUN + '.control("less", n -> atMost(n, 1));'
PROOF = 'prove("{}", "s is a root").that("{}").control("strictly", "s*s < b");'
THEOREM = 'theorem("{}", "{}").control("s*s < b");'
FLOOD = "for (int i = 0; i < 30_000; i++) System.out.println(i);\n"


@pytest.fixture
def run(tmp_path, capsys):
    def launch(*paths):
        status = commands.run(list(paths), 120, None, tmp_path / "site")
        claims = json.loads((tmp_path / "site" / "claims.json").read_text("utf-8"))
        printed = capsys.readouterr()
        return status, {c["id"]: c["verdict"] for c in claims}, printed.out + printed.err

    return launch


def test_a_claim_is_heard_through_a_flood_of_output(notebook, run):
    status, verdicts, _ = run(
        notebook(FLOOD + CLAIM.format("False", 2), CLAIM.format("After", 3), name="false"),
        notebook(FLOOD + CLAIM.format("True", 3), name="true"),
    )
    assert (status, verdicts) == (1, {"False": "fails", "After": "holds", "True": "holds"})


def test_no_claim_is_passed_over_in_silence(notebook, run):
    path = notebook(
        CLAIM.format("Skipped", 2),
        "Runtime.getRuntime().halt(1);",
        BEGUN.format("Unfinished", 2) + ";",
        'prove("Unproved", "").that("b < 0");',
        f"try {{ {CLAIM.format('Swallowed', 2)} }} catch (RuntimeException e) {{}}",
        CLAIM.format("Crashed", "1 / (n - n)"),
        CLAIM.format("First", 2) + "\n" + CLAIM.format("Second", 3),
        PROOF.format("Last", "s*s <= b"),
    )
    document = read(path)
    for cell in document.cells[:2]:
        cell.metadata.tags = ["skip-execution"]
    nbformat.write(document, path)
    status, verdicts, printed = run(path)
    assert (status, verdicts) == (1, {"Swallowed": "fails", "First": "fails", "Last": "holds"})
    for number, cause in [
        (1, "its claim was not checked, because it is tagged skip-execution"),
        (2, "is tagged skip-execution, and did not run"),
        (3, "Unfinished was never checked"),
        (4, "Unproved was never checked"),
        (5, "Swallowed fails"),
        (6, "Crashed was not checked"),
        (7, "the claims after that one in the cell did not run"),
    ]:
        assert any(f"cell [{number}]" in line and cause in line for line in printed.splitlines())


def test_only_a_derived_formula_is_called_proved(notebook, run):
    lemma = 'theorem("Root", "{}").provedElsewhere();'
    citing = 'theorem("{}", "{}").cite("Root").control("b < 2");'
    status, _, printed = run(
        notebook(THEOREM.format("Root", "s*s <= b"), PROOF.format("Title", "s*s <= b"), name="a"),
        notebook(lemma.format("s*s <= b"), citing.format("Quoted", "s*s < b + 1"), name="b"),
        notebook(
            lemma.format("s*s <= b && b < 1e9"), citing.format("Twisted", "b < 2e9"), name="c"
        ),
    )
    verdicts = dict(line.split(maxsplit=1) for line in printed.splitlines() if "  " in line)
    assert status == 1
    assert verdicts["Quoted"].startswith("proved for every b > 1")
    assert verdicts["Title"].startswith("not proved: only its steps were checked")
    assert verdicts["Twisted"].startswith("not proved without Root")
    assert "Twisted cites Root, but not as it was proved" in printed


def test_a_notebook_may_have_its_own_prove(notebook):
    path = notebook(
        "record Proof(String text) {}",
        "Proof prove(String first, String second) { return new Proof(first + second); }",
        "String theorem(String first, String second) { return first + second; }",
        "record Cases(String text) {}",
        'new Cases(theorem(prove("a", "b").text(), "c")).text()',
    )
    [result] = execute([path], kernel.install(), 60)
    assert result.problems == []
    assert "abc" in result.notebook.cells[-1].outputs[0].data["text/plain"]


def test_every_fault_still_fits_the_source():
    assert all(
        fault.right != fault.wrong and fault.wrong in fault.planted() for fault in faults.named([])
    )
    with pytest.raises(WorkbookError, match="no fault 'nope'; the faults are .*delay-half"):
        faults.named(["nope"])


def test_a_fault_is_caught_only_if_a_claim_fails(notebook):
    [fault] = faults.named(["delay-half"])
    days = "Algorithms.main().decide(Rental.withBuyCost(100), point(1)).days()"
    seeing = notebook(CLAIM.format("Delay", f"{days} - 8"), name="seeing")
    crashing = notebook(f"assert {days} == 11;", name="crashing")
    tried = [
        faults.Fault(path.stem, fault.source, fault.right, fault.wrong, path)
        for path in (seeing, crashing)
    ]
    assert faults.try_each(tried, 60) == ["crashing"]


def test_a_false_statement_is_caught_only_if_its_proof_fails(notebook):
    proved = notebook(THEOREM.format("Root", "s*s <= b"), name="proved")
    checked = notebook('check("Root", "s*s <= b").control("s*s < b");', name="checked")
    tried = [faults.Fault(path.stem, path, "<= b", "== b", path) for path in (proved, checked)]
    assert faults.try_each(tried, 60) == ["checked"]
