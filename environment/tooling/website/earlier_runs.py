"""Keeps the results that no notebook file has, so that a later run does not take their pages."""

import hashlib
import os
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from tooling.build.prepare import digest
from tooling.project import sequence
from tooling.runner.execute import Run, read
from tooling.runner.outputs import code_cells, stale_cells


def folder_of(site: Path) -> Path:
    return site.with_name(f"{site.name}-runs")


def keep(site: Path, runs: list[Run]) -> None:
    folder_of(site).mkdir(exist_ok=True)
    for run in runs:
        name = f"{run.path.stem[:50]}-{hashlib.sha256(os.fsencode(run.path)).hexdigest()[:8]}"
        file = folder_of(site) / f"{name}.ipynb"
        if run.path in sequence() and not has_new_results(run):
            file.unlink(missing_ok=True)
            continue
        notebook = NotebookNode(run.notebook)
        origin = {"path": str(run.path), "digest": digest([run.path])}
        notebook.metadata = {**notebook.metadata, "run_of": origin}
        draft = file.with_suffix(".draft")
        draft.write_text(nbformat.v4.writes(notebook), "utf-8")
        draft.replace(file)


def has_new_results(run: Run) -> bool:
    """A chapter that was edited while it ran has none that its page could show."""
    saved = read(run.path)
    old, new = ([cell.source for _, cell in code_cells(it)] for it in (saved, run.notebook))
    return old == new and bool(stale_cells(saved, run.notebook))


def kept(site: Path) -> dict[Path, NotebookNode]:
    """A chapter's results count until its file changes. A user's notebook keeps its page."""
    found = {}
    for notebook in map(read, sorted(folder_of(site).glob("*.ipynb"))):
        origin = notebook.metadata.pop("run_of")
        path = Path(origin["path"])
        if path not in sequence() or origin["digest"] == digest([path]):
            found[path] = notebook
    return found
