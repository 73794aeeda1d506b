"""Signs of exact elements, by cases.

An irreducible factor either keeps one sign throughout, which is then proved, or opens two cases. The choices made
so far are the trail, and together they describe an open cell of configurations. The first cell is the drawn one.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cached_property

from geomorbit.check.field import Element, Field, Negative, Poly, Unsupported, Variable
from geomorbit.check.positivity import Definite, by_structure

# Beyond this size, a sum of roots opens a case of its own instead of being squared out.
_SQUARED_OUT_TERMS = 250


class Factor:
    """A polynomial that the proof has met, with what is known about it."""

    def __init__(self, field: Field, poly: Poly) -> None:
        self.field, self.poly = field, poly
        self.parts: tuple[int, list[tuple[Factor, int]]] | None = None

    @cached_property
    def definite(self) -> Definite | None:
        return by_structure(self.field, self.poly)


@dataclass
class Choice:
    """One case taken. Its key is a Factor, or names a choice among roots. `origin` is the slot that asked."""

    key: Hashable
    sign: int
    origin: int | None
    level: int
    flipped: bool = False


class Signs:
    """`level` rises to the length of the trail that the work in hand has depended on."""

    def __init__(self, field: Field) -> None:
        self.field = field
        self.trail: list[Choice] = []
        self.level = 0
        self.origin: int | None = None
        # The signs that were proved and then used, in order.
        self.used: dict[Factor, None] = {}
        self.learned: list[tuple[Factor, int]] = []
        # Gives the sign of a sum of angles, or None for any other polynomial.
        self.angle_sign: Callable[[Poly], int | None] = lambda poly: None
        self.angles_cancel: Callable[[Poly], bool] = lambda poly: False
        self.imaginary: Variable | None = None
        self._chosen: dict[Hashable, Choice] = {}
        self._factors: dict[Hashable, list[Factor]] = {}

    @property
    def as_drawn(self) -> bool:
        return not any(choice.flipped for choice in self.trail)

    def factor_for(self, poly: Poly) -> Factor:
        bucket = self._factors.setdefault((len(poly), poly.degrees()), [])
        for factor in bucket:
            if factor.poly == poly:
                return factor
        bucket.append(Factor(self.field, poly))
        return bucket[-1]

    def factorise(self, poly: Poly) -> tuple[int, list[tuple[Factor, int]]]:
        """An integer, and irreducible factors with positive leading coefficients, with their powers."""
        whole = self.factor_for(poly)
        if whole.parts is None:
            scale, parts = self.field.factor(poly)
            whole.parts = scale, [(self.factor_for(part), power) for part, power in parts]
        return whole.parts

    def choose(self, key: Hashable, drawn: Callable[[], int]) -> int:
        choice = self._chosen.get(key)
        if choice is None:
            choice = self._chosen[key] = Choice(key, drawn(), self.origin, len(self.trail) + 1)
            self.trail.append(choice)
        self.level = max(self.level, choice.level)
        return choice.sign

    def backtrack(self, keep: int) -> int | None:
        """Leave every cell with the first `keep` choices. Return how many choices stand, or None at the end."""
        while self.trail and (len(self.trail) > keep or self.trail[-1].flipped):
            del self._chosen[self.trail.pop().key]
        if not self.trail:
            return None
        last = self.trail[-1]
        last.sign, last.flipped = -last.sign, True
        return len(self.trail) - 1

    def of(self, element: Element) -> int:
        """The sign nearly everywhere in the cell: 0 only for an element that is zero throughout it."""
        top = self.of_poly(element.num)
        return top and top * self.of_poly(element.den)

    def compares(self, difference: Element, relation: str) -> bool:
        """Whether an element is ==, !=, > or >= zero nearly everywhere in the cell."""
        if relation in ("==", "!="):
            return self.is_zero(difference) == (relation == "==")
        return self.of(difference) >= (relation == ">")

    def absolute(self, element: Element) -> Element:
        return element * self.of(element)

    def of_poly(self, poly: Poly) -> int:
        if poly.is_constant():
            return 0 if poly.is_zero() else 1 if poly.leading_coefficient() > 0 else -1
        if self.field.top_root(poly) is not None:
            content = self.field.content(poly)
            outer = self.of_poly(content)
            return outer and outer * self._of_sum_of_roots(poly / content)
        scale, parts = self.factorise(poly)
        sign = 1 if scale > 0 else -1
        for factor, power in parts:
            if power % 2 or self.field.is_fixed(factor.poly):
                sign *= self.of_factor(factor) ** power
        return sign

    def of_factor(self, factor: Factor) -> int:
        if factor.definite is not None:
            self.used[factor] = None
            return factor.definite.sign
        fixed = self.field.is_fixed(factor.poly)
        if fixed and (sign := self._drawn_sign(factor.poly)):
            return sign
        angular = self.angle_sign(factor.poly)
        if angular is not None:
            return angular
        if fixed:
            raise Unsupported("a constant could not be told from zero")
        return self.choose(factor, lambda: self._drawn_sign(factor.poly) or 1)

    def _drawn_sign(self, poly: Poly) -> int:
        value = self.field.as_drawn(poly)
        return 1 if value > 0 else -1 if value < 0 else 0

    def _require_real(self, poly: Poly) -> None:
        if self.imaginary is not None and poly.degrees()[self.imaginary.index] > 0:
            raise Negative

    def _of_sum_of_roots(self, poly: Poly) -> int:
        field = self.field
        self._require_real(poly)
        if field.is_fixed(poly) and (sign := self._drawn_sign(poly)):
            return sign
        if sign := self.settled(poly):
            return sign
        root = field.top_root(poly)
        assert root is not None
        if root.radicand is None or len(poly) > _SQUARED_OUT_TERMS:
            sign = 1 if poly.leading_coefficient() > 0 else -1
            return sign * self.of_factor(self.factor_for(poly * sign))
        x, y = field.coefficients(poly, root)
        if x.is_zero():
            return self.of_poly(y)
        larger = self.of_poly(field.norm(x, y, root))
        if larger:
            return self.of_poly(x if larger > 0 else y)
        return (self.of_poly(x) + self.of_poly(y)) // 2

    def settled(self, poly: Poly) -> int:
        """A sign that needs no new case, or 0."""
        if poly.is_constant():
            return self.of_poly(poly)
        self._require_real(poly)
        if len(poly) > _SQUARED_OUT_TERMS:
            return 0
        root = self.field.top_root(poly)
        if root is not None:
            if root.radicand is None:
                return 0
            x, y = self.field.coefficients(poly, root)
            sign = self.settled(y)
            return sign if sign and (x.is_zero() or self.settled(x) == sign) else 0
        scale, parts = self.factorise(poly)
        odd = [factor for factor, power in parts if power % 2]
        if not all(factor.definite or factor in self._chosen for factor in odd):
            return 0
        sign = 1 if scale > 0 else -1
        for factor in odd:
            sign *= self.of_factor(factor)
        return sign

    def learn_positive(self, element: Element, reason: str) -> None:
        """Take in that an element is positive throughout, which settles its one open factor if it has just one."""
        if element.has_roots or element.is_zero or len(element.num) > _SQUARED_OUT_TERMS:
            return
        sign, unsettled = 1, []
        for poly in (element.num, element.den):
            scale, parts = self.factorise(poly)
            sign *= 1 if scale > 0 else -1
            for factor, power in parts:
                if power % 2 and factor.definite:
                    sign *= factor.definite.sign
                elif power % 2:
                    unsettled.append(factor)
        if len(unsettled) == 1:
            unsettled[0].definite = Definite(sign, True, reason)
            self.learned.append((unsettled[0], sign))

    def is_zero(self, element: Element) -> bool:
        """Whether an element is zero throughout the cell, by its form or by a relation among its roots or angles."""
        if element.is_zero:
            return True
        field = self.field
        used = field.used(element.num)
        if all(variable in field.parameters for variable in used):
            return False
        if self.as_drawn and self._drawn_sign(element.num):
            return False
        # Square roots of different irreducible polynomials have no relation among them.
        nested = any(v.degree and (v.radicand is None or field.top_root(v.radicand) is not None) for v in used)
        if nested and self.of_poly(element.num) == 0:
            return True
        if all(variable.degree or variable in field.parameters for variable in used):
            return False
        return any(self.angles_cancel(factor.poly) for factor, _ in self.factorise(element.num)[1])
