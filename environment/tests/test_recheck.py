"""Coq accepts what is true, and refuses what only a broken logic derives."""

import os
import shutil
import subprocess

import pytest

from tooling import commands
from tooling.build.prepare import missing_for_coq
from tooling.project import ENVIRONMENT, ROOT, WorkbookError
from tooling.runner import kernel
from tooling.runner.execute import execute
from tooling.verdicts import cards, coq, faults, recheck

LOGIC = ROOT / "lib/proof/src/main/java/org/skirental/proof/internal/logic"
TRUE = 'theorem("True", "s*s <= b").control("s*s < b");'
UNPROVED = "this run does not call it proved"

# Each theorem is false only for a b so large that no check meets it.
UNSOUND = {
    "rule": (
        ("Fact.java", "value.isWhole() || !variable.isWhole()", "true"),
        'theorem("Gap", "K <= 0 || K >= 1").whole("K >= 0").control("K >= 1");\n'
        'theorem("False", "b <= 1e12").cite("Gap", "K = 1/2").control("b < 2");',
    ),
    "law": (
        ("Definitions.java", '"it <= u < it + 1"', '"it <= u < it + 1 && it <= 1e12"'),
        'theorem("False", "floor(b) <= 1e12").control("b < 2");',
    ),
    "solver": (
        ("Solver.java", "return status == Status.SATISFIABLE;", "return false;"),
        'theorem("False", "b <= 1e12").control("b < 2");',
    ),
}


@pytest.fixture
def folder(tmp_path):
    if missing := missing_for_coq():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(missing)
    return tmp_path / "coq"


@pytest.mark.parametrize("kind", UNSOUND)
def test_what_an_unsound_logic_derives_is_refused(kind, notebook, folder, tmp_path):
    (file, right, wrong), cell = UNSOUND[kind]
    path = notebook(cell, TRUE)
    name = kernel.install(
        core=faults.build(faults.Fault(kind, LOGIC / file, right, wrong, path), tmp_path)
    )
    try:
        with recheck.collecting() as exports:
            [run] = execute([path], name, 120)
    finally:
        shutil.rmtree(kernel.KERNELS / name)
    proofs = {it["id"]: it["verdict"] for it in run.claims if it["method"] == "proof"}
    assert proofs["False"] == "holds"
    problem, *others = recheck.judge([run], cards.judge([run]), exports, folder)
    assert problem.startswith("False was not rechecked") and UNPROVED not in problem
    # A solver that accepts everything also misses the controls, so the ledger proves nothing.
    unproved = {"True"} if kind == "solver" else set()
    assert others == [f"{name} was not rechecked: {UNPROVED}" for name in unproved]
    assert {name for name, _ in recheck.rechecked(folder)} == set(proofs) - {"False"} - unproved


def test_a_notebook_of_your_own(notebook, folder, tmp_path, capsys):
    mine = 'theorem("Mine", "{}").cite("Nobody beats hindsight", "K = 3").control("cost(3) < 1");'
    others = [
        'define("fun(R, t1) = mean(uniform(1, 2), t -> R*t1 + t)");\n'
        'theorem("Rules", "fun(as, 0) >= 1").real("as > 0").average("t >= 1")'
        '.drawn("t", "uniform(1, 2)").control("fun(as, 0) >= 2");',
        'theorem("2 *) \\" <b>", "mean(p) == 2").let("p̂ = 1", "p = moved(p̂, t -> t + 1)")'
        '.control("mean(p) == 1");',
        'theorem("By hand", "s >= 1").byHand("trust me").control("s >= 2");',
        'theorem("On top", "s >= 0").cite("By hand").control("s >= 2");',
    ]
    site = tmp_path / "site"
    path = notebook(mine.format("hindsight(p) <= cost(3)"), *others)
    assert commands.recheck_proofs([path], 120, site, folder) == 1
    printed = capsys.readouterr()
    assert "Coq rechecked 4 of 6 further theorems" in printed.out
    assert "By hand was not rechecked: it has a step by hand" in printed.err
    assert "On top was not rechecked: it rests on By hand" in printed.err
    assert "stays p /\\" in (folder / "Statement_2_______b_.v").read_text("utf-8")
    assert 'href="coq/Mine.html"' in (site / "index.html").read_text("utf-8")
    assert "hindsight p &lt;= cost b 3 p" in (site / "coq" / "Mine.html").read_text("utf-8")

    # The same name with another formula was not rechecked.
    path = notebook(mine.format("hindsight(p) <= cost(3) + 1"), others[0])
    with commands.SiteBuilder(site, [path]) as builder:
        commands.publish(*commands.execute_all([path], 120, None), builder, folder)
    page = (site / "index.html").read_text("utf-8")
    assert "coq/Mine.html" not in page and 'href="coq/Rules_.html"' in page
    assert page.count("also in Coq") == 1


def test_nothing_may_be_assumed(folder, monkeypatch):
    folder.mkdir()
    sources = {"Cheat": "Lemma lie : False. Admitted. Theorem cheat : 1 = 2. case lie. Qed."}
    assert coq.build(folder, sources) == {}
    assert coq.assumptions(folder, {"Cheat": "cheat"}) - coq.AXIOMS == {"Cheat.lie"}
    monkeypatch.setattr(coq, "LIBRARY", [folder / "Cheat.v"])
    with pytest.raises(WorkbookError, match="Admitted"):
        coq.build(folder, {})


def test_without_coq_the_package_is_named(tmp_path):
    for folder in os.environ["PATH"].split(os.pathsep):
        for tool in os.scandir(folder) if os.access(folder, os.R_OK) else []:
            if (
                not tool.name.startswith(("coq", "rocq"))
                and not (tmp_path / tool.name).is_symlink()
            ):
                (tmp_path / tool.name).symlink_to(tool.path)
    done = subprocess.run(
        [ENVIRONMENT / "workbook", "recheck"],
        env={**os.environ, "PATH": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 2 and "install the package coq" in done.stderr
