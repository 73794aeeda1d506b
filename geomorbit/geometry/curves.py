"""What lines, circles, conics and arcs share: a point can move along them."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod

from geomorbit.geometry.base import INCIDENT, Atom, Condition, Recipe, Thing, drawn_pair, expect, fail
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point
from geomorbit.scalar.graph import Param, Scalar


class Curve(Thing, ABC):
    """A curve with a parameter that reaches each of its points."""

    noun = "a line, a circle or a conic"
    # Whether the parameter is an angle, rather than a number on the whole real line.
    periodic = False

    @abstractmethod
    def position(self, parameter: Scalar) -> Vec: ...

    @abstractmethod
    def parameter_of(self, at: Vec) -> Scalar:
        """The parameter of a position on the curve."""

    @abstractmethod
    def incidence(self, at: Vec) -> Atom:
        """The equation that says that a position is on the curve, produced beyond any ends."""

    @abstractmethod
    def drawn_gap(self, at: Vec) -> float:
        """About how far a position is from the produced curve, as drawn."""

    def extent(self, at: Vec) -> list[Atom]:
        """What else a position on the produced curve needs, to be within its ends."""
        return []

    def within_as_drawn(self, at: Vec) -> bool:
        return all(
            atom.left.value - atom.right.value >= -INCIDENT * max(abs(atom.left.value), abs(atom.right.value), 1.0)
            for atom in self.extent(at)
        )

    def passes_as_drawn(self, P: Point) -> bool:
        return self.drawn_gap(P.at) <= INCIDENT * max(self.reach, P.reach)

    def free_parameter(self, value: float) -> Param:
        return Param(value, "angle" if self.periodic else "number")

    def conditions_at(self, parameter: Scalar) -> list[Condition]:
        """What a free parameter needs, beyond its bounds, to give a point of the curve."""
        return []

    def default_parameter(self) -> float:
        return 0.9

    def parameter_near(self, x: float, y: float) -> float:
        """The parameter of the drawn point nearest (x, y), by a search that narrows on each dip of a grid."""
        # Imported late: pytest imports this package for its plugin, and the command line sets up BLAS first.
        import numpy as np

        from geomorbit.scalar.arrays import Floats, evaluate

        parameter = self.free_parameter(self.default_parameter())
        at = self.position(parameter)
        extent = [atom.left - atom.right for atom in self.extent(at)]

        def gaps_at(values: Floats) -> Floats:
            xs, ys, *margins = evaluate([at.x, at.y, *extent], {parameter: values})
            gaps: Floats = np.nan_to_num(np.hypot(xs - x, ys - y), nan=np.inf, posinf=np.inf)
            for margin in margins:
                gaps[~(margin >= 0)] = np.inf
            return gaps

        def values_at(angles: Floats) -> Floats:
            return angles if self.periodic else np.tan(angles / 2)

        grid, spacing = np.linspace(-math.pi, math.pi, 2000, endpoint=False, retstep=True)
        gaps = gaps_at(values_at(grid))
        dips = np.flatnonzero((gaps <= np.roll(gaps, 1)) & (gaps < np.roll(gaps, -1)))
        # The grid may miss a short arc, or a stretch along which the parameter runs fast.
        starts = np.array([parameter.value, self.parameter_of(Vec(Param(x, "number"), Param(y, "number"))).value])
        best = np.concatenate(
            [starts if self.periodic else 2 * np.arctan(starts), grid[dips[np.argsort(gaps[dips])[:4]]]]
        )
        for _ in range(5):
            angles = best[:, None] + spacing * np.linspace(-1, 1, 101)
            gaps = gaps_at(values_at(angles))
            best, spacing = angles[np.arange(len(best)), gaps.argmin(axis=1)], spacing / 50
        nearest = gaps.min(axis=1)
        # Of equally near places, take the one that stands first: it is exact for a point of the curve.
        chosen = int(np.argmax(nearest <= nearest.min() * (1 + 1e-14)))
        return float(values_at(best)[chosen])


def point_on(curve: Curve, near: tuple[float, float] | Point | None = None) -> Point:
    """A free point of a curve, drawn at the curve's nearest point to `near`."""
    expect(Curve, "point_on", curve)
    value = curve.default_parameter() if near is None else curve.parameter_near(*drawn_pair(near, "point_on"))
    parameter = curve.free_parameter(value)
    free = Point(curve.position(parameter), Recipe("point_on", (curve,)), curve.conditions_at(parameter))
    free.params, free.track = (parameter,), curve
    return free


def on_curve(P: Point, curve: Curve, function: str, fix: str = "") -> Condition:
    """The condition that a point is on a curve, after seeing that it is as drawn."""
    if not curve.passes_as_drawn(P):
        fix = fix or "Make the point with point_on(...) or meet(...)."
        fail("{0}() needs a point on {1}, but {2} is not on it.\n{3}", function, curve, P, fix)
    return Condition(curve.incidence(P.at), "{0} lies on {1}", (P, curve))
