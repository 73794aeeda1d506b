"""The conic through five points."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from typing import Self

from geomorbit.geometry.base import Atom, Condition, Recipe, expect, fail
from geomorbit.geometry.conics import Axes, Conic
from geomorbit.geometry.focal_conics import FocalConic
from geomorbit.geometry.lines import Line, not_collinear
from geomorbit.geometry.plane import QuadraticForm, Similarity, Vec, moderating_factor
from geomorbit.geometry.points import Point
from geomorbit.scalar.graph import ONE, ZERO, Scalar, atan2, hypot, sign, sqrt


class FivePointConic(Conic):
    """A conic of any kind. Its parameter is twice the angle of the chord from its first point, from its first chord."""

    periodic = True

    def __init__(self, through: Sequence[Vec], recipe: Recipe, conditions: Sequence[Condition] = ()) -> None:
        self.through = tuple(through)
        A = through[0]
        b, c, d, e = (at - A for at in through[1:])
        # The form has the sixth degree in the figure's size, and meets take it to the thirtieth. A constant factor
        # leaves the curve alone, and keeps the drawn values within the range of a float.
        unit = moderating_factor(max(offset.size for offset in (b, c, d, e)))
        b, c, d, e = (offset * unit for offset in (b, c, d, e))
        # Of the pencil spanned by the pairs of lines AB·CD and AC·BD, the member that holds the fifth point.
        ab, cd, ac, bd = b.left(), (d - c).left(), c.left(), (d - b).left()
        ab = ab * (ac.dot(e) * bd.dot(e - b))
        ac = ac * (b.left().dot(e) * cd.dot(e - c))
        xx, yy = ab.x * cd.x - ac.x * bd.x, ab.y * cd.y - ac.y * bd.y
        xy = (ab.x * cd.y + ab.y * cd.x - ac.x * bd.y - ac.y * bd.x) / 2
        linear = (ac * bd.dot(b) - ab * cd.dot(c)) / (2 * unit)
        super().__init__(QuadraticForm(A, (xx, xy, yy), ZERO, linear), recipe, conditions)
        size = self.form.size
        if not 1e-140 < size < 1e140:
            fail("{0} is too thin to be drawn. Spread its points more evenly.", self)
        determinant = (xx.value * yy.value - xy.value**2) / size**2
        self.kind = "parabola" if abs(determinant) < 1e-11 else "ellipse" if determinant > 0 else "hyperbola"

    @property
    def keeps_its_kind(self) -> bool:
        return False

    def position(self, parameter: Scalar) -> Vec:
        A, B = self.through[:2]
        return self.form.second_meet(A, (B - A).turned(Vec.at_angle(parameter / 2)))

    def parameter_of(self, at: Vec) -> Scalar:
        A, B = self.through[:2]
        # Unlike the chord, this direction does not vanish at A itself, where it is the tangent's.
        chord = at - A if (at - A).size > 1e-9 * self.reach else self.form.gradient(A).left()
        half = chord.turned((B - A).conjugate())
        whole = half.turned(half)
        return atan2(whole.y, whole.x)

    def _find_axes(self) -> Axes:
        form = self.form
        xx, xy, yy = form.entries
        slope, determinant = form.gradient(form.origin), xx * yy - xy * xy
        center = form.origin + Vec(xy * slope.y - yy * slope.x, xy * slope.x - xx * slope.y) / determinant
        # Scaled so that the conic is XᵀMX = 1 about its centre, M has the eigenvalues 1/a² and ±1/b².
        scale = -1 / form.at(center)
        trace, closed = (xx + yy) * scale, sign(determinant)
        doubled = Vec(yy - xx, -2 * xy) * (scale * closed)
        spread = hypot(doubled.x, doubled.y)
        a2, b2 = 2 / (trace - closed * spread), 2 / (closed * trace + spread)
        wide = doubled.x.value >= 0
        along = Vec(spread + doubled.x, doubled.y) if wide else Vec(doubled.y, spread - doubled.x)
        along = -along if along.x.value < -1e-12 * along.size else along
        central = Condition(Atom("!=", determinant), "{0} is not a parabola", (self,))
        unit = along / along.norm()
        return Axes(center, unit, sqrt(a2), sqrt(b2), sqrt(a2 * b2 * spread), (central,), anchored=True)

    @cached_property
    def asymptotes(self) -> tuple[Line, Line]:
        """From the directions in which the form vanishes, which take one square root where the axes take four."""
        needs, axes = self._needs("hyperbola", "asymptotes"), self.axes
        (xx, xy, yy), chord = self.form.entries, self.through[1] - self.through[0]
        middle, spread = self.form.stretch(chord).left(), chord * sqrt(xy * xy - xx * yy)
        directions = [middle + spread, middle - spread]
        directions.sort(key=lambda direction: -(axes.unit.dot(direction).value / axes.unit.cross(direction).value))
        first, second = (
            Line(axes.center, direction, Recipe(f"{{0}}.asymptotes[{index}]", (self,)), needs)
            for index, direction in enumerate(directions)
        )
        return first, second

    def _as_parabola(self, part: str) -> Conic:
        return self._parabola if self.kind == "parabola" else self._lacks(part)

    @cached_property
    def _parabola(self) -> FocalConic:
        """About the first point the form is trace·y² + 2·(across + along)·X, with y measured across the axis."""
        form, (A, B) = self.form, self.through[:2]
        slope, trace, normal = form.gradient(A), form.entries[0] + form.entries[2], form.stretch(B - A)
        across = normal * (slope.dot(normal) / normal.squared())
        along = slope - across
        vertex = A - across / trace + along * (across.squared() / (2 * trace * along.squared()))
        drop = along / trace
        return FocalConic(
            vertex - drop / 2, drop, ONE, Recipe("{0}", (self,), "{0}"), self._needs("parabola", "a focus")
        )

    def _mapped(self, similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]) -> Self:
        return type(self)([similarity.position(at) for at in self.through], recipe, conditions)


def conic_through(A: Point, B: Point, C: Point, D: Point, E: Point) -> Conic:
    """The conic through five points, no three of them collinear."""
    points = (A, B, C, D, E)
    expect(Point, "conic_through", *points)
    conditions = [
        not_collinear(*triple, "conic_through")._replace(words="no three of {0:list} collinear", subjects=points)
        for triple in combinations(points, 3)
    ]
    return FivePointConic([P.at for P in points], Recipe("conic_through", points), conditions)
