"""One figure of a problem: its clauses carried out in order, going back a little where one cannot be."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from random import Random
from typing import Any

from geomorbit.errors import GeometryError
from geomorbit.geometry.lines import drawn_parallel
from geomorbit.geometry.points import Point, drawn_together
from geomorbit.geometry.quantities import Statement
from geomorbit.jgex.pen import Pen, Stuck, spot
from geomorbit.jgex.syntax import Clause, Goal, Script, quoted

# A goal holds as drawn if it misses by less than this.
TOLERANCE = 1e-9
# The bound on the work for one figure, in clauses carried out after the first that fails.
_MAX_REDRAWN = 2500
_JITTER = 0.12
# Where a figure starts: off the axes, on which a coordinate would be zero or mere rounding error.
CORNER = 1.37 + 1.13j


@dataclass(frozen=True)
class Figure:
    points: dict[str, Point]
    # What each step of each clause gave: a locus, or its points.
    built: list[list[Any]]

    def places(self) -> dict[str, complex]:
        return {name: spot(P) for name, P in self.points.items()}

    def satisfies(self, goals: Sequence[Goal]) -> bool:
        return all(goal.predicate.miss(*[spot(self.points[n]) for n in goal.points]) < TOLERANCE for goal in goals)

    def statement(self, goal: Goal) -> Statement:
        try:
            return goal.predicate.statement(*[self.points[name] for name in goal.points])
        except GeometryError:
            pairs = list(zip(goal.points[::2], goal.points[1::2], strict=False))
            cause = _coincidence(self.points, [*pairs, *combinations(goal.points, 2)]) or "its points are degenerate"
            message = f"the goal {quoted(goal.text)} has no meaning, since {cause}. Use different points."
            raise GeometryError(message) from None

    def structure(self) -> list[tuple[int, int, list[str]]]:
        """What was read off the drawing: which earlier points are on both of two curves, and which curves touch."""
        names = {P: name for name, P in self.points.items()}
        return [
            (len(P.params), len(P.conditions), [names[Q] for Q in P.parents if isinstance(Q, Point) and Q in names])
            for P in self.points.values()
        ]


def draw_script(script: Script, random: Random, places: Mapping[str, complex], *, retry: bool = True) -> Figure:
    """A figure with its points near their `places`, and the others at random. Raises GeometryError if none is found."""
    pen, places = Pen(random), dict(places)
    built: list[list[Any]] = []
    furthest, cause, failures, redrawn = -1, "", 0, 0
    while len(built) < len(script.clauses):
        index = len(built)
        clause = script.clauses[index]
        redrawn += failures > 0
        pen.wanted = _wanted(pen, clause, places, wild=failures > 8)
        try:
            built.append(_carry_out(pen, clause))
        except (Stuck, GeometryError) as error:
            failures += 1
            if index > furthest:
                furthest, cause = index, str(error) if isinstance(error, Stuck) else _degeneracy(pen.points, clause)
            if not retry or redrawn > _MAX_REDRAWN or failures > _MAX_REDRAWN // 8:
                raise GeometryError(
                    f"{quoted(script.clauses[furthest].text)} cannot be carried out in any figure that was tried, "
                    f"since {cause}. Check its points and their order."
                ) from None
            if failures > 16:
                places.clear()
            start = _restart(script.clauses[: index + 1], pen.points, random)
            for undone in script.clauses[start:index]:
                for name in undone.new:
                    del pen.points[name]
            del built[start:]
    return Figure(pen.points, built)


def _wanted(pen: Pen, clause: Clause, places: Mapping[str, complex], wild: bool) -> list[complex | None]:
    wanted = [places.get(name) for name in clause.new]
    outline, random = clause.steps[0].definition.outline, pen.random
    if not outline or wild or None not in wanted:
        return wanted
    if pen.points:
        middle, radius = pen.bounds()
        turn = cmath.rect(radius / 4, math.tau * random.random())
        outline = tuple(middle + (z + 1 + 1j) * turn for z in outline)
    else:
        # The base stays level.
        outline = tuple(CORNER + z + _JITTER * complex(random.gauss(), random.gauss() * bool(z.imag)) for z in outline)
    return [default if z is None else z for z, default in zip(wanted, outline, strict=True)]


def _carry_out(pen: Pen, clause: Clause) -> list[Any]:
    built = [step.definition.build(pen, *[pen.points[n] for n in step.given], *step.angles) for step in clause.steps]
    if clause.steps[0].definition.is_locus:
        made = [pen.on(0, built[0]) if len(built) == 1 else pen.common_point(*built)]
    else:
        made = built if isinstance(built[0], Point) else built[0]
    pen.points.update(zip(clause.new, made, strict=True))
    return built


def _restart(clauses: Sequence[Clause], points: Mapping[str, Point], random: Random) -> int:
    """A clause with a free choice that the last one depends on. The later it is, the likelier."""
    needed = {name for step in clauses[-1].steps for name in step.given}
    for index in range(len(clauses) - 2, 0, -1):
        clause = clauses[index]
        if not needed.isdisjoint(clause.new):
            if any(points[name].params for name in clause.new) and random.random() < 0.6:
                return index
            needed.update(name for step in clause.steps for name in step.given)
    return 0


def _coincidence(points: Mapping[str, Point], pairs: Sequence[tuple[str, str]]) -> str | None:
    for p, q in pairs:
        if drawn_together(points[p], points[q]):
            return f"{p} is given twice" if p == q else f"{p} and {q} coincide"
    return None


def _degeneracy(points: Mapping[str, Point], clause: Clause) -> str:
    """Why the language refused a clause, in the problem's own letters."""
    if cause := _coincidence(points, [pair for step in clause.steps for pair in combinations(step.given, 2)]):
        return cause
    if len(clause.steps) == 2:
        return "the curves have no one point in common"
    for a, b, c in combinations(clause.steps[0].given, 3):
        if drawn_parallel(points[b].at - points[a].at, points[c].at - points[a].at):
            return f"{a}, {b} and {c} are collinear"
    return "its points are in a degenerate position"
