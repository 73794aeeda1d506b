"""Ellipses and hyperbolas, free or from their foci."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, Self

from geomorbit.geometry.base import Atom, Condition, Recipe, drawn_number, drawn_pair, expect, fail
from geomorbit.geometry.conics import Axes, Conic
from geomorbit.geometry.plane import QuadraticForm, Similarity, Vec
from geomorbit.geometry.points import Point, distinct
from geomorbit.scalar.graph import ZERO, Param, Scalar, atan2, sqrt


class CentralConic(Conic):
    """An ellipse or a hyperbola whose axes are known. A free one has the params x, y, tilt, a and b, in that order."""

    def __init__(
        self,
        kind: Literal["ellipse", "hyperbola"],
        axes: Axes,
        recipe: Recipe,
        conditions: Sequence[Condition] = (),
        form: QuadraticForm | None = None,
    ) -> None:
        if form is None:
            along, across = axes.b * axes.b, axes.a * axes.a if kind == "ellipse" else -(axes.a * axes.a)
            x, y = axes.unit.x, axes.unit.y
            matrix = along * x * x + across * y * y, (along - across) * x * y, along * y * y + across * x * x
            form = QuadraticForm(axes.center, matrix, -(along * (axes.a * axes.a)))
        super().__init__(form, recipe, conditions)
        self.kind, self.periodic, self._axes = kind, kind == "ellipse", axes
        self.reach = max(self.reach, axes.a.value)

    def _find_axes(self) -> Axes:
        return self._axes

    def _needs(self, wanted: Literal["circle", "ellipse", "parabola", "hyperbola"], part: str) -> list[Condition]:
        super()._needs(wanted, part)
        return []

    def position(self, parameter: Scalar) -> Vec:
        """By the eccentric anomaly on an ellipse. On a hyperbola the parameter is x/a + y/b, negative on the left."""
        if self.periodic:
            unit = Vec.at_angle(parameter)
        else:
            unit = Vec(parameter + 1 / parameter, parameter - 1 / parameter) / 2
        return self._axes.position(self._axes.a * unit.x, self._axes.b * unit.y)

    def parameter_of(self, at: Vec) -> Scalar:
        local = self._axes.local(at)
        x, y = local.x / self._axes.a, local.y / self._axes.b
        return atan2(y, x) if self.periodic else x + y

    def default_parameter(self) -> float:
        return 0.9 if self.periodic else 1.9

    def _mapped(self, similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]) -> Self:
        kind: Literal["ellipse", "hyperbola"] = "ellipse" if self.periodic else "hyperbola"
        return type(self)(kind, self._axes.mapped(similarity), recipe, conditions)


def _free(kind: Literal["ellipse", "hyperbola"], a: float, b: float, center: tuple[float, float], tilt: float) -> Conic:
    function = f"any_{kind}"
    a, b = drawn_number(a, function), drawn_number(b, function)
    if min(a, b) <= 0:
        fail("{0}() needs positive semi-axes, but got a={1} and b={2}.", function, a, b)
    if kind == "ellipse" and a <= b:
        fail(
            "any_ellipse() needs a > b, but got a={0} and b={1}.\n"
            "For an upright ellipse swap them and add tilt=degrees(90); for a circle use circle(...).",
            *(a, b),
        )
    x, y = (Param(value, "coordinate") for value in drawn_pair(center, function))
    turn = Param(drawn_number(tilt, function), "angle")
    major = Param(a, "length", ZERO)
    minor = Param(b, "length", ZERO, major if kind == "ellipse" else None)
    focal = sqrt(major * major - minor * minor if kind == "ellipse" else major * major + minor * minor)
    free = CentralConic(kind, Axes(Vec(x, y), Vec.at_angle(turn), major, minor, focal), Recipe(function, (a, b)))
    free.params = (x, y, turn, major, minor)
    return free


def any_ellipse(a: float = 5, b: float = 3, center: tuple[float, float] = (0, 0), tilt: float = 0) -> Conic:
    """An ellipse of any size, shape (a > b > 0), position and tilt. The arguments say how it is drawn."""
    return _free("ellipse", a, b, center, tilt)


def any_hyperbola(a: float = 2, b: float = 1.5, center: tuple[float, float] = (0, 0), tilt: float = 0) -> Conic:
    """A hyperbola of any size, shape, position and tilt, with both branches. The arguments say how it is drawn."""
    return _free("hyperbola", a, b, center, tilt)


def _from_foci(kind: Literal["ellipse", "hyperbola"], S: Point, H: Point, P: Point) -> Conic:
    expect(Point, kind, S, H, P)
    recipe, conditions = Recipe(kind, (S, H, P)), [distinct(S, H, kind)]
    across, up = (H.at - S.at).value
    if (across if abs(across) > 1e-12 * abs(up) else up) < 0:
        S, H = H, S
    half = (H.at - S.at) / 2
    near, far = (P.at - S.at).norm(), (P.at - H.at).norm()
    a = (near + far) / 2 if kind == "ellipse" else abs(near - far) / 2
    squared = a * a if kind == "ellipse" else (near - far) * (near - far) / 4
    excess = squared - half.squared()
    if abs(excess.value) <= 1e-12 * half.size**2 or a.value <= 1e-9 * half.size:
        where = "on the segment between the foci" if kind == "ellipse" else "on their line or equally far from both"
        fail("no {0} with foci {1} and {2} passes through {3}, which is {4}. Move it.", kind, S, H, P, where)
    if kind == "ellipse":
        conditions.append(Condition(Atom("!=", excess), "{0} not between {1} and {2}", (P, S, H)))
    else:
        conditions.append(Condition(Atom("!=", excess), "{0} not on the line of {1} and {2} beyond them", (P, S, H)))
        conditions.append(Condition(Atom("!=", near, far), "{0} not equally far from {1} and {2}", (P, S, H)))
    c, center = half.norm(), S.at + half
    axes = Axes(center, half / c, a, sqrt(excess if kind == "ellipse" else -excess), c)
    # Written in the foci's own offset, the equation needs neither b nor a unit vector.
    matrix = squared - half.x * half.x, -(half.x * half.y), squared - half.y * half.y
    made = CentralConic(kind, axes, recipe, conditions, QuadraticForm(center, matrix, -(squared * excess)))
    made.foci = (S, H)
    return made


def ellipse(S: Point, H: Point, through: Point) -> Conic:
    """The ellipse with these foci that passes through a point."""
    return _from_foci("ellipse", S, H, through)


def hyperbola(S: Point, H: Point, through: Point) -> Conic:
    """The hyperbola with these foci that passes through a point."""
    return _from_foci("hyperbola", S, H, through)
