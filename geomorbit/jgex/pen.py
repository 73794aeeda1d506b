"""The choices that a construction leaves open. Each becomes a free parameter, and only its drawn value is chosen."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from random import Random

import numpy as np

from geomorbit.errors import GeometryError
from geomorbit.geometry.base import INCIDENT
from geomorbit.geometry.circles import Circle, circle
from geomorbit.geometry.curves import point_on
from geomorbit.geometry.lines import Line, drawn_parallel, line
from geomorbit.geometry.meets import either_meet, meet
from geomorbit.geometry.points import Point, any_point, drawn_together
from geomorbit.scalar.arrays import FLOATS
from geomorbit.scalar.graph import Param, Scalar, ancestry, sign
from geomorbit.scalar.program import Program

Locus = Line | Circle
# A point with no place of its own is drawn at the roomiest of this many spots.
_SPOTS = 3
_INCIDENCE_SAMPLES = 200
_THROUGH_THEIR_POINTS = ("line({0}, {1})", "circle", "circumcircle", "parallel", "perpendicular")


class Stuck(Exception):
    """A step that cannot be carried out in the figure as drawn so far. The message gives the cause."""


def spot(P: Point) -> complex:
    return complex(P.at.x.value, P.at.y.value)


def branches(nodes: Iterable[Scalar]) -> bool:
    """Whether an equation in these nodes might hold in one general figure and fail in another."""
    return any(node.op in ("sqrt", "abs", "hypot", "atan2") for node in ancestry(nodes))


def _always_on(P: Point, locus: Locus) -> bool:
    """Whether a point that is on a locus as drawn stays there, on the other branches and far away.

    This only picks how to build the next point: the checker tests the incidence again.
    """
    if locus.recipe.form in _THROUGH_THEIR_POINTS and any(P is parent for parent in locus.parents):
        return True
    if P.recipe.form in ("meet", "point_on", "foot") and any(locus is parent for parent in P.parents):
        return True
    sides = locus.incidence(P.at)[1:]
    if not branches(sides):
        return True
    program = Program(sides)
    values = np.random.default_rng(0).normal(scale=3.0, size=(len(program.params), _INCIDENCE_SAMPLES))
    with np.errstate(all="ignore"):
        slots = program.run(FLOATS, list(values))
        left, right = (slots[slot] for slot in program.outputs)
        # A few wild samples are off through rounding alone.
        return bool((abs(left - right) > 1e-5 * (abs(left) + abs(right))).sum() <= 0.02 * np.isfinite(left).sum())


class Pen:
    """Draws the new points of one clause at a time. `wanted` says where, in the construction's order, if anywhere."""

    def __init__(self, random: Random) -> None:
        self.random = random
        self.points: dict[str, Point] = {}
        self.wanted: Sequence[complex | None] = ()
        self._lines: dict[tuple[Point, Point], Line] = {}
        self._circles: dict[tuple[Point, Point], Circle] = {}

    def line(self, P: Point, Q: Point) -> Line:
        if (P, Q) not in self._lines:
            self._lines[P, Q] = line(P, Q)
        return self._lines[P, Q]

    def circle(self, O: Point, P: Point) -> Circle:
        if (O, P) not in self._circles:
            self._circles[O, P] = circle(O, P)
        return self._circles[O, P]

    def bounds(self) -> tuple[complex, float]:
        """The middle of the points so far, and how far they spread from it."""
        spots = [spot(P) for P in self.points.values()] or [0j]
        middle = sum(spots) / len(spots)
        return middle, max(abs(z - middle) for z in spots) or 3.0

    def _anywhere(self, count: int) -> list[complex]:
        middle, radius = self.bounds()
        uniform = self.random.random
        return [middle + cmath.rect(radius * 1.1 * math.sqrt(uniform()), math.tau * uniform()) for _ in range(count)]

    def _roomiest(self, spots: Sequence[complex]) -> complex:
        taken = [spot(P) for P in self.points.values()]
        return max(spots, key=lambda z: min([abs(z - other) for other in taken], default=0.0))

    def free(self, index: int) -> Point:
        near = self.wanted[index]
        if near is None:
            near = self._roomiest(self._anywhere(_SPOTS))
        return any_point(near.real, near.imag)

    def on(self, index: int, locus: Locus) -> Point:
        near = self.wanted[index]
        if near is None:
            if isinstance(locus, Line):
                start, direction = complex(*locus.start.value), complex(*locus.direction.value)
                steps = [((z - start) / direction).real for z in self._anywhere(_SPOTS)]
                spots = [start + direction * (t if locus.lower is None else abs(t)) for t in steps]
            else:
                middle, radius = complex(*locus.middle.value), locus.spoke.size
                spots = [middle + cmath.rect(radius, math.tau * self.random.random()) for _ in range(_SPOTS)]
            near = self._roomiest(spots)
        return point_on(locus, (near.real, near.imag))

    def either(self, make: Callable[[Scalar], Sequence[Point]], first: int = 0) -> Sequence[Point]:
        """The points that `make` builds from a free sign, which the first of them owns. It is new point `first`."""
        options = []
        for drawn in self.random.choice(((1.0, -1.0), (-1.0, 1.0))):
            side = Param(drawn, "side")
            made = make(sign(side))
            made[0].params += (side,)
            if all(
                c.atom.left.value > c.atom.right.value for c in made[0].conditions if c.atom and c.atom.relation == ">"
            ):
                gaps = [abs(spot(P) - z) for P, z in zip(made, self.wanted[first:], strict=False) if z is not None]
                if not gaps:
                    return made
                options.append((sum(gaps), made))
        if not options:
            raise Stuck("there is no such figure")
        return min(options, key=lambda option: option[0])[1]

    def common_point(self, u: Locus, v: Locus) -> Point:
        """The new point of two loci. If an earlier point is always on both, it is the other one, and needs no root."""
        if isinstance(u, Circle):
            u, v = v, u
        if isinstance(v, Line):
            assert isinstance(u, Line)
            if drawn_parallel(u.direction, v.direction):
                raise Stuck("the lines are parallel, or are one line")
            return meet(u, v)
        tolerance = INCIDENT * v.spoke.size
        known = [P for P in self.points.values() if v.drawn_gap(P.at) <= tolerance and u.drawn_gap(P.at) <= tolerance]
        if known and all(drawn_together(known[0], P) for P in known):
            try:
                other = meet(u, v, other_than=known[0])
            except GeometryError:  # They touch there.
                return self.either_point(u, v)
            if _always_on(known[0], u) and _always_on(known[0], v):
                return other
            if self.wanted[0] is None:
                self.wanted = [spot(other)]
        return self.either_point(u, v)

    def either_point(self, u: Locus, v: Circle) -> Point:
        near = self.wanted[0]
        if near is None:
            near = complex(*v.middle.value) + cmath.rect(v.spoke.size, math.tau * self.random.random())
        found = either_meet(u, v, (near.real, near.imag))
        if found is None:
            raise Stuck("the curves do not cross")
        return found
