"""The lines that a conic gives a point: tangents, normals, polars and conjugate diameters."""

from __future__ import annotations

from geomorbit.geometry.base import Atom, Condition, Recipe, expect, fail
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.curves import on_curve
from geomorbit.geometry.five_points import FivePointConic
from geomorbit.geometry.focal_conics import FocalConic
from geomorbit.geometry.lines import Line, Segment
from geomorbit.geometry.points import Point
from geomorbit.geometry.shapes import Arc
from geomorbit.scalar.graph import sqrt


def _whole(curve: Conic | Arc, P: Point, function: str) -> Conic:
    whole = curve.conic if isinstance(curve, Arc) else curve
    expect(Conic, function, whole)
    expect(Point, function, P)
    return whole


def tangent(curve: Conic | Arc, P: Point) -> Line:
    """The tangent at a point of the curve."""
    whole = _whole(curve, P, "tangent")
    touching = on_curve(P, whole, "tangent", "For the two tangents from a point outside, use tangents(...).")
    return Line(P.at, whole.form.gradient(P.at).left(), Recipe("tangent", (curve, P)), [touching])


def normal(curve: Conic | Arc, P: Point) -> Line:
    """The normal at a point of the curve."""
    whole = _whole(curve, P, "normal")
    return Line(P.at, whole.form.gradient(P.at), Recipe("normal", (curve, P)), [on_curve(P, whole, "normal")])


def polar(curve: Conic, P: Point) -> Line:
    """The polar of P: the chord of contact if P is outside, the tangent if it is on the curve."""
    form = _whole(curve, P, "polar").form
    gradient = form.gradient(P.at)
    if gradient.size <= 1e-12 * form.size * max(curve.reach, P.reach):
        fail("{0} is the centre of {1}, and its polar is at infinity. Use another point.", P, curve)
    start = P.at - gradient * (form.at(P.at) / gradient.squared())
    off_center = Condition(Atom("!=", gradient.squared()), "{0} not the centre of {1}", (P, curve))
    return Line(start, gradient.left(), Recipe("polar", (curve, P)), [off_center])


def _may_be_a_hyperbola(conic: Conic) -> bool:
    if isinstance(conic, FocalConic):
        return conic.ratio.op != "const" or conic.kind == "hyperbola"
    return conic.kind == "hyperbola" or isinstance(conic, FivePointConic)


def tangents(curve: Conic, P: Point) -> tuple[Line, Line]:
    """The two tangents from a point outside. `meet(tangent, curve)` gives the point of contact."""
    whole = _whole(curve, P, "tangents")
    form = whole.form
    if curve.passes_as_drawn(P):
        fail("{0} is on {1}, where there is one tangent. Use tangent({1:code}, {0:code}).", P, curve)
    gradient, power = form.gradient(P.at), form.at(P.at)
    along = gradient.left()
    xx, xy, yy = form.entries
    bent = along.dot(form.stretch(along))
    discriminant = power * (bent - power * (xx * yy - xy * xy))
    central = gradient.size <= 1e-12 * form.size * max(curve.reach, P.reach)
    if central and whole.kind == "hyperbola":
        fail("{0} is the centre of {1:the}, so no tangent passes through it. Move it, or use .asymptotes.", P, curve)
    if not discriminant.value > 0:
        fail("{0} is inside {1:the}, so no tangent passes through it. Move it outside.", P, curve)
    conditions = [Condition(Atom(">", discriminant), "{0} outside {1}", (P, curve))]
    spread = sqrt(discriminant)
    # The points of contact are P + (stretch(along).left()·power ± along·spread)/bent; dropping the divisor keeps a
    # tangent that turns into an asymptote.
    middle = form.stretch(along).left() * power
    if abs(bent.value) <= 1e-9 * form.size * along.size**2:
        # On an asymptote one of those directions vanishes. The same formula serves with the gradient for `along`.
        along, middle = gradient, (form.stretch(gradient) * power - gradient * gradient.squared()).left()
        conditions.append(Condition(Atom("!=", along.cross(middle)), "no tangent ⟂ the polar of {0}", (P,)))
    elif _may_be_a_hyperbola(whole):
        conditions.append(Condition(Atom("!=", bent), "{0} not on an asymptote of {1}", (P, curve)))
    first, second = (
        Line(P.at, direction, Recipe(f"tangents({{0}}, {{1}})[{index}]", (curve, P)), conditions)
        for index, direction in enumerate((middle + along * spread, middle - along * spread))
    )
    return first, second


def conjugate_diameter(conic: Conic, P: Point) -> Segment:
    """The diameter parallel to the tangent at P. Its first end is counter-clockwise from P.

    On a hyperbola its ends are on the conjugate hyperbola.
    """
    whole = _whole(conic, P, "conjugate_diameter")
    touching, axes = on_curve(P, whole, "conjugate_diameter"), whole.axes
    offset = P.at - axes.center
    if whole.kind == "circle":
        half = offset.left()
    else:
        # The tangent's direction, scaled so that the parallelogram on the two semi-diameters has the area ab.
        along = whole.form.gradient(P.at).left()
        half = along * (axes.a * axes.b / offset.cross(along))
    recipe = Recipe("conjugate_diameter", (conic, P))
    return Segment(axes.center + half, half * -2, recipe, [touching, *axes.conditions])
