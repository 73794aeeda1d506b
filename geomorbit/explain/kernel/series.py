"""Series in a small positive step ε, for limits."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from geomorbit.explain.kernel.numbers import Failed, Field, Number


class TooShort(Exception):
    """More terms are needed."""


class Series:
    """ε^start × (terms[0] + terms[1] ε + ...) + O(ε^end). The first term, if any is known, is not zero."""

    def __init__(self, field: Field, start: int, terms: Sequence[Number]) -> None:
        zeros = next((n for n, term in enumerate(terms) if not term.is_zero), len(terms))
        self.field, self.start, self.terms, self.end = field, start + zeros, terms[zeros:], start + len(terms)

    def term(self, power: int) -> Number:
        if power >= self.end:
            raise TooShort
        return self.terms[power - self.start] if power >= self.start else self.field.number(0)

    def at_zero(self) -> Number:
        if self.start < 0 and self.terms:
            raise Failed("a quantity in a limit grows without bound")
        return self.term(0)

    def __add__(self, other: Any) -> Series:
        if not isinstance(other, Series):
            other = Series(self.field, 0, [self.field.number(0 if n else other) for n in range(max(self.end, 1))])
        start, end = min(self.start, other.start), min(self.end, other.end)
        return Series(self.field, start, [self.term(n) + other.term(n) for n in range(start, end)])

    def __mul__(self, other: Any) -> Any:
        if not isinstance(other, Series):
            other = self.field.number(other)
            return other if other.is_zero else Series(self.field, self.start, [term * other for term in self.terms])
        a, b = self.terms, other.terms
        terms: list[Any] = [sum(a[i] * b[n - i] for i in range(n + 1)) for n in range(min(len(a), len(b)))]
        return Series(self.field, self.start + other.start, terms)

    def inverse(self) -> Series:
        terms = [1 / self.term(self.start)]
        for n in range(1, len(self.terms)):
            terms.append(-terms[0] * sum(terms[i] * self.terms[n - i] for i in range(n)))
        return Series(self.field, -self.start, terms)

    def sqrt(self, first: Number) -> Series:
        """The square root whose first term is `first`."""
        if self.start % 2:
            raise Failed("a series under a square root starts with an odd power")
        terms = [self.field.number(1)]
        for n in range(1, len(self.terms)):
            terms.append((self.terms[n] / self.terms[0] - sum(terms[i] * terms[n - i] for i in range(1, n))) / 2)
        return Series(self.field, self.start // 2, [term * first for term in terms])

    def taylor(self, coefficient: Callable[[int], Fraction]) -> Series:
        """A power series in this one, which must vanish with ε."""
        if not self.at_zero().is_zero:
            raise Failed("a power series is taken of something that does not vanish")
        total, power = Series(self.field, self.end, []) + coefficient(0), self
        for n in range(1, self.end):
            total, power = total + power * coefficient(n), power * self
        return total

    def __neg__(self) -> Any:
        return self * -1

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __pow__(self, exponent: int) -> Any:
        return self if exponent == 1 else self * self ** (exponent - 1)

    def __truediv__(self, other: Any) -> Any:
        return self * (other if isinstance(other, Series) else self.field.number(other)).inverse()

    def __rtruediv__(self, other: Any) -> Any:
        return self.inverse() * other

    __radd__, __rmul__ = __add__, __mul__
