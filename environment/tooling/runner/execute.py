"""Runs notebooks on a kernel, and says which cells went wrong."""

import asyncio
import os
import re
import time
from collections.abc import Awaitable, Callable, Sequence
from contextlib import AsyncExitStack
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any, TypeVar

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from tooling.project import WorkbookError, sequence, shown
from tooling.runner.journal import NOT_RUN, Claim, Journal
from tooling.runner.kernel import NAME
from tooling.runner.outputs import CLAIM, code_cells, data_of, is_tagged, opening, tidy
from tooling.runner.process import DidNotStartError, Process, started

# One more than the cores, since a kernel idles between cells. Each needs its own heap.
AT_ONCE = min((os.cpu_count() or 1) + 1, 4)
OUTPUT_SECONDS = 60  # How long a cell's outputs may trail its reply.
SKIP_TAG = "skip-execution"
ERROR_TAG = "raises-exception"
MAKES_A_CLAIM = re.compile(r'\b(?:claim|prove|theorem)\s*\(\s*(?:"([^"]*)")?|\.control\s*\(')
LOST_OUTPUT = "the kernel lost some of its output; print less"

Item = TypeVar("Item")


@dataclass
class Run:
    path: Path
    notebook: NotebookNode
    until_a_claim_fails: bool = False
    alongside: Sequence[Path] = ()  # The notebooks whose proofs the ledger will have anyway.
    claims: list[Claim] = field(default_factory=list)
    definitions: list[Claim] = field(default_factory=list)
    derived: list[Claim] = field(default_factory=list)  # The book's proofs that it cited and ran.
    unfinished: list[str] = field(default_factory=list)  # The ids of claims with no verdict.
    problems: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    cut_short: bool = True  # Until its last cell has run.

    @property
    def false_claims(self) -> list[Claim]:
        return [claim for claim in self.claims if claim["verdict"] == "fails"]

    @property
    def obstacles(self) -> list[str]:
        """Says why proofs could not run on this machine. That is no fault of the notebook."""
        causes = [c["tightest"] for c in self.claims if c["verdict"] == NOT_RUN]
        causes += [c["controlWitness"] for c in self.claims if c["control"] == NOT_RUN]
        return list(dict.fromkeys(causes))

    def blame(self, number: int, cell: NotebookNode, cause: str) -> None:
        self.problems.append(f"{shown(self.path)}, cell [{number}] `{opening(cell)}`: {cause}")


def read(path: Path) -> NotebookNode:
    try:
        notebook = nbformat.reads(path.read_text(encoding="utf-8-sig"), as_version=4)
        nbformat.v4.upgrade(notebook)  # Gives an older notebook the cell ids that links need.
        nbformat.validate(notebook)
    except (OSError, ValueError, TypeError, AttributeError, nbformat.ValidationError) as error:
        cause = str(error).partition("\n")[0]
        raise WorkbookError(f"{shown(path)} cannot be read as a notebook: {cause}") from error
    return NotebookNode(notebook)


def execute(paths: list[Path], kernel: str, timeout: int) -> list[Run]:
    runs = [Run(path, read(path), alongside=paths) for path in paths]
    # Those with more code tend to take longer. They go first, so that no core is idle at the end.
    waiting = sorted(
        runs, key=lambda run: sum(len(it.source) for _, it in code_cells(run.notebook))
    )
    finished = count(1)

    async def take_turns(worker: KernelWorker) -> None:
        async with worker:
            while waiting:
                run, start = waiting.pop(), time.monotonic()
                await worker.run(run)
                result = "FAILED" if run.problems else "no Z3" if run.obstacles else "ok"
                print(
                    f"[{next(finished):2}/{len(runs)}] {run.path.stem:<40}"
                    f"{result:<7}{time.monotonic() - start:5.1f} s"
                )

    side_by_side([KernelWorker(kernel, timeout) for _ in range(AT_ONCE)], take_turns)
    return runs


def side_by_side(items: list[Item], work: Callable[[Item], Awaitable[None]]) -> None:
    async def one(item: Item, slots: asyncio.Semaphore) -> None:
        async with slots:
            await work(item)

    async def every() -> None:
        slots = asyncio.Semaphore(AT_ONCE)
        await asyncio.gather(*(one(item, slots) for item in items))

    asyncio.run(every())


async def on_new_kernel(run: Run, kernel: str, timeout: int, options: Sequence[str] = ()) -> None:
    async with KernelWorker(kernel, timeout, options) as worker:
        await worker.run(run)


