"""Time geomorbit.orbits beside exoplanet-core and lamberthub in one process, and measure its errors.

    python -m pip install exoplanet-core lamberthub mpmath    # each is optional
    python benchmarks/orbits.py

Times are CPU time, the best of several interleaved runs. The exit status is 1 if a measured target is missed.
"""

import importlib
import importlib.metadata
import inspect
import platform
import sys
import time
from collections.abc import Callable
from types import ModuleType

import numpy as np

from geomorbit.orbits import ConvergenceError, Orbit, eccentric_anomaly, orbit_from_two_positions, true_from_mean

KEPLER_SOLUTIONS = 1_000_000
TRANSFERS = 10_000
# The classical methods are called one problem at a time, and fail slowly.
CLASSICAL_TRANSFERS = 500


def optional(distribution: str) -> ModuleType | None:
    try:
        module = importlib.import_module(distribution.replace("-", "_"))
    except ImportError:
        print(f"  {distribution} is not installed: skipped")
        return None
    print(f"  beside {distribution} {importlib.metadata.version(distribution)}")
    return module


def best_times(runs: dict[str, Callable[[], object]], repeats: int) -> dict[str, float]:
    """The first round is a warm-up, which also compiles what a peer compiles on first use."""
    times: dict[str, list[float]] = {name: [] for name in runs}
    for _ in range(repeats + 1):
        for name, run in runs.items():
            start = time.process_time()
            run()
            times[name].append(time.process_time() - start)
    best = {name: min(measured[1:]) for name, measured in times.items()}
    for name, seconds in best.items():
        print(f"  {name:<32}{seconds * 1000:9.1f} ms")
    return best


def meets(what: str, value: float, target: float) -> bool:
    print(f"  {what}: {value:.3g} (target {target:g}){'' if value <= target else '  MISSED'}")
    return value <= target


def kepler_speed() -> bool:
    print(f"Kepler's equation, {KEPLER_SOLUTIONS:,} solutions")
    rng = np.random.default_rng(1)
    M, e = rng.uniform(0, 2 * np.pi, KEPLER_SOLUTIONS), rng.uniform(0, 0.99, KEPLER_SOLUTIONS)
    runs = {"eccentric_anomaly": lambda: eccentric_anomaly(M, e), "true_from_mean": lambda: true_from_mean(M, e)}
    if peer := optional("exoplanet-core"):
        runs["exoplanet_core.kepler"] = lambda: peer.kepler(M, e)  # gives the true anomaly's sine and cosine
    ours, _, *theirs = best_times(runs, repeats=15).values()
    return not theirs or meets("time ratio", ours / theirs[0], 1.5)


def kepler_accuracy() -> bool:
    print("Kepler's equation, worst error of 5,000")
    if not (mpmath := optional("mpmath")):
        return True
    mpmath.mp.dps = 50

    def errors(M: np.ndarray, e: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        E = eccentric_anomaly(M, e)
        exact = (
            mpmath.findroot(lambda x, M=m, e=k: x - e * mpmath.sin(x) - M, x) for m, k, x in zip(M, e, E, strict=True)
        )
        return np.array([float(abs(root - x)) for root, x in zip(exact, E, strict=True)]), E

    rng = np.random.default_rng(2)
    error, _ = errors(rng.uniform(-2 * np.pi, 2 * np.pi, 5000), rng.uniform(0, 0.99, 5000))
    corner, E = errors(10 ** rng.uniform(-20, 0, 5000), np.full(5000, 1 - 1e-9))
    return meets("e <= 0.99, absolute", error.max(), 1e-14) & meets("e = 1 - 1e-9, relative", max(corner / E), 1e-12)


def random_transfers(e: np.ndarray, rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """Return each orbit's p, and the rows r1, r2, angle and dt, for mu = 1."""
    orbits = Orbit(p=rng.uniform(0.5, 5, e.size), e=e, mu=1)
    angle = rng.uniform(0.01, np.pi - 0.01, e.size)
    limit = 0.999 * np.arccos(-1 / np.maximum(e, 1))
    theta = rng.uniform(-limit, np.where(e < 0.99, limit, limit - angle))
    t1, t2 = orbits.time_at(theta), orbits.time_at(theta + angle)
    return orbits.p, np.array([orbits.radius(t1), orbits.radius(t2), angle, t2 - t1])


def as_vectors(problems: np.ndarray) -> list[tuple[np.ndarray, np.ndarray, float]]:
    return [
        (np.array([r1, 0, 0]), r2 * np.array([np.cos(angle), np.sin(angle), 0]), dt) for r1, r2, angle, dt in problems.T
    ]


@np.errstate(all="ignore")  # gauss1809 overflows as it diverges
def count_solved(name: str, solve: Callable[[int], float], p: np.ndarray, failure: tuple[type[Exception], ...]) -> None:
    solved = 0
    for i in range(CLASSICAL_TRANSFERS):
        try:
            solved += bool(abs(solve(i) / p[i] - 1) < 1e-4)
        except failure:
            continue
    print(f"  {name:<32}{solved:6} of {CLASSICAL_TRANSFERS} solved, p to 1e-4")


def two_position_speed() -> bool:
    print(f"Two positions, {TRANSFERS:,} ellipses")
    rng = np.random.default_rng(3)
    p, problems = random_transfers(rng.uniform(0, 0.95, TRANSFERS), rng)
    vectors = as_vectors(problems)
    runs = {"orbit_from_two_positions": lambda: orbit_from_two_positions(*problems, mu=1)}
    if peer := optional("lamberthub"):
        # Numba dispatches a call far more slowly when arguments are left to their defaults.
        defaults = [option.default for option in inspect.signature(peer.izzo2015).parameters.values()][4:]
        runs["izzo2015 in a loop"] = lambda: [peer.izzo2015(1.0, *problem, *defaults) for problem in vectors]
    ours, *theirs = best_times(runs, repeats=5).values()
    for method in ("safeguarded", "newton", "gauss"):
        count_solved(
            f'method="{method}"',
            lambda i, method=method: orbit_from_two_positions(*problems[:, i], mu=1, method=method).p,
            p,
            (ConvergenceError,),
        )
    for solver in (peer.izzo2015, peer.gauss1809) if peer else ():
        count_solved(
            solver.__name__,
            lambda i, solver=solver: (problems[0, i] * solver(1.0, *vectors[i])[0][1]) ** 2,
            p,
            (ValueError, RuntimeError, ArithmeticError),
        )
    return not theirs or meets("time ratio", ours / theirs[0], 1)


def two_position_accuracy() -> bool:
    print(f"Two positions, worst error of {TRANSFERS:,}: near-circular, elliptic, near-parabolic and hyperbolic")
    rng = np.random.default_rng(4)
    n = TRANSFERS // 5
    small = 10 ** rng.uniform(-12, -2, (3, n))
    e = np.concatenate([small[0], rng.uniform(0, 0.99, n), 1 - small[1], 1 + small[2], rng.uniform(1, 10, n)])
    p, problems = random_transfers(e, rng)
    return meets("p, relative", np.abs(orbit_from_two_positions(*problems, mu=1).p / p - 1).max(), 1e-9)


if __name__ == "__main__":
    print(f"Python {platform.python_version()}, NumPy {np.__version__}, {platform.machine()}")
    results = [kepler_speed(), kepler_accuracy(), two_position_speed(), two_position_accuracy()]
    sys.exit(0 if all(results) else 1)
