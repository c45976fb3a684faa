"""Algorithm 1 in NumPy. As a script, it is the peer of `ski decide FILE --buy-cost 100`."""

import json
import math
import sys

import numpy as np
import pandas as pd


def optimal_threshold(days: np.ndarray, mass: np.ndarray, buy_cost: float) -> float:
    costs = np.cumsum(mass * days) + (days + buy_cost) * (1 - np.cumsum(mass))
    best = np.argmin(costs)
    return float(days[best]) if costs[best] < buy_cost else 0


def main_threshold(days: np.ndarray, mass: np.ndarray, buy_cost: float) -> float:
    delay = math.isqrt(int(buy_cost))
    truncation = float(days[np.argmax(1 - np.cumsum(mass) <= 1 / delay)])
    return min(optimal_threshold(days, mass, buy_cost), truncation) + delay


if __name__ == "__main__":
    shares = pd.read_csv(sys.argv[1])["duration"].value_counts(normalize=True).sort_index()
    print(json.dumps({"rentDays": main_threshold(shares.index.to_numpy(), shares.to_numpy(), 100)}))
