"""The launcher loses no output, no page and no permission, and leaves no kernel behind."""

import contextlib
import errno
import os
import signal
import stat
import subprocess
import time

import nbformat
import psutil
import pytest
from nbformat.v4 import new_output
from test_rebuild import own, publish
from test_run import CLAIM

from tooling import commands, project
from tooling.project import ENVIRONMENT, SITE, WorkbookError, exclusive, find_notebooks
from tooling.runner.execute import Run, read
from tooling.runner.outputs import code_cells


def tagged(path, tag, *indices):
    document = read(path)
    for index in indices:
        document.cells[index].metadata.tags = [tag]
    nbformat.write(document, path)
    return path


def test_refresh_keeps_a_skipped_cells_output_and_the_files_mode(notebook):
    path = tagged(notebook("slowExperiment()", "1 + 1"), "skip-execution", 0)
    document = read(path)
    document.cells[0].update(execution_count=7, outputs=[new_output("stream", text="a week\n")])
    nbformat.write(document, path)
    path.chmod(0o600)
    assert commands.refresh([path], 60) == 0
    assert read(path).cells[0] == document.cells[0]
    assert read(path).cells[1].outputs[0].data["text/plain"] == "2"
    assert stat.S_IMODE(path.stat().st_mode) == 0o600
    assert list(path.parent.iterdir()) == [path]


def test_a_file_that_cannot_be_written_is_named_and_kept(notebook, monkeypatch):
    """Permissions do not bind root, so the system's refusals are mocked."""

    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = notebook("1")
    before = path.read_bytes()
    with monkeypatch.context() as patch, pytest.raises(WorkbookError, match="is read-only"):
        patch.setattr(os, "access", lambda it, _: it != path.parent)
        commands.refresh([path], 60)
    with monkeypatch.context() as patch, pytest.raises(WorkbookError, match="No space left"):
        patch.setattr(project.shutil, "copymode", full)
        project.replace_text(path, "new")
    assert path.read_bytes() == before


def test_a_cell_may_raise_if_it_says_so_but_a_claim_may_not_fail(notebook, tmp_path, capsys):
    fine = tagged(
        notebook("1 / 0", "nowhere", CLAIM.format("After", 3, 2)), "raises-exception", 0, 1
    )
    assert commands.run([fine], 60, None, tmp_path / "site") == 0
    assert "After" in capsys.readouterr().out
    cells = [CLAIM.format("False", 2, 1), "nowhere;" + CLAIM.format("Unreached", 3, 2)]
    path = tagged(notebook(*cells), "raises-exception", 0, 1)
    assert commands.run([path], 60, None, tmp_path / "site") == 1
    errors = capsys.readouterr().err
    assert "False fails" in errors
    assert "the claims after that error in the cell did not run" in errors


def test_a_later_run_keeps_an_earlier_runs_pages(tmp_path):
    site = tmp_path / "site"
    [chapter] = find_notebooks(["01"])
    changed = Run(chapter, read(chapter))
    code_cells(changed.notebook)[0][1].outputs = [new_output("stream", text="a new result")]
    publish(site, own(tmp_path / "a.ipynb", "# A"), changed)
    (tmp_path / "a.ipynb").unlink()
    publish(site, own(tmp_path / "b.ipynb", "# B"))
    for name, result in [("a", "it holds"), (chapter.stem, "a new result")]:
        page = (site / f"{name}.html").read_text("utf-8")
        assert result in page and "from an earlier run" in page
    assert "from an earlier run" not in (site / "b.html").read_text("utf-8")
    assert "a.ipynb" not in (site / "claims.json").read_text("utf-8")


@contextlib.contextmanager
def launched(path):
    command = [ENVIRONMENT / "workbook", "run", path]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as launcher:
        try:
            yield launcher
        finally:
            launcher.terminate()


def test_a_second_run_waits_and_says_so(notebook):
    with exclusive(SITE), launched(notebook("1")) as launcher:
        assert any("Waiting for another run" in line for line in launcher.stdout)
        assert launcher.poll() is None


@pytest.mark.parametrize("stop", [signal.SIGHUP, signal.SIGKILL])
def test_the_kernel_ends_with_the_launcher(notebook, tmp_path, stop):
    record = tmp_path / "pid"
    cell = (
        f'java.nio.file.Files.writeString(Path.of("{record}"), "" + ProcessHandle.current().pid());'
    )
    previous = signal.signal(signal.SIGHUP, signal.SIG_DFL)  # Under nohup, a child ignores it.
    with launched(notebook("import java.nio.file.Path;", cell + "while (true) {}")) as launcher:
        signal.signal(signal.SIGHUP, previous)
        while not (record.is_file() and record.read_text()):
            assert launcher.poll() is None
            time.sleep(0.2)
        java = psutil.Process(int(record.read_text()))
        launcher.send_signal(stop)
        launcher.wait(60)
    with contextlib.suppress(psutil.NoSuchProcess):
        for _ in range(300):
            if java.status() == psutil.STATUS_ZOMBIE:
                return
            time.sleep(0.2)
        java.kill()
        pytest.fail("the kernel outlived its launcher")
