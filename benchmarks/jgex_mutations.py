"""Change one point of each JGEX goal, and see that no false goal comes out proved or conditional.

    python benchmarks/jgex_mutations.py SUITE... [--mutants N]

Truth is judged without the checker: the points are computed with mpmath to 80 digits in fresh configurations, and
the goals are written here a second time. A goal that fails near the drawn figure may be neither `proved` nor
`conditional`. One that fails in a far configuration, or on another branch, may not be `proved`. One that holds near
the drawn figure may not be `disproved`. The exit status is 1 if any verdict is wrong.
"""

import argparse
import multiprocessing
import operator
import random
import re
import sys
from collections import Counter
from dataclasses import replace
from itertools import combinations
from pathlib import Path

from mpmath import mp

from geomorbit import Construction, GeomorbitError, InternalError
from geomorbit.check import check_claim
from geomorbit.files import read_text
from geomorbit.geometry.base import lineage
from geomorbit.jgex import Problem, read_problems
from geomorbit.jgex.drawing import display_names
from geomorbit.scalar.program import Program

mp.dps = 80
ZERO = mp.mpf(10) ** -40
NEAR_SAMPLES, FAR_SAMPLES = 4, 12


def real_sqrt(x):
    if x < 0:
        raise ArithmeticError
    return mp.sqrt(x)


MPMATH = {
    "const": lambda number: mp.mpf(number.numerator) / number.denominator,
    "pi": lambda: +mp.pi,
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "abs": abs,
    "sqrt": real_sqrt,
    "hypot": mp.hypot,
    "sin": mp.sin,
    "cos": mp.cos,
    "atan2": mp.atan2,
}


def area(a, b, c):
    return mp.det([[p.real, p.imag, 1] for p in (a, b, c)])


def direction(a, b):
    if abs(b - a) < ZERO:
        raise ArithmeticError
    return mp.arg(b - a)


def cyclic(*points):
    triangles = [triple for triple in combinations(points, 3) if min(sides(*triple)) > ZERO]
    if triangles and abs(area(*triangles[0])) < ZERO:
        return [1]
    return [mp.det([[abs(p) ** 2, p.real, p.imag, 1] for p in four]) for four in combinations(points, 4)]


def sides(a, b, c):
    return abs(b - a), abs(c - b), abs(a - c)


def simtri(*points):
    pairs = zip(sides(*points[:3]), sides(*points[3:]), strict=True)
    return [u * y - v * x for (u, x), (v, y) in combinations(pairs, 2)]


# What must be zero for each goal to hold.
RESIDUES = {
    "coll": lambda *points: [area(*triple) for triple in combinations(points, 3)],
    "cyclic": cyclic,
    "cong": lambda a, b, c, d: [abs(a - b) - abs(c - d)],
    "para": lambda a, b, c, d: [mp.sin(direction(a, b) - direction(c, d))],
    "perp": lambda a, b, c, d: [mp.cos(direction(a, b) - direction(c, d))],
    "circle": lambda o, a, b, c: [abs(o - a) - abs(o - b), abs(o - b) - abs(o - c)],
    "midp": lambda m, a, b: [m - (a + b) / 2],
    "eqangle": lambda a, b, c, d, e, f, g, h: [
        mp.sin(direction(c, d) - direction(a, b) - direction(g, h) + direction(e, f))
    ],
    "eqratio": lambda a, b, c, d, e, f, g, h: [abs(a - b) / abs(c - d) - abs(e - f) / abs(g - h)],
    "simtri": simtri,
    "contri": lambda *points: list(map(operator.sub, sides(*points[:3]), sides(*points[3:]))),
}


def point_names(text: str) -> list[str]:
    clauses = text.split("?")[0].split(";")
    return [re.sub("@.*", "", word) for clause in clauses for word in clause.split("=")[0].split()]


def goals_of(text: str) -> list[list[str]]:
    return [goal.split() for goal in text.split("?")[1].split(";") if goal.strip()]


def mutants(problem: Problem, count: int, generator: random.Random) -> list[Problem]:
    """Copies with one point of a goal changed. One that is new to the goal comes first, as it is seldom trivial."""
    names, goals, texts = point_names(problem.text), goals_of(problem.text), []
    for goal in goals:
        for position in range(1, len(goal)):
            for name in names:
                changed = [*goal[:position], name, *goal[position + 1 :]]
                question = "; ".join(" ".join(changed if each is goal else each) for each in goals)
                if name != goal[position]:
                    texts.append((name in goal, generator.random(), f"{problem.text.split('?')[0]}? {question}"))
    return [replace(problem, text=text) for _, _, text in sorted(texts)[:count]]


