"""Points and vectors."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NoReturn, overload

from geomorbit.geometry.base import (
    COINCIDENT,
    PRODUCT,
    Atom,
    Condition,
    Recipe,
    Thing,
    drawn_number,
    expect,
    fail,
    refuse,
)
from geomorbit.geometry.plane import Similarity, Vec
from geomorbit.geometry.quantities import Amount, Quantity, as_divisor, as_quantity
from geomorbit.scalar.graph import Param, Scalar

if TYPE_CHECKING:
    from geomorbit.geometry.curves import Curve


def _component(owner: Thing, scalar: Scalar, axis: str) -> Quantity:
    component = Quantity(scalar, Recipe(axis + "({0})", (owner,), axis + "_{{0}}"))
    component.anchored = True
    return component


class Point(Thing):
    """A point. `value` is where it is drawn. One made by `point_on` has that curve as its `track`."""

    noun = "a point"
    at: Vec
    track: Curve | None = None

    def __init__(
        self, at: Vec, recipe: Recipe, conditions: Sequence[Condition] = (), *, uses: Iterable[Thing] = ()
    ) -> None:
        super().__init__(recipe, conditions, uses=uses, reach=max(abs(at.x.value), abs(at.y.value)))
        self.__dict__["at"] = at
        if not math.isfinite(at.x.value + at.y.value):
            fail("{0} has no finite place in the figure. Draw the figure smaller, or in a more general position.", self)

    @property
    def value(self) -> tuple[float, float]:
        return self.at.value

    @cached_property
    def x(self) -> Quantity:
        return _component(self, self.at.x, "x")

    @cached_property
    def y(self) -> Quantity:
        return _component(self, self.at.y, "y")

    def __add__(self, shift: Vector) -> Point:
        if isinstance(shift, Point):
            self._no_arithmetic()
        expect(Vector, "adding to a point", shift)
        return Point(self.at + shift.components, Recipe("{0} + {1}", (self, shift), "{0} + {1}", 1))

    def _no_arithmetic(self, *_: object) -> NoReturn:
        refuse(
            "{0} is a point, and points cannot be added, multiplied or divided.\n"
            "Use midpoint(A, B), or add a vector, as in A + (B - A) / 3.",
            self,
        )

    __mul__ = __rmul__ = __truediv__ = __neg__ = _no_arithmetic

    @overload
    def __sub__(self, other: Point) -> Vector: ...
    @overload
    def __sub__(self, other: Vector) -> Point: ...
    def __sub__(self, other: Point | Vector) -> Point | Vector:
        if isinstance(other, Vector):
            return Point(self.at - other.components, Recipe("{0} − {1:2}", (self, other), "{0} - {1:2}", 1))
        expect(Point, "subtracting from a point", other)
        return vector(other, self)

    def _mapped(self, similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]) -> Point:
        return Point(similarity.position(self.at), recipe, conditions)


class Vector(Thing):
    """A displacement, a velocity or the like. It is drawn as an arrow from its `tail`."""

    noun = "a vector"
    __array_ufunc__ = None

    def __init__(
        self,
        components: Vec,
        tail: Vec,
        recipe: Recipe,
        conditions: Sequence[Condition] = (),
        *,
        uses: Iterable[Thing] = (),
    ) -> None:
        super().__init__(recipe, conditions, uses=uses)
        self.components, self.tail = components, tail

    @property
    def value(self) -> tuple[float, float]:
        return self.components.value

    @cached_property
    def x(self) -> Quantity:
        return _component(self, self.components.x, "x")

    @cached_property
    def y(self) -> Quantity:
        return _component(self, self.components.y, "y")

    @cached_property
    def length(self) -> Quantity:
        return Quantity(self.components.norm(), Recipe("|{0}|", (self,), r"\left|{0}\right|"))

    def __abs__(self) -> Quantity:
        return self.length

    def at(self, tail: Point) -> Vector:
        """The same vector, drawn from another point."""
        expect(Point, "at", tail)
        return Vector(self.components, tail.at, Recipe("{0}", (self, tail), "{0}", self.recipe.binding))

    def __add__(self, other: Vector) -> Vector:
        expect(Vector, "adding to a vector", other)
        recipe = Recipe("{0} + {1}", (self, other), "{0} + {1}", 1)
        return Vector(self.components + other.components, self.tail, recipe)

    def __radd__(self, other: int) -> Vector:
        """So that `sum` adds vectors."""
        if type(other) is not int or other != 0:
            expect(Vector, "adding to a vector", other)
        return self

    def __sub__(self, other: Vector) -> Vector:
        expect(Vector, "subtracting from a vector", other)
        recipe = Recipe("{0} − {1:2}", (self, other), "{0} - {1:2}", 1)
        return Vector(self.components - other.components, self.tail, recipe)

    def __neg__(self) -> Vector:
        return Vector(-self.components, self.tail, Recipe("−{0:2}", (self,), "-{0:2}", 1))

    def __mul__(self, factor: Amount) -> Vector:
        if isinstance(factor, Vector):
            refuse("{0} and {1} are vectors, which have two products. Use dot(...) or cross(...).", self, factor)
        factor = as_quantity(factor, "*")
        recipe = Recipe(PRODUCT, (factor, self), binding=2)
        return Vector(self.components * factor.scalar, self.tail, recipe)

    __rmul__ = __mul__

    def __truediv__(self, divisor: Amount) -> Vector:
        divisor = as_quantity(divisor, "/")
        recipe = Recipe("{0:2}/{1:3}", (self, divisor), r"\frac{{0}}{{1}}", 2)
        return Vector(self.components / divisor.scalar, self.tail, recipe, as_divisor(divisor))

    def _mapped(self, similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]) -> Vector:
        return Vector(similarity.vector(self.components), similarity.position(self.tail), recipe, conditions)


def any_point(x: float = 0, y: float = 0) -> Point:
    """A free point, drawn at (x, y)."""
    x, y = drawn_number(x, "any_point"), drawn_number(y, "any_point")
    params = Param(x, "coordinate"), Param(y, "coordinate")
    free = Point(Vec(*params), Recipe("any_point", (x, y)))
    free.params = params
    return free


def point(x: Amount, y: Amount) -> Point:
    """The point with exactly these coordinates, which may be quantities."""
    x, y = as_quantity(x, "point"), as_quantity(y, "point")
    fixed = Point(Vec(x.scalar, y.scalar), Recipe("({0}, {1})", (x, y), "({0}, {1})"))
    fixed.anchored = True
    return fixed


def midpoint(P: Point, Q: Point) -> Point:
    expect(Point, "midpoint", P, Q)
    return Point((P.at + Q.at) / 2, Recipe("midpoint", (P, Q)))


def vector(P: Point, Q: Point) -> Vector:
    """The vector from P to Q, which is also Q - P."""
    expect(Point, "vector", P, Q)
    return Vector(Q.at - P.at, P.at, Recipe("vector({0}, {1})", (P, Q), r"\overrightarrow{{0:run}}"))


def drawn_together(P: Point, Q: Point) -> bool:
    return math.dist(P.value, Q.value) <= COINCIDENT * max(P.reach, Q.reach)


def distinct(P: Point, Q: Point, function: str, gap: Vec | None = None) -> Condition:
    """The condition that two points differ, after seeing that they do as drawn. `gap` is their difference."""
    if drawn_together(P, Q):
        fail(
            "{0}() needs two different points, but {1} and {2} coincide at {3}. Move one, or use another point.",
            *(function, P, Q, place(P.value)),
        )
    return Condition(Atom("!=", (gap or Q.at - P.at).squared()), "{0} ≠ {1}", (P, Q))


def place(xy: tuple[float, float], digits: int = 2, *, exactly: bool = False) -> str:
    """A drawn position, for a message. A very large or small one has fewer digits, unless `exactly`."""
    size = max(abs(xy[0]), abs(xy[1]))
    if not exactly and (1e-9 < size < 0.1 or size > 1e6):
        return f"({xy[0]:.3g}, {xy[1]:.3g})"
    return f"({round(xy[0], digits) + 0.0:.{digits}f}, {round(xy[1], digits) + 0.0:.{digits}f})"
