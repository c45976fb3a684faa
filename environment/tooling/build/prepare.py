"""Installs what is missing. Only the standard library is available here.

A step writes its stamp last, and starts from nothing if the stamp is absent or out of date.
So a finished step is not repeated, and an interrupted one heals.
"""

import hashlib
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

from tooling.project import ENVIRONMENT, PYTHON, ROOT, VENV, WorkbookError, exclusive, java

CELL_SECONDS = 300
BIOME = "@biomejs/biome@2.3.11"  # From npm, since PyPI has it only for Linux on x86-64.
PIP = ("-m", "pip", "install", "--no-deps", "--disable-pip-version-check")


@contextmanager
def tools(command: str) -> Iterator[None]:
    """Has them installed, and keeps other launchers waiting while the library is built."""
    check_prerequisites()
    if command == "recheck" and (missing := missing_for_coq()):
        raise WorkbookError(missing)
    with exclusive(ROOT / "target" / "setup"):
        virtual_environment(VENV, ENVIRONMENT / "requirements.txt", "Jupyter and the Java kernel")
        if command in ("test", "refresh"):
            pinned = ENVIRONMENT / "requirements-test.txt"
            once(
                VENV / "test.stamp",
                lambda: digest([pinned]),
                "Installing the test tools",
                lambda: quietly(PYTHON, *PIP, "--force-reinstall", "-r", pinned),
            )
        if command == "test" and shutil.which("npm"):
            install = ("npm", "install", "--global", "--prefix", VENV, BIOME)
            once(VENV / "biome.stamp", lambda: BIOME, "Installing Biome", lambda: quietly(*install))
        yield


def check_prerequisites() -> None:
    if not (javac := shutil.which(java("javac"))):
        raise WorkbookError(f"a JDK, 17 or later, is needed, but there is no '{java('javac')}'")
    if version_of(Path(javac)) < 17:
        raise WorkbookError(f"a JDK, 17 or later, is needed, but '{java('javac')}' is not one")
    if not shutil.which("mvn"):
        raise WorkbookError("Maven is needed, but there is no 'mvn' on PATH")
    if not find_spec("ensurepip"):
        raise WorkbookError("Python's venv module is needed; on Debian it is in python3-venv")


def missing_for_coq() -> str | None:
    coq = [] if shutil.which("rocq") else [("coqc", "coq"), ("coq_makefile", "coq")]
    for tool, package in [*coq, ("make", "make")]:
        if not shutil.which(tool):
            return f"rechecking needs '{tool}' on PATH; on Debian, install the package {package}"
    return None


def version_of(javac: Path) -> int:
    """Most JDKs have it in a file, which is quicker than asking."""
    release = javac.resolve().parent.parent / "release"
    if release.is_file():
        text = release.read_text("utf-8")
    else:
        banner = subprocess.run([javac, "-version"], capture_output=True, text=True)
        text = banner.stdout + banner.stderr
    version = re.search(r'(?:javac |JAVA_VERSION=")(\d+)', text)
    return int(version[1]) if version else 0


def virtual_environment(folder: Path, requirements: Path, contents: str) -> None:
    python = folder / "bin" / "python"

    def install() -> None:
        quietly(Path(sys.executable).resolve(), "-m", "venv", "--clear", folder)
        quietly(python, *PIP, "-r", requirements)

    def state() -> str:
        # A virtual environment survives neither a move nor the loss of its Python.
        return f"{digest([requirements])} {folder} {python.exists()}"

    once(folder / "stamp", state, f"Installing {contents}", install)


def maven(*arguments: str) -> None:
    """Builds with no linters and no tests, so that an experiment in the library still runs."""
    quietly("mvn", "-B", "-q", "-Dquick", "-Dmaven.test.skip", *arguments)


def once(stamp: Path, state: Callable[[], str], message: str, step: Callable[[], None]) -> None:
    if stamp.is_file() and stamp.read_bytes() == os.fsencode(state()):
        return
    stamp.unlink(missing_ok=True)
    print(f"{message} ...", flush=True)
    step()
    stamp.write_bytes(os.fsencode(state()))


def digest(files: Iterable[Path], whole: bool = False) -> str:
    """A large file counts by its size and date, unless the whole of each is asked for."""
    summary = hashlib.sha256()
    for file in sorted(filter(Path.is_file, files)):
        facts = file.stat()
        # Reading the dependencies would take longer than all the rest of the launcher's start.
        is_large = facts.st_size > 2**20 and not whole
        content = f"{facts.st_size} {facts.st_mtime_ns}".encode() if is_large else file.read_bytes()
        summary.update(file.name.encode() + content)
    return summary.hexdigest()


def quietly(*command: str | Path) -> None:
    """Runs a command, and shows its output only if it fails."""
    done = subprocess.run(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace"
    )
    if done.returncode:
        print("\n".join(done.stdout.splitlines()[-40:]), file=sys.stderr)
        raise WorkbookError(f"'{Path(command[0]).name}' failed, for the reason above")
