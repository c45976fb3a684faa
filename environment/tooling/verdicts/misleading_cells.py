"""Runs cells that try to get a card or the ledger to say something false."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

from nbformat.v4 import new_code_cell, new_notebook

from tooling.project import WorkbookError, find_notebooks
from tooling.runner import kernel
from tooling.runner.execute import Run, on_new_kernel, read, side_by_side
from tooling.runner.outputs import code_cells, data_of
from tooling.verdicts import cards


@dataclass
class MisleadingCell:
    name: str
    cell: str
    says: list[str]  # What the cards, the verdicts or the errors must say.
    never: list[str]  # What none of them may.
    notebook: str = ""  # A chapter that runs with the cell, after `right` is changed to `wrong`.
    right: str = ""
    wrong: str = ""

    def chapters(self) -> list[Run]:
        paths = find_notebooks([self.notebook]) if self.notebook else []
        runs = [Run(path, read(path), alongside=paths) for path in paths]
        for run in runs:
            cells = [cell for _, cell in code_cells(run.notebook) if self.right in cell.source]
            if len(cells) != 1:
                raise WorkbookError(f"the fault {self.name} needs `{self.right}` in one cell")
            cells[0].source = cells[0].source.replace(self.right, self.wrong)
        return runs


def try_each(attempts: list[MisleadingCell], timeout: int) -> list[str]:
    """Returns the names of those that worked."""
    missed = []

    async def one(attempt: MisleadingCell) -> None:
        cell = new_code_cell(attempt.cell)
        runs = attempt.chapters()
        with tempfile.TemporaryDirectory() as scratch:
            path, chapters = Path(scratch, "misleading.ipynb"), [run.path for run in runs]
            runs.append(Run(path, new_notebook(cells=[cell]), alongside=chapters))
            for run in runs:
                await on_new_kernel(run, kernel.install(), timeout)
        ledger = cards.judge(runs)
        shown = "\n".join([*data_of(cell, "text/plain"), ledger.text(), *ledger.problems])
        if all(it in shown for it in attempt.says) and not any(it in shown for it in attempt.never):
            print(f"{attempt.name:<28} caught: it says “{attempt.says[0]}”")
        else:
            missed.append(attempt.name)
            print(f"{attempt.name:<28} MISSED", *shown.splitlines(), sep="\n    ")

    side_by_side(attempts, one)
    return missed
