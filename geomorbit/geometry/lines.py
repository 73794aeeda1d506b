"""Lines, segments and rays, and the points and lines made from them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Self

from geomorbit.geometry.base import PARALLEL, Atom, Condition, Recipe, Thing, expect, fail, refuse_kind
from geomorbit.geometry.curves import Curve
from geomorbit.geometry.plane import Similarity, Vec
from geomorbit.geometry.points import Point, Vector, distinct
from geomorbit.geometry.quantities import Quantity
from geomorbit.scalar.graph import ONE, ZERO, Param, Scalar


class Line(Curve):
    """The positions start + t·direction. The direction is not zero, and need not be a unit."""

    noun = "a line"
    start: Vec
    direction: Vec
    # The range of t.
    lower: Scalar | None = None
    upper: Scalar | None = None

    def __init__(
        self,
        start: Vec,
        direction: Vec,
        recipe: Recipe,
        conditions: Sequence[Condition] = (),
        *,
        uses: Iterable[Thing] = (),
    ) -> None:
        super().__init__(recipe, conditions, uses=uses)
        self.__dict__["start"], self.__dict__["direction"] = start, direction
        if not (0 < direction.size < math.inf and start.size < math.inf):
            fail(
                "{0} has no direction in the figure. Draw the figure nearer size 1, or in a more general position.",
                self,
            )

    def position(self, parameter: Scalar) -> Vec:
        return self.start + self.direction * parameter

    def parameter_of(self, at: Vec) -> Scalar:
        return (at - self.start).dot(self.direction) / self.direction.squared()

    def incidence(self, at: Vec) -> Atom:
        return aligned(at - self.start, self.direction)

    def drawn_gap(self, at: Vec) -> float:
        (x, y), (x0, y0), (dx, dy) = at.value, self.start.value, self.direction.value
        return abs((x - x0) * dy - (y - y0) * dx) / self.direction.size

    def extent(self, at: Vec) -> list[Atom]:
        if self.lower is None:
            return []
        parameter = self.parameter_of(at)
        return [Atom(">=", parameter, self.lower)] + ([Atom(">=", self.upper, parameter)] if self.upper else [])

    def free_parameter(self, value: float) -> Param:
        return Param(value, "number", self.lower, self.upper, closed=True)

    def default_parameter(self) -> float:
        return 0.37

    def parameter_near(self, x: float, y: float) -> float:
        (x0, y0), (dx, dy) = self.start.value, self.direction.value
        value = ((x - x0) * dx + (y - y0) * dy) / self.direction.size / self.direction.size
        value = max(value, self.lower.value) if self.lower else value
        return min(value, self.upper.value) if self.upper else value

    def _mapped(self, similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]) -> Self:
        return type(self)(similarity.position(self.start), similarity.vector(self.direction), recipe, conditions)


class Ray(Line):
    noun = "a ray"
    lower = ZERO


class Segment(Line):
    noun = "a segment"
    lower, upper = ZERO, ONE

    @cached_property
    def ends(self) -> tuple[Point, Point]:
        first = Point(self.start, Recipe("{0}.ends[0]", (self,)))
        return first, Point(self.start + self.direction, Recipe("{0}.ends[1]", (self,)))

    @cached_property
    def length(self) -> Quantity:
        return Quantity(self.direction.norm(), Recipe("|{0:short}|", (self,), r"\left|{0:short}\right|"))


def aligned(u: Vec, v: Vec) -> Atom:
    """That two directions are parallel. Its two sides give a sampler a scale for the error."""
    return Atom("==", u.x * v.y, u.y * v.x)


def drawn_parallel(u: Vec, v: Vec) -> bool:
    (ux, uy), (vx, vy) = u.value, v.value
    return abs(ux * vy - uy * vx) <= PARALLEL * u.size * v.size


def direction_of(thing: Line | Vector, function: str) -> tuple[Vec, list[Condition]]:
    """The direction of a line or a vector, and the condition that it has one."""
    if isinstance(thing, Line):
        return thing.direction, []
    if not isinstance(thing, Vector):
        refuse_kind(thing, "a line or a vector", function)
    if thing.components.size == 0:
        fail("{0}() needs a direction, but {1} is zero in the figure. Use another vector.", function, thing)
    return thing.components, [Condition(Atom("!=", thing.components.squared()), "{0} ≠ 0", (thing,))]


def _joining(function: str, P: Point, Q: Point) -> tuple[Vec, Vec, Recipe, list[Condition]]:
    expect(Point, function, P, Q)
    gap = Q.at - P.at
    apart = distinct(P, Q, function, gap)
    # Two fixed points that differ always do, and a report need not say so.
    conditions = [] if gap.x.op == gap.y.op == "const" else [apart]
    return P.at, gap, Recipe(function + "({0}, {1})", (P, Q), "{0:run_" + function + "}"), conditions


def line(P: Point, Q: Point) -> Line:
    return Line(*_joining("line", P, Q))


def ray(P: Point, Q: Point) -> Ray:
    """The ray from P through Q."""
    return Ray(*_joining("ray", P, Q))


def segment(P: Point, Q: Point) -> Segment:
    joined = Segment(*_joining("segment", P, Q))
    joined.ends = (P, Q)
    return joined


def parallel(line: Line | Vector, P: Point) -> Line:
    """The parallel to a line or a vector through P."""
    direction, conditions = direction_of(line, "parallel")
    expect(Point, "parallel", P)
    return Line(P.at, direction, Recipe("parallel", (line, P)), conditions)


def perpendicular(line: Line | Vector, P: Point) -> Line:
    """The perpendicular to a line or a vector through P."""
    direction, conditions = direction_of(line, "perpendicular")
    expect(Point, "perpendicular", P)
    return Line(P.at, direction.left(), Recipe("perpendicular", (line, P)), conditions)


def perpendicular_bisector(P: Point, Q: Point) -> Line:
    expect(Point, "perpendicular_bisector", P, Q)
    gap = Q.at - P.at
    conditions = [distinct(P, Q, "perpendicular_bisector", gap)]
    return Line((P.at + Q.at) / 2, gap.left(), Recipe("perpendicular_bisector", (P, Q)), conditions)


def bisector(A: Point, B: Point, C: Point, external: bool = False) -> Line:
    """The line that halves the angle ABC, or with `external` the angles beside it."""
    expect(Point, "bisector", A, B, C)
    u, v = A.at - B.at, C.at - B.at
    conditions = [distinct(B, A, "bisector", u), distinct(B, C, "bisector", v)]
    v = v * (u.norm() / v.norm())
    # The sum of two equal arms vanishes at a straight angle, and their difference at a zero one.
    if drawn_parallel(u, v) and u.dot(v).value < 0:
        direction, words = (v - u).left(), "∠{0:run} ≠ 0"
    else:
        direction, words = u + v, "∠{0:run} ≠ 180°"
    conditions.append(Condition(Atom("!=", direction.squared()), words, (A, B, C)))
    recipe = Recipe("external_bisector" if external else "bisector", (A, B, C))
    return Line(B.at, direction.left() if external else direction, recipe, conditions)


def foot(P: Point, line: Line) -> Point:
    """The foot of the perpendicular from P to a line. A segment or a ray is produced as far as it takes."""
    expect(Point, "foot", P)
    expect(Line, "foot", line)
    return Point(line.position(line.parameter_of(P.at)), Recipe("foot", (P, line)))


def not_collinear(A: Point, B: Point, C: Point, function: str) -> Condition:
    """The condition that three points make a triangle, after seeing that they do as drawn."""
    u, v = B.at - A.at, C.at - A.at
    for pair in ((A, B), (A, C), (B, C)):
        distinct(*pair, function, u)
    if drawn_parallel(u, v):
        fail(
            "{0}() needs a triangle, but {1:list} are collinear in the figure. Move one off the line.",
            function,
            A,
            B,
            C,
        )
    return Condition(Atom("!=", u.cross(v)), "{0:list} not collinear", (A, B, C))