class KernelWorker(AsyncExitStack):
    """Runs one notebook after another. Only the book's share a kernel, and only while they pass."""

    def __init__(self, kernel: str, timeout: int, options: Sequence[str] = ()) -> None:
        super().__init__()
        self.kernel, self.timeout, self.options = kernel, timeout, options
        self.last: tuple[Process, Run] | None = None

    async def run(self, run: Run) -> None:
        for _, cell in code_cells(run.notebook):
            if not is_tagged(cell, SKIP_TAG):
                cell.outputs, cell.execution_count = [], None
        if not code_cells(run.notebook):
            run.cut_short = False
            return
        try:
            process = await self.process_for(run)
        except DidNotStartError as error:
            run.problems.append(f"{shown(run.path)}: the kernel did not start: {error}")
        else:
            client = NotebookClient(
                run.notebook,
                km=process.manager,
                timeout=self.timeout,
                iopub_timeout=min(self.timeout, OUTPUT_SECONDS),
                raise_on_iopub_timeout=True,
                allow_errors=True,
                record_timing=False,
            )
            client.kc, journal = process.client, Journal(process.journal)
            await cells(run, client, journal)
            run.definitions, run.derived = journal.definitions, journal.derived
            self.last = process, run
        tidy(run.notebook)

    async def process_for(self, run: Run) -> Process:
        if self.last and self.kernel == NAME:
            process, before = self.last
            shares = {before.path, run.path} <= set(sequence()) and not before.problems
            if shares and await process.forgets(before.notebook):
                return process
        self.last = None
        await self.aclose()
        new = started(self.kernel, run.path, run.alongside, self.options)
        return await self.enter_async_context(new)


async def cells(run: Run, client: NotebookClient, journal: Journal) -> None:
    """Goes on after a claim goes wrong, so that the ledger is whole, and stops at other errors."""
    numbered = list(enumerate(code_cells(run.notebook), start=1))
    for number, (index, cell) in numbered:
        if is_tagged(cell, SKIP_TAG):
            skip(run, number, cell)
        elif not await one_cell(run, client, journal, number, index):
            if left := len(numbered) - number:
                run.notices.append(f"{shown(run.path)}: {left} later cell(s) did not run")
            break
        if run.until_a_claim_fails and run.false_claims:
            break
    else:
        run.cut_short = False
    for number, (_, cell) in numbered:
        for name in journal.abandon(number):
            run.unfinished.append(name)
            run.blame(number, cell, f"{name} was never checked; end it with .control(...)")


def skip(run: Run, number: int, cell: NotebookNode) -> None:
    if MAKES_A_CLAIM.search(cell.source):
        run.unfinished += filter(None, MAKES_A_CLAIM.findall(cell.source))
        run.blame(number, cell, f"its claim was not checked, because it is tagged {SKIP_TAG}")
    else:
        run.notices.append(
            f"{shown(run.path)}, cell [{number}] is tagged {SKIP_TAG}, and did not run"
        )


async def one_cell(
    run: Run, client: NotebookClient, journal: Journal, number: int, index: int
) -> bool:
    """Returns whether the notebook can go on."""
    cell = run.notebook.cells[index]
    reply: dict[str, Any] = {}
    client.on_cell_executed = lambda execute_reply, **_: reply.update(execute_reply["content"])
    breakdown = None
    try:
        await client.async_execute_cell(cell, index, execution_count=number)
    except CellTimeoutError as error:
        lost = "IOPub" in str(error)
        breakdown = LOST_OUTPUT if lost else f"still running after {client.timeout} s"
    except DeadKernelError:
        # nbclient reports our own cancellation in the same way.
        if (task := asyncio.current_task()) and task.cancelling():
            raise asyncio.CancelledError from None
        breakdown = "the kernel died"

    cards = journal.after_cell(number)
    claims = [claim for rows in cards for claim in rows]
    run.claims += [{**claim, "notebook": run.path.name, "cell": cell.id} for claim in claims]
    failed = [c for c in claims if c["verdict"] == "fails" or c["control"] == "missed"]
    for cause in dict.fromkeys(map(complaint, failed)):
        run.blame(number, cell, cause)

    if not breakdown and reply["status"] == "ok":
        if len(data_of(cell, CLAIM)) < len(cards):
            run.blame(number, cell, LOST_OUTPUT)
        return True
    cut_short = journal.abandon(number)
    run.unfinished += cut_short
    expected = bool(failed) or is_tagged(cell, ERROR_TAG)
    if breakdown or cut_short or not expected:
        unchecked = "".join(f"{name} was not checked: " for name in cut_short)
        run.blame(number, cell, unchecked + (breakdown or error_in(cell, reply)))
    elif cell.source.count(".control(") > len(cards):
        what = "one" if failed else "error"
        run.blame(number, cell, f"the claims after that {what} in the cell did not run")
    return not breakdown and (expected or bool(cut_short))


def complaint(claim: Claim) -> str:
    if claim["verdict"] != "fails":
        return f"{claim['id']} missed its control, {claim['controlDescription']}"
    return f"{claim['id']} fails: {claim['tightest']}"


def error_in(cell: NotebookNode, reply: dict[str, Any]) -> str:
    """Takes the fuller account in the outputs, if it arrived."""
    error = next((output for output in cell.outputs if output.output_type == "error"), reply)
    text = "\n".join(error.get("traceback") or [str(error.get("evalue", reply["status"]))])
    lines = re.sub(r"\x1b\[[\d;]*m", "", text).splitlines()
    telling = [line for line in lines if line and "at java.base/" not in line]
    return "\n    ".join(["error", *telling[:12]])
