"""The command `test`: every check of the project, the cheapest first."""

import os
import shutil
import subprocess
from pathlib import Path

from tooling.build.jars import JarBuilder
from tooling.build.prepare import CELL_SECONDS, missing_for_coq
from tooling.commands import execute_all, publish, report
from tooling.project import CATALOGUE, COQ, PYTHON, ROOT, SITE, VENV, exclusive, sequence, shown
from tooling.runner.execute import Run, read
from tooling.runner.outputs import stale_cells
from tooling.verdicts import catalogue, recheck
from tooling.website.builder import SiteBuilder

REFRESH = "run 'environment/workbook refresh'"


def quick() -> int:
    """Stops at the first failure."""
    os.environ.setdefault("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
    quiet = "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn"  # -q would hide Error Prone's findings.
    status = linters() or maven("the fast JUnit tests", quiet, "-T2", "-Pfast", "test")
    print("\nThis check FAILED; see above." if status else "\nThe quick checks passed.")
    return status


def everything() -> int:
    """Stops if the code is malformed or does not build. After that it reports every failure."""
    status = linters() or maven("JUnit and Javadoc", "verify")
    if not status:
        with exclusive(ROOT / "target" / "setup"):
            JarBuilder().update(whole=True)
        status = notebooks()
        status |= command(
            "The launcher, the docs, the pages and JupyterLab", PYTHON, "-m", "pytest"
        )
    print("\nSome checks FAILED; see above." if status else "\nAll checks passed.")
    return status


def linters() -> int:
    return (
        command("Python: ruff", PYTHON, "-m", "ruff", "check")
        or command("Python: formatter", PYTHON, "-m", "ruff", "format", "--check")
        or biome()
        or command("Python: mypy", PYTHON, "-m", "mypy")
    )


def biome() -> int:
    if not shutil.which("npm"):
        return skipped("Biome did not lint the browser's scripts: it needs Node.js and npm on PATH")
    return command("JavaScript and CSS: Biome", VENV / "bin" / "biome", "ci", "--colors=off")


def maven(title: str, *arguments: str) -> int:
    # Error Prone sees only what is compiled, and the last build may have had no linters.
    for record in ROOT.glob("lib/*/target/maven-status"):
        shutil.rmtree(record)
    return command(f"Java: formatter, Error Prone, {title}", "mvn", "-B", "-ntp", *arguments)


def notebooks() -> int:
    print("\n== Notebooks")
    missing = missing_for_coq()
    with SiteBuilder(SITE, sequence()) as builder:
        with recheck.collecting(wanted=not missing) as exports:
            runs, ledger = execute_all(sequence(), CELL_SECONDS, None)
        status = report(stale(runs))
        if missing:
            status |= skipped(f"Coq did not recheck the proofs: {missing}")
        else:
            status |= report(recheck.judge(runs, ledger, exports, COQ))
        return 1 if publish(runs, ledger, builder) else status


def stale(runs: list[Run]) -> list[str]:
    problems = [
        f"{shown(run.path)}, cell [{number}]: the saved output is stale; {REFRESH}"
        for run in runs
        if not run.problems and not run.obstacles
        for number in stale_cells(read(run.path), run.notebook)
    ]
    if not any(run.problems for run in runs):
        current = catalogue.updated(runs)
        problems += catalogue.twins(current)
        if catalogue.text(current) != CATALOGUE.read_text("utf-8"):
            problems.append(f"{shown(CATALOGUE)} is stale; {REFRESH}")
    return problems


def skipped(why: str) -> int:
    """A user may lack a tool, but CI may not."""
    print(f"\nSKIPPED {why}")
    return report([why] if os.environ.get("CI") else [])


def command(title: str, *words: str | Path) -> int:
    print(f"\n== {title}")
    failed = subprocess.run(words, cwd=ROOT).returncode
    return report([title] if failed else [])
