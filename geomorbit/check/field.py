"""The exact field: rational functions of the parameters, with a tower of roots, on FLINT's polynomials.

An element is a numerator over a denominator with no common factor. Roots are variables of the numerator, each kept
below its degree by its own equation, and never occur in a denominator. So zero has just one form.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, TypeAlias

from flint import arb, fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpz_mpoly, fmpz_mpoly_ctx

Poly: TypeAlias = fmpz_mpoly

# A product comes with gcds and with Python's own costs, which count as this many more terms in each factor.
_OVERHEAD = 30
_FACTORING_COST = 200


class Unsupported(Exception):
    """The proof needs something that the field cannot do. The message says what."""


class Swell(Exception):
    """The polynomials outgrew the work allowed."""


class Restart(Exception):
    """The field was set up too small, and the settings for the next attempt have been put right."""


class Missing(Exception):
    """A step has no result anywhere in the present case."""


class Negative(Missing):
    """A radicand is negative nearly everywhere in the present case."""


@dataclass(eq=False)
class Variable:
    """A free parameter, a root (with its monic `equation`), or a transcendental such as π or an angle."""

    index: int
    poly: Poly
    # What it stands for: a Param, or a tuple that starts with "sqrt", "root", "pi", "angle", "tan", "atan2" or "log".
    meaning: Any = None
    drawn: Any = None
    # Whether it is one fixed number, which `drawn` encloses.
    fixed: bool = False
    lower: Fraction | None = None
    upper: Fraction | None = None
    # Whether it may reach those bounds.
    closed: bool = False
    equation: Poly | None = None
    degree: int = 0
    radicand: Poly | None = None


class Field:
    """`spare` variables are kept for roots and transcendentals, the later of them first in FLINT's term order."""

    def __init__(self, parameters: int, spare: int, budget: float) -> None:
        names = ("v", max(1, parameters + spare))
        self.context = fmpz_mpoly_ctx.get(names, "lex")
        self._rational_context = fmpq_mpoly_ctx.get(names, "lex")
        self.variables = [Variable(index, poly) for index, poly in enumerate(self.context.gens())]
        self.parameters = self.variables[spare : spare + parameters]
        self._spare = self.variables[:spare]
        self.roots: list[Variable] = []
        # Denominators that came from clearing roots, and so may vanish where the step itself exists.
        self.doubtful: list[Poly] = []
        self.budget, self.work = budget, 0
        self.unit = self.context.constant(1)
        self.zero, self.one = self.number(0), self.number(1)

    def number(self, value: int | Fraction) -> Element:
        return Element(self, self.context.constant(value.numerator), self.context.constant(value.denominator), False)

    def element(self, numerator: Poly, denominator: Poly | None = None) -> Element:
        if denominator is None:
            return Element(self, numerator, self.unit, self.top_root(numerator) is not None)
        common = numerator.gcd(denominator)
        if denominator.leading_coefficient() < 0:
            common = -common
        if not common.is_one():
            numerator, denominator = numerator / common, denominator / common
        return Element(self, numerator, denominator, self.top_root(numerator) is not None)

    def new_variable(self, meaning: Any, drawn: Any, fixed: bool) -> Variable:
        if not self._spare:
            raise Restart
        variable = self._spare.pop()
        variable.meaning, variable.drawn, variable.fixed = meaning, drawn, fixed
        return variable

    def new_root(self, lower_terms: Sequence[Poly], meaning: Any, drawn: arb) -> Variable:
        """A root of the monic polynomial with these other coefficients, the constant one first."""
        root = self.new_variable(meaning, drawn, all(self.is_fixed(term) for term in lower_terms))
        root.degree = len(lower_terms)
        root.equation = sum((term * root.poly**power for power, term in enumerate(lower_terms)), root.poly**root.degree)
        self.roots.append(root)
        return root

    def used(self, poly: Poly) -> list[Variable]:
        return [variable for variable, degree in zip(self.variables, poly.degrees(), strict=True) if degree > 0]

    def is_fixed(self, poly: Poly) -> bool:
        return all(variable.fixed for variable in self.used(poly))

    def factor(self, poly: Poly) -> tuple[int, list[tuple[Poly, int]]]:
        """An integer, and irreducible factors with positive leading coefficients, with their powers."""
        self.spend(len(poly) * _FACTORING_COST)
        try:
            scale, parts = poly.factor()
            return int(scale), [(part, int(power)) for part, power in parts]
        except OverflowError:
            # python-flint cannot sort integer factors that differ only in huge coefficients, but can rational ones.
            ratio, found = fmpq_mpoly(poly, self._rational_context).factor()
            whole = (({powers: c.p for powers, c in part.terms()}, int(power)) for part, power in found)
            return int(ratio.p), [(self.context.from_dict(terms), power) for terms, power in whole]

    def top_root(self, poly: Poly) -> Variable | None:
        if self.roots:
            degrees = poly.degrees()
            for root in reversed(self.roots):
                if degrees[root.index] > 0:
                    return root
        return None

    def coefficients(self, poly: Poly, variable: Variable) -> list[Poly]:
        """The polynomial in powers of one variable, the constant term first."""
        terms = []
        while not poly.is_zero():
            poly, term = divmod(poly, variable.poly)
            terms.append(term)
        return terms

    def spend(self, work: int) -> None:
        """Work is counted in products of terms, so that a proof goes the same way on every machine."""
        self.work += work
        if self.work > self.budget:
            raise Swell

    def times(self, left: Poly, right: Poly) -> Poly:
        self.spend((len(left) + _OVERHEAD) * (len(right) + _OVERHEAD))
        return left * right

    def reduced(self, poly: Poly) -> Poly:
        degrees = poly.degrees()
        for root in reversed(self.roots):
            if degrees[root.index] >= root.degree:
                assert root.equation is not None
                self.spend(len(poly) * len(root.equation) // 2)
                poly = poly % root.equation
                degrees = poly.degrees()
        return poly

    def norm(self, x: Poly, y: Poly, root: Variable) -> Poly:
        """(x + y·root)(x - y·root), for a square root."""
        assert root.radicand is not None
        return self.reduced(self.times(x, x) - self.times(self.reduced(self.times(y, y)), root.radicand))

    def content(self, poly: Poly) -> Poly:
        """The greatest factor that is free of roots."""
        root = self.top_root(poly)
        if root is None:
            return poly
        common = self.zero.num
        for term in sorted(self.coefficients(poly, root), key=len):
            common = common.gcd(term if len(common) else self.content(term)) if not common.is_one() else common
        return common

    def common_factor(self, x: Element, y: Element) -> Element:
        """The greatest factor of both that is free of roots."""
        return self.element(self.content(x.num).gcd(self.content(y.num)), x.den * (y.den / x.den.gcd(y.den)))

    def reciprocal(self, poly: Poly) -> Element:
        if poly.is_zero():
            raise Missing
        root = self.top_root(poly)
        if root is None:
            return self.element(self.unit, poly)
        terms = self.coefficients(poly, root)
        if root.radicand is None:
            return self._reciprocal_by_euclid(terms, root)
        common = terms[0].gcd(terms[1])
        x, y = terms[0] / common, terms[1] / common
        norm = self.norm(x, y, root)
        if norm.is_zero():
            raise Unsupported("two of its square roots are equal in a way that could not be seen")
        inverse = self.reciprocal(norm)
        if not x.is_zero():
            self.doubtful.append(inverse.den)
        return self.element(x - y * root.poly) * inverse * self.reciprocal(common)

    def _reciprocal_by_euclid(self, terms: list[Poly], root: Variable) -> Element:
        assert root.equation is not None
        x = self.element(root.poly)
        earlier, later = ([self.element(c) for c in p] for p in (self.coefficients(root.equation, root), terms))
        before, factor = self.zero, self.one
        while len(later) > 1:
            lead = later[-1].inverse()
            self.doubtful.append(lead.den)
            while len(earlier) >= len(later):
                shift, quotient = len(earlier) - len(later), earlier[-1] * lead
                earlier = earlier[:shift] + [a - quotient * b for a, b in zip(earlier[shift:], later, strict=True)]
                before = before - quotient * x**shift * factor
                while earlier and earlier[-1].is_zero:
                    earlier.pop()
            earlier, later, before, factor = later, earlier, factor, before
        if not later:
            raise Unsupported("a root of a cubic or quartic has a simpler equation that could not be found")
        inverse = factor / later[0]
        self.doubtful.append(inverse.den)
        return inverse

    def as_drawn(self, poly: Poly) -> arb:
        """An enclosure of the value in the drawn figure."""
        inexact = next((variable for variable in self.used(poly) if not isinstance(variable.drawn, fmpq)), None)
        if inexact is None:
            point = [v.drawn if isinstance(v.drawn, fmpq) else fmpq(0) for v in self.variables]
            return arb(fmpq_mpoly(poly, self._rational_context)(*point))
        total = arb(0)
        for term in reversed(self.coefficients(poly, inexact)):
            total = total * inexact.drawn + self.as_drawn(term)
        return total


class Element:
    __slots__ = ("den", "field", "has_roots", "num")

    def __init__(self, field: Field, num: Poly, den: Poly, has_roots: bool) -> None:
        self.field, self.num, self.den, self.has_roots = field, num, den, has_roots

    def __repr__(self) -> str:
        return f"({self.num})/({self.den})"

    @property
    def is_zero(self) -> bool:
        return self.num.is_zero()

    @property
    def is_fixed(self) -> bool:
        return self.field.is_fixed(self.num) and self.field.is_fixed(self.den)

    def same_as(self, other: Element) -> bool:
        return self.den == other.den and self.num == other.num

    def as_drawn(self) -> arb:
        return self.field.as_drawn(self.num) / self.field.as_drawn(self.den)

    def __neg__(self) -> Element:
        return Element(self.field, -self.num, self.den, self.has_roots)

    def __add__(self, other: Element) -> Element:
        if other.num.is_zero():
            return self
        if self.num.is_zero():
            return other
        field = self.field
        if self.den == other.den:
            num, den, shared = self.num + other.num, self.den, self.den
        else:
            shared = self.den.gcd(other.den)
            mine, yours = (self.den, other.den) if shared.is_one() else (self.den / shared, other.den / shared)
            num, den = field.times(self.num, yours) + field.times(other.num, mine), field.times(self.den, yours)
        if num.is_zero():
            return field.zero
        # Only a factor of both denominators can cancel.
        if not shared.is_one() and not (common := num.gcd(shared)).is_one():
            num, den = num / common, den / common
        has_roots = self.has_roots != other.has_roots or (self.has_roots and field.top_root(num) is not None)
        return Element(field, num, den, has_roots)

    def __sub__(self, other: Element) -> Element:
        return self + -other

    def __mul__(self, other: Element | int | Fraction) -> Element:
        field = self.field
        if not isinstance(other, Element):
            other = field.number(other)
        a, b, c, d = self.num, self.den, other.num, other.den
        if a.is_zero() or c.is_zero():
            return field.zero
        if other is not self:
            if not d.is_one() and not (common := a.gcd(d)).is_one():
                a, d = a / common, d / common
            if not b.is_one() and not (common := c.gcd(b)).is_one():
                c, b = c / common, b / common
        num, den = field.times(a, c), field.times(b, d)
        if self.has_roots and other.has_roots:
            return field.element(field.reduced(num), den)
        return Element(field, num, den, self.has_roots or other.has_roots)

    def inverse(self) -> Element:
        if self.has_roots or self.is_zero:
            return self.field.reciprocal(self.num) * self.field.element(self.den)
        if self.num.leading_coefficient() < 0:
            return Element(self.field, -self.den, -self.num, False)
        return Element(self.field, self.den, self.num, False)

    def __truediv__(self, other: Element) -> Element:
        if other.has_roots and self.has_roots:
            # A factor with roots that both share need not be cleared from the denominator.
            common = self.num.gcd(other.num)
            if self.field.top_root(common) is not None:
                self, other = (self.field.element(each.num / common, each.den) for each in (self, other))
        return self * other.inverse()

    def __pow__(self, exponent: int) -> Element:
        result = self.field.one
        for _ in range(exponent):
            result = result * self
        return result
