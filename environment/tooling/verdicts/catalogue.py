"""Generates the file from which any kernel can use the book's definitions and cite its theorems."""

import hashlib
import json
from collections import Counter
from typing import Any

from nbformat import NotebookNode

from tooling.project import CATALOGUE, NOTEBOOKS, replace_text, sequence
from tooling.runner.execute import Run, read
from tooling.runner.outputs import code_cells
from tooling.verdicts.statements import RESULTS, STATEMENTS

Entry = dict[str, Any]
PARTS = {"definitions": "name", "theorems": "id"}
PINS = {"pins": STATEMENTS, "results": RESULTS}


def saved() -> dict[str, Any]:
    return dict(json.loads(CATALOGUE.read_text("utf-8")))


def updated(runs: list[Run]) -> dict[str, Any]:
    """Takes what the book's notebooks among these runs hold, and keeps the rest as it is saved."""
    old, book = saved(), sequence()
    fresh = {run.path: entries(run) for run in runs if run.path in book}
    catalogue: dict[str, Any] = {
        part: {name: it["digest"] for name, it in pinned.items()} for part, pinned in PINS.items()
    }
    for part in PARTS:
        catalogue[part] = [
            entry
            for path in book
            for entry in fresh.get(path, old)[part]
            if entry["notebook"] == path.name
        ]
    return catalogue


def entries(run: Run) -> dict[str, list[Entry]]:
    cells = [cell for _, cell in code_cells(run.notebook)]

    def place(cell: NotebookNode) -> Entry:
        return {"notebook": run.path.name, "cell": cell.id, "source": digest(cell)}

    by_id = {cell.id: cell for cell in cells}
    return {
        "definitions": [
            {"name": it["defined"], "formula": it["formula"]} | place(cells[it["number"] - 1])
            for it in run.definitions
        ],
        "theorems": [
            {key: claim[key] for key in ("id", "formula", "script", "fingerprint")}
            | place(by_id[claim["cell"]])
            for claim in run.claims
            if "script" in claim
        ],
    }


def text(catalogue: dict[str, Any]) -> str:
    """Has a line for each entry, so that a diff names what changed."""

    def lines(part: str) -> str:
        rows = ",\n".join(json.dumps(entry, ensure_ascii=False) for entry in catalogue[part])
        return f'"{part}": [\n{rows}\n]'

    pins = [f'"{part}": {json.dumps(catalogue[part], indent=0)}' for part in PINS]
    return "{\n" + ",\n".join([*pins, *map(lines, PARTS)]) + "\n}\n"


def save(catalogue: dict[str, Any]) -> bool:
    """Returns whether anything that a kernel reads has changed."""
    before = saved()
    replace_text(CATALOGUE, text(catalogue))
    return any(
        [it | {"source": ""} for it in before[part]]
        != [it | {"source": ""} for it in catalogue[part]]
        for part in PARTS
    )


def twins(catalogue: dict[str, Any]) -> list[str]:
    return [
        f"the book has {name} {count} times, but each name must be typed in one place"
        for part, key in PARTS.items()
        for name, count in Counter(entry[key] for entry in catalogue[part]).items()
        if count > 1
    ]


def drop_outdated(runs: list[Run]) -> None:
    """A proof that was derived from the catalogue counts only if its notebook still says so."""
    if not any(run.derived for run in runs):
        return
    catalogue = saved()
    homes = {entry["id"]: entry["notebook"] for entry in catalogue["theorems"]}
    for home in sorted({homes[it["derived"]] for run in runs for it in run.derived}):
        path = NOTEBOOKS / home
        now = {digest(cell) for _, cell in code_cells(read(path))} if path.is_file() else set()
        typed = [it for part in PARTS for it in catalogue[part] if it["notebook"] == home]
        if any(entry["source"] not in now for entry in typed):
            for run in runs:
                run.derived = [it for it in run.derived if homes[it["derived"]] != home]
            runs[0].notices.append(
                f"{home} has changed since its proofs were catalogued, so they were not counted; "
                "run it too, or run 'environment/workbook refresh'"
            )


def digest(cell: NotebookNode) -> str:
    return hashlib.sha256(cell.source.encode()).hexdigest()[:16]
