import json

import nbformat
import pytest

from tooling import commands
from tooling.project import WorkbookError, find_notebooks
from tooling.runner import kernel
from tooling.runner.execute import execute, read
from tooling.runner.outputs import stale_cells

CLAIM = """claim("{}", "n is small", EXHAUSTIVE, "1 to 3")
    .over(range(1, 3), n -> atMost(n, {})).control("less", n -> atMost(n, {}));"""


def test_a_users_notebook_gets_the_library(notebook, tmp_path):
    path = notebook("Rental.withBuyCost(100).optimum(point(300))", CLAIM.format("Mine", 3, 2))
    before = path.read_bytes()
    assert commands.run([path], 60, None, tmp_path / "site") == 0
    assert "buy at once" in (tmp_path / "site" / "my-notebook.html").read_text("utf-8")
    [claim] = json.loads((tmp_path / "site" / "claims.json").read_text("utf-8"))
    fields = [claim[key] for key in ("id", "verdict", "method", "cases", "control", "notebook")]
    assert fields == ["Mine", "holds", "exhaustive", 3, "caught", path.name]
    assert path.read_bytes() == before


def test_each_kind_of_failure_names_its_notebook_and_cell(notebook, tmp_path, capsys):
    paths = [
        notebook("1", CLAIM.format("False", 2, 1), CLAIM.format("Weak", 3, 3), name="claims"),
        notebook("1", "int x = nowhere;", CLAIM.format("Unreached", 3, 2), name="compile"),
        notebook("assert 1 > 2;", name="assertion"),
        notebook("1", "2", "while (true) {}", name="hang"),
        notebook("Runtime.getRuntime().halt(1);", name="crash"),
    ]
    assert commands.run(paths, 15, None, tmp_path / "site") == 1
    report = capsys.readouterr().err
    for where, cause in [
        ("claims.ipynb, cell [2]", "False fails: 3 ≤ 2 is false at 3"),
        ("claims.ipynb, cell [3]", "Weak missed its control"),
        ("compile.ipynb, cell [2]", "cannot find symbol"),
        ("assertion.ipynb, cell [1]", "AssertionError"),
        ("hang.ipynb, cell [3]", "still running after 15 s"),
        ("crash.ipynb, cell [1]", "the kernel died"),
    ]:
        assert any(where in item and cause in item for item in report.split("FAILED")), report
    claims = json.loads((tmp_path / "site" / "claims.json").read_text("utf-8"))
    assert [(c["verdict"], c["control"]) for c in claims] == [
        ("fails", "caught"),
        ("holds", "missed"),
    ]


def test_refresh_saves_repeatable_outputs_and_spares_a_failing_notebook(notebook):
    pause = "java.util.concurrent.locks.LockSupport.parkNanos(900_000_000)"
    slow = f"sweep(range(1, 1), n -> {{ {pause}; return n; }})"  # Long enough to show progress.
    good, bad = notebook(slow, 'System.out.println("η");'), notebook("1 / 0", name="bad")
    before = bad.read_bytes()
    assert commands.refresh([good, bad], 60) == 1
    assert bad.read_bytes() == before
    saved = read(good)
    assert [len(cell.outputs) for cell in saved.cells] == [1, 1]

    [again] = execute([good], kernel.install(), 60)
    assert stale_cells(saved, again.notebook) == []
    saved.cells[1].outputs[0].text = "old"
    assert stale_cells(saved, again.notebook) == [2]


def test_another_kernel_can_be_named(notebook, tmp_path):
    assert commands.run([notebook(CLAIM.format("Mine", 3, 2))], 60, "java", tmp_path / "site") == 0
    with pytest.raises(WorkbookError, match="no kernel 'nope'; the kernels are .*java"):
        kernel.install("nope")
    with pytest.raises(WorkbookError, match="not a Java kernel"):
        kernel.install("python3")


@pytest.mark.parametrize("text", ["", "[]", "{}", '{"nbformat": 4, "cells": 1}'])
def test_a_broken_notebook_is_named(tmp_path, text):
    (tmp_path / "x.ipynb").write_text(text)
    with pytest.raises(WorkbookError, match="x.ipynb cannot be read"):
        read(tmp_path / "x.ipynb")


def test_a_notebook_from_before_cell_ids_is_read(tmp_path):
    cell = {"cell_type": "markdown", "metadata": {}, "source": "text"}
    old = {"nbformat": 4, "nbformat_minor": 2, "metadata": {}, "cells": [cell]}
    (tmp_path / "x.ipynb").write_text(json.dumps(old), encoding="utf-8-sig")
    notebook = read(tmp_path / "x.ipynb")
    assert notebook.cells[0].id
    assert notebook.nbformat_minor == nbformat.current_nbformat_minor


def test_notebooks_are_found_by_number():
    assert [path.name for path in find_notebooks(["04", "04"])] == ["04-the-main-algorithm.ipynb"]
    with pytest.raises(WorkbookError, match="'0' is not a file"):
        find_notebooks(["0"])
