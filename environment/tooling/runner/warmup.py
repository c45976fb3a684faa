"""Has one kernel save the classes that it loaded, so that later ones start sooner.

This is the JVM's class data sharing. It keeps no result, and passes over a class that has changed.
"""

import asyncio
import shutil
import tempfile
from pathlib import Path

from nbformat.v4 import new_code_cell, new_notebook

from tooling.build.prepare import CELL_SECONDS, digest, once
from tooling.project import VENV, java
from tooling.runner import kernel
from tooling.runner.execute import Run, on_new_kernel

CELLS = [
    "var rental = Rental.withBuyCost(100); long twice(long n) { return 2 * n; }",
    "Adversary.against(rental, uniform(1, 9)).worstCase(rentFor(twice(3)), 1)",
    'theorem("Root", "s*s <= b").control("s*s < b");',
    'table("Table", range(1, 2), column("n", n -> n))',
    'chart("Chart", "x", "y").line("n", range(1, 2), n -> n).figure()',
]


def save_classes() -> None:
    """Where the JVM cannot save them, kernels start as they would have."""

    def step() -> None:
        kernel.CLASSES.unlink(missing_ok=True)
        with tempfile.TemporaryDirectory(dir=VENV) as folder:
            run = Run(Path(folder, "warm-up"), new_notebook(cells=list(map(new_code_cell, CELLS))))
            option = f"-XX:ArchiveClassesAtExit={kernel.CLASSES.name}"
            asyncio.run(on_new_kernel(run, kernel.install(), CELL_SECONDS, [option]))
            if (saved := Path(folder, kernel.CLASSES.name)).is_file():
                saved.replace(kernel.CLASSES)

    def state() -> str:
        jvm = Path(shutil.which(java("java")) or "").resolve()
        # An archive that was cut short would crash Java 17.
        return f"{jvm} {jvm.stat().st_mtime_ns} {digest([kernel.CLASSES])}"

    once(VENV / "classes.stamp", state, "Warming up the kernel", step)
