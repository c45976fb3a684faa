"""A running kernel. The book's notebooks take turns on it, since most of them take less time than
a JVM takes to warm up.
"""

import os
import re
import signal
import sys
import tempfile
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from dataclasses import dataclass
from pathlib import Path

import zmq
from jupyter_client.asynchronous.client import AsyncKernelClient
from jupyter_client.manager import AsyncKernelManager
from nbformat import NotebookNode

from tooling.project import ENVIRONMENT, sequence
from tooling.runner.journal import VARIABLE
from tooling.runner.outputs import code_cells

START_SECONDS = 60
EXIT_SECONDS = 30  # The kernel that warms up has its classes to save.
HUGE_PAGES = "-XX:+UseTransparentHugePages" if sys.platform == "linux" else ""
MEMORY = f"-XX:+UseSerialGC -XX:InitialRAMPercentage=5 -XX:MetaspaceSize=256m {HUGE_PAGES}"
IMPORT_OR_MAGIC = re.compile(r"\bimport\b|^\s*%", re.M)


class DidNotStartError(Exception):
    """Has the cause, and what the kernel wrote."""


@dataclass
class Process:
    manager: AsyncKernelManager
    client: AsyncKernelClient
    journal: Path

    async def forgets(self, notebook: NotebookNode) -> bool:
        """Removes what a notebook declared, defined and proved. Returns whether that is all."""
        if any(IMPORT_OR_MAGIC.search(cell.source) for _, cell in code_cells(notebook)):
            return False
        code = (ENVIRONMENT / "kernel" / "clear.jshell").read_text("utf-8")
        try:
            reply = await self.client.execute_interactive(
                code, output_hook=lambda _: None, timeout=START_SECONDS
            )
        except TimeoutError:
            return False
        return bool(reply["content"]["status"] == "ok")


@asynccontextmanager
async def started(
    kernel: str, path: Path, alongside: Sequence[Path], options: Sequence[str] = ()
) -> AsyncIterator[Process]:
    """Starts a kernel for the notebook at `path`, in its folder."""
    manager = AsyncKernelManager(kernel_name=kernel, shutdown_wait_time=EXIT_SECONDS)
    client = None
    with tempfile.TemporaryDirectory() as scratch, Path(scratch, "log").open("w+b") as log:
        journal = Path(scratch, "journal")
        running = "/".join(it.name for it in sequence() if it in alongside)
        told = {VARIABLE: str(journal), "SKI_RENTAL_RUNNING": running}
        try:
            try:
                await manager.start_kernel(
                    cwd=str(path.parent),
                    env={**os.environ, **tuning(path, options), **told},
                    stdout=log,
                    stderr=log,
                )
                # By default a socket holds 1,000 messages, and the kernel drops the rest.
                manager.context.setsockopt(zmq.RCVHWM, 0)
                client = manager.client(context=manager.context)
                client.allow_stdin = False
                client.start_channels()
                await client.wait_for_ready(timeout=START_SECONDS)
            except (OSError, RuntimeError) as error:
                log.seek(0)
                cause = f"{error}\n{log.read().decode(errors='replace')}"
                raise DidNotStartError(cause.strip()) from error
            yield Process(manager, client, journal)
        finally:
            if client:
                client.stop_channels()
            if manager.has_kernel:
                # JJava does not exit when asked. This signal lets it delete its unpacked Z3.
                await manager.signal_kernel(signal.SIGTERM)
                await manager.shutdown_kernel()


def tuning(path: Path, options: Sequence[str]) -> dict[str, str]:
    """Our notebooks end before Java's optimizing compiler repays its work. A user's may not."""
    given = os.environ.get("JAVA_TOOL_OPTIONS", "")
    ours = ["-XX:TieredStopAtLevel=1", given or MEMORY] if path in sequence() else [given]
    chosen = " ".join([*ours, *options]).strip()
    return {"JAVA_TOOL_OPTIONS": chosen} if chosen else {}
