"""Measures one piece of work: in this process, under JMH, or as a process of its own."""

import json
import math
import os
import statistics
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from tooling.project import ROOT, jar, java

CLASSPATH = os.pathsep.join(map(str, [jar("bench"), ROOT / "lib/bench/target/dependency/*"]))

# On Linux a child's peak memory starts from its parent's, so a small parent does the measuring.
STOPWATCH = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


@dataclass
class Result:
    answer: float
    seconds: float
    megabytes: float


def in_python(work: Callable[[], float]) -> Result:
    """The time is the median of the calls that fit in five seconds. Memory takes one more call."""
    times: list[float] = []
    while len(times) < 15 and sum(times) < 5:
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    seconds = statistics.median(times)
    if seconds > 10:  # Tracing slows the many small steps of such work tenfold.
        return Result(answer, seconds, math.nan)
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return Result(answer, seconds, peak / 1e6)


def on_inputs(folder: Path, main: str) -> list[str]:
    return [java("java"), f"-Dinputs={folder}", "-cp", CLASSPATH, main]


def under_jmh(folder: Path, pattern: str) -> dict[str, tuple[float, float]]:
    """Returns each benchmark's median seconds, and the megabytes that one call allocates."""
    report = folder / "jmh.json"
    command = on_inputs(folder, "org.openjdk.jmh.Main")
    options = ["-prof", "gc", "-foe", "true", "-rf", "json", "-rff", str(report), "-v", "SILENT"]
    subprocess.run([*command, pattern, *options], check=True)
    return {
        row["benchmark"].rpartition(".")[2]: (
            row["primaryMetric"]["scorePercentiles"]["50.0"],
            row["secondaryMetrics"]["gc.alloc.rate.norm"]["score"] / 1e6,
        )
        for row in json.loads(report.read_text())
    }


def in_java(folder: Path) -> dict[str, Result]:
    command = on_inputs(folder, "org.skirental.bench.Workloads")
    answers = dict(
        line.split() for line in subprocess.check_output(command, text=True).splitlines()
    )
    timings = under_jmh(folder, "Workloads")
    return {name: Result(float(answer), *timings[name]) for name, answer in answers.items()}


def as_process(*command: str | Path) -> Result:
    """The median of five runs, by wall clock and by peak resident memory."""
    unit = 1e-6 if sys.platform == "darwin" else 1024e-6
    runs = []
    for _ in range(5):
        output = subprocess.check_output([sys.executable, "-c", STOPWATCH, *command], text=True)
        decision, usage = output.splitlines()
        runs.append([json.loads(decision)["rentDays"], *map(float, usage.split())])
    answer, seconds, memory = map(statistics.median, zip(*runs, strict=True))
    return Result(answer, seconds, memory * unit)
