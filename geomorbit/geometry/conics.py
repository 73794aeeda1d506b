"""The one conic type behind every curve of the second degree, and its parts."""

from __future__ import annotations

import math
from abc import abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NoReturn

from geomorbit.geometry.base import Atom, Condition, Recipe, Thing, expect, fail, refuse_part
from geomorbit.geometry.curves import Curve, on_curve
from geomorbit.geometry.lines import Line
from geomorbit.geometry.plane import QuadraticForm, Similarity, Vec
from geomorbit.geometry.points import Point
from geomorbit.geometry.quantities import Amount, Quantity, as_quantity
from geomorbit.scalar.graph import Scalar, atan2, sign

Kind = Literal["circle", "ellipse", "parabola", "hyperbola"]


@dataclass(frozen=True)
class Axes:
    """A central conic's own frame: `unit` runs along the focal axis, and c is the distance to each focus."""

    center: Vec
    unit: Vec
    a: Scalar
    b: Scalar
    c: Scalar
    conditions: tuple[Condition, ...] = ()
    # Whether the sense of `unit` depends on the page's axes.
    anchored: bool = False

    def mapped(self, similarity: Similarity) -> Axes:
        a, b, c = (similarity.length(size) for size in (self.a, self.b, self.c))
        unit = similarity.direction(self.unit) * sign(similarity.ratio)
        return replace(self, center=similarity.position(self.center), unit=unit, a=a, b=b, c=c)

    def position(self, x: Scalar, y: Scalar) -> Vec:
        return self.center + self.unit.turned(Vec(x, y))

    def local(self, at: Vec) -> Vec:
        offset = at - self.center
        return Vec(offset.dot(self.unit), self.unit.cross(offset))


