"""Time the five claims of Proposition XI beside sympy.geometry in one run, and then the whole command.

    python benchmarks/proposition_xi.py [--runs 5] [--timeout 60]

Each side runs in a fresh process, from building the figure to the last verdict, without its imports. SymPy gets the
easier problem: an upright ellipse about the origin, rational points on it (it is slower with cosines and sines), and
both sides squared so that no sign needs settling. It has the timeout for each claim, so the ratio is a lower bound
where it is stopped.
"""

import argparse
import multiprocessing
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from multiprocessing.connection import Connection
from pathlib import Path

from catalogue import processor

FILE = Path(__file__).parents[1] / "tests" / "examples" / "proposition_xi.py"
CLAIMS = ("EP = CA", "QR = PV·CA/CP", "QT = QX·FP/CA", "QR/QT² by QV²/(GV·QX²)", "QR/QT² → 1/L")
# A side yields once when its imports are done, and then whether it proved each claim from the given one on.
Side = Callable[[int], Iterator[bool]]


def with_geomorbit(first: int) -> Iterator[bool]:
    import numpy.random  # noqa: F401

    import geomorbit
    from geomorbit.check import check_claim

    yield True
    (newton,) = geomorbit.load(FILE)
    for claim in newton.claims[first:]:
        yield check_claim(newton, claim).verdict == "proved"


def with_sympy(first: int) -> Iterator[bool]:
    from sympy import Line, Point, limit, simplify, sqrt, symbols

    if not first:
        yield True
    a, b = symbols("a b", positive=True)
    p, q = symbols("p q", real=True)
    C, S = Point(0, 0), Point(-sqrt(a**2 - b**2), 0)
    P, Q = (Point(a * (1 - t**2) / (1 + t**2), 2 * b * t / (1 + t**2)) for t in (p, q))
    G, D = -P, Point(-a * P.y / b, b * P.x / a)
    radius, conjugate = Line(S, P), Line(C, D)
    path = conjugate.parallel_line(P)
    (R,) = path.intersection(radius.parallel_line(Q))
    (X,) = radius.intersection(path.parallel_line(Q))
    (V,) = Line(C, P).intersection(path.parallel_line(Q))
    (E,) = radius.intersection(conjugate)
    F, T = conjugate.projection(P), radius.projection(Q)
    CP, QR, QT, QV, QX = C.distance(P), Q.distance(R), Q.distance(T), Q.distance(V), Q.distance(X)

    def equal(left, right) -> bool:
        return simplify(left**2 - right**2) == 0

    checks = (
        lambda: equal(E.distance(P), a),
        lambda: equal(QR, P.distance(V) * a / CP),
        lambda: equal(QT, QX * F.distance(P) / a),
        lambda: equal(QR / QT**2, CP * a / b**2 * QV**2 / (G.distance(V) * QX**2)),
        lambda: simplify(limit(simplify(QR**2 / QT**4), q, p) - (a / (2 * b**2)) ** 2) == 0,
    )
    if first:
        # The figure was already paid for, before the process was stopped.
        yield True
    for check in checks[first:]:
        yield check()


def report_to(pipe: Connection, side: Side, first: int) -> None:
    for proved in side(first):
        pipe.send((proved, time.perf_counter()))


def timed(side: Side, timeout: float) -> list[tuple[str, float]]:
    """Each claim's outcome and seconds. Building the figure counts to the first."""
    outcomes: list[tuple[str, float]] = []
    while len(outcomes) < len(CLAIMS):
        ours, theirs = multiprocessing.Pipe()
        process = multiprocessing.get_context("spawn").Process(target=report_to, args=(theirs, side, len(outcomes)))
        process.start()
        theirs.close()
        try:
            _, before = ours.recv()
            while len(outcomes) < len(CLAIMS):
                if not ours.poll(timeout):
                    outcomes.append(("stopped", timeout))
                    break
                proved, now = ours.recv()
                outcomes.append(("proved" if proved else "not proved", now - before))
                before = now
        finally:
            process.kill()
    return outcomes


def total(outcomes: list[tuple[str, float]]) -> float:
    return sum(seconds for _, seconds in outcomes)


def whole_command() -> tuple[float, float]:
    """The seconds that `geomorbit check` takes, and the peak megabytes of its largest process."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, "-m", "geomorbit", "check", str(FILE)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"geomorbit check {FILE} failed.")
    return time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=5, help="runs of geomorbit, of which the median counts")
    parser.add_argument("--timeout", type=float, default=60, help="seconds for each claim")
    options = parser.parse_args()
    print(f"{processor()}, {os.cpu_count()} cores", flush=True)
    ours = sorted((timed(with_geomorbit, options.timeout) for _ in range(options.runs)), key=total)[options.runs // 2]
    if [outcome for outcome, _ in ours] != ["proved"] * len(CLAIMS):
        sys.exit(f"geomorbit did not prove all five: {ours}")
    theirs = timed(with_sympy, options.timeout)
    print(f"{'':26}{'geomorbit':>12}{'sympy.geometry':>18}")
    for claim, (_, seconds), (outcome, peer) in zip(CLAIMS, ours, theirs, strict=True):
        print(f"{claim:26}{seconds:10.3f} s{peer:16.2f} s  {outcome}")
    print(f"{'in all':26}{total(ours):10.3f} s{total(theirs):16.2f} s")
    bound = "at least " if any(outcome == "stopped" for outcome, _ in theirs) else ""
    print(f"SymPy's time over ours: {bound}{total(theirs) / total(ours):.0f}×")
    seconds, megabytes = zip(*(whole_command() for _ in range(options.runs)), strict=True)
    print(f"geomorbit check, the whole process: {statistics.median(seconds):.2f} s, peak {max(megabytes):.0f} MB")


if __name__ == "__main__":
    main()
