"""Exact values in the letters of the books: cos θ and sin θ for tan(θ/2), and a conic's a, b and c for its k and m.

Both changes have one form. The prover's variable is a ratio u/v, and the familiar letters are linear in u², uv and
v². So a polynomial is F(u, v)/v^d, and F can be written in those letters if its degree is even. Factors of odd
degree are multiplied in pairs.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations, combinations_with_replacement
from typing import Any, NamedTuple

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from geomorbit.check.charts import Chart
from geomorbit.check.exact import Evaluator
from geomorbit.check.field import Element, Poly, Variable
from geomorbit.geometry.conics import Conic

# A value with a larger factor stays in the prover's variables.
_MOST_TERMS = 150


class NeedsHalfAngle(Exception):
    """With plain roots, a value has odd degree in some family's u and v, so the familiar letters cannot write it."""


class Product(NamedTuple):
    """A number times powers of polynomials, whose variables are the prover's and then each family's letters."""

    scale: Fraction
    powers: list[tuple[fmpq_mpoly, int]]


class Family(NamedTuple):
    """`ratio` is u/v, and `size` is v² for a conic. `first` is the index of the first of its letters."""

    ratio: Variable
    size: Variable | None
    conic: Conic | None
    first: int

    @property
    def letters(self) -> tuple[str, ...]:
        return ("a", "b", "c") if self.conic else ("cos", "sin")


# A factor of the prover's, or a family's v, by its text.
_Key = str


class _Form(NamedTuple):
    """A polynomial as F(u, v), with u in its ratio's place and v in its family's first letter's."""

    poly: fmpq_mpoly
    depths: tuple[int, ...]
    parity: tuple[int, ...]


