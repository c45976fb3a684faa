"""Runs each workload in Java and in its peers, checks that they agree, and prints a table."""

import argparse
import math
import sys
import tempfile
from pathlib import Path

import inputs
import launcher
import peers
from measure import Result, as_process, in_java, in_python, under_jmh

from tooling.project import ROOT, java

WORKLOADS = {
    "distance": "EMD",
    "distanceFromArrays": "EMD from raw arrays",
    "distanceNearlyEqual": "EMD, nearly equal",
    "distanceNearlyEqualFromArrays": "EMD, nearly equal, from raw arrays",
    "optimum": "Optimal threshold",
    "optimumFromArrays": "Optimal threshold from raw arrays",
    "adversary": "Exact adversary",
    "csv": "CSV to decision",
}

# Where the tails nearly cancel, the peers' plain sums keep only a few digits.
TOLERANCES = {
    "distance": 1e-7,
    "distanceFromArrays": 1e-7,
    "distanceNearlyEqual": 1e-4,
    "distanceNearlyEqualFromArrays": 1e-4,
}


def row(name: str, ours: Result, theirs: dict[str, Result]) -> str:
    for peer, result in theirs.items():
        if not math.isclose(ours.answer, result.answer, rel_tol=TOLERANCES.get(name, 1e-9)):
            sys.exit(
                f"bench: on {name} we answer {ours.answer}, but {peer} answers {result.answer}"
            )
    peer, best = min(theirs.items(), key=lambda item: item[1].seconds)
    ratio = best.seconds / ours.seconds
    cells = [
        WORKLOADS[name],
        f"{ours.seconds * 1000:,.2f}",
        peer,
        f"{best.seconds * 1000:,.1f}",
        f"{ratio:,.2f}×",
        f"{ours.megabytes:,.1f}",
        "not measured" if math.isnan(best.megabytes) else f"{best.megabytes:,.1f}",
    ]
    return f"| {' | '.join(cells)} |"


def compare(folder: Path, scale: int) -> None:
    print(f"\nAt {scale}× the size (JMH first, then the peers):\n")
    inputs.write(folder, scale)
    ours = in_java(folder)
    print("| Work | Ours, ms | Fastest peer | Peer, ms | Faster by | Our MB | Peer's MB |")
    print("|---|--:|---|--:|--:|--:|--:|")
    for name, rivals in peers.by_workload(folder).items():
        print(row(name, ours[name], {peer: in_python(work) for peer, work in rivals.items()}))
    csv = folder / "durations.csv"
    ski = ROOT / "lib" / "cli" / "target" / "ski.jar"
    decided = as_process(java("java"), "-jar", ski, "decide", csv, "--buy-cost", "100", "--json")
    pandas = as_process(sys.executable, Path(__file__).with_name("with_pandas.py"), csv)
    print(row("csv", decided, {"pandas": pandas}))
    window, times = ours["window"].seconds, ours["window"].seconds / ours["optimum"].seconds
    print(f"\nWindow takes {window * 1000:,.2f} ms, {times:.2f}× the optimal threshold's time.")


def main() -> None:
    parser = argparse.ArgumentParser(prog="lib/bench/run", description=__doc__)
    only = parser.add_mutually_exclusive_group()
    only.add_argument("--scale", type=int, choices=[1, 10], help="run only this size")
    only.add_argument("--launcher", action="store_true", help="time only the launcher")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(dir=ROOT / "target" / "bench") as folder:
        if not arguments.launcher:
            for size in [arguments.scale] if arguments.scale else [1, 10]:
                compare(Path(folder), size)
            print("\nWith no peer:\n\n| Work | Seconds |\n|---|--:|")
            for name, (seconds, _) in under_jmh(Path(folder), "LargeCases").items():
                print(f"| {name} | {seconds:.2f} |")
        if not arguments.scale:
            launcher.report(Path(folder))


main()
