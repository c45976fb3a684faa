"""Plants one fault at a time in a copy of the library's jar, to show that the ledger can go red."""

import asyncio
import os
import shutil
import tempfile
import tomllib
import zipfile
from dataclasses import dataclass
from pathlib import Path

from glue import kernel
from glue.execute import Run, on_new_kernel, read, side_by_side
from glue.prepare import quietly
from glue.project import DEPENDENCIES, ENVIRONMENT, ROOT, WorkbookError, find_notebooks, jar, java

LIST = ENVIRONMENT / "faults.toml"
SOURCES = ROOT / "lib" / "core" / "src" / "main" / "java" / "org" / "skirental"


@dataclass
class Fault:
    name: str
    source: Path
    right: str
    wrong: str
    notebook: Path

    def planted(self) -> str:
        text = self.source.read_text("utf-8")
        if (count := text.count(self.right)) != 1:
            raise WorkbookError(
                f"the fault {self.name} needs `{self.right}` once in {self.source.name}, "
                f"but it is there {count} times"
            )
        return text.replace(self.right, self.wrong)


def named(names: list[str]) -> list[Fault]:
    """No names at all means every fault."""
    listed = tomllib.loads(LIST.read_text("utf-8"))
    if unknown := [name for name in names if name not in listed]:
        raise WorkbookError(f"there is no fault '{unknown[0]}'; the faults are {', '.join(listed)}")
    faults = [
        Fault(
            name, SOURCES / it["file"], it["right"], it["wrong"], *find_notebooks([it["notebook"]])
        )
        for name, it in listed.items()
        if name in names or not names
    ]
    for fault in faults:
        fault.planted()  # Refuses one that no longer fits the source, before any work is done.
    return faults


def try_each(faults: list[Fault], timeout: int) -> list[str]:
    """Returns the names of those that no claim caught. A crash does not count."""
    missed = []

    async def one(fault: Fault) -> None:
        run = Run(fault.notebook, read(fault.notebook), until_a_claim_fails=True)
        with tempfile.TemporaryDirectory() as scratch:
            core = await asyncio.to_thread(build, fault, Path(scratch))
            name = kernel.install(core=core)
            try:
                await on_new_kernel(run, name, timeout)
            finally:
                shutil.rmtree(kernel.KERNELS / name)
        if run.false_claims:
            claim = run.false_claims[0]
            print(f"{fault.name:<28} caught by {claim['id']} ({claim['method']}, {run.path.name})")
        else:
            missed.append(fault.name)
            print(f"{fault.name:<28} MISSED by {run.path.name}", *run.problems, sep="\n    ")

    side_by_side(faults, one)
    return missed


def build(fault: Fault, folder: Path) -> Path:
    source, classes = folder / fault.source.name, folder / "classes"
    source.write_text(fault.planted(), encoding="utf-8")
    classpath = os.pathsep.join(map(str, [jar("core"), DEPENDENCIES / "*"]))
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
