"""Whether polynomial conditions can hold together, by z3's nonlinear real arithmetic."""

from __future__ import annotations

import itertools
import time
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

from flint import arb

from geomorbit.check.field import Poly, Variable
from geomorbit.check.signs import Signs
from geomorbit.check.z3_process import Algebraic, Question, Status, ask
from geomorbit.scalar.graph import Scalar, constant, root, sqrt

_MOST_TERMS = 3000
_FIRST_TRY_SECONDS = 0.06


class Formula(NamedTuple):
    """SMT-LIB text, and the variables in it."""

    text: str
    variables: frozenset[Variable] = frozenset()


TRUE, FALSE = Formula("true"), Formula("false")


class Answer(NamedTuple):
    status: Status
    model: dict[Variable, Scalar]


def all_of(formulas: Iterable[Formula]) -> Formula:
    return _joined("and", TRUE, FALSE, formulas)


def any_of(formulas: Iterable[Formula]) -> Formula:
    return _joined("or", FALSE, TRUE, formulas)


def _joined(word: str, neutral: Formula, decisive: Formula, formulas: Iterable[Formula]) -> Formula:
    parts = [formula for formula in dict.fromkeys(formulas) if formula != neutral]
    if decisive in parts or len(parts) < 2:
        return decisive if decisive in parts else parts[0] if parts else neutral
    return Formula(f"({word} {' '.join(p.text for p in parts)})", frozenset().union(*(p.variables for p in parts)))


def _number(value: int | Fraction) -> str:
    size = str(abs(value.numerator)) if value.denominator == 1 else f"(/ {abs(value.numerator)} {value.denominator})"
    return size if value >= 0 else f"(- {size})"


class Solver:
    """Every formula made here is true wherever its condition is: one too large for z3 becomes plain `true`."""

    def __init__(self, signs: Signs) -> None:
        self.signs, self.field = signs, signs.field

    def _term(self, poly: Poly) -> str:
        terms = [
            "(* "
            + " ".join([_number(int(c)), *(f"v{i}" for i, power in enumerate(powers) for _ in range(power))])
            + ")"
            for powers, c in poly.terms()
        ]
        return f"(+ 0 {' '.join(terms)})"

    def compare(self, polys: Sequence[Poly], relation: str, sign: int = 1) -> Formula:
        """That `sign` times the product of the polynomials is >, >=, = or distinct from zero."""
        if any(poly.is_zero() for poly in polys):
            return TRUE if relation in (">=", "=") else FALSE
        if sum(len(poly) for poly in polys) > _MOST_TERMS:
            return TRUE
        odd: list[Poly] = []
        even: list[Poly] = []
        for poly in polys:
            scale, parts = self.signs.factorise(poly)
            sign *= 1 if scale > 0 else -1
            for factor, power in parts:
                definite = factor.definite
                if definite and power % 2:
                    sign *= definite.sign
                if not (definite and definite.strict):
                    (odd if power % 2 and not definite else even).append(factor.poly)
        if relation in ("=", "distinct"):
            each = (self.plain([poly], relation) for poly in odd + even)
            return any_of(each) if relation == "=" else all_of(each)
        main = self.plain([*odd, self.field.unit * sign], relation) if odd else TRUE if sign > 0 else FALSE
        if relation == ">":
            return all_of([main, *(self.plain([poly], "distinct") for poly in even)])
        return any_of([main, *(self.plain([poly], "=") for poly in even)])

    def plain(self, polys: Sequence[Poly], relation: str) -> Formula:
        if sum(len(poly) for poly in polys) > _MOST_TERMS:
            return TRUE
        variables = frozenset(variable for poly in polys for variable in self.field.used(poly))
        return Formula(f"({relation} (* 1 {' '.join(map(self._term, polys))}) 0)", variables)

    def solve(self, formula: Formula, seconds: float) -> Answer:
        if formula == FALSE:
            return Answer("unsat", {})
        known: dict[Variable, Formula] = {}
        pending = set(formula.variables)
        while pending:
            variable = pending.pop()
            known[variable] = self._definition(variable)
            pending |= known[variable].variables - known.keys()
        order = sorted(known, key=lambda variable: -variable.index)
        text = "".join(f"(declare-const v{variable.index} Real)" for variable in order)
        text += "".join(f"(assert {each.text})" for each in (formula, *(known[variable] for variable in order)))
        wanted = [variable for variable in order if not variable.degree]
        names = [f"v{variable.index}" for variable in wanted]
        # The order of the variables decides whether z3 takes milliseconds or hours, so several are tried.
        deadline, allowed = time.monotonic() + seconds, _FIRST_TRY_SECONDS
        for attempt in itertools.count():
            allowed *= 1.5
            status, numbers = ask(Question(text, names, attempt), min(allowed, deadline - time.monotonic()))
            if status != "unknown":
                return Answer(status, dict(zip(wanted, map(_exactly, numbers), strict=status == "sat")))
            if time.monotonic() >= deadline - 0.002:
                break
        return Answer("unknown", {})

    def _definition(self, variable: Variable) -> Formula:
        name, facts = f"v{variable.index}", []
        lower, upper, closed = variable.lower, variable.upper, variable.closed
        if variable.fixed and variable.drawn.is_finite():
            lower, upper, closed = _rounded(variable.drawn, -1), _rounded(variable.drawn, 1), False
        elif isinstance(variable.meaning, tuple) and variable.meaning[0] == "atan2":
            lower, upper = Fraction(-22, 7), Fraction(22, 7)
        for bound, relation in ((lower, ">"), (upper, "<")):
            if bound is not None:
                facts.append(Formula(f"({relation}{'=' * closed} {name} {_number(bound)})"))
        if variable.equation is not None:
            facts.append(self.plain([variable.equation], "="))
        return all_of(facts)


def _rounded(value: arb, outwards: int) -> Fraction:
    scaled = value * 10**9
    end = scaled.upper().ceil() if outwards > 0 else scaled.lower().floor()
    return Fraction(int(end.mid().unique_fmpz() or 0) + outwards, 10**9)


def _exactly(value: Fraction | Algebraic) -> Scalar:
    """One of z3's numbers as a constant of the graph."""
    if isinstance(value, Fraction):
        return constant(value)
    terms, near = [constant(term) for term in value.polynomial], value.near
    if len(terms) == 3:
        middle = -terms[1] / (2 * terms[2])
        spread = sqrt(middle * middle - terms[0] / terms[2])
        return middle + spread if near > middle.data else middle - spread
    import numpy as np

    count = int((np.roots([term.value for term in reversed(terms)]).imag == 0).sum())
    found = root(terms, min(value.rank, max(count, 1)) - 1, count)
    return found if abs(found.value - near) < 1e-9 * (1 + abs(near)) else constant(near)
