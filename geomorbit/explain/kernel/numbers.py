"""Exact numbers: quotients of polynomials in the parameters, with each root a symbol reduced by its equation."""

from __future__ import annotations

import heapq
import math
import re
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from typing import Any

from sympy import ZZ, Symbol
from sympy.polys.rings import PolyRing


class Failed(Exception):
    """A check did not hold."""


class Field:
    """`roots` are equations such as "r1^2 = m + 1", each in earlier symbols and lower powers of its own.

    `factors` are polynomials worth cancelling. They only save time: a wrong one divides nothing.
    """

    def __init__(self, symbols: Sequence[str], roots: Sequence[str], factors: Sequence[str]) -> None:
        self.index = {name: index for index, name in enumerate(symbols)}
        self.ring = PolyRing([Symbol(name) for name in symbols or ["unused"]], ZZ)
        self.roots = []
        for equation in reversed(roots):
            power, rest = equation.split(" = ")
            name, degree = power.split("^")
            self.roots.append((self.index[name], int(degree), self.polynomial(rest)))
        # A factor can divide a polynomial only if its value at a point of whole numbers divides the polynomial's.
        self._point = [pow(7, 11 + index, 1_000_003) + 1000 for index in range(self.ring.ngens)]
        self.factors: dict[Any, int] = {}
        for poly in (*self.ring.gens, *map(self.polynomial, factors)):
            if not poly.is_ground and all(poly.degree(index) == 0 for index, _, _ in self.roots):
                self.learn(poly if poly.LC > 0 else -poly)
        self.number, self.read = cache(self._number), cache(self._read)

    def polynomial(self, text: str) -> Any:
        terms: dict[tuple[int, ...], int] = {}
        for sign, term in re.findall(r"(-?) *([\w*^]+)", text):
            powers, coefficient = [0] * self.ring.ngens, -1 if sign else 1
            for base, _, exponent in (part.partition("^") for part in term.split("*")):
                if base.isdecimal():
                    coefficient *= int(base) ** int(exponent or 1)
                else:
                    powers[self.index[base]] += int(exponent or 1)
            terms[tuple(powers)] = terms.get(tuple(powers), 0) + coefficient
        return self.ring.from_dict(terms)

    def _read(self, text: str) -> Number:
        """A product such as -2*k*(m^2 + 1)^3/(t - 1)."""
        factor = r"(^-?|[*/])(\([^()]+\)|\w+)(?:\^(\d+))?"
        if re.sub(factor, "", text):
            raise Failed(f"{text[:60]} is not a product of polynomials")
        value = self.number(-1 if text.startswith("-") else 1)
        for operator, base, exponent in re.findall(factor, text):
            part = Number(self, Fraction(1), self.reduced(self.polynomial(base)), {})
            value *= (part.inverse() if operator == "/" else part) ** int(exponent or 1)
        return value

    def _number(self, value: Number | Fraction | int) -> Number:
        return value if isinstance(value, Number) else Number(self, Fraction(value, 1), self.ring.one, {})

    def reduced(self, poly: Any) -> Any:
        for index, degree, rest in self.roots:
            while high := {m: c for m, c in poly.items() if m[index] >= degree}:
                lowered = poly.new({(*m[:index], m[index] - degree, *m[index + 1 :]): c for m, c in high.items()})
                poly = poly.new({m: c for m, c in poly.items() if m not in high}) + lowered * rest
        return poly

    def conjugates(self, poly: Any, index: int, degree: int) -> Any:
        """What to multiply by to clear one root, by Faddeev and LeVerrier's recurrence."""
        root, product = self.ring.gens[index], self.ring.one
        for step in range(1, degree):
            product = self.reduced(product * poly)
            trace = sum(self.reduced(product * root**n).coeff_wrt(index, n) for n in range(degree))
            product -= self.ring(trace).quo_ground(step)
        return product

    def _probe(self, poly: Any) -> int:
        return int(sum(c * math.prod(map(pow, self._point, m)) for m, c in poly.items()))

    def learn(self, poly: Any) -> None:
        self.factors[poly] = self._probe(poly)

    def split(self, poly: Any, powers: dict[Any, int]) -> Any:
        """Move the known factors of a polynomial into `powers`, and return what is left."""
        probe = self._probe(poly)
        for factor, own in self.factors.items():
            while own and probe % own == 0 and (quotient := _exact_quotient(poly, factor)) is not None:
                poly, probe, powers[factor] = quotient, probe // own, powers.get(factor, 0) + 1
        return poly


def _exact_quotient(poly: Any, divisor: Any) -> Any:
    """Long division from the lowest term, or None at the first remainder. A heap makes it far quicker than `div`."""
    ring, lowest, degrees = poly.ring, min(divisor), poly.degrees()
    others = [term for term in divisor.items() if term[0] != lowest]
    rest, pending, quotient = dict(poly), sorted(poly), {}
    while pending:
        monomial = heapq.heappop(pending)
        if coefficient := rest.pop(monomial):
            shift, (multiple, remainder) = ring.monomial_div(monomial, lowest), divmod(coefficient, divisor[lowest])
            if shift is None or remainder or ring.monomial_div(degrees, monomial) is None:
                return None
            quotient[shift] = multiple
            for other, c in others:
                product = ring.monomial_mul(shift, other)
                if product not in rest:
                    heapq.heappush(pending, product)
                rest[product] = rest.get(product, 0) - multiple * c
    return poly.new(quotient)


