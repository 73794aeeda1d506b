"""Signs that can be read off a polynomial's coefficients, given the ranges of its variables."""

from __future__ import annotations

from typing import NamedTuple

from geomorbit.check.field import Field, Poly, Variable

_MOST_TERMS = 400


class Definite(NamedTuple):
    """A sign that a polynomial keeps throughout. Unless `strict`, it may also be zero."""

    sign: int
    strict: bool
    reason: str


def by_structure(field: Field, poly: Poly) -> Definite | None:
    if len(poly) > _MOST_TERMS:
        return None
    used = field.used(poly)
    positive = {v.index: v.lower > 0 or not v.closed for v in used if v.lower is not None and v.lower >= 0}
    found = _by_terms(poly, positive, "no term has the other sign")
    if found is None and any(v.lower or v.upper is not None for v in used):
        shifted = poly
        for variable in used:
            if variable.lower is not None or variable.upper is not None:
                shifted = _over_range(field, shifted, variable)
                positive[variable.index] = not variable.closed
        found = _by_terms(shifted, positive, "no term has the other sign once each range is mapped to the positives")
        # The map from the positive numbers does not reach a closed range's upper end.
        if found and any(v.closed and v.lower is not None and v.upper is not None for v in used):
            found = found._replace(strict=False)
    return found or _by_discriminant(field, poly, used)


def _by_terms(poly: Poly, positive: dict[int, bool], reason: str) -> Definite | None:
    """`positive` has the variables that are not negative, and says of each whether it is never zero."""
    coefficients = poly.coeffs()
    if not coefficients or min(coefficients) < 0 < max(coefficients):
        return None
    strict = False
    for monomial in poly.monoms():
        present = [(index, power) for index, power in enumerate(monomial) if power]
        if any(power % 2 and index not in positive for index, power in present):
            return None
        strict = strict or all(positive.get(index, False) for index, _ in present)
    return Definite(1 if coefficients[0] > 0 else -1, strict, reason)


def _over_range(field: Field, poly: Poly, variable: Variable) -> Poly:
    """The polynomial, times something positive, in a new variable whose positive values cover the old range."""
    k, low, high = variable.poly, variable.lower, variable.upper
    if low is not None and high is not None:
        top = low.numerator * high.denominator + high.numerator * low.denominator * k
        bottom = low.denominator * high.denominator * (1 + k)
    else:
        end = low if low is not None else high
        assert end is not None
        top, bottom = end.numerator + (k if low is not None else -k), field.unit * end.denominator
    total, weight = field.zero.num, field.unit
    for term in reversed(field.coefficients(poly, variable)):
        total, weight = total * top + term * weight, weight * bottom
    return total


def _by_discriminant(field: Field, poly: Poly, used: list[Variable]) -> Definite | None:
    """A quadratic in one variable keeps its leading sign if it has no two real roots."""
    degrees = poly.degrees()
    variable = next((v for v in used if degrees[v.index] == 2 and v.lower is None and v.upper is None), None)
    if variable is None or len(poly) > 40:
        return None
    c, b, a = field.coefficients(poly, variable)
    lead = by_structure(field, a)
    if lead is None:
        return None
    scale, factors = field.factor(4 * a * c - b * b)
    sign, strict = (1 if scale > 0 else -1), lead.strict and scale != 0
    for factor, power in factors:
        found = by_structure(field, factor)
        if found is None and power % 2:
            return None
        sign, strict = sign * (found.sign**power if found else 1), strict and found is not None and found.strict
    return Definite(lead.sign, strict, "it is a quadratic without two real roots") if sign > 0 else None
