import os
import subprocess
import sys
from pathlib import Path

import pytest

from tooling.build import prepare
from tooling.project import ENVIRONMENT, WorkbookError
from tooling.runner import kernel, warmup


def test_a_step_runs_again_only_if_unfinished_or_changed(tmp_path):
    calls = []

    def attempt(state, fail=False):
        def step():
            calls.append(state)
            if fail:
                raise KeyboardInterrupt

        prepare.once(tmp_path / "stamp", lambda: state, "Working", step)

    attempt("a")
    attempt("a")
    with pytest.raises(KeyboardInterrupt):
        attempt("b", fail=True)
    attempt("a")
    attempt("c")
    assert calls == ["a", "b", "a", "c"]


def test_an_archive_of_classes_that_was_cut_short_is_made_again(tmp_path, monkeypatch):
    monkeypatch.setattr(warmup, "VENV", tmp_path)
    monkeypatch.setattr(kernel, "CLASSES", tmp_path / "classes.jsa")
    monkeypatch.setattr(kernel, "install", lambda: "kernel")
    starts = []

    async def start(run, *_):
        starts.append(run)
        run.path.with_name("classes.jsa").write_bytes(bytes(2**22))

    monkeypatch.setattr(warmup, "on_new_kernel", start)
    warmup.save_classes()
    warmup.save_classes()
    assert len(starts) == 1
    os.truncate(kernel.CLASSES, 2**21)
    warmup.save_classes()
    assert kernel.CLASSES.stat().st_size == 2**22


def test_an_old_jdk_is_refused(tmp_path, monkeypatch):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "javac").touch(0o755)
    (tmp_path / "release").write_text('JAVA_VERSION="11.0.2"\n')
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(WorkbookError, match="17 or later, is needed, but .* is not one"):
        prepare.check_prerequisites()


@pytest.mark.parametrize(
    ("tools", "message"),
    [([], "Python 3.11"), (["python3"], "JDK"), (["python3", "javac"], "Maven")],
)
def test_a_missing_prerequisite_is_named_in_one_line(tmp_path, tools, message):
    if "python3" in tools:
        (tmp_path / "python3").symlink_to(Path(sys.executable).resolve())
    if "javac" in tools:
        (tmp_path / "javac").write_text("#!/bin/sh\necho javac 17.0.1\n")
        (tmp_path / "javac").chmod(0o755)
    environment = {**os.environ, "PATH": str(tmp_path), "JAVA_HOME": ""}
    done = subprocess.run(
        [ENVIRONMENT / "workbook", "run"],
        env=environment,
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 2
    [line] = done.stderr.splitlines()
    assert message in line