class Number:
    """scale × poly × a product of powers of known factors. Only `poly` has roots in it.

    Results are cached, so the cases of a claim share the work that they have in common.
    """

    def __init__(self, field: Field, scale: Fraction, poly: Any, powers: dict[Any, int]) -> None:
        if not scale or not poly:
            scale, poly, powers = Fraction(0), field.ring.one, {}
        poly = field.split(poly, powers)
        content = math.gcd(*map(int, poly.values())) * (1 if poly.LC > 0 else -1)
        self.field, self.scale, self.poly = field, scale * content, poly.quo_ground(content)
        self.powers = {factor: power for factor, power in powers.items() if power}

    @property
    def is_zero(self) -> bool:
        return self.scale == 0

    @property
    def is_rational(self) -> bool:
        return self.poly.is_one and not self.powers

    def expanded(self, shared: dict[Any, int]) -> Any:
        """The polynomial that is left when the scale and the `shared` powers are taken out."""
        product = self.field.ring.one
        for factor in sorted(self.powers.keys() | shared.keys(), key=len):
            product *= factor ** (self.powers.get(factor, 0) - shared.get(factor, 0))
        return product * self.poly

    @cache  # noqa: B019
    def __add__(self, other: Any) -> Any:
        if not isinstance(other, Number | Fraction | int):
            return NotImplemented
        other = self.field.number(other)
        if self.is_zero or other.is_zero:
            return other if self.is_zero else self
        shared = {f: min(self.powers.get(f, 0), other.powers.get(f, 0)) for f in self.powers | other.powers}
        ratio = self.scale / other.scale
        poly = self.expanded(shared) * ratio.numerator + other.expanded(shared) * ratio.denominator
        return Number(self.field, other.scale / ratio.denominator, poly, shared)

    @cache  # noqa: B019
    def __mul__(self, other: Any) -> Any:
        if not isinstance(other, Number | Fraction | int):
            return NotImplemented
        other = self.field.number(other)
        powers = {f: self.powers.get(f, 0) + other.powers.get(f, 0) for f in self.powers | other.powers}
        return Number(self.field, self.scale * other.scale, self.field.reduced(self.poly * other.poly), powers)

    @cache  # noqa: B019
    def inverse(self) -> Any:
        field = self.field
        if self.is_zero:
            raise Failed("a step divides by zero")
        for index, degree, _ in field.roots:
            if self.poly.degree(index) > 0:
                others = Number(field, Fraction(1), field.conjugates(self.poly, index, degree), {})
                return others * (self * others).inverse()
        powers = {factor: -power for factor, power in self.powers.items()}
        found: dict[Any, int] = {}
        rest = field.split(self.poly, found)
        if not rest.is_one:
            field.learn(rest)
            found[rest] = 1
        for factor, power in found.items():
            powers[factor] = powers.get(factor, 0) - power
        return Number(field, 1 / self.scale, field.ring.one, powers)

    @cache  # noqa: B019
    def __truediv__(self, other: Any) -> Any:
        if not isinstance(other, Number | Fraction | int):
            return NotImplemented
        other = self.field.number(other)
        if self.poly == other.poly:
            self, other = (Number(self.field, x.scale, self.field.ring.one, dict(x.powers)) for x in (self, other))
        return self * other.inverse()

    def __pow__(self, exponent: int) -> Any:
        if exponent <= 0:
            return self.inverse() ** -exponent if exponent else self.field.number(1)
        return self if exponent == 1 else self ** (exponent // 2) * self ** (exponent - exponent // 2)

    def __neg__(self) -> Any:
        return self * -1

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __rtruediv__(self, other: Any) -> Any:
        return self.inverse() * other

    __radd__, __rmul__ = __add__, __mul__

    def __str__(self) -> str:
        def written(poly: Any, power: int) -> str:
            text = f"{len(poly)} terms" if len(poly) > 8 else str(poly).replace("**", "^")
            return (text if poly.is_generator else f"({text})") + (f"^{power}" if power > 1 else "")

        above = [written(f, n) for f, n in [*self.powers.items(), (self.poly, 1)] if n > 0 and not f.is_one]
        below = [written(f, -n) for f, n in self.powers.items() if n < 0]
        top, bottom = abs(self.scale.numerator), self.scale.denominator
        product = "*".join(above if above and top == 1 else [str(top), *above])
        return "-" * (self.scale < 0) + "/".join([product, *[str(bottom)] * (bottom > 1), *below])


def forget() -> None:
    """Empty the caches."""
    for method in (Number.__add__, Number.__mul__, Number.__truediv__, Number.inverse):
        method.cache_clear()
