"""Conditions on an interval's ends under which an expression keeps its sign all the way between them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import sympy

from geomorbit.scalar.graph import Scalar
from geomorbit.scalar.symbolic import from_sympy


class Need(NamedTuple):
    """That a SymPy expression is ">", ">=", "!=" or "==" zero. It is `assumed` if SymPy was told so."""

    relation: str
    expression: Any
    assumed: bool = False


class Unsure(Exception):
    """No rule shows it, under conditions that hold in the drawn figure."""


@dataclass
class Interval:
    """The closed range of `t` between two ends, in either order. `known` holds the nodes of the other symbols."""

    t: Any
    start: Any
    end: Any
    known: Mapping[Any, Scalar]

    def throughout(self, needs: Iterable[Need]) -> list[Need]:
        """Needs without t that imply these for every t of the interval."""
        return [each for need in needs for each in self._reduced(need)]

    def drawn_sign(self, expression: Any) -> int:
        """At the middle of the interval."""
        return -1 if self._drawn(expression.subs(self.t, (self.start + self.end) / 2)) < 0 else 1

    def _drawn(self, expression: Any) -> float:
        try:
            return from_sympy(expression, self.known).value
        except NotImplementedError:
            return float("nan")

    def _reduced(self, need: Need) -> list[Need]:
        relation, g, assumed = need
        if assumed:
            return [need]
        if {">": g.is_positive, ">=": g.is_nonnegative, "!=": g.is_nonzero, "==": g.is_zero}[relation]:
            return []
        if not g.has(self.t):
            value = self._drawn(g)
            if g.is_number or not {">": value > 0, ">=": value >= 0, "!=": abs(value) > 0, "==": False}[relation]:
                raise Unsure
            return [need]
        if relation == "==":
            if sympy.simplify(g) != 0:
                raise Unsure
            return []
        for enough in self._nonzero(g) if relation == "!=" else self._positive(g, relation):
            try:
                return self.throughout(enough)
            except Unsure:
                continue
        raise Unsure

    def _at_ends(self, g: Any) -> list[Any]:
        return [g.subs(self.t, end) for end in (self.start, self.end)]

    def _degree(self, g: Any) -> int | None:
        return int(sympy.degree(g, self.t)) if g.is_polynomial(self.t) and sympy.expand(g) != 0 else None

    def _nonzero(self, g: Any) -> Iterator[list[Need]]:
        """Sets of needs, each of which is enough. Those that leave out least come first."""
        if g.is_Mul or g.is_Pow:
            yield [Need("!=", part) for part in (g.args if g.is_Mul else [g.base])]
        elif self._degree(g) == 1:
            yield [Need(">", sympy.Mul(*self._at_ends(g)))]
        else:
            yield [Need(">", g * self.drawn_sign(g))]

    def _positive(self, g: Any, relation: str) -> Iterator[list[Need]]:
        """The same, for g > 0 or g ≥ 0."""
        ends, degree = [Need(relation, value) for value in self._at_ends(g)], self._degree(g)
        if degree is not None and degree <= 1:
            yield ends
            return
        if degree == 2:
            a, b, c = sympy.Poly(g, self.t).all_coeffs()
            yield [Need(">=", -a), *ends]
            yield [Need(">", a), Need(relation, 4 * a * c - b**2)]
            yield [Need(">=", sympy.Mul(*self._at_ends(g.diff(self.t)))), *ends]
            return
        yield from self._positive_wave(g, relation)
        if g.is_Pow and g.exp.is_Rational:
            even = g.exp.is_Integer and g.exp.is_even
            yield [Need("!=" if even else ">" if g.exp < 0 else relation, g.base)]
        elif g.is_Mul and (-g).is_Pow:
            if (-g).exp.is_odd:
                yield [Need(">" if (-g).exp < 0 else relation, -(-g).base)]
        elif g.is_Mul and (-g).is_Mul:
            signs = [self.drawn_sign(part) for part in g.args]
            if signs.count(-1) % 2 == 0:
                yield [Need(relation, part * side) for part, side in zip(g.args, signs, strict=True)]
        elif g.is_Add:
            if not (factored := sympy.factor(g)).as_coeff_Mul()[1].is_Add:
                yield [Need(relation, factored)]
            for chosen in g.args if relation == ">" else [None]:
                yield [Need(">" if term is chosen else ">=", term) for term in g.args]
        if degree is not None:
            yield [Need(">=", g.diff(self.t) * self.drawn_sign(g.diff(self.t))), *ends]

    def _positive_wave(self, g: Any, relation: str) -> Iterator[list[Need]]:
        """For level + a·cos u + b·sin u, with u linear in t."""
        angles = {wave.args[0] for wave in g.atoms(sympy.sin, sympy.cos) if wave.has(self.t)}
        if len(angles) != 1 or self._degree(u := angles.pop()) != 1:
            return
        x, y = sympy.Dummy(), sympy.Dummy()
        plane = g.subs({sympy.cos(u): x, sympy.sin(u): y})
        level, a, b = plane.subs({x: 0, y: 0}), plane.diff(x), plane.diff(y)
        if plane.has(self.t) or a.has(x, y) or b.has(x, y):
            return
        yield [Need(">", level), Need(relation, level**2 - a**2 - b**2)]
        # The wave's zeros are a half turn apart, so no dip fits between ends that are at most that far apart.
        wave, (first, last) = g - level, self._at_ends(u)
        yield [
            Need(">=", level),
            *(Need(relation, value) for value in self._at_ends(wave)),
            Need(">", wave.subs(self.t, (self.start + self.end) / 2)),
            Need(">=", sympy.pi**2 - (last - first) ** 2),
        ]