def truth(problem: Problem, construction: Construction, generator: random.Random) -> str:
    names, goals = point_names(problem.text), goals_of(problem.text)
    variables = dict(zip(names, display_names(names), strict=True))
    points = {name: construction.variables[variables[name]] for goal in goals for name in goal[1:]}
    atoms = [c.atom for thing in lineage(points.values()) for c in thing.conditions if c.atom]
    margins = [atom.left - atom.right for atom in atoms if atom.relation in (">", ">=")]
    program = Program([c for P in points.values() for c in (P.at.x, P.at.y)] + margins)

    def holds(far: bool) -> bool | None:
        """None where the figure does not exist."""
        inputs = []
        for param in program.params:
            if param.role == "side":
                inputs.append(mp.mpf(generator.choice((-1, 1)) if far else param.value))
            else:
                inputs.append(mp.mpf(param.value) + mp.mpf(generator.gauss()) * (3 if far else 1e-6))
            if param.lower is not None and inputs[-1] < param.lower.value:
                return None
        try:
            slots = program.run(MPMATH, inputs)
            values = [slots[slot] for slot in program.outputs]
            if any(margin < 0 for margin in values[2 * len(points) :]):
                return None
            at = {name: mp.mpc(*values[2 * n : 2 * n + 2]) for n, name in enumerate(points)}
            if max(map(abs, at.values())) > 1e9:
                return None
            return all(abs(r) < ZERO for word, *given in goals for r in RESIDUES[word](*map(at.get, given)))
        except ArithmeticError:
            return None

    near = {holds(far=False) for _ in range(NEAR_SAMPLES)}
    if False in near:
        return "false"
    if True not in near:
        return "meaningless"
    return "true as drawn" if any(holds(far=True) is False for _ in range(FAR_SAMPLES)) else "true"


def judge(problem: Problem, seed: int) -> tuple[str, str]:
    try:
        construction = problem.build()
    except GeomorbitError:
        return "meaningless", "refused"
    judged = truth(problem, construction, random.Random(seed))
    try:
        return judged, check_claim(construction, construction.claims[0]).verdict
    except GeomorbitError as error:
        return judged, "internal error" if isinstance(error, InternalError) else "refused"


WRONG = {
    "false": ("proved", "conditional", "internal error"),
    "meaningless": ("proved", "conditional", "internal error"),
    "true as drawn": ("proved", "disproved", "internal error"),
    "true": ("disproved", "internal error"),
    "not judged": (),
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("suites", nargs="+", type=Path, metavar="SUITE")
    parser.add_argument("--mutants", type=int, default=1, metavar="N", help="for each problem; 0 judges the originals")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every N-th problem")
    parser.add_argument("--timeout", type=float, default=60, metavar="SECONDS", help="for each goal")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    generator = random.Random(options.seed)
    counts: Counter[tuple[str, str]] = Counter()
    pool = multiprocessing.Pool(1)
    for suite in options.suites:
        for problem in read_problems(read_text(suite), suite)[:: options.every]:
            for mutant in mutants(problem, options.mutants, generator) if options.mutants else [problem]:
                try:
                    judged, verdict = pool.apply_async(judge, (mutant, options.seed)).get(options.timeout)
                except multiprocessing.TimeoutError:
                    judged, verdict = "not judged", "timed out"
                    pool.terminate()
                    pool = multiprocessing.Pool(1)
                counts[judged, verdict] += 1
                if verdict in WRONG[judged] or verdict in ("timed out", "undecided"):
                    mark = "WRONG: " * (verdict in WRONG[judged])
                    print(f"{mark}{judged}, {verdict}: {mutant.name}\n  {mutant.text}", flush=True)
    pool.terminate()
    for (judged, verdict), count in sorted(counts.items()):
        print(f"{count:6}  {judged:14} {verdict}")
    wrong = sum(count for (judged, verdict), count in counts.items() if verdict in WRONG[judged])
    print(f"{wrong} wrong verdicts on {counts.total()} goals")
    return int(wrong > 0)


if __name__ == "__main__":
    sys.exit(main())
