"""Plants one fault at a time, in a copy of the library or of a notebook, to turn the ledger red."""

import asyncio
import os
import shutil
import tempfile
import tomllib
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tooling.build.prepare import quietly
from tooling.project import (
    DEPENDENCIES,
    ENVIRONMENT,
    ROOT,
    WorkbookError,
    find_notebooks,
    jar,
    java,
    sequence,
)
from tooling.runner import kernel
from tooling.runner.execute import Run, on_new_kernel, read, side_by_side
from tooling.runner.outputs import code_cells
from tooling.verdicts.ledger import Ledger
from tooling.verdicts.misleading_cells import MisleadingCell

LIST = ENVIRONMENT / "faults.toml"
SOURCES = ROOT / "lib" / "core" / "src" / "main" / "java" / "org" / "skirental"


@dataclass
class Fault:
    name: str
    source: Path
    right: str
    wrong: str
    notebook: Path

    @property
    def is_statement(self) -> bool:
        return self.source == self.notebook

    def planted(self) -> str:
        if self.is_statement:
            text = "\n".join(cell.source for _, cell in code_cells(read(self.notebook)))
        else:
            text = self.source.read_text("utf-8")
        if (count := text.count(self.right)) != 1:
            raise WorkbookError(
                f"the fault {self.name} needs `{self.right}` once in {self.source.name}, "
                f"but it is there {count} times"
            )
        return text.replace(self.right, self.wrong)


def listed(names: list[str]) -> dict[str, Any]:
    """No names at all means every fault."""
    faults = tomllib.loads(LIST.read_text("utf-8"))
    if unknown := [name for name in names if name not in faults]:
        raise WorkbookError(f"there is no fault '{unknown[0]}'; the faults are {', '.join(faults)}")
    return {name: it for name, it in faults.items() if name in names or not names}


def misleading_cells_named(names: list[str]) -> list[MisleadingCell]:
    return [MisleadingCell(name, **it) for name, it in listed(names).items() if "cell" in it]


def named(names: list[str]) -> list[Fault]:
    faults = []
    for name, it in listed(names).items():
        if "cell" not in it:
            [notebook] = find_notebooks([it["notebook"]])
            source = SOURCES / it["file"] if "file" in it else notebook
            faults.append(Fault(name, source, it["right"], it["wrong"], notebook))
    for fault in faults:
        fault.planted()  # Refuses one that no longer fits the source, before any work is done.
    return faults


def try_each(faults: list[Fault], timeout: int, sound: Sequence[Run] = ()) -> list[str]:
    """Returns the names of those that nothing caught. A crash does not count.

    The sound runs have the proofs that a false citation is held against.
    """
    missed = []

    async def one(fault: Fault) -> None:
        run = Run(
            fault.notebook, read(fault.notebook), until_a_claim_fails=True, alongside=sequence()
        )
        if fault.is_statement:
            for _, cell in code_cells(run.notebook):
                cell.source = cell.source.replace(fault.right, fault.wrong)
            await on_new_kernel(run, kernel.install(), timeout)
        else:
            with tempfile.TemporaryDirectory() as scratch:
                core = await asyncio.to_thread(build, fault, Path(scratch))
                name = kernel.install(core=core)
                try:
                    await on_new_kernel(run, name, timeout)
                finally:
                    shutil.rmtree(kernel.KERNELS / name)
        if found := catcher(fault, run, [other for other in sound if other.path != run.path]):
            print(f"{fault.name:<28} caught by {found}")
        else:
            missed.append(fault.name)
            print(f"{fault.name:<28} MISSED by {run.path.name}", *run.problems, sep="\n    ")

    side_by_side(faults, one)
    return missed


def catcher(fault: Fault, run: Run, others: list[Run]) -> str | None:
    """A false statement must be refused by the logic or the ledger, whatever its check finds."""
    for claim in run.false_claims:
        if claim["method"] == "proof" or not fault.is_statement:
            return f"{claim['id']} ({claim['method']}, {run.path.name})"
    if not run.problems and Ledger.of([run, *others], whole=False).problems:
        return "the ledger, as a false citation"
    return None


def build(fault: Fault, folder: Path) -> Path:
    source, classes = folder / fault.source.name, folder / "classes"
    source.write_text(fault.planted(), encoding="utf-8")
    classpath = os.pathsep.join(map(str, [jar("core"), jar("proof"), DEPENDENCIES / "*"]))
    options = ["-encoding", "UTF-8", "-proc:none", "--release", "17", "-cp", classpath]
    quietly(java("javac"), *options, "-d", classes, source)
    faulty = folder / f"fault-{folder.name.replace('_', '-')}.jar"
    with zipfile.ZipFile(jar("core")) as sound, zipfile.ZipFile(faulty, "w") as copy:
        changed = {file.relative_to(classes).as_posix(): file for file in classes.rglob("*.class")}
        for entry in {*sound.namelist(), *changed}:
            copy.writestr(
                entry, changed[entry].read_bytes() if entry in changed else sound.read(entry)
            )
    return faulty
