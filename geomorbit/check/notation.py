"""Exact elements as SymPy formulas, or as plain text, in parameters named after their objects."""

from __future__ import annotations

import re
from fractions import Fraction
from typing import Any

from geomorbit.check.charts import Chart
from geomorbit.check.exact import Evaluator
from geomorbit.check.field import Element, Poly, Variable
from geomorbit.check.problem import Problem
from geomorbit.geometry.base import Thing
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.points import Point
from geomorbit.geometry.wording import GREEK_NAMES, Wording
from geomorbit.scalar.graph import Param


class Notation:
    """Names for an evaluator's variables: a and b for a conic, x_P and y_P for a free point, t_P for one on a curve."""

    def __init__(self, problem: Problem, chart: Chart, evaluator: Evaluator, wording: Wording) -> None:
        self.evaluator, self.field, self.wording = evaluator, evaluator.field, wording
        labels = dict(chart.labels)
        for thing in problem.things:
            labels |= {param: (letter, thing) for param, letter in zip(thing.params, _letters(thing), strict=False)}
        conics = sum(isinstance(thing, Conic) for thing in problem.free)
        self.names: dict[Param, str] = {}
        for param in evaluator.variable_of:
            letter, owner = labels.get(param, ("t", None))
            shared = isinstance(owner, Conic) and conics == 1 and letter not in ("x", "y")
            name = "_".join(
                part for part in (GREEK_NAMES.get(letter, letter), "" if shared else self._name(owner)) if part
            )
            name = name or "t"
            while name in self.names.values():
                name += "_"
            self.names[param] = name

    def _name(self, thing: Thing | None) -> str:
        name = self.wording.names.get(id(thing))
        if name is None:
            return ""
        index = name.subscript if name.subscript.isdecimal() or not name.subscript else f"_{name.subscript}"
        return GREEK_NAMES.get(name.stem, name.stem) + index + "_" * name.primes

    def text(self, poly: Poly) -> str:
        """A polynomial in plain text, without loading SymPy."""
        written = re.sub(r"v(\d+)", lambda match: self._text_of(self.field.variables[int(match[1])]), str(poly))
        return written.replace("*", "·").replace(" - ", " − ")

    def inequality(self, poly: Poly) -> str:
        """That a polynomial is positive, solved for its variable if it is linear in just one."""
        used = self.field.used(poly)
        if len(used) != 1 or poly.total_degree() != 1:
            return f"{self.text(poly)} > 0"
        offset, slope = (int(term.leading_coefficient()) for term in self.field.coefficients(poly, used[0]))
        bound = Fraction(-offset, slope)
        written = f"{float(bound):.15g}" if Fraction(f"{float(bound):.15g}") == bound else str(bound)
        return f"{self._text_of(used[0])} {'>' if slope > 0 else '<'} {written}"

    def _text_of(self, variable: Variable) -> str:
        meaning = variable.meaning
        if isinstance(meaning, Param):
            return self.names[meaning]
        if variable.radicand is not None:
            return f"√({self.text(variable.radicand) if len(variable.radicand) <= 8 else '…'})"
        if meaning[0] in ("tan", "angle") and isinstance(meaning[1], Param):
            return (
                self.names[meaning[1]] if meaning[0] == "angle" else f"tan({self.names[meaning[1]]}/{2 * meaning[2]})"
            )
        return "π" if meaning[0] == "pi" else f"{meaning[0]}(…)"

    def symbol(self, param: Param) -> Any:
        import sympy

        return sympy.Symbol(self.names[param])

    def expression(self, element: Element) -> Any:
        """An element in SymPy, factored."""
        import sympy

        powers = []
        for poly, side in ((element.num, 1), (element.den, -1)):
            scale, parts = self.evaluator.signs.factorise(poly)
            powers += [sympy.Integer(scale) ** side, *(self.polynomial(f.poly) ** (side * n) for f, n in parts)]
        return sympy.Mul(*powers)

    def by_sines(self, element: Element) -> Any:
        """An element in SymPy with sines and cosines in place of half-angle tangents, and with roots gathered."""
        import sympy

        top, bottom = self.polynomial(element.num), self.polynomial(element.den)
        for variable in dict.fromkeys(self.field.used(element.num) + self.field.used(element.den)):
            if isinstance(variable.meaning, tuple) and variable.meaning[0] == "tan":
                tangent = self.meaning(variable)
                sine, cosine = sympy.sin(2 * tangent.args[0]), sympy.cos(2 * tangent.args[0])
                half = (max(poly.degrees()[variable.index] for poly in (element.num, element.den)) + 1) // 2
                # Each power of the tangent, times the cosine of the half angle to the power 2·half.
                powers = [
                    sine ** (n % 2) * (1 - cosine) ** (n // 2) * (1 + cosine) ** (half - (n + 1) // 2)
                    for n in range(2 * half + 1)
                ]
                top, bottom = (
                    sympy.Add(*(term * powers[n] for (n,), term in sympy.Poly(side, tangent).terms()))
                    for side in (top, bottom)
                )
        return sympy.factor(sympy.expand(top)) / sympy.factor(sympy.expand(bottom))

    def polynomial(self, poly: Poly) -> Any:
        import sympy

        values = {variable.index: self.meaning(variable) for variable in self.field.used(poly)}
        return sympy.Add(
            *(sympy.Mul(int(c), *(values[i] ** int(n) for i, n in enumerate(ns) if n)) for ns, c in poly.terms())
        )

    def meaning(self, variable: Variable) -> Any:
        import sympy

        meaning = variable.meaning
        if isinstance(meaning, Param):
            return self.symbol(meaning)
        if variable.radicand is not None:
            return sympy.sqrt(self.polynomial(variable.radicand))
        match meaning:
            case ("pi",):
                return sympy.pi
            case ("angle", param):
                return self.symbol(param)
            case ("tan", key, division):
                return sympy.tan(self._angle(key) / (2 * division))
            case ("atan2", *_):
                x, y = self.evaluator.angles.measured[variable]
                return sympy.atan2(self.expression(y), self.expression(x))
            case ("log", factor):
                return sympy.log(sympy.Abs(self.polynomial(factor.poly)))
        assert variable.equation is not None
        x = sympy.Symbol("x")
        terms = self.field.coefficients(variable.equation, variable)
        equation = sympy.Add(*(self.polynomial(term) * x**power for power, term in enumerate(terms)))
        if all(term.is_constant() for term in terms):
            return min(sympy.real_roots(equation), key=lambda root: abs(root.evalf() - float(variable.drawn)))
        return sympy.Function("root_of")(equation)

    def _angle(self, key: Any) -> Any:
        import sympy

        if isinstance(key, Param):
            return self.symbol(key)
        if key == "radian":
            return sympy.Integer(1)
        if key[0] == "of":
            return self.meaning(next(variable for variable in self.field.variables if variable.meaning == key[1]))
        return self.polynomial(key[0].poly) / self.polynomial(key[1].poly)


def _letters(thing: Thing) -> tuple[str, ...]:
    if isinstance(thing, Conic):
        return ("x", "y", "φ", "f") if thing.kind == "parabola" else ("x", "y", "φ", "a", "b")
    if isinstance(thing, Point) and len(thing.params) == 2:
        return ("x", "y")
    return tuple(
        "σ" if p.role == "side" else "θ" if p.role == "angle" else "t" * isinstance(thing, Point) for p in thing.params
    )
