"""A user's notebook cites the book by name, and the ledger stays as strict."""

import json
import os
import shutil
import signal
import subprocess

import pytest

from tooling import commands
from tooling.project import CATALOGUE, DEPENDENCIES, NOTEBOOKS, jar, java
from tooling.runner import kernel
from tooling.verdicts import catalogue, faults, misleading_cells

MINE = """theorem("Mine", "loss(Kstar) <= s + b + H(η) && mean(ramp(0, 2)) == 1")
    .cite("Theorem 9").cite("Height of a ramp", "L = 0", "D = 2", "t = 1")
    .control("loss(Kstar) <= H(η)");"""
SLOW = """public class Slow {
  public static void main(String[] args) {
    var proof = org.skirental.workbook.Proofs.prove("Slow", "").whole("u >= 1", "v >= 1", "w >= 1");
    org.skirental.workbook.Proofs.prove("Quick", "").that("s >= 1").control("less", "s > 99");
    proof.real("c > 0", "d > 0", "e > 0", "g > 0")
        .that("(u*c + v*d + w*e + g)*(u*c*c*d + v*d*d*e + w*e*e*g + g*g*c)*(u/d + v/e + w/g + 1/c)"
            + "*(u + v + w + 1) >= (u*c + v*d + w*e + g)"
            + "*(u*c + v*d + w*e + g)*(u*c + v*d + w*e + g)")
        .timeLimit(java.time.Duration.ofHours(1)).control("less", "u > 1");
  }
}"""


def test_a_notebook_alone_is_proved_and_its_card_links_to_the_book(notebook, tmp_path, capsys):
    assert commands.run([notebook(MINE)], 120, None, tmp_path / "site") == 0
    printed = " ".join(capsys.readouterr().out.split())
    assert "Mine proved for every b > 1" in printed
    assert "without their checks" in printed
    assert "Price of error" in printed
    [cell] = [it["cell"] for it in catalogue.saved()["theorems"] if it["id"] == "Theorem 9"]
    page = (tmp_path / "site" / "my-notebook.html").read_text("utf-8")
    assert f'href="04-the-main-algorithm.html#cell-id={cell}">Theorem 9' in page


@pytest.mark.parametrize("change", ["script", "source"])
def test_a_catalogue_that_is_wrong_or_stale_proves_nothing(
    change, notebook, tmp_path, capsys, monkeypatch
):
    changed = catalogue.saved()
    [entry] = [it for it in changed["theorems"] if it["id"] == "Theorem 9"]
    entry[change] = {"script": [], "source": "of an older cell"}[change]
    (tmp_path / "catalogue.json").write_text(json.dumps(changed), "utf-8")
    with monkeypatch.context() as patch:
        for module in (catalogue, kernel):
            patch.setattr(module, "CATALOGUE", tmp_path / "catalogue.json")
        commands.run([notebook(MINE)], 120, None, tmp_path / "site")
    kernel.install()
    assert "not proved without Theorem 9" in capsys.readouterr().out


def test_the_book_and_the_manual_restate_nothing():
    assert not any(
        "provedElsewhere" in path.read_text("utf-8") for path in NOTEBOOKS.glob("*.ipynb")
    )
    assert catalogue.twins(catalogue.saved()) == []
    assert catalogue.text(catalogue.updated([])) == CATALOGUE.read_text("utf-8")


def test_no_cell_misleads_and_one_that_did_would_be_seen():
    honest = misleading_cells.MisleadingCell(
        "honest", 'theorem("T", "s >= 1").control("s > 1");', ["T"], ["proved"]
    )
    assert misleading_cells.try_each([*faults.misleading_cells_named([]), honest], 120) == [
        "honest"
    ]


def test_ctrl_c_stops_a_proof_in_a_plain_program(tmp_path):
    (tmp_path / "Slow.java").write_text(SLOW)
    jars = [DEPENDENCIES / "*", *map(jar, ("core", "proof", "workbook"))]
    command = [shutil.which(java("java")), "-cp", os.pathsep.join(map(str, jars)), "Slow.java"]
    with subprocess.Popen(
        command,
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        # A shell starts its background jobs with the key ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as program:
        try:
            assert program.stdout.readline().startswith(b"Quick")
            with pytest.raises(subprocess.TimeoutExpired):
                program.wait(3)
            program.send_signal(signal.SIGINT)
            assert program.wait(60) == 130
        finally:
            program.kill()
