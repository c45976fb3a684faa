"""Runs cells that try to get a card or the ledger to say something false."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

from nbformat.v4 import new_code_cell, new_notebook

from tooling.runner import kernel
from tooling.runner.execute import Run, on_new_kernel, side_by_side
from tooling.runner.outputs import data_of
from tooling.verdicts.ledger import Ledger


@dataclass
class MisleadingCell:
    name: str
    cell: str
    says: list[str]  # What the cards, the verdicts or the errors must say.
    never: list[str]  # What none of them may.


def try_each(tricks: list[MisleadingCell], timeout: int) -> list[str]:
    """Returns the names of those that worked."""
    missed = []

    async def one(trick: MisleadingCell) -> None:
        cell = new_code_cell(trick.cell)
        with tempfile.TemporaryDirectory() as scratch:
            run = Run(Path(scratch, "trick.ipynb"), new_notebook(cells=[cell]))
            await on_new_kernel(run, kernel.install(), timeout)
        ledger = Ledger.of([run], whole=False)
        shown = "\n".join([*data_of(cell, "text/plain"), ledger.text(), *ledger.problems])
        if all(it in shown for it in trick.says) and not any(it in shown for it in trick.never):
            print(f"{trick.name:<28} caught: it says “{trick.says[0]}”")
        else:
            missed.append(trick.name)
            print(f"{trick.name:<28} MISSED", *shown.splitlines(), sep="\n    ")

    side_by_side(tricks, one)
    return missed
