"""Runs notebooks on a kernel, and says which cells went wrong."""

import asyncio
import os
import re
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

import nbformat
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from glue.outputs import CLAIM, code_cells, data_of, tidy
from glue.project import WorkbookError, shown

# Compiling cells keeps one core busy and sweeps use them all, so more at once gains little.
AT_ONCE = min(os.cpu_count() or 1, 3)


@dataclass
class Run:
    path: Path
    notebook: NotebookNode
    problems: list[str] = field(default_factory=list)

    def blame(self, number: int, cell: NotebookNode, cause: str) -> None:
        start = cell.source.strip().partition("\n")[0][:60]
        self.problems.append(f"{shown(self.path)}, cell [{number}] `{start}`: {cause}")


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
    runs = [Run(path, read(path)) for path in paths]
    finished: list[Run] = []

    async def one(run: Run, slots: asyncio.Semaphore) -> None:
        async with slots:
            start = time.monotonic()
            await on_new_kernel(run, kernel, timeout)
            finished.append(run)
            print(
                f"[{len(finished):2}/{len(runs)}] {run.path.stem:<40}"
                f"{'FAILED' if run.problems else 'ok':<7}{time.monotonic() - start:4.0f} s"
            )

    async def every() -> None:
        slots = asyncio.Semaphore(AT_ONCE)
        await asyncio.gather(*(one(run, slots) for run in runs))

    asyncio.run(every())
    return runs


async def on_new_kernel(run: Run, kernel: str, timeout: int) -> None:
    for _, cell in code_cells(run.notebook):
        cell.outputs, cell.execution_count = [], None
    manager = AsyncKernelManager(kernel_name=kernel)
    client = NotebookClient(
        run.notebook, km=manager, timeout=timeout, allow_errors=True, record_timing=False
    )
    with tempfile.TemporaryFile("w+", errors="replace") as log:
        try:
            await manager.start_kernel(cwd=str(run.path.parent), stdout=log, stderr=log)
            await client.async_start_new_kernel_client()
        except (OSError, RuntimeError) as error:
            log.seek(0)
            cause = f"{error}\n{log.read()}".strip()
            run.problems.append(f"{shown(run.path)}: the kernel did not start: {cause}")
        else:
            await cells(run, client)
        finally:
            if client.kc:
                client.kc.stop_channels()
            if manager.has_kernel:
                await manager.shutdown_kernel(now=True)
    tidy(run.notebook)


async def cells(run: Run, client: NotebookClient) -> None:
    """Goes on after a failed claim, so that the ledger is whole, and stops at any other error."""
    for number, (index, cell) in enumerate(code_cells(run.notebook), start=1):
        try:
            await client.async_execute_cell(cell, index, execution_count=number)
        except CellTimeoutError:
            return run.blame(number, cell, f"still running after {client.timeout} s")
        except DeadKernelError:
            # nbclient reports our own cancellation in the same way.
            if (task := asyncio.current_task()) and task.cancelling():
                raise asyncio.CancelledError from None
            return run.blame(number, cell, "the kernel died")
        errors = [output for output in cell.outputs if output.output_type == "error"]
        failed = [
            claim
            for claim in data_of(cell, CLAIM)
            if (claim["verdict"], claim["control"]) != ("holds", "caught")
        ]
        for claim in failed:
            missed = f"missed its control, {claim['controlDescription']}"
            cause = missed if claim["verdict"] == "holds" else f"fails: {claim['tightest']}"
            run.blame(number, cell, f"{claim['id']} {cause}")
        if errors and not failed:
            lines = re.sub(r"\x1b\[[\d;]*m", "", "\n".join(errors[0].traceback)).splitlines()
            return run.blame(number, cell, "\n    ".join(["error", *filter(None, lines[:12])]))
    return None