class Natural:
    """With `plain_roots` a radicand has no fraction in it at all, at the risk of NeedsHalfAngle. Each v is positive."""

    def __init__(self, evaluator: Evaluator, chart: Chart, plain_roots: bool) -> None:
        self._plain_roots = plain_roots
        self.signs, self.field = evaluator.signs, evaluator.field
        self.families: list[Family] = []
        count = len(self.field.variables)
        shapes = {(letter, id(owner)): param for param, (letter, owner) in chart.labels.items()}
        for param, (letter, owner) in chart.labels.items():
            if letter == "m" and isinstance(owner, Conic):
                size = evaluator.variable_of[shapes["k", id(owner)]]
                self.families.append(Family(evaluator.variable_of[param], size, owner, count))
                count += 3
        for angle in evaluator.angles.free.values():
            if angle.tangent is not None:
                self.families.append(Family(angle.tangent, None, None, count))
                count += 2
        self.context = fmpq_mpoly_ctx.get(("x", count), "lex")
        self._gens = self.context.gens()
        self._root_depths: dict[Variable, tuple[int, ...]] = {}
        self._rewritten: dict[_Key, fmpq_mpoly] = {}

    def plain(self, poly: Poly) -> fmpq_mpoly:
        """A polynomial as the prover has it. Its roots may differ from those shown, so it should have none."""
        padding = (0,) * (len(self._gens) - len(self.field.variables))
        return self.context.from_dict({(*powers, *padding): c for powers, c in poly.terms()})

    def radicand(self, root: Variable) -> Product:
        """A square root is shown times powers of the families' v, which clears its radicand of fractions."""
        assert root.radicand is not None
        return self._product([(root.radicand, 1)], Fraction(1), [2 * depth for depth in self._depths_of(root)])

    def value(self, element: Element) -> Product:
        scale, factors = self._factors(element)
        return self._product(factors, scale, [0] * len(self.families))

    def direction(self, x: Element, y: Element) -> tuple[Product, Product]:
        """The same direction, without the common factors that are positive in every case."""
        field = self.field
        common = field.common_factor(x, y)
        positive = field.one
        for poly, power in self._factors(common)[1]:
            definite = self.signs.factor_for(poly).definite
            part = field.element(poly) * (definite.sign if definite else 1)
            count = abs(power) if definite else abs(power) // 2 * 2
            positive = positive * part**count if power > 0 else positive / part**count
        parts = [self._factors(each / positive) for each in (x, y)]
        if any(len(poly) > _MOST_TERMS for _, factors in parts for poly, _ in factors):
            return self.value(x), self.value(y)
        depths = [[(self._form(poly).depths, power) for poly, power in factors] for _, factors in parts]
        raised = [max(sum(d[n] * power for d, power in each) for each in depths) for n in range(len(self.families))]
        first, second = (self._product(factors, scale, [d + d % 2 for d in raised]) for scale, factors in parts)
        size = Fraction(
            math.gcd(first.scale.numerator, second.scale.numerator),
            math.lcm(first.scale.denominator, second.scale.denominator),
        )
        return first._replace(scale=first.scale / size), second._replace(scale=second.scale / size)

    def unchanged(self, element: Element) -> Product:
        scale, factors = self._factors(element)
        return Product(scale, [(self.plain(poly), power) for poly, power in factors])

    def _factors(self, element: Element) -> tuple[Fraction, list[tuple[Poly, int]]]:
        if element.is_zero:
            return Fraction(0), []
        (top, above), (bottom, below) = (self.signs.factorise(poly) for poly in (element.num, element.den))
        return Fraction(top, bottom), [(f.poly, n) for f, n in above] + [(f.poly, -n) for f, n in below]

    def up_to_positive(self, poly: Poly) -> Product | None:
        """A polynomial times something positive, in the familiar letters, if that needs no half angle."""
        form = self._form(poly)
        if not any(form.depths) or any(form.parity) or len(poly) > _MOST_TERMS:
            return None
        found = _gathered(Fraction(1), [(self._rewrite(form.poly), 1)])
        return Product(Fraction(1 if found.scale > 0 else -1), found.powers)

    def compound_angles(self, poly: fmpq_mpoly) -> Iterator[tuple[Variable, Variable, str, int, fmpq_mpoly]]:
        """For each two angles in it: their tangents, "cos" or "sin", the sign between them, and the expansion."""
        degrees = poly.degrees()
        angles = [f for f in self.families if f.conic is None and any(degrees[f.first : f.first + 2])]
        for first, second in combinations(angles, 2):
            (c, s), (C, S) = (self._gens[family.first : family.first + 2] for family in (first, second))
            for sign in (-1, 1):
                yield first.ratio, second.ratio, "cos", sign, c * C - sign * s * S
                yield first.ratio, second.ratio, "sin", sign, s * C + sign * c * S

    def _depths_of(self, root: Variable) -> tuple[int, ...]:
        if root not in self._root_depths:
            depths = self._form(root.radicand).depths if root.radicand is not None else [0] * len(self.families)
            self._root_depths[root] = tuple(d // 2 if self._plain_roots else d // 4 * 2 for d in depths)
        return self._root_depths[root]

    def _form(self, poly: Poly) -> _Form:
        roots = [(root.index, self._depths_of(root)) for root in self.field.used(poly) if root.degree]
        terms = [([int(power) for power in powers], c) for powers, c in poly.terms()]
        depths, parity = [], []
        for powers, _ in terms:
            powers += [0] * (len(self._gens) - len(powers))
        for position, (ratio, size, _, first) in enumerate(self.families):
            for powers, _ in terms:
                powers[first] = -powers[ratio.index] - sum(powers[index] * own[position] for index, own in roots)
                if size is not None:
                    powers[first], powers[size.index] = powers[first] + 2 * powers[size.index], 0
            depths.append(-min(powers[first] for powers, _ in terms))
            for powers, _ in terms:
                powers[first] += depths[-1]
            parity.append((terms[0][0][first] + terms[0][0][ratio.index]) % 2)
        return _Form(self.context.from_dict({tuple(powers): c for powers, c in terms}), tuple(depths), tuple(parity))

    def _product(self, factors: Sequence[tuple[Poly, int]], scale: Fraction, raised: list[int]) -> Product:
        """The product of the factors' powers, and of each family's v to the power in `raised`."""
        forms: dict[_Key, _Form] = {}
        counts: Counter[_Key] = Counter()
        large = []
        for poly, power in factors:
            if len(poly) > _MOST_TERMS and not self.field.top_root(poly):
                large.append((self.plain(poly), power))
                continue
            form = self._form(poly)
            raised = [total - depth * power for total, depth in zip(raised, form.depths, strict=True)]
            forms[str(form.poly)] = form
            counts[str(form.poly)] += power
        for family, power in zip(self.families, raised, strict=True):
            v = self._gens[family.first]
            degrees = tuple(int(other is family) for other in self.families)
            forms[str(v)] = _Form(v, degrees, degrees)
            counts[str(v)] += power
        return _gathered(scale, [*large, *self._paired(forms, counts)])

    def _paired(self, forms: dict[_Key, _Form], counts: Counter[_Key]) -> list[tuple[fmpq_mpoly, int]]:
        """Rewrite the even factors, and the odd ones in pairs, the pairs with the shortest products first."""
        done = [(self._rewrite(form.poly), counts.pop(key)) for key, form in forms.items() if not any(form.parity)]

        def together(pair: tuple[_Key, _Key]) -> int:
            first, second = (counts[key] for key in pair)
            if first * second <= 0 or forms[pair[0]].parity != forms[pair[1]].parity:
                return 0
            return int(math.copysign(abs(first) // 2 if pair[0] == pair[1] else min(abs(first), abs(second)), first))

        for _ in range(2):
            pairs = [pair for pair in combinations_with_replacement(counts, 2) if together(pair)]
            products = {pair: self._rewrite(forms[pair[0]].poly * forms[pair[1]].poly) for pair in pairs}
            for pair in sorted(pairs, key=lambda pair: len(products[pair])):
                done.append((products[pair], power := together(pair)))
                counts.subtract({pair[0]: power})
                counts.subtract({pair[1]: power})
            # A lone factor below the line goes above it, over its own square.
            for key in [key for key, count in counts.items() if count == -1]:
                done.append((self._rewrite(forms[key].poly ** 2), -1))
                counts[key] = 1
        rest = math.prod((forms[key].poly for key, count in counts.items() if count), start=self.context.constant(1))
        return [*done, (self._rewrite(rest), 1)]

    def _rewrite(self, even: fmpq_mpoly) -> fmpq_mpoly:
        key = str(even)
        if key not in self._rewritten:
            for family in self.families:
                even = self._in_letters(even, family)
            self._rewritten[key] = even
        return self._rewritten[key]

    def _in_letters(self, poly: fmpq_mpoly, family: Family) -> fmpq_mpoly:
        u, v = family.ratio.index, family.first
        letters: list[Any] = [*self._gens[v : v + len(family.letters)], self.context.constant(1)]
        # u² + v², v² - u² and 2uv, of which the first is the hypotenuse.
        whole, gap, twice = letters[2], letters[0], letters[1]
        if family.conic is not None:
            a, b, c = letters[:3]
            whole, gap, twice = (a, -b, c) if family.conic.kind == "ellipse" else (c, -a, b)
        groups: dict[tuple[int, int], dict[tuple[int, ...], fmpq]] = {}
        for powers, coefficient in poly.terms():
            others = tuple(0 if index in (u, v) else int(power) for index, power in enumerate(powers))
            groups.setdefault((int(powers[u]), int(powers[v])), {})[others] = coefficient
        if any((i + j) % 2 for i, j in groups):
            raise NeedsHalfAngle
        if set(groups) == {(0, 0)}:
            return poly
        total = self.context.constant(0)
        for (i, j), terms in groups.items():
            part = ((whole - gap) / 2) ** (i // 2) * ((whole + gap) / 2) ** (j // 2) * (twice / 2) ** (i % 2)
            total += self.context.from_dict(terms) * part
        squares = [(twice, whole**2 - gap**2), (gap, whole**2 - twice**2), (whole, gap**2 + twice**2)]
        return min((_without_square(total, *pair) for pair in squares[: len(family.letters)]), key=len)


def _without_square(poly: fmpq_mpoly, letter: fmpq_mpoly, square: fmpq_mpoly) -> fmpq_mpoly:
    total, weight = poly * 0, square**0
    while not poly.is_zero():
        poly, low = divmod(poly, letter * letter)
        total, weight = total + low * weight, weight * square
    return total


def _gathered(scale: Fraction, powers: Sequence[tuple[fmpq_mpoly, int]]) -> Product:
    """Equal factors together, each with whole coefficients and no monomial that divides it."""
    found: dict[_Key, tuple[fmpq_mpoly, int]] = {}
    for poly, power in powers:
        if not power:
            continue
        monomial = poly.term_content()
        rest = poly / monomial
        numbers = [Fraction(int(c.numer()), int(c.denom())) for c in rest.coeffs()]
        content = Fraction(math.gcd(*(n.numerator for n in numbers)), math.lcm(*(n.denominator for n in numbers)))
        content *= 1 if numbers[0] > 0 else -1
        scale *= content**power
        parts = [(x, int(n)) for x, n in zip(poly.context().gens(), monomial.degrees(), strict=True) if n]
        for part, count in [*parts, (rest / fmpq(*content.as_integer_ratio()), 1)]:
            if not part.is_constant():
                found[str(part)] = part, found.get(str(part), (part, 0))[1] + count * power
    return Product(scale, _joining_conjugates([(poly, power) for poly, power in found.values() if power]))


def _joining_conjugates(powers: list[tuple[fmpq_mpoly, int]]) -> list[tuple[fmpq_mpoly, int]]:
    """a² − b² for (a − b)(a + b)."""
    for (x, m), (y, n) in combinations(powers, 2):
        if m == n and len(x) == len(y) == len(x * y) == 2:
            return _joining_conjugates([(x * y, m), *(each for each in powers if each[0] not in (x, y))])
    return powers
