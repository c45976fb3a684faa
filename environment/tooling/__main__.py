"""Parses the command, sets up what it needs, and hands over to the project's own Python."""

import argparse
import contextlib
import locale
import os
import signal
import sys
from pathlib import Path

from tooling.build import jars, prepare
from tooling.project import ENVIRONMENT, PYTHON, VENV, WorkbookError, find_notebooks


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="environment/workbook", description="Builds, runs and checks the ski rental workbook."
    )
    commands = parser.add_subparsers(dest="command", required=True)
    run = commands.add_parser("run", help="execute notebooks, and write target/site/index.html")
    test = commands.add_parser(
        "test", help="lint, JUnit, the notebooks, and the pages in a browser"
    )
    test.add_argument(
        "--quick", action="store_true", help="only the linters and the fast JUnit tests"
    )
    commands.add_parser("lab", help="start JupyterLab; any further options go to it")
    faults = commands.add_parser(
        "faults", help="plant faults in copies of the library and the notebooks"
    )
    faults.add_argument("names", nargs="*", metavar="NAME", help="some of environment/faults.toml")
    refresh = commands.add_parser("refresh", help="write current outputs into the notebooks")
    recheck = commands.add_parser("recheck", help="have Coq check the notebooks' proofs again")
    for command in (run, refresh, recheck):
        command.add_argument(
            "notebooks", nargs="*", metavar="NOTEBOOK", help="a path, or a number such as 04"
        )
        command.add_argument(
            "--timeout",
            type=positive,
            default=prepare.CELL_SECONDS,
            metavar="SECONDS",
            help="how long one cell may take (default: %(default)s)",
        )
    run.add_argument("--kernel", metavar="NAME", help="an installed IJava or JJava kernel to use")
    arguments, rest = parser.parse_known_args()
    if rest and arguments.command != "lab":
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    arguments.rest = rest
    return arguments


def fix_locale() -> None:
    """The user's may be unset, or not installed. Java then garbles paths, and Sphinx stops."""
    for name in ("C.UTF-8", "en_US.UTF-8", "C"):
        with contextlib.suppress(locale.Error):
            locale.setlocale(locale.LC_CTYPE, name)
            os.environ.update(LC_ALL=name, PYTHONUTF8="1")
            return


def main() -> int:
    fix_locale()
    arguments = parse()
    notebooks = find_notebooks(getattr(arguments, "notebooks", []))
    if Path(sys.prefix).resolve() != VENV.resolve() or not os.environ.pop("WORKBOOK_READY", ""):
        publishes = arguments.command in ("run", "refresh", "recheck")
        whole = publishes and notebooks == find_notebooks([])
        with prepare.tools(arguments.command):
            if arguments.command != "test":  # Which lints first, and then has Maven build.
                jars.JarBuilder().update(whole)
        environment = {**os.environ, "PYTHONPATH": str(ENVIRONMENT), "WORKBOOK_READY": "1"}
        os.execve(PYTHON, [str(PYTHON), "-P", "-u", "-m", "tooling", *sys.argv[1:]], environment)

    from tooling import checks, commands  # Their imports exist only in the virtual environment.

    if arguments.command == "run":
        return commands.run(notebooks, arguments.timeout, arguments.kernel)
    if arguments.command == "recheck":
        return commands.recheck_proofs(notebooks, arguments.timeout)
    if arguments.command == "faults":
        return commands.plant_faults(arguments.names)
    if arguments.command == "refresh":
        return commands.refresh(notebooks, arguments.timeout)
    if arguments.command == "test":
        return checks.quick() if arguments.quick else checks.everything()
    return commands.lab(arguments.rest)


# A closed terminal or an order to stop is handled as Ctrl-C is, so that no kernel is left running.
signal.signal(signal.SIGINT, signal.default_int_handler)
for stop in (signal.SIGTERM, signal.SIGHUP):
    if signal.getsignal(stop) != signal.SIG_IGN:  # As nohup leaves it.
        signal.signal(stop, lambda *_: signal.raise_signal(signal.SIGINT))
try:
    sys.exit(main())
except WorkbookError as error:
    print(f"workbook: {error}", file=sys.stderr)
    sys.exit(2)
except KeyboardInterrupt:
    print("\nworkbook: interrupted", file=sys.stderr)
    sys.exit(130)
