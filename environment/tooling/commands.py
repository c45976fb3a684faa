"""The launcher's commands. Each returns its exit status."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat

from tooling.build.prepare import CELL_SECONDS, missing_for_coq
from tooling.project import CATALOGUE, COQ, ENVIRONMENT, PYTHON, ROOT, SITE, VENV, sequence, shown
from tooling.runner import kernel, warmup
from tooling.runner.execute import Run, execute, read
from tooling.runner.outputs import figures, stale_cells
from tooling.verdicts import catalogue, faults, misleading_cells, recheck
from tooling.verdicts.ledger import Ledger
from tooling.website.builder import SiteBuilder

README_PICTURE = ROOT / "docs" / "explorer.png"
REFRESH_PASSES = 3


def run(notebooks: list[Path], timeout: int, other_kernel: str | None, site: Path = SITE) -> int:
    with SiteBuilder(site, notebooks) as printer:
        return publish(execute_all(notebooks, timeout, other_kernel), printer)


def recheck_proofs(notebooks: list[Path], timeout: int, site: Path = SITE, coq: Path = COQ) -> int:
    with SiteBuilder(site, notebooks) as printer:
        with recheck.collecting() as exports:
            runs = execute_all(notebooks, timeout, None)
        problems = recheck.judge(runs, exports, coq)
        status = publish(runs, printer, coq, quietly=True)
    return report(problems) or status


def test() -> int:
    status = check("Java: formatter, Error Prone, JUnit and Javadoc", "mvn", "-B", "-ntp", "verify")
    status |= check("Python: ruff", PYTHON, "-m", "ruff", "check")
    status |= check("Python: formatter", PYTHON, "-m", "ruff", "format", "--check")
    status |= check("Python: mypy", PYTHON, "-m", "mypy")
    status |= check("JavaScript and CSS: Biome", VENV / "bin" / "biome", "ci", "--colors=off")
    print("\n== Notebooks")
    with SiteBuilder(SITE, sequence()) as printer:
        missing = missing_for_coq()
        with recheck.collecting(wanted=not missing) as exports:
            runs = execute_all(sequence(), CELL_SECONDS, None)
        if missing:
            print(f"SKIPPED Coq did not recheck the proofs: {missing}")
            status |= report([missing] if os.environ.get("CI") else [])
        else:
            status |= report(recheck.judge(runs, exports, COQ))
        status |= publish(runs, printer)
    status |= report(
        [
            f"{shown(run.path)}, cell [{number}]: the saved output is stale; "
            "run 'environment/workbook refresh'"
            for run in runs
            if not run.problems and not run.obstacles
            for number in stale_cells(read(run.path), run.notebook)
        ]
    )
    if not any(run.problems for run in runs):
        current = catalogue.updated(runs)
        stale = catalogue.text(current) != CATALOGUE.read_text("utf-8")
        advice = f"{shown(CATALOGUE)} is stale; run 'environment/workbook refresh'"
        status |= report(catalogue.twins(current) + [advice] * stale)
    status |= check("The launcher, the docs, the pages and JupyterLab", PYTHON, "-m", "pytest")
    print("\nSome checks FAILED; see above." if status else "\nAll checks passed.")
    return 1 if status else 0


def plant_faults(names: list[str]) -> int:
    chosen, cells = faults.named(names), faults.tricks_named(names)
    print("Without a fault, the notebooks must pass.")
    notebooks = sorted({fault.notebook for fault in chosen})
    if any(fault.is_statement for fault in chosen):
        notebooks = sequence()  # A citation may be of any of them.
    sound = execute_all(notebooks, CELL_SECONDS, None)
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

    before = {path: path.read_bytes() for path in notebooks}
    runs = execute_all(notebooks, timeout, None)
    # A notebook cites the others as the catalogue has them, so a change needs another pass.
    for _ in range(REFRESH_PASSES):
        if not catalogue.save(catalogue.updated([run for run in runs if not run.cut_short])):
            break
        print("The book's theorems or definitions have changed.")
        runs = execute_all(notebooks, timeout, None)
    for run in runs:
        run.problems += run.obstacles
        if not run.problems:
            browser.add_static_copies(figures(run.notebook), figures(read(run.path)))
        if run.path.read_bytes() != before[run.path]:
            run.problems.append(f"{shown(run.path)} was edited while it ran")
        if run.problems:
            run.problems.append(f"{shown(run.path)} was left as it is")
        else:
            draft = run.path.with_suffix(".ipynb.draft")
            draft.write_text(nbformat.writes(run.notebook) + "\n", encoding="utf-8")
            draft.replace(run.path)
    if notebooks == sequence() and browser.find_chromium():
        browser.photograph_explorer(README_PICTURE)
    problems = [problem for run in runs for problem in run.problems]
    return report(problems + catalogue.twins(catalogue.saved()))


def lab(options: list[str]) -> int:
    warmup.save_classes()
    name = kernel.install()
    shutil.copytree(ENVIRONMENT / "lab", VENV / "share/jupyter/lab/settings", dirs_exist_ok=True)
    settings = [
        "--ip=127.0.0.1",
        f"--ServerApp.root_dir={ROOT}",
        f"--LabApp.default_url=/lab/tree/{sequence()[0].relative_to(ROOT)}",
        f"--KernelSpecManager.allowed_kernelspecs={name}",
        f"--MappingKernelManager.default_kernel_name={name}",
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


def execute_all(notebooks: list[Path], timeout: int, other_kernel: str | None) -> list[Run]:
    warmup.save_classes()
    name = kernel.install(other_kernel)
    print("Running notebooks on the Java kernel ...")
    runs = execute(notebooks, name, timeout)
    catalogue.drop_outdated(runs)
    return runs


def publish(runs: list[Run], printer: SiteBuilder, coq: Path = COQ, quietly: bool = False) -> int:
    ledger = Ledger.of(runs, whole=set(sequence()) <= {run.path for run in runs})
    ledger.rechecked = recheck.rechecked(coq)
    print("\n".join(f"NOTE {it}" for it in ledger.notices) if quietly else f"\n{ledger.text()}")
    # The verdict comes first, so that it is heard even if the book cannot be built.
    status = report(ledger.problems)
    for obstacle in ledger.obstacles:
        print(f"INCOMPLETE The proofs could not run here. {obstacle}", file=sys.stderr)
        status = status or 2
    for warning in printer.publish(runs, ledger):
        print(f"WARNING {warning}", file=sys.stderr)
    print(f"The book is at {shown(printer.site / 'index.html')}")
    return status


def check(title: str, *command: str | Path) -> int:
    print(f"\n== {title}")
    failed = subprocess.run(command, cwd=ROOT).returncode
    return report([title] if failed else [])


def report(problems: list[str]) -> int:
    for problem in problems:
        print(f"FAILED {problem}", file=sys.stderr)
    return 1 if problems else 0
