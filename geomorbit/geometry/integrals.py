"""Definite integrals, and the areas of regions that conics bound."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from geomorbit.geometry.base import Atom, Condition, Recipe, Thing, expect, fail, lineage, refuse
from geomorbit.geometry.calculus import bind
from geomorbit.geometry.circles import Circle
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.focal_conics import FocalConic
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point
from geomorbit.geometry.quantities import Amount, Quantity, as_quantity
from geomorbit.geometry.shapes import Sector, driver_of, same_branch
from geomorbit.scalar.graph import ONE, PI, ZERO, Param, Scalar, atan2, sign
from geomorbit.scalar.transform import dependents


class _Path(NamedTuple):
    """An arc as origin + u·f(t) + w·g(t), where f and g are those of its family in `_swept`.

    `end` gives t at the far end, and its cosine and sine if it is an angle. `turn` is 1 if the arc bends left, else -1.
    """

    family: str
    origin: Vec
    u: Vec
    w: Vec
    end: Mapping[str, Scalar]
    turn: Scalar = ONE


@cache
def _swept(family: str) -> Any:
    """½∫(P - apex) × dP up to t, where P - apex = o + u·f + w·g. The symbols uw, ou and ow are cross products."""
    import sympy

    t, uw, ou, ow = sympy.symbols("t uw ou ow")
    f, g, start = {
        "ellipse": (sympy.cos(t), sympy.sin(t), 0),
        "parabola": (t, t**2, 0),
        "hyperbola": ((t + 1 / t) / 2, (t - 1 / t) / 2, 1),
    }[family]
    moment = sympy.expand(f * g.diff(t) - g * f.diff(t)).subs(sympy.sin(t) ** 2, 1 - sympy.cos(t) ** 2)
    antiderivative = sympy.integrate(sympy.expand((uw * moment + ou * f.diff(t) + ow * g.diff(t)) / 2), t)
    swept = antiderivative - antiderivative.subs(t, start)
    return swept.subs({sympy.cos(t): sympy.Symbol("cos"), sympy.sin(t): sympy.Symbol("sin")})


def _signed_area(path: _Path, apex: Vec) -> Scalar:
    from geomorbit.scalar.symbolic import from_sympy

    offset, swept = path.origin - apex, _swept(path.family)
    known = {"uw": path.u.cross(path.w), "ou": offset.cross(path.u), "ow": offset.cross(path.w), **path.end}
    return from_sympy(swept, {symbol: known[symbol.name] for symbol in swept.free_symbols})


def _central_path(conic: Conic, start: Vec, end: Vec) -> _Path:
    """From the semi-diameter to `start` towards its conjugate, by the anomaly, or on a hyperbola its exponential."""
    axes = conic.axes
    product = conic.squared_radius if isinstance(conic, Circle) else axes.a * axes.b
    u, v = start - axes.center, end - axes.center
    dual = conic.form.gradient(start) / -conic.form.at(axes.center)
    w, along, across = dual.left() * product, dual.dot(v), u.cross(v) / product
    if conic.kind == "hyperbola":
        return _Path("hyperbola", axes.center, u, w, {"t": along + across}, -sign(across))
    # Measured from the half turn, the sweep has its cut where the ends coincide, which an arc rules out.
    return _Path("ellipse", axes.center, u, w, {"t": PI + atan2(-across, -along), "cos": along, "sin": across})


def _parabolic_path(conic: Conic, start: Vec, end: Vec) -> _Path:
    """The chord is split into a part along the tangent, which grows as t, and a part along the axis, as t²."""
    chord, heading = end - start, conic.form.gradient(start).left()
    across = conic.form.stretch(chord)
    u = heading * (across.dot(chord) / across.dot(heading))
    return _Path("parabola", start, u, chord - u, {"t": ONE}, sign(u.cross(chord)))


def _whole_area(conic: Conic) -> Quantity:
    if conic.kind not in ("circle", "ellipse"):
        fail("{0} is a {1}, which encloses no area. Measure a sector(...) or a conic_segment(...).", conic, conic.kind)
    axes = conic.axes
    u, w = (conic.spoke, conic.spoke.left()) if isinstance(conic, Circle) else (Vec(axes.a, ZERO), Vec(ZERO, axes.b))
    path = _Path("ellipse", axes.center, u, w, {"t": 2 * PI, "cos": ONE, "sin": ZERO})
    conditions = [] if conic.kind == "circle" else conic._needs("ellipse", "an area")
    return Quantity(_signed_area(path, axes.center), _recipe(conic), conditions)


def _recipe(shape: Sector | Conic) -> Recipe:
    return Recipe("area({0})", (shape,), r"\mathrm{area}({0})")


def _sector_area(conic: Conic, path: _Path, apex: Point, start: Vec) -> tuple[Scalar, list[Condition]]:
    """From inside a conic, or from its centre, the radius turns one way only, and so the integral's sign is known.

    A prover could not find that sign for itself, since it would have to compare an angle with a length.
    """
    swept = _signed_area(path, apex.at)
    if conic.kind == "hyperbola" and apex.at is conic.axes.center:
        return -swept * path.turn, []
    if conic.kind == "parabola":
        xx, _, yy = conic.form.entries
        depth = -conic.form.at(apex.at) * (xx + yy)
    else:
        depth = conic.form.at(apex.at) / conic.form.at(conic.axes.center)
        depth = -depth if conic.kind == "hyperbola" else depth
    if depth.value < 0 and not conic.passes_as_drawn(apex):
        return abs(swept), []
    turn = path.turn * same_branch(conic, start, apex.at) if conic.kind == "hyperbola" else path.turn
    return swept * turn, [Condition(Atom(">=", depth), "{0} not outside {1}", (apex, conic))]


def curved_area(shape: Sector | Conic) -> Quantity:
    """The area of a circle, an ellipse, a sector or a conic segment.

    Where the radius of a sector turns back, what it sweeps backwards is taken off, as in a polygon that crosses itself.
    """
    if isinstance(shape, Conic):
        return _whole_area(shape)
    conic, conditions = shape.arc.conic, []
    start, end = (P.at for P in shape.arc.ends)
    path = (_parabolic_path if conic.kind == "parabola" else _central_path)(conic, start, end)
    if conic.kind == "parabola" and not (isinstance(conic, FocalConic) and conic.ratio is ONE):
        xx, xy, yy = conic.form.entries
        conditions.append(Condition(Atom("==", xx * yy, xy * xy), "{0} is a parabola", (conic,)))
    if shape.apex is None:
        return Quantity(_signed_area(path, start) * path.turn, _recipe(shape), conditions)
    scalar, needs = _sector_area(conic, path, shape.apex, start)
    return Quantity(scalar, _recipe(shape), conditions + needs)


def _quadrature(body: Scalar, variable: Param, lower: float, upper: float) -> tuple[float, float]:
    """The integrals of a node and of its size as drawn, by Gauss's rule on panels that narrow towards the ends."""
    import numpy as np

    from geomorbit.scalar.arrays import evaluate

    places, weights = np.polynomial.legendre.leggauss(24)
    edges = lower + (upper - lower) * np.sin(np.linspace(0, np.pi / 2, 401)[:, None]) ** 2
    halves = np.diff(edges, axis=0) / 2
    terms = evaluate([body], {variable: edges[:-1] + halves * (1 + places)})[0] * halves * weights
    return float(terms.sum()), float(np.abs(terms).sum())


