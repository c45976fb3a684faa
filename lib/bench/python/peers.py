"""The same work as Workloads.java, done with the usual Python libraries."""

from collections.abc import Callable
from pathlib import Path

import inputs
import numpy as np
import ot
from scipy import optimize, sparse, stats
from with_pandas import main_threshold, optimal_threshold

Peers = dict[str, Callable[[], float]]
Arrays = tuple[np.ndarray, np.ndarray]


def by_workload(folder: Path) -> dict[str, Peers]:
    first, second, near, thinning, small = (
        inputs.read(folder, name) for name in ("first", "second", "near", "thinning", "small")
    )
    optimum: Peers = {"NumPy": lambda: optimal_threshold(*thinning, thinning[0].size / 2)}
    return {
        "distance": distances(first, second),
        "distanceFromArrays": distances(first, second),
        "distanceNearlyEqual": distances(first, near),
        "distanceNearlyEqualFromArrays": distances(first, near),
        "optimum": optimum,
        "optimumFromArrays": optimum,
        "adversary": {"HiGHS": lambda: worst_loss(*small, buy_cost=100, radius=1)},
    }


def distances(first: Arrays, second: Arrays) -> Peers:
    (x, p), (y, q) = first, second
    return {
        "SciPy": lambda: float(stats.wasserstein_distance(x, y, p, q)),
        "POT emd2_1d": lambda: float(ot.emd2_1d(x, y, p, q, metric="cityblock")),
        "POT wasserstein_1d": lambda: float(ot.wasserstein_1d(x, y, p, q, require_sort=False)),
    }


def worst_loss(days: np.ndarray, mass: np.ndarray, buy_cost: float, radius: float) -> float:
    """One LP for each rival. Each atom may stay or go to one of five days, which loses nothing."""
    threshold = main_threshold(days, mass, buy_cost)
    sent = sparse.kron(sparse.eye(days.size), np.ones((1, 6)), format="csr")
    worst = 0.0
    for rival in range(int(max(days[-1], threshold)) + 2):
        corners = [1, threshold, threshold + 1, max(rival, 1), rival + 1]
        to = np.column_stack([days, np.tile(corners, (days.size, 1))])
        ours, theirs = (np.where(to <= k, to, k + buy_cost) for k in (threshold, rival))
        work = np.abs(to - days[:, None]).reshape(1, -1)
        plan = optimize.linprog((theirs - ours).ravel(), work, [radius], sent, mass, method="highs")
        worst = max(worst, -plan.fun)
    return worst
