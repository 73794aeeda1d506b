"""Polygons, arcs, sectors and loci."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Self

from geomorbit.geometry.base import Atom, Condition, Recipe, Thing, expect, fail, lineage, refuse
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.curves import Curve, on_curve
from geomorbit.geometry.lines import Segment, segment
from geomorbit.geometry.plane import Similarity, Vec
from geomorbit.geometry.points import Point, distinct
from geomorbit.geometry.quantities import Quantity
from geomorbit.scalar.graph import Param, Scalar, sign
from geomorbit.scalar.transform import dependents


def _images(
    points: Sequence[Point], similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]
) -> list[Point]:
    return [P._mapped(similarity, recipe.applied_to(P), conditions) for P in points]


class Polygon(Thing):
    noun = "a polygon"

    def __init__(self, vertices: Sequence[Point], recipe: Recipe, conditions: Sequence[Condition] = ()) -> None:
        super().__init__(recipe, conditions)
        self.vertices = tuple(vertices)

    @cached_property
    def sides(self) -> tuple[Segment, ...]:
        return tuple(segment(P, Q) for P, Q in zip(self.vertices, self.vertices[1:] + self.vertices[:1], strict=True))

    def _mapped(self, similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]) -> Self:
        return type(self)(_images(self.vertices, similarity, recipe, conditions), recipe, conditions)


def polygon(*vertices: Point) -> Polygon:
    expect(Point, "polygon", *vertices)
    if len(vertices) < 3:
        refuse("polygon() needs at least three points, but got {0}.", len(vertices))
    return Polygon(vertices, Recipe("polygon({0:list})", vertices, "{0:run_polygon}"))


def triangle(A: Point, B: Point, C: Point) -> Polygon:
    expect(Point, "triangle", A, B, C)
    return Polygon((A, B, C), Recipe("△{0:run}", (A, B, C), r"\triangle {0:run}"))


class Arc(Curve):
    """Part of a conic between two `ends`.

    On a circle or an ellipse it runs counter-clockwise from the first; on an open curve it is the finite part.
    """

    noun = "an arc"

    def __init__(
        self, conic: Conic, ends: tuple[Point, Point], recipe: Recipe, conditions: Sequence[Condition]
    ) -> None:
        super().__init__(recipe, conditions)
        self.conic, self.ends, self.periodic = conic, ends, conic.periodic

    def position(self, parameter: Scalar) -> Vec:
        return self.conic.position(parameter)

    def parameter_of(self, at: Vec) -> Scalar:
        return self.conic.parameter_of(at)

    def incidence(self, at: Vec) -> Atom:
        return self.conic.incidence(at)

    def drawn_gap(self, at: Vec) -> float:
        return self.conic.drawn_gap(at)

    def extent(self, at: Vec) -> list[Atom]:
        start, end = (P.at for P in self.ends)
        chord = end - start
        side = (at - start).cross(chord) / chord.squared()
        if self.conic.kind in ("circle", "ellipse"):
            return [Atom(">=", side)]
        # The finite part lies between the parallels through its ends to the diameter that bisects its chord.
        across = self.conic.form.stretch(chord)
        share = (at - start).dot(across) / chord.dot(across)
        atoms = [Atom(">=", share * (1 - share))]
        if self.conic.kind == "hyperbola":
            atoms.append(Atom(">=", same_branch(self.conic, start, at)))
        return atoms

    def conditions_at(self, parameter: Scalar) -> list[Condition]:
        return [Condition(atom, "the point stays on {0}", (self,)) for atom in self.extent(self.position(parameter))]

    def default_parameter(self) -> float:
        start, end = (self.conic.parameter_of(P.at).value for P in self.ends)
        middle = start + 0.4 * (end - start)
        inside = self.within_as_drawn(self.position(Param(middle, "number")))
        return middle if inside else start + 0.4 * (end - start - math.tau * (1 if end > start else -1))

    def _mapped(self, similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]) -> Self:
        start, end = _images(self.ends, similarity, recipe, conditions)
        conic = self.conic._mapped(similarity, recipe.applied_to(self.conic), conditions)
        return type(self)(conic, (end, start) if similarity.mirrored else (start, end), recipe, conditions)


def same_branch(hyperbola: Conic, first: Vec, second: Vec) -> Scalar:
    """1 for two positions on one branch, and -1 for two on opposite branches."""
    center = hyperbola.axes.center
    return sign(
        hyperbola.form.gradient(first).dot(second - center) * hyperbola.form.gradient(first).dot(first - center)
    )


def arc(curve: Conic, P: Point, Q: Point) -> Arc:
    """The arc counter-clockwise from P to Q on a circle or an ellipse, or between them on a parabola or one branch."""
    expect(Conic, "arc", curve)
    expect(Point, "arc", P, Q)
    conditions = [on_curve(P, curve, "arc"), on_curve(Q, curve, "arc"), distinct(P, Q, "arc")]
    if curve.kind != "circle":
        conditions += curve._needs(curve.kind, "such an arc")
    if curve.kind == "hyperbola":
        branch = same_branch(curve, P.at, Q.at)
        if branch.value < 0:
            fail("{0} and {1} are on opposite branches of {2}, and no arc joins them. Move one.", P, Q, curve)
        conditions.append(Condition(Atom(">", branch), "{0} and {1} on one branch", (P, Q)))
    return Arc(curve, (P, Q), Recipe("arc", (curve, P, Q)), conditions)


class Sector(Thing):
    """What the radius from `apex` sweeps along an arc, or with no apex the region between the arc and its chord."""

    noun = "a sector"

    def __init__(self, apex: Point | None, arc: Arc, recipe: Recipe, conditions: Sequence[Condition] = ()) -> None:
        super().__init__(recipe, conditions, uses=[arc])
        self.apex, self.arc = apex, arc

    def _mapped(self, similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]) -> Self:
        apex = None if self.apex is None else self.apex._mapped(similarity, recipe.applied_to(self.apex), conditions)
        return type(self)(apex, self.arc._mapped(similarity, recipe, conditions), recipe, conditions)


def sector(curve: Conic, apex: Point, P: Point, Q: Point) -> Sector:
    """The region that the radius from `apex` sweeps along `arc(curve, P, Q)`."""
    expect(Point, "sector", apex)
    recipe = Recipe("sector {0:run}", (apex, P, Q), r"\mathrm{sector}\ {0:run}")
    return Sector(apex, arc(curve, P, Q), recipe)


def conic_segment(curve: Conic, P: Point, Q: Point) -> Sector:
    """The region between `arc(curve, P, Q)` and its chord."""
    return Sector(None, arc(curve, P, Q), Recipe("segment {0:run}", (P, Q), r"\mathrm{segment}\ {0:run}"))


class Locus(Thing):
    """The path of `traced` as the parameter `driver` of `mover` runs through its range. It can only be drawn.

    `margins` are not negative where the traced point exists.
    """

    noun = "a locus"

    def __init__(self, traced: Point, mover: Point | Quantity) -> None:
        super().__init__(Recipe("locus", (traced, mover)))
        self.traced, self.mover, self.driver = traced, mover, mover.params[0]
        atoms = [c.atom for thing in lineage([traced]) for c in thing.conditions if c.atom]
        self.margins = [atom.left - atom.right for atom in atoms if atom.relation in (">", ">=")]


def driver_of(mover: Point | Quantity, function: str) -> Param:
    """The one parameter of a point on a curve, or of a free number."""
    if not isinstance(mover, Point | Quantity) or len(mover.params) != 1 or mover.params[0].role == "side":
        refuse(
            "{0}() needs something that moves by itself, but {1} was not made by point_on or any_number.",
            function,
            mover,
        )
    return mover.params[0]


def locus(P: Point, mover: Point | Quantity) -> Locus:
    """The path of P as a point runs along its curve, or a free number through its range."""
    expect(Point, "locus", P)
    if not {P.at.x, P.at.y} & dependents([P.at.x, P.at.y], driver_of(mover, "locus")):
        fail("{0} does not move with {1}, so it has no locus. Give the traced point first.", P, mover)
    return Locus(P, mover)