def _condition(relation: Any, expression: Any, known: Mapping[Any, Scalar], things: Sequence[Thing]) -> Condition:
    """A comparison of a SymPy expression with zero, worded by the user's quantities."""
    import sympy

    from geomorbit.scalar.symbolic import from_sympy

    quantities = {thing.scalar: thing for thing in reversed(things) if isinstance(thing, Quantity)}
    slots = {symbol: sympy.Symbol(f"{{{position}:4}}") for position, symbol in enumerate(known)}
    words = str(expression.xreplace(slots)).replace("**2", "²").replace("**", "^").replace("*", "·").replace("pi", "π")
    words += {">": " > 0", ">=": " ≥ 0", "!=": " ≠ 0"}[relation]
    subjects = tuple(quantities.get(node, "(a constant of the integrand)") for node in known.values())
    return Condition(Atom(relation, from_sympy(expression, known)), words, subjects)


def integral(quantity: Amount, t: Quantity, lower: Amount, upper: Amount) -> Quantity:
    """The integral of a quantity as the free number t runs from `lower` to `upper`, whatever t's own range.

    It needs an antiderivative in roots, logarithms and circular functions. It exists where that and the quantity are
    surely continuous between the bounds, and a verdict lists the conditions for this.
    """
    from geomorbit.scalar.antiderivatives import NoIntegral, integrate

    quantity, lower, upper = (as_quantity(amount, "integral") for amount in (quantity, lower, upper))
    expect(Quantity, "integral", t)
    variable, things = driver_of(t, "integral"), lineage([quantity, lower, upper])
    if t.scalar is not variable:
        refuse("integral() needs a free number as its variable, but {0} was not made by any_number.", t)
    if any(thing is t for thing in lineage([lower, upper])):
        fail("the bounds of an integral must not depend on its variable {0}. Use another free number for them.", t)
    # The steps that move with t are not among the result's parents, so their conditions are taken over here.
    kept, throughout = [], []
    for condition in (condition for thing in things for condition in thing.conditions if condition.atom):
        assert condition.atom is not None
        margin = condition.atom.left - condition.atom.right
        if margin in dependents([margin], variable):
            throughout.append((condition.atom.relation, margin))
        else:
            kept.append(condition)
    try:
        value, needs, known = integrate(quantity.scalar, variable, lower.scalar, upper.scalar, throughout)
        estimate, size = _quadrature(quantity.scalar, variable, lower.value, upper.value)
        if not abs(value.value - estimate) <= 1e-6 * size + 1e-12:
            raise NoIntegral(f"its antiderivative gives {value.value:.8g} as drawn, but quadrature {estimate:.8g}")
    except NoIntegral as reason:
        fail(
            "{0} cannot be integrated from {1} to {2}: {3}.\nSplit or shorten the interval, or change the variable.",
            *(quantity, lower, upper, str(reason)),
        )
    conditions = kept + [_condition(need.relation, need.expression, known, things) for need in needs]
    tex = r"\int_{{2}}^{{3}} {0:2}\,\mathrm{d}{1}"
    result = Quantity(value, Recipe("∫({0} d{1}, {2} to {3})", (quantity, t, lower, upper), tex), conditions)
    bind(result, quantity, variable, [lower, upper])
    return result
