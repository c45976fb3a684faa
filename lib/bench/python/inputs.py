"""Seeded inputs, written once as raw arrays so that Java and Python read the same bits."""

from pathlib import Path

import numpy as np
import pandas as pd


def write(folder: Path, scale: int) -> None:
    random = np.random.default_rng(1)
    atoms = 1_000_000 * scale

    def days(count: int, span: int) -> np.ndarray:
        return np.sort(random.choice(span, count, replace=False)) + 1

    def save(name: str, support: np.ndarray, weights: np.ndarray) -> None:
        support.astype("<i8").tofile(folder / f"{name}.days")
        (weights / weights.sum()).astype("<f8").tofile(folder / f"{name}.weights")

    # The days interleave at random, which is the hardest order for a merge. The second
    # distribution leans 1% towards later days.
    first_days, first_weights = days(atoms, 4 * atoms), random.random(atoms)
    save("first", first_days, first_weights)
    save("second", days(atoms, 4 * atoms), random.random(atoms) * np.linspace(1, 1.01, atoms))
    save("near", first_days, first_weights * (1 + 1e-3 * random.random(atoms)))
    # A falling hazard, so that the optimum is neither the first threshold nor the last.
    save("thinning", first_days, first_weights / (1 + first_days / (atoms / 20)) ** 2)
    small = days(100 * scale, 1000)
    save("small", small, random.random(small.size) / (1 + small / 20) ** 2)

    with (folder / "durations.csv").open("w") as csv:
        for part in range(10 * scale):
            durations = np.ceil(random.lognormal(3, 1.2, 1_000_000)).astype(np.int64)
            pd.DataFrame({"duration": durations}).to_csv(csv, index=False, header=part == 0)


def read(folder: Path, name: str) -> tuple[np.ndarray, np.ndarray]:
    days = np.fromfile(folder / f"{name}.days", "<i8").astype(float)
    return days, np.fromfile(folder / f"{name}.weights", "<f8")
