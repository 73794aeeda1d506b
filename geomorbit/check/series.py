"""Limits, by Laurent series in the vanishing step with exact coefficients."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple, NoReturn

from geomorbit.check.angles import Angles
from geomorbit.check.field import Element, Missing, Unsupported
from geomorbit.scalar.program import Program

_ORDERS = (2, 3, 4, 6, 9, 13, 19, 28)
_EXACT = 10**6


class Diverges(Exception):
    """The quantity grows without bound."""


class _TooShort(Exception):
    pass


class _OddPower(Exception):
    pass


class Series(NamedTuple):
    """ε^start·(terms[0] + terms[1]·ε + …), unknown past the last term. The first term is not zero.

    Where one of the `doubts` is zero, only the first term can be trusted.
    """

    start: int
    terms: tuple[Element, ...]
    doubts: frozenset[Element] = frozenset()
    never_negative: bool = False

    @property
    def end(self) -> int:
        return self.start + len(self.terms)


def limit(
    body: Program, captured: Sequence[Element], angles: Angles, log: Callable[[Element], Element]
) -> tuple[Element, list[Element]]:
    """A limit, and the elements that must not be zero for it to be that at a given configuration."""
    orders, power = iter(_ORDERS), 1
    order = next(orders)
    while True:
        expansion = _Expansion(angles, log, order)
        inputs = [expansion.constant(angles.field.one)._replace(start=power), *map(expansion.constant, captured)]
        try:
            result = body.run(expansion.system(), inputs)[body.outputs[0]]
            if result.start < 0 and result.terms:
                raise Diverges
            return expansion.term(result, 0), list(expansion.nonzero)
        except _OddPower:
            power *= 2
            if power > 8:
                raise Unsupported("its limit has roots nested too deeply") from None
        except _TooShort:
            order = next(orders, 0)
            if not order:
                raise Unsupported(f"its limit is not settled by {_ORDERS[-1]} terms of a series") from None


class _Expansion:
    def __init__(self, angles: Angles, log: Callable[[Element], Element], order: int) -> None:
        self.angles, self.signs, self.field, self.order, self._log = angles, angles.signs, angles.field, order, log
        self.nonzero: dict[Element, None] = {}

    def system(self) -> dict[str, Callable[..., Any]]:
        return {
            "add": self.add,
            "sub": lambda a, b: self.add(a, self.scaled(b, -1)),
            "mul": self.mul,
            "div": self.div,
            "abs": self.abs,
            "sqrt": lambda a: self.sqrt(a, self.angles.roots.sqrt),
            "hypot": self.hypot,
            "cos": lambda a: self.turn(a)[0],
            "sin": lambda a: self.turn(a)[1],
            "atan2": self.atan2,
            "log": self.log,
            "root": self.unsupported,
            "limit": self.unsupported,
        }

    def unsupported(self, *_: object) -> NoReturn:
        raise Unsupported("it takes the limit of another limit, or of a root of a cubic or quartic")

    def constant(self, value: Element) -> Series:
        return (
            Series(_EXACT, ())
            if self.signs.is_zero(value)
            else Series(0, (value, *[self.field.zero] * (self.order - 1)))
        )

    def term(self, a: Series, power: int) -> Element:
        if power >= a.end:
            raise _TooShort
        return a.terms[power - a.start] if power >= a.start else self.field.zero

    def lead(self, a: Series) -> Element:
        if not a.terms:
            raise Missing if a.start > _EXACT // 2 else _TooShort
        return a.terms[0]

    def rely_on(self, elements: Iterable[Element]) -> None:
        self.nonzero.update((element, None) for element in elements)

    def scaled(self, a: Series, factor: Element | int | Fraction) -> Series:
        return Series(a.start, tuple(term * factor for term in a.terms), a.doubts)

    def add(self, a: Series, b: Series) -> Series:
        start = first = min(a.start, b.start)
        terms = [self.term(a, power) + self.term(b, power) for power in range(start, min(a.end, b.end))]
        while terms and self.signs.is_zero(terms[0]):
            start, terms = start + 1, terms[1:]
        if start > first:
            self.rely_on(a.doubts | b.doubts)
        return Series(start, tuple(terms), a.doubts | b.doubts)

    def _convolved(self, pairs: Iterable[tuple[Element, Element]]) -> Element:
        return sum((operator.mul(*pair) for pair in pairs), self.field.zero)

    def mul(self, a: Series, b: Series) -> Series:
        count = min(len(a.terms), len(b.terms))
        terms = tuple(self._convolved((a.terms[i], b.terms[n - i]) for i in range(n + 1)) for n in range(count))
        return Series(a.start + b.start, terms, a.doubts | b.doubts)

    def div(self, a: Series, b: Series) -> Series:
        inverse = self.lead(b).inverse()
        self.rely_on([b.terms[0]])
        terms: list[Element] = []
        for n in range(min(len(a.terms), len(b.terms))):
            terms.append((a.terms[n] - self._convolved((terms[i], b.terms[n - i]) for i in range(n))) * inverse)
        return Series(a.start - b.start, tuple(terms), a.doubts | b.doubts)

    def abs(self, a: Series) -> Series:
        if not a.terms:
            return a._replace(never_negative=True)
        return self.scaled(a, self.signs.of(a.terms[0]))._replace(doubts=a.doubts | {a.terms[0]}, never_negative=True)

    def sqrt(self, a: Series, root_of_lead: Callable[[Element], Element]) -> Series:
        if not a.terms:
            return Series(a.start // 2, (), a.doubts)
        if a.start % 2:
            if self.signs.of(a.terms[0]) < 0:
                raise Missing
            raise _OddPower
        # The root of the series over its first term has no radical in it.
        inverse = a.terms[0].inverse()
        terms = [self.field.one]
        for n in range(1, len(a.terms)):
            crossed = self._convolved((terms[i], terms[n - i]) for i in range(1, n))
            terms.append((a.terms[n] * inverse - crossed) * Fraction(1, 2))
        return self.scaled(Series(a.start // 2, tuple(terms), a.doubts | {a.terms[0]}), root_of_lead(a.terms[0]))

    def hypot(self, x: Series, y: Series) -> Series:
        first = min(x.start, y.start)
        squares = self.add(self.mul(x, x), self.mul(y, y))
        return self.sqrt(squares, lambda _: self.angles.roots.hypot(self.term(x, first), self.term(y, first)))

    def _split(self, a: Series) -> tuple[Element, Series]:
        """The value at the limit, and the rest, which vanishes there."""
        if a.start < 0:
            self.lead(a)
            raise Unsupported("its limit takes a function of something that grows without bound")
        value = self.term(a, 0)
        return value, a if a.start > 0 else self.add(a, self.constant(-value))

    def _taylor(self, small: Series, coefficient: Callable[[int], Fraction]) -> Series:
        total, power = self.constant(self.field.number(coefficient(0))), small
        for n in range(1, self.order + 2):
            total = self.add(total, self.scaled(power, coefficient(n))) if coefficient(n) else total
            power = self.mul(power, small)
        return total

    def turn(self, a: Series) -> tuple[Series, Series]:
        value, rest = self._split(a)
        x, y = map(self.constant, self.angles.direction(value))
        cos = self._taylor(rest, lambda n: Fraction((1, 0, -1, 0)[n % 4], math.factorial(n)))
        sin = self._taylor(rest, lambda n: Fraction((0, 1, 0, -1)[n % 4], math.factorial(n)))
        return self.add(self.mul(x, cos), self.scaled(self.mul(y, sin), -1)), self.add(
            self.mul(y, cos), self.mul(x, sin)
        )

    def atan2(self, y: Series, x: Series) -> Series:
        first = min(x.start, y.start)
        x0, y0 = self.term(x, first), self.term(y, first)
        value = self.angles.atan2(y0, x0)
        if not y.never_negative and y.start < _EXACT // 2 and self.signs.settled(x0.num * x0.den) <= 0:
            # The angle may be near the cut, and then the side from which it comes matters.
            if not y0.is_zero:
                self.rely_on([y0] if not x0.is_zero else [])
            elif not value.is_zero:
                self.rely_on([self.lead(y)])
                value = value * self.signs.of(y.terms[0])
        along = self.add(self.mul(x, self.constant(x0)), self.mul(y, self.constant(y0)))
        across = self.add(self.mul(y, self.constant(x0)), self.mul(x, self.constant(-y0)))
        rest = self._taylor(self.div(across, along), lambda n: Fraction((0, 1, 0, -1)[n % 4], n or 1))
        return self.add(self.constant(value), rest)

    def log(self, a: Series) -> Series:
        lead = self.lead(a)
        if a.start:
            raise Unsupported("its limit takes the logarithm of something that vanishes or grows without bound")
        _, rest = self._split(self.div(a, self.constant(lead)))
        series = self._taylor(rest, lambda n: Fraction((-1) ** (n + 1), n) if n else Fraction(0))
        return self.add(self.constant(self._log(lead)), series)
