"""Circles, and the centres of a triangle."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

from geomorbit.geometry.base import Atom, Condition, Recipe, expect, fail, refuse
from geomorbit.geometry.conics import Axes, Conic
from geomorbit.geometry.lines import not_collinear
from geomorbit.geometry.plane import QuadraticForm, Similarity, Vec
from geomorbit.geometry.points import Point, distinct
from geomorbit.geometry.quantities import Amount, Quantity, as_quantity
from geomorbit.scalar.graph import ONE, ZERO, Scalar, atan2


class Circle(Conic):
    """A circle. `spoke` runs from the centre to a point of it, from which its parameter is measured."""

    noun = "a circle"
    kind = "circle"
    periodic = True

    def __init__(
        self, middle: Vec, spoke: Vec, recipe: Recipe, conditions: Sequence[Condition] = (), size: Scalar | None = None
    ) -> None:
        self.squared_radius = spoke.squared() if size is None else size * size
        super().__init__(QuadraticForm(middle, None, -self.squared_radius), recipe, conditions)
        self.middle, self.spoke, self._size = middle, spoke, size
        self.reach = max(self.reach, spoke.size)

    @property
    def has_given_radius(self) -> bool:
        """Whether the spoke started along the page's axis, for want of a point to pass through."""
        return self._size is not None

    @cached_property
    def center(self) -> Point:
        return Point(self.middle, Recipe("{0}.center", (self,)))

    @cached_property
    def radius(self) -> Quantity:
        return Quantity(self._size or self.spoke.norm(), Recipe("r{0:of}", (self,), "r{0:of}"))

    def _find_axes(self) -> Axes:
        radius = self.radius.scalar
        return Axes(self.middle, Vec(ONE, ZERO), radius, radius, ZERO, anchored=True)

    def position(self, parameter: Scalar) -> Vec:
        return self.middle + self.spoke.turned(Vec.at_angle(parameter))

    def parameter_of(self, at: Vec) -> Scalar:
        offset = at - self.middle
        return atan2(self.spoke.cross(offset), self.spoke.dot(offset))

    def parameter_near(self, x: float, y: float) -> float:
        (x0, y0), (dx, dy) = self.middle.value, self.spoke.value
        return math.remainder(math.atan2(y - y0, x - x0) - math.atan2(dy, dx), math.tau)

    def drawn_gap(self, at: Vec) -> float:
        return abs(math.dist(at.value, self.middle.value) - self.spoke.size)

    def _mapped(self, similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]) -> Circle:
        size = self._size and similarity.length(self._size)
        return Circle(similarity.position(self.middle), similarity.vector(self.spoke), recipe, conditions, size)


def circle(O: Point, through: Point | None = None, radius: Amount | None = None) -> Circle:
    """The circle about O through a point, or with a radius."""
    expect(Point, "circle", O)
    if through is not None and radius is None:
        if not isinstance(through, Point) and not isinstance(through, tuple):
            refuse("circle() takes a point as its second argument. For a radius, write circle({0}, radius=...).", O)
        expect(Point, "circle", through)
        spoke = through.at - O.at
        made = Circle(O.at, spoke, Recipe("circle", (O, through)), [distinct(O, through, "circle", spoke)])
    elif radius is not None and through is None:
        size = as_quantity(radius, "circle")
        if not size.value > 0:
            if size.scalar.op == "const":
                fail("a circle's radius must be positive, but got {0}. Use a number above 0.", size)
            fail("a circle's radius must be positive, but {0} is {1} in the figure. Draw it above 0.", size, size.value)
        # A radius that is a distance already has a spoke of its length, and that needs no square root.
        spoke = Vec(*size.scalar.args) if size.scalar.op == "hypot" else Vec(size.scalar, ZERO)
        positive = Atom("!=", spoke.squared()) if size.scalar.op == "hypot" else Atom(">", size.scalar)
        conditions = [] if size.scalar.op == "const" else [Condition(positive, "{0} > 0", (size,))]
        made = Circle(
            O.at, spoke, Recipe("circle", (O, size)), conditions, None if size.scalar.op == "hypot" else size.scalar
        )
    else:
        refuse("circle() needs exactly one of through= and radius=.")
    made.center = O
    return made


def _circumcenter(A: Point, B: Point, C: Point) -> Vec:
    u, v = B.at - A.at, C.at - A.at
    return A.at + (u * v.squared() - v * u.squared()).left() / (2 * u.cross(v))


def _triangle(function: str, A: Point, B: Point, C: Point) -> tuple[Recipe, list[Condition]]:
    expect(Point, function, A, B, C)
    return Recipe(function, (A, B, C)), [not_collinear(A, B, C, function)]


def circumcircle(A: Point, B: Point, C: Point) -> Circle:
    made = _triangle("circumcircle", A, B, C)
    middle = _circumcenter(A, B, C)
    return Circle(middle, A.at - middle, *made)


def circumcenter(A: Point, B: Point, C: Point) -> Point:
    made = _triangle("circumcenter", A, B, C)
    return Point(_circumcenter(A, B, C), *made)


def centroid(A: Point, B: Point, C: Point) -> Point:
    expect(Point, "centroid", A, B, C)
    return Point((A.at + B.at + C.at) / 3, Recipe("centroid", (A, B, C)))


def orthocenter(A: Point, B: Point, C: Point) -> Point:
    made = _triangle("orthocenter", A, B, C)
    u, v = B.at - A.at, C.at - A.at
    return Point(A.at + (u - v).left() * (u.dot(v) / u.cross(v)), *made)


def _tritangent_center(A: Point, B: Point, C: Point, beyond: bool) -> Vec:
    """The mean of the vertices weighted by the opposite sides, that of A negated for the centre beyond BC."""
    u, v = B.at - A.at, C.at - A.at
    a, b, c = (C.at - B.at).norm(), v.norm(), u.norm()
    return A.at + (u * b + v * c) / (b + c - a if beyond else b + c + a)


def _tritangent_circle(function: str, A: Point, B: Point, C: Point, beyond: bool) -> Circle:
    made = _triangle(function, A, B, C)
    middle, side = _tritangent_center(A, B, C, beyond), B.at - A.at
    return Circle(middle, side.left() * (side.cross(A.at - middle) / side.squared()), *made)


def incenter(A: Point, B: Point, C: Point) -> Point:
    made = _triangle("incenter", A, B, C)
    return Point(_tritangent_center(A, B, C, beyond=False), *made)


def excenter(A: Point, B: Point, C: Point) -> Point:
    """The centre of the excircle opposite A."""
    made = _triangle("excenter", A, B, C)
    return Point(_tritangent_center(A, B, C, beyond=True), *made)


def incircle(A: Point, B: Point, C: Point) -> Circle:
    return _tritangent_circle("incircle", A, B, C, beyond=False)


def excircle(A: Point, B: Point, C: Point) -> Circle:
    """The excircle opposite A."""
    return _tritangent_circle("excircle", A, B, C, beyond=True)