class Conic(Curve):
    """A circle, an ellipse, a parabola or a hyperbola: the zeros of `form`. `kind` says which, as drawn.

    Pairs of parts come left then right as drawn untilted, and covertices top then bottom.
    """

    noun = "a circle or a conic"
    kind: Kind

    def __init__(
        self, form: QuadraticForm, recipe: Recipe, conditions: Sequence[Condition] = (), *, uses: Iterable[Thing] = ()
    ) -> None:
        super().__init__(recipe, conditions, uses=uses, reach=form.origin.size)
        self.form = form

    @abstractmethod
    def _find_axes(self) -> Axes: ...

    def incidence(self, at: Vec) -> Atom:
        return Atom("==", self.form.varying_part(at), -self.form.level)

    def drawn_gap(self, at: Vec) -> float:
        slope = 2 * self.form.gradient(at).size
        return abs(self.form.at(at).value) / slope if slope else math.inf

    @cached_property
    def axes(self) -> Axes:
        if self.kind == "parabola":
            fail(
                "{0} is a parabola, which has no centre, semi-axes or pairs of parts. "
                "It has .focus, .vertex, .directrix and .axis.",
                self,
            )
        return self._find_axes()

    def _part(self, form: str, tex: str | None = None) -> tuple[Recipe, tuple[Condition, ...]]:
        return Recipe(form, (self,), tex), self.axes.conditions

    def _measure(self, scalar: Scalar, symbol: str) -> Quantity:
        return Quantity(scalar, *self._part(symbol + "{0:of}", symbol + "{0:of}"))

    def _require_an_axis(self) -> None:
        """A circle borrows the page's axis, but a conic that is only drawn as one cannot."""
        if self.kind != "circle" and not self.axes.c.value > 1e-7 * self.axes.a.value and self.axes.anchored:
            fail("{0} is a circle in the figure, and has no axes. Move one of its points.", self)

    def _points(self, name: str, offset: Vec) -> tuple[Point, Point]:
        self._require_an_axis()
        first = Point(self.axes.center - offset, *self._part(f"{{0}}.{name}[0]"))
        second = Point(self.axes.center + offset, *self._part(f"{{0}}.{name}[1]"))
        first.anchored = second.anchored = self.axes.anchored
        return first, second

    def _lines(self, name: str, *placed: tuple[Vec, Vec]) -> tuple[Line, Line]:
        first, second = (Line(*where, *self._part(f"{{0}}.{name}[{i}]")) for i, where in enumerate(placed))
        first.anchored = second.anchored = self.axes.anchored
        return first, second

    def _needs(self, wanted: Kind, part: str) -> list[Condition]:
        """The condition that the conic is of the kind that has a part, after seeing that it is as drawn."""
        if self.kind != wanted:
            fail("{0} is drawn as {1}, and only {2} has {3}.", self, _article(self.kind), _article(wanted), part)
        xx, xy, yy = self.form.entries
        if wanted == "parabola":
            # The trace on both sides gives a sampler a scale for the error.
            scale = (xx + yy) * (xx + yy)
            return [Condition(Atom("==", xx * yy + scale, xy * xy + scale), "{0} is a parabola", (self,))]
        atom = Atom(">", xy * xy, xx * yy) if wanted == "hyperbola" else Atom(">", xx * yy, xy * xy)
        return [Condition(atom, "{0} is " + _article(wanted), (self,))]

    @property
    def keeps_its_kind(self) -> bool:
        """Whether it is of the drawn kind in every configuration."""
        return True

    def not_asymptotic(self, line: int, conic: int) -> str:
        """A template, for subjects at these places, which says that a line does not meet this conic at infinity."""
        if not self.keeps_its_kind:
            return f"{{{line}}} does not meet {{{conic}}} at infinity"
        towards = {"parabola": "not parallel to the axis of", "hyperbola": "not parallel to an asymptote of"}
        # No line meets a closed curve there, so this adds nothing to its meeting the curve at all.
        return f"{{{line}}} {towards.get(self.kind, 'cuts')} {{{conic}}}"

    def _lacks(self, part: str) -> NoReturn:
        has = {"circle": ".center and .radius", "parabola": ".focus, .vertex, .directrix and .axis"}
        parts = has.get(self.kind, ".a, .b, .center and the pairs .foci, .vertices and .directrices")
        refuse_part("{0} is {1}, which has no .{2}. It has {3}.", self, _article(self.kind), part, parts)

    def _as_parabola(self, part: str) -> Conic:
        """The same curve, made from its focus and directrix, for a part that only such a conic has."""
        self._lacks(part)

    @cached_property
    def radius(self) -> Quantity:
        self._lacks("radius")

    @cached_property
    def focus(self) -> Point:
        return self._as_parabola("focus").focus

    @cached_property
    def vertex(self) -> Point:
        return self._as_parabola("vertex").vertex

    @cached_property
    def directrix(self) -> Line:
        return self._as_parabola("directrix").directrix

    @cached_property
    def focal_length(self) -> Quantity:
        return self._as_parabola("focal_length").focal_length

    @cached_property
    def center(self) -> Point:
        return Point(self.axes.center, *self._part("{0}.center"))

    @cached_property
    def a(self) -> Quantity:
        """The semi-major axis, or a hyperbola's semi-transverse axis."""
        return self._measure(self.axes.a, "a")

    @cached_property
    def b(self) -> Quantity:
        """The semi-minor axis, or a hyperbola's semi-conjugate axis."""
        return self._measure(self.axes.b, "b")

    @cached_property
    def c(self) -> Quantity:
        """The distance from the centre to a focus."""
        return self._measure(self.axes.c, "c")

    @cached_property
    def eccentricity(self) -> Quantity:
        if self.kind == "parabola":
            return self._as_parabola("eccentricity").eccentricity
        return self._measure(self.axes.c / self.axes.a, "e")

    @cached_property
    def latus_rectum(self) -> Quantity:
        """The whole length of the focal chord perpendicular to the axis."""
        if self.kind == "parabola":
            return self._as_parabola("latus_rectum").latus_rectum
        return self._measure(2 * self.axes.b * self.axes.b / self.axes.a, "L")

    @cached_property
    def foci(self) -> tuple[Point, Point]:
        return self._points("foci", self.axes.unit * self.axes.c)

    @cached_property
    def vertices(self) -> tuple[Point, Point]:
        return self._points("vertices", self.axes.unit * self.axes.a)

    @cached_property
    def covertices(self) -> tuple[Point, Point]:
        """The ends of the minor axis, or of a hyperbola's conjugate axis."""
        return self._points("covertices", -self.axes.unit.left() * self.axes.b)

    @cached_property
    def axis(self) -> Line:
        """The line of the foci."""
        if self.kind == "parabola":
            return self._as_parabola("axis").axis
        self._require_an_axis()
        axis = Line(self.axes.center, self.axes.unit, *self._part("{0}.axis"))
        axis.anchored = self.axes.anchored
        return axis

    @cached_property
    def directrices(self) -> tuple[Line, Line]:
        self._require_an_axis()
        axes = self.axes
        if axes.c.value <= 1e-9 * axes.a.value:
            fail("{0} is a circle in the figure, and has no directrices. Draw it with two different foci.", self)
        offset, across = axes.unit * (axes.a * axes.a / axes.c), axes.unit.left()
        return self._lines("directrices", (axes.center - offset, across), (axes.center + offset, across))

    @cached_property
    def asymptotes(self) -> tuple[Line, Line]:
        """The rising asymptote, then the falling one, as drawn untilted."""
        needs, axes = self._needs("hyperbola", "asymptotes"), self.axes
        slopes = Vec(axes.a, axes.b), Vec(axes.a, -axes.b)
        lines = self._lines("asymptotes", *((axes.center, axes.unit.turned(slope)) for slope in slopes))
        for asymptote in lines:
            asymptote.conditions += tuple(needs)
        return lines

    def _own_frame(self, at: Vec) -> Vec:
        if self.kind == "parabola":
            return self._as_parabola("coordinates")._own_frame(at)
        return self.axes.local(at)

    def coordinates(self, P: Point) -> tuple[Quantity, Quantity]:
        """P's signed coordinates along and across the axis, from the centre or from a parabola's vertex."""
        expect(Point, "coordinates", P)
        local = self._own_frame(P.at)
        x, y = (
            Quantity(scalar, Recipe(name + "({0})", (P,), name + "_{{0}}"), uses=[self.axis])
            for name, scalar in (("x", local.x), ("y", local.y))
        )
        return x, y

    def point_at(self, eccentric_anomaly: Amount) -> Point:
        """The point (a cos E, b sin E) of an ellipse, in its own frame."""
        anomaly = as_quantity(eccentric_anomaly, "point_at")
        needs = [] if self.kind == "circle" else self._needs("ellipse", "an eccentric anomaly")
        turn, axes = Vec.at_angle(anomaly.scalar), self.axes
        recipe = Recipe("{0}.point_at({1})", (self, anomaly))
        return Point(axes.position(axes.a * turn.x, axes.b * turn.y), recipe, needs, uses=[self.axis])

    def eccentric_anomaly(self, P: Point) -> Quantity:
        """The angle E, between -π and π, for which `point_at(E)` is P. It does not exist at the first vertex."""
        expect(Point, "eccentric_anomaly", P)
        needs = [] if self.kind == "circle" else self._needs("ellipse", "an eccentric anomaly")
        local, axes = self.axes.local(P.at), self.axes
        if local.x.value <= -axes.a.value * (1 - 1e-14):
            fail("{0} is drawn at the vertex where the anomaly jumps from π to -π. Draw it elsewhere.", P)
        needs.append(on_curve(P, self, "eccentric_anomaly"))
        needs.append(Condition(Atom(">", local.x + axes.a), "{0} ≠ {1}", (P, self.vertices[0])))
        anomaly = atan2(local.y / axes.b, local.x / axes.a)
        return Quantity(anomaly, Recipe("E({0})", (P,), "E_{{0}}"), needs, uses=[self.axis])


def _article(kind: str) -> str:
    return f"an {kind}" if kind == "ellipse" else f"a {kind}"
