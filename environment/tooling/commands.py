"""The launcher's commands. Each returns its exit status."""

import os
import shutil
import sys
from pathlib import Path

import nbformat

from tooling.build.prepare import CELL_SECONDS
from tooling.project import (
    COQ,
    ENVIRONMENT,
    PYTHON,
    ROOT,
    SITE,
    VENV,
    WorkbookError,
    exclusive,
    replace_text,
    sequence,
    shown,
)
from tooling.runner import kernel, warmup
from tooling.runner.execute import Run, execute, read
from tooling.runner.outputs import figures
from tooling.verdicts import cards, catalogue, faults, misleading_cells, recheck
from tooling.verdicts.ledger import Ledger
from tooling.website.builder import SiteBuilder

REFRESH_PASSES = 3


def run(notebooks: list[Path], timeout: int, other_kernel: str | None, site: Path = SITE) -> int:
    with SiteBuilder(site, notebooks) as builder:
        return publish(*execute_all(notebooks, timeout, other_kernel), builder)


def recheck_proofs(notebooks: list[Path], timeout: int, site: Path = SITE, coq: Path = COQ) -> int:
    with SiteBuilder(site, notebooks) as builder:
        with recheck.collecting() as exports:
            runs, ledger = execute_all(notebooks, timeout, None)
        problems = recheck.judge(runs, ledger, exports, coq)
        status = publish(runs, ledger, builder, coq, quietly=True)
    return report(problems) or status


def plant_faults(names: list[str]) -> int:
    chosen, cells = faults.named(names), faults.misleading_cells_named(names)
    print("Without a fault, the notebooks must pass.")
    notebooks = sorted({fault.notebook for fault in chosen})
    if any(fault.is_statement for fault in chosen):
        notebooks = sequence()  # A citation may be of any of them.
    sound, _ = execute_all(notebooks, CELL_SECONDS, None)
    if problems := [problem for run in sound for problem in run.problems + run.obstacles]:
        return report(problems)
    print("\nWith each fault, a claim must fail, or a card must tell the truth.")
    missed = faults.try_each(chosen, CELL_SECONDS, sound)
    missed += misleading_cells.try_each(cells, CELL_SECONDS)
    count = len(chosen) + len(cells)
    print(f"\n{count - len(missed)} of {count} faults were caught.")
    return report([f"nothing caught the fault {name}" for name in missed])


def refresh(notebooks: list[Path], timeout: int) -> int:
    from tooling.website import browser  # Only this command's set-up installs Playwright.

    for path in notebooks:
        if not (os.access(path, os.W_OK) and os.access(path.parent, os.W_OK)):
            raise WorkbookError(f"{shown(path)} cannot be written: it or its folder is read-only")
    with exclusive(SITE):
        before = {path: path.read_bytes() for path in notebooks}
        runs = execute_and_catalogue(notebooks, timeout)
        for run in runs:
            run.problems += run.obstacles
            if not run.problems:
                browser.add_static_copies(figures(run.notebook), figures(read(run.path)))
            if run.path.read_bytes() != before[run.path]:
                run.problems.append(f"{shown(run.path)} was edited while it ran")
            if run.problems:
                run.problems.append(f"{shown(run.path)} was left as it is")
            else:
                replace_text(run.path, nbformat.writes(run.notebook) + "\n")
    problems = [problem for run in runs for problem in run.problems]
    return report(problems + catalogue.twins(catalogue.saved()))


def execute_and_catalogue(notebooks: list[Path], timeout: int) -> list[Run]:
    """Updates the catalogue, unless a chapter fails.

    A notebook cites the others as the catalogue has them, so a change needs another pass.
    """
    original, passed = catalogue.saved(), False
    try:
        runs, _ = execute_all(notebooks, timeout, None)
        for _pass in range(REFRESH_PASSES):
            if not catalogue.save(catalogue.updated([run for run in runs if not run.cut_short])):
                break
            print("The book's theorems or definitions have changed.")
            runs, _ = execute_all(notebooks, timeout, None)
        passed = not any(run.problems or run.obstacles for run in runs if run.path in sequence())
        return runs
    finally:
        if not passed:
            catalogue.save(original)


def lab(options: list[str]) -> int:
    warmup.save_classes()
    name = kernel.install()
    (VENV / "share/jupyter/lab/settings").mkdir(exist_ok=True)
    shutil.copy(ENVIRONMENT / "lab/overrides.json", VENV / "share/jupyter/lab/settings")
    if not (SITE / "index.html").is_file():
        print("Building the site from the saved outputs, for the notebooks' links ...")
        with SiteBuilder(SITE, []) as builder:
            builder.publish([], Ledger.of([], whole=False))
    settings = [
        "--ip=127.0.0.1",
        f"--ServerApp.root_dir={ROOT}",
        f"--LabApp.default_url=/lab/tree/{sequence()[0].relative_to(ROOT)}",
        f"--KernelSpecManager.allowed_kernelspecs={name}",
        f"--MappingKernelManager.default_kernel_name={name}",
        "--ServerApp.jpserver_extensions=tooling.website.in_lab=True",
        f"--LabApp.extra_labextensions_path={ENVIRONMENT / 'lab'}",
        "--LabApp.extension_manager=readonly",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    # Jupyter refuses a setting that is given twice, so the user's replaces ours.
    given = {
        option.partition("=")[0].replace("notebook-dir", "ServerApp.root_dir") for option in options
    }
    if "--ServerApp.root_dir" in given or any(Path(option).exists() for option in options):
        given |= {"--ServerApp.root_dir", "--LabApp.default_url"}
    kept = [setting for setting in settings if setting.partition("=")[0] not in given]
    os.execv(PYTHON, [str(PYTHON), "-P", "-m", "jupyterlab", *kept, *options])


def execute_all(
    notebooks: list[Path], timeout: int, other_kernel: str | None
) -> tuple[list[Run], Ledger]:
    warmup.save_classes()
    name = kernel.install(other_kernel)
    print("Running notebooks on the Java kernel ...")
    runs = execute(notebooks, name, timeout)
    return runs, cards.judge(runs)


def publish(
    runs: list[Run], ledger: Ledger, builder: SiteBuilder, coq: Path = COQ, quietly: bool = False
) -> int:
    ledger.rechecked = {
        key: it for key, it in recheck.rechecked(coq).items() if key in ledger.proved
    }
    print("\n".join(f"NOTE {it}" for it in ledger.notices) if quietly else f"\n{ledger.text()}")
    # The verdict comes first, so that it is heard even if the book cannot be built.
    status = report(ledger.problems)
    for obstacle in ledger.obstacles:
        print(f"INCOMPLETE The proofs could not run here. {obstacle}", file=sys.stderr)
        status = status or 2
    for warning in builder.publish(runs, ledger):
        print(f"WARNING {warning}", file=sys.stderr)
    print(f"The book is at {shown(builder.site / 'index.html')}")
    return status


def report(problems: list[str]) -> int:
    for problem in problems:
        print(f"FAILED {problem}", file=sys.stderr)
    return 1 if problems else 0
