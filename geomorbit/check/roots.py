"""Square roots and roots of polynomials, found in the field where they can be and added to it where they cannot."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from fractions import Fraction

from flint import arb, fmpz
from flint.utils.flint_exceptions import DomainError

from geomorbit.check.field import Element, Missing, Negative, Poly, Unsupported, Variable
from geomorbit.check.positivity import Definite
from geomorbit.check.signs import Factor, Signs

# A polynomial in one unknown, the constant term first.
Univariate = list[Element]

_FACTORED_BITS = 120
_DENESTED_TERMS = 4000


class Roots:
    def __init__(self, signs: Signs) -> None:
        self.signs, self.field = signs, signs.field
        self._made: dict[Hashable, Variable] = {}
        # The square roots that are real in the present cell, with the level of the trail that makes them so.
        self._live: dict[Variable, int] = {}
        # An identity that holds with an imaginary root holds also on the cell's boundary, where that root is zero.
        self.may_be_imaginary = False

    @property
    def imaginary_in_use(self) -> bool:
        return self.signs.imaginary in self._live

    def forget_above(self, level: int) -> None:
        self._live = {root: needs for root, needs in self._live.items() if needs <= level}

    def hypot(self, x: Element, y: Element) -> Element:
        field = self.field
        if x.is_zero or y.is_zero:
            return self.signs.absolute(x + y)
        # A common factor comes out whole, which spares factoring its square.
        common = field.element(x.num.gcd(y.num), x.den * (y.den / x.den.gcd(y.den)))
        x, y = (field.element(each.num / common.num * (common.den / each.den)) for each in (x, y))
        squares = x * x + y * y
        if not x.has_roots and not y.has_roots:
            # A factor of odd power that changed sign would make the sum of squares change sign.
            for factor, power in self.signs.factorise(squares.num)[1]:
                if power % 2 and factor.definite is None:
                    factor.definite = Definite(1, False, "it is a factor of odd power in a sum of squares")
        return self.signs.absolute(common) * self.sqrt(squares)

    def sqrt(self, element: Element, *, of_size: bool = False) -> Element:
        """The root that is not negative. A negative radicand has none, or with `of_size` stands for its size."""
        field = self.field
        if element.is_zero:
            return element
        content = field.content(element.num)
        top, top_sign = self._sqrt_of_size(content)
        bottom, bottom_sign = self._sqrt_of_size(element.den)
        sign, rest = top_sign * bottom_sign, element.num / content
        if not element.has_roots:
            if sign >= 0 or of_size:
                return top / bottom
            if not self.may_be_imaginary or element.is_fixed:
                raise Negative
            self.signs.imaginary = self._generator(-field.unit)
            return top / bottom * field.element(self.signs.imaginary.poly)
        if of_size:
            sign = self.signs.of_poly(rest)
        return top / bottom * self._nested(rest * sign)

    def _sqrt_of_size(self, poly: Poly) -> tuple[Element, int]:
        """√|poly| and the sign of poly. Each irreducible factor has its own root, so that equal roots are seen."""
        field = self.field
        scale, parts = self.signs.factorise(poly)
        sign, outside, inside = (1 if scale > 0 else -1), field.unit, field.unit
        for prime, power in primes_of(abs(scale)):
            outside *= prime ** (power // 2)
            if power % 2:
                inside *= self._generator(field.unit * prime).poly
        for factor, power in parts:
            own = self.signs.of_factor(factor) if power % 4 else 1
            outside *= (factor.poly * own) ** (power // 2)
            if power % 2:
                sign *= own
                inside *= self._generator(factor.poly * own).poly if own else 0
        return field.element(outside * inside), sign

    def _generator(self, radicand: Poly) -> Variable:
        key = self.signs.factor_for(radicand)
        if key not in self._made:
            root = self.field.new_root(
                [-radicand, self.field.zero.num], ("sqrt",), self.field.as_drawn(radicand).sqrt()
            )
            root.radicand, root.lower, root.closed = radicand, Fraction(0), not radicand.is_constant()
            self._made[key] = root
        self._live[self._made[key]] = min(self.signs.level, self._live.get(self._made[key], self.signs.level))
        return self._made[key]

    def _nested(self, radicand: Poly) -> Element:
        field, signs = self.field, self.signs
        if radicand.is_zero():
            return field.zero
        if signs.settled(radicand) < 0 or (field.is_fixed(radicand) and signs.of_poly(radicand) < 0):
            raise Negative
        root = field.top_root(radicand)
        assert root is not None
        if (
            root.radicand is not None
            and len(radicand) <= _DENESTED_TERMS
            and signs.factor_for(radicand) not in self._made
        ):
            x, y = field.coefficients(radicand, root)
            norm = self._square_root_within(field.element(field.norm(x, y, root)), root)
            if norm is not None:
                # With h = (x + √(x² - y²r²))/2, the radicand is (h + yr/2)²/h.
                half = (field.element(x) + norm) * Fraction(1, 2)
                scale = self.sqrt(half).inverse()
                field.doubtful.append(scale.den)
                return signs.absolute((half + field.element(y * root.poly) * Fraction(1, 2)) * scale)
            for other, level in list(self._live.items()):
                assert other.radicand is not None
                if field.top_root(other.radicand) is root:
                    product = self._square_root_within(field.element(radicand) * field.element(other.radicand), None)
                    if product is not None:
                        signs.level = max(signs.level, level)
                        field.doubtful.append(field.reciprocal(other.poly).den)
                        return signs.absolute(product) / field.element(other.poly)
        return field.element(self._generator(radicand).poly)

    def _square_root_within(self, element: Element, below: Variable | None) -> Element | None:
        """An element whose square this is, of either sign, made of roots that come before `below`."""
        field = self.field
        root = field.top_root(element.num)
        if root is None:
            return self._rational_square_root(element, below)
        if root.radicand is None:
            return None
        x, y = field.coefficients(element.num * element.den, root)
        norm = self._square_root_within(field.element(field.norm(x, y, root)), root)
        for each in (norm, -norm) if norm is not None else ():
            part = self._square_root_within((field.element(x) + each) * Fraction(1, 2), root)
            if part is not None and not part.is_zero:
                found = (part + field.element(y * root.poly) / (part * 2)) / field.element(element.den)
                field.doubtful.append(found.den)
                return found
        return None

    def _rational_square_root(self, element: Element, below: Variable | None) -> Element | None:
        field = self.field
        rest, outside, level = element.num * element.den, field.unit, 0
        for root, needs in self._live.items() if not rest.is_zero() else ():
            assert root.radicand is not None
            if (
                root is not self.signs.imaginary
                and (below is None or root.index > below.index)
                and field.top_root(root.radicand) is None
            ):
                while not root.radicand.is_one():
                    quotient, remainder = divmod(rest, root.radicand)
                    if not remainder.is_zero():
                        break
                    rest, outside, level = quotient, outside * root.poly, max(level, needs)
        try:
            found = field.element(field.reduced(rest.sqrt() * outside), element.den)
        except (DomainError, ValueError):
            return None
        self.signs.level = max(self.signs.level, level)
        return found

    def factors(self, polynomial: Univariate, unknown: Variable) -> list[Univariate]:
        """A polynomial's factors, each as often as it occurs. Roots count as independent here."""
        field = self.field
        whole = sum((term * field.element(unknown.poly) ** power for power, term in enumerate(polynomial)), field.zero)
        found = [(field.coefficients(part.poly, unknown), power) for part, power in self.signs.factorise(whole.num)[1]]
        parts = [[field.element(c) for c in terms] for terms, power in found if len(terms) > 1 for _ in range(power)]
        if [len(part) for part in parts] == [5] and parts[0][1].is_zero and parts[0][3].is_zero:
            return self._even_factors(parts[0])
        return parts

    def _even_factors(self, quartic: Univariate) -> list[Univariate]:
        """Conics on one axis give a quadratic in t². Splitting it shows which roots are each other's negatives."""
        last, middle = quartic[0] / quartic[4], quartic[2] / quartic[4] * Fraction(1, 2)
        self.field.doubtful += [last.den, middle.den]
        spread = self.sqrt(middle * middle - last)
        return [[middle + side, self.field.zero, self.field.element(self.field.unit)] for side in (spread, -spread)]

    def root_among(self, factors: Sequence[Univariate], drawn: arb, key: Hashable) -> tuple[Element, list[Univariate]]:
        """The root of one of the factors that is `drawn` in the figure, and the factors with that root taken out.

        Unless the factors are fixed, every other root is a case as well.
        """
        fixed = all(term.is_fixed for factor in factors for term in factor)
        for position, factor in enumerate(factors):
            later = factors[position + 1 :]
            vanishes = _value_at(factor, drawn).contains(0)
            if fixed and vanishes and any(_value_at(other, drawn).contains(0) for other in later):
                raise Unsupported("two roots of an equation could not be told apart")
            if not later or (vanishes if fixed else self._choose((key, position), vanishes) > 0):
                root = self._root_of(factor, drawn, key, fixed)
                quotient = [factor[-1]]
                for term in factor[-2:0:-1]:
                    quotient.append(term + quotient[-1] * root)
                return root, [*factors[:position], *([quotient[::-1]] if len(quotient) > 1 else []), *later]
        raise Missing

    def _choose(self, key: Hashable, drawn: bool) -> int:
        return self.signs.choose(key, lambda: 1 if drawn else -1)

    def _root_of(self, factor: Univariate, drawn: arb, key: Hashable, fixed: bool) -> Element:
        field = self.field
        *terms, _ = monic = [term / factor[-1] for term in factor]
        field.doubtful += [term.den for term in terms]
        if len(terms) == 1:
            return -terms[0]
        if len(terms) == 2:
            middle = terms[1] * Fraction(-1, 2)
            above = drawn > middle.as_drawn()
            if fixed and not above and not drawn < middle.as_drawn():
                raise Unsupported("two roots of an equation could not be told apart")
            side = (1 if above else -1) if fixed else self._choose((key, "side"), above)
            return middle + self.sqrt(middle * middle - terms[0]) * side
        scale = field.unit
        for term in monic:
            scale *= term.den / scale.gcd(term.den)
        whole = [(term * field.element(scale ** (len(terms) - power))).num for power, term in enumerate(terms)]
        name: tuple[Hashable | Factor, ...] = (key, *(self.signs.factor_for(term) for term in whole))
        if name not in self._made:
            self._made[name] = field.new_root(whole, ("root",), drawn * field.as_drawn(scale))
            self._made[name].fixed = fixed
        return field.element(self._made[name].poly, scale)


def _value_at(polynomial: Univariate, x: arb) -> arb:
    total = arb(0)
    for term in reversed(polynomial):
        total = total * x + term.as_drawn()
    return total


def primes_of(number: int) -> list[tuple[int, int]]:
    """Prime powers. Of a huge number only the small primes are found, and the rest is left whole or as a square."""
    if number.bit_length() <= _FACTORED_BITS:
        return [(int(prime), power) for prime, power in fmpz(number).factor()]
    parts = fmpz(number).factor_smooth(20)
    return [(int(p.isqrt()), 2 * power) if p.is_square() else (int(p), power) for p, power in parts]
