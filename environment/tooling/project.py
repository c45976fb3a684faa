"""Where things are in the checkout, and how its files are shared and replaced."""

import fcntl
import os
import shutil
import sysconfig
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ENVIRONMENT = Path(__file__).resolve().parent.parent
ROOT = ENVIRONMENT.parent
NOTEBOOKS = ROOT / "notebooks"
SITE = ROOT / "target" / "site"
COQ = ROOT / "target" / "coq"
VENV = ROOT / ".venv"
CATALOGUE = ENVIRONMENT / "catalogue.json"
PYTHON = VENV / "bin" / "python"
PACKAGES = Path(sysconfig.get_path("purelib"))  # Those of .venv, once the launcher runs in it.
PLOTLY = PACKAGES / "plotly" / "package_data" / "plotly.min.js"
DEPENDENCIES = ROOT / "lib" / "workbook" / "target" / "dependency"


class WorkbookError(Exception):
    """A problem that the user can fix. It is reported without a traceback."""


def jar(module: str) -> Path:
    """Returns a module's jar, by a path that stays the same when the jar is rebuilt."""
    return ROOT / "lib" / module / "target" / f"ski-rental-{module}.jar"


def java(tool: str) -> str:
    """Returns a JDK command, from the same JDK that Maven uses."""
    home = os.environ.get("JAVA_HOME")
    return str(Path(home, "bin", tool)) if home else tool


def sequence() -> list[Path]:
    """The chapters, and then the appendices."""
    return [*sorted(NOTEBOOKS.glob("[0-9][0-9]-*.ipynb")), *sorted(NOTEBOOKS.glob("[A-Z]-*.ipynb"))]


def find_notebooks(names: list[str]) -> list[Path]:
    """Resolves paths and numbers. No names at all means the whole sequence."""
    found: list[Path] = []
    for name in names:
        matches = [path for path in sequence() if path.name.startswith(name)]
        if Path(name).is_file():
            matches = [Path(name).resolve()]
        if len(matches) != 1:
            raise WorkbookError(f"'{name}' is not a file, nor the start of one name in notebooks/")
        found += matches
    return list(dict.fromkeys(found)) or sequence()


def shown(path: Path) -> str:
    """Returns a path as short as it can be from the current folder."""
    return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)


@contextmanager
def exclusive(path: Path) -> Iterator[None]:
    """Keeps other launchers waiting that need the same file or folder."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.with_name(f"{path.name}.lock").open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            print("Waiting for another run in this checkout to finish ...", flush=True)
            fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def replace_text(path: Path, text: str) -> None:
    """Leaves either the old file or the whole new one, with the same permissions."""
    try:
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".draft-") as folder:
            draft = Path(folder, path.name)
            draft.write_text(text, "utf-8")
            shutil.copymode(path, draft)
            draft.replace(path)
    except OSError as error:
        raise WorkbookError(f"{shown(path)} cannot be written: {error.strerror}") from error
