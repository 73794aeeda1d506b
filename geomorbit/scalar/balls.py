"""Evaluation of the graph in Arb's ball arithmetic: each result is an interval that surely holds the true value."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from flint import acb, acb_poly, arb, ctx, fmpq

from geomorbit.scalar.graph import Scalar
from geomorbit.scalar.program import Program


def unknown() -> arb:
    return arb.nan()


def ball(number: Fraction) -> arb:
    return arb(fmpq(number.numerator, number.denominator))


def real_roots(coefficients: Sequence[arb]) -> list[arb] | None:
    """All real roots in order, or None where the balls are too wide to tell them apart."""
    if coefficients[-1].contains(0) or not all(c.is_finite() for c in coefficients):
        return None
    try:
        roots = acb_poly([acb(c) for c in coefficients]).roots(
            tol=2.0 ** -min(ctx.prec // 2, 900), maxprec=4 * ctx.prec
        )
    except ValueError:
        return None
    real = [z for z in roots if z.imag.contains(0)]
    # A root's conjugate is a root too, so one whose mirror image meets no other ball is its own conjugate.
    if any(other is not z and other.overlaps(z.conjugate()) for z in real for other in roots):
        return None
    return sorted((z.real for z in real), key=lambda x: x.mid())


def _root(data: tuple[int, int], *coefficients: arb) -> arb:
    index, count = data
    roots = real_roots(coefficients)
    return roots[index] if roots is not None and len(roots) == count else unknown()


BALLS: Mapping[str, Callable[..., Any]] = {
    "const": ball,
    "pi": arb.pi,
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "sqrt": arb.sqrt,
    "abs": abs,
    "hypot": lambda x, y: abs(acb(x, y)),
    "sin": arb.sin,
    "cos": arb.cos,
    "atan2": arb.atan2,
    "log": arb.log,
    "root": _root,
    # No finite number of values encloses a limit.
    "limit": lambda *_: unknown(),
}


def _near_limit(body: Program, *captured: arb) -> arb:
    """The body a tiny step from its limit: an estimate, not an enclosure. It is NaN where the body blows up."""
    near, nearer = (body.run(ESTIMATES, [arb(2) ** -bits, *captured])[body.outputs[0]] for bits in (100, 120))
    if abs(nearer) < abs(near) / 100:
        return arb(0)
    return nearer if abs(near - nearer) <= abs(nearer) * 1e-9 or nearer.contains(0) else unknown()


ESTIMATES: Mapping[str, Callable[..., Any]] = {**BALLS, "limit": _near_limit}


def approach(limit: Scalar) -> float:
    """An estimate of a limit in the drawn figure, or NaN."""
    program = Program([limit])
    with ctx.workprec(2400):
        value = program.run(ESTIMATES, [arb(param.value) for param in program.params])[program.outputs[0]]
        return float(value) if value.is_finite() else math.nan
