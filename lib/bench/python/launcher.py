"""Times the launcher: on one cell beside its kernel, after an edit, and on the whole workbook."""

import json
import statistics
import subprocess
import time
from pathlib import Path

from tooling.project import ENVIRONMENT, PYTHON, ROOT

EDIT = ROOT / "lib/core/src/main/java/org/skirental/rental/EditedByTheBenchmark.java"

ONE_CELL = {
    "nbformat": 4,
    "nbformat_minor": 5,
    "metadata": {},
    "cells": [
        {
            "cell_type": "code",
            "id": "only",
            "metadata": {},
            "execution_count": None,
            "outputs": [],
            "source": "Rental.withBuyCost(100).optimum(point(300))",
        }
    ],
}

# From the kernel's start to its exit, with no book being drafted beside it.
KERNEL_ALONE = """
import pathlib, sys, time
from tooling.runner import execute
from tooling.runner import kernel
name, start = kernel.install(), time.perf_counter()
[run] = execute.execute([pathlib.Path(sys.argv[1])], name, 60)
print(time.perf_counter() - start)
sys.exit(run.problems or None)
"""


def run(*notebooks: Path | str) -> float:
    start = time.perf_counter()
    subprocess.check_output([ENVIRONMENT / "workbook", "run", *notebooks])
    return time.perf_counter() - start


def kernel_alone(notebook: Path) -> float:
    printed = subprocess.check_output([PYTHON, "-c", KERNEL_ALONE, notebook], cwd=ENVIRONMENT)
    return float(printed.split()[-1])


def after_an_edit(number: int) -> tuple[float, float]:
    """Times `run 00` after an edit that all modules depend on, and again with no edit.

    The edit is a file of its own, so that no source can be left changed.
    """
    EDIT.write_text(f"package org.skirental.rental; class {EDIT.stem} {{ int edit = {number}; }}")
    return run("00"), run("00")


def report(folder: Path) -> None:
    """Each first run is thrown away. The whole workbook comes last, to leave a whole site."""
    notebook = folder / "one-cell.ipynb"
    notebook.write_text(json.dumps(ONE_CELL))
    run(notebook)
    pairs = [(run(notebook), kernel_alone(notebook)) for _ in range(5)]
    launched, alone = map(statistics.median, zip(*pairs, strict=True))
    print("\nThe launcher:\n\n| Work | Seconds |\n|---|--:|")
    print(f"| The kernel alone, on a notebook of one cell | {alone:.1f} |")
    print(f"| `run` on that notebook | {launched:.1f} |")
    try:
        edited, unedited = map(statistics.median, zip(*map(after_an_edit, range(5)), strict=True))
    finally:
        EDIT.unlink(missing_ok=True)
    print(f"| `run 00` | {unedited:.1f} |")
    print(f"| `run 00`, after an edit in `lib/core` | {edited:.1f} |")
    run()
    least, whole, most = sorted(run() for _ in range(3))
    print(f"| `run` | {whole:.0f} (from {least:.0f} to {most:.0f}) |")
