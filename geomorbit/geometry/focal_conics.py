"""Conics from a focus and a directrix, parabolas among them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Self

from geomorbit.geometry.base import Atom, Condition, Recipe, drawn_number, drawn_pair, expect, fail
from geomorbit.geometry.conics import Axes, Conic, Kind
from geomorbit.geometry.lines import Line
from geomorbit.geometry.plane import QuadraticForm, Similarity, Vec
from geomorbit.geometry.points import Point
from geomorbit.geometry.quantities import Amount, Quantity, as_quantity
from geomorbit.scalar.graph import ONE, ZERO, Param, Scalar, atan2, sqrt


class FocalConic(Conic):
    """The points whose distance from a focus is `ratio` times that from a directrix.

    `drop` runs from the focus to its foot on the directrix. With the ratio ONE it is a parabola for good; a free one
    has the params x, y, tilt and focal length, in that order. With a free ratio it may be any of the three conics.
    """

    def __init__(
        self, pole: Vec, drop: Vec, ratio: Scalar, recipe: Recipe, conditions: Sequence[Condition] = ()
    ) -> None:
        span, squared = drop.squared(), ratio * ratio
        x, y = drop.x, drop.y
        matrix = span - squared * x * x, -(squared * x * y), span - squared * y * y
        super().__init__(
            QuadraticForm(pole, matrix, -(squared * span * span), drop * (squared * span)), recipe, conditions
        )
        self.pole, self.drop, self.ratio = pole, drop, ratio
        self.kind = "parabola" if abs(ratio.value - 1) < 1e-12 else "ellipse" if ratio.value < 1 else "hyperbola"
        self.periodic = ratio is not ONE
        self.reach = max(self.reach, drop.size)
        across, up = drop.value
        # Whether the directrix is at the second end of the axis. An image keeps its original's order.
        self._forwards = (across if abs(across) > 1e-12 * abs(up) else up) > 0

    @property
    def keeps_its_kind(self) -> bool:
        return self.ratio.op == "const"

    def _needs(self, wanted: Kind, part: str) -> list[Condition]:
        needs = super()._needs(wanted, part)
        return [] if self.ratio is ONE else needs

    def position(self, parameter: Scalar) -> Vec:
        """By the true anomaly, or on a parabola by the tangent of its half."""
        if self.periodic:
            turn = Vec.at_angle(parameter)
            return self.pole + self.drop.turned(turn) * (self.ratio / (1 + self.ratio * turn.x))
        return self.pole + self.drop.turned(Vec((1 - parameter * parameter) / 2, parameter))

    def parameter_of(self, at: Vec) -> Scalar:
        offset, span = at - self.pole, self.drop.squared()
        along, across = self.drop.dot(offset), self.drop.cross(offset)
        # On a hyperbola's far branch the radius is negative, as is the distance to the directrix.
        return atan2(across / (span - along), along / (span - along)) if self.periodic else across / span

    def _find_axes(self) -> Axes:
        ratio, size = self.ratio, self.drop.norm()
        flatness = 1 - ratio * ratio
        a = ratio * size / abs(flatness)
        central = Condition(Atom("!=", flatness), "{0} is not a parabola", (self,))
        unit = self.drop / size
        return Axes(
            self.pole - self.drop * (ratio * ratio / flatness),
            unit if self._forwards else -unit,
            *(a, ratio * size / sqrt(abs(flatness)), a * ratio),
            conditions=() if ratio.op == "const" else (central,),
        )

    @cached_property
    def focus(self) -> Point:
        return Point(self.pole, Recipe("{0}.focus", (self,)))

    @cached_property
    def vertex(self) -> Point:
        """The vertex between the focus and the directrix."""
        return Point(self.pole + self.drop * (self.ratio / (1 + self.ratio)), Recipe("{0}.vertex", (self,)))

    @cached_property
    def directrix(self) -> Line:
        return Line(self.pole + self.drop, self.drop.left(), Recipe("{0}.directrix", (self,)))

    @cached_property
    def axis(self) -> Line:
        return Line(self.vertex.at, -self.drop, Recipe("{0}.axis", (self,)))

    @cached_property
    def eccentricity(self) -> Quantity:
        return Quantity(self.ratio, Recipe("e{0:of}", (self,), "e{0:of}"))

    @cached_property
    def latus_rectum(self) -> Quantity:
        return Quantity(2 * self.ratio * self.drop.norm(), Recipe("L{0:of}", (self,), "L{0:of}"))

    @cached_property
    def focal_length(self) -> Quantity:
        """The distance from the focus to its vertex."""
        return Quantity(self.drop.norm() * self.ratio / (1 + self.ratio), Recipe("f{0:of}", (self,), "f{0:of}"))

    def _own_frame(self, at: Vec) -> Vec:
        if self.kind != "parabola":
            return super()._own_frame(at)
        offset, unit = at - self.vertex.at, -self.drop / self.drop.norm()
        return Vec(unit.dot(offset), unit.cross(offset))

    def _mapped(self, similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]) -> Self:
        image = type(self)(similarity.position(self.pole), similarity.vector(self.drop), self.ratio, recipe, conditions)
        image._forwards = self._forwards
        return image


def any_parabola(
    focal_length: float = 1,
    center: tuple[float, float] = (0, 0),
    tilt: float = 0,
    *,
    vertex: tuple[float, float] | None = None,
) -> FocalConic:
    """A parabola of any size, position and tilt. Untilted it opens to the right from `vertex`, also called `center`."""
    drawn = drawn_number(focal_length, "any_parabola")
    if drawn <= 0:
        fail("any_parabola() needs a positive focal length, but got {0}. Turn it with tilt= instead.", drawn)
    x, y = (Param(value, "coordinate") for value in drawn_pair(center if vertex is None else vertex, "any_parabola"))
    turn, size = Param(drawn_number(tilt, "any_parabola"), "angle"), Param(drawn, "length", ZERO)
    offset = Vec.at_angle(turn) * size
    free = FocalConic(Vec(x, y) + offset, offset * -2, ONE, Recipe("any_parabola", (drawn,)))
    free.params = (x, y, turn, size)
    return free


def _from_directrix(function: str, focus: Point, directrix: Line, ratio: Quantity | None) -> FocalConic:
    expect(Point, function, focus)
    expect(Line, function, directrix)
    if directrix.passes_as_drawn(focus):
        fail("{0}() needs a focus off the directrix, but {1} is on {2}. Move it.", function, focus, directrix)
    side = directrix.direction.cross(directrix.start - focus.at)
    conditions = [Condition(Atom("!=", side), "{0} not on {1}", (focus, directrix))]
    if ratio is not None and ratio.scalar.op != "const":
        conditions.append(Condition(Atom(">", ratio.scalar), "{0} > 0", (ratio,)))
    drop = directrix.direction.left() * (side / directrix.direction.squared())
    recipe = Recipe(function, (focus, directrix) if ratio is None else (focus, directrix, ratio))
    made = FocalConic(focus.at, drop, ONE if ratio is None else ratio.scalar, recipe, conditions)
    made.focus, made.directrix = focus, directrix
    return made


def parabola(focus: Point, directrix: Line) -> FocalConic:
    return _from_directrix("parabola", focus, directrix, None)


def conic(focus: Point, directrix: Line, eccentricity: Amount) -> FocalConic:
    """The points whose distance from the focus is `eccentricity` times that from the directrix."""
    ratio = as_quantity(eccentricity, "conic")
    if not ratio.value > 0:
        fail("conic() needs a positive eccentricity, but got {0}. For a circle use circle(...).", ratio.value)
    return _from_directrix("conic", focus, directrix, ratio)
