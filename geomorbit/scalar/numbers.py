"""The exact meaning of the numbers that a user writes."""

from __future__ import annotations

import math
from decimal import Decimal
from fractions import Fraction
from numbers import Rational

from geomorbit.scalar.graph import Rounded, Scalar, constant

_SPELLED_DIGITS = 15
_PLAIN_FRACTION_SIZE = 10**12


def exact_number(number: float | Fraction | Decimal) -> Scalar:
    """A float of up to 15 digits means its decimal spelling; a longer one, the simplest fraction that rounds to it."""
    if isinstance(number, Rational):
        return constant(Fraction(int(number.numerator), int(number.denominator)))
    if isinstance(number, Decimal):
        return constant(Fraction(number))
    # NumPy's narrow floats mean their own spelling, not the digits that widening them would add.
    number = float(str(number)) if getattr(number, "itemsize", 8) < 8 else float(number)
    spelling = Decimal(repr(number)).normalize()
    digits = len(spelling.as_tuple().digits)
    if digits <= _SPELLED_DIGITS:
        fraction = Fraction(spelling)
        # One irrational number in ten happens to have a spelling this short.
        looks_rounded = digits >= _SPELLED_DIGITS - 1
    else:
        fraction = _simplest_rounding_to(abs(number)) * (1 if number > 0 else -1)
        looks_rounded = abs(fraction.numerator) * fraction.denominator > _PLAIN_FRACTION_SIZE
    return Rounded("const", (), number, fraction) if looks_rounded else constant(fraction)


def _simplest_rounding_to(number: float) -> Fraction:
    exact = Fraction(number)
    if exact.denominator == 1:
        return exact
    below, above = (Fraction(math.nextafter(number, end)) for end in (0, math.inf))
    return simplest_between((below + exact) / 2, (exact + above) / 2)


def simplest_between(low: Fraction, high: Fraction) -> Fraction:
    """The fraction of least denominator strictly between two others, for 0 ≤ low < high."""
    whole = math.floor(low)
    if whole + 1 < high:
        return Fraction(whole + 1)
    if low == whole:
        return whole + Fraction(1, math.floor(1 / (high - whole)) + 1)
    return whole + 1 / simplest_between(1 / (high - whole), 1 / (low - whole))


def exact_spelling(number: float) -> str | None:
    """How to write exactly what a rounded float seems to stand for: a square root, or a multiple of π."""
    size, minus = abs(number), "-" if number < 0 else ""
    for template, simple in (("sqrt({})", size * size), ("{} * pi", size / math.pi)):
        if not 1e-4 < simple < 1e9:
            continue
        guess = Fraction(simple).limit_denominator(1000)
        if math.isclose(guess, simple, rel_tol=1e-13):
            return minus + template.format(guess).removeprefix("1 * ")
    return None
