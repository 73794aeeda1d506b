"""Exact values as readable formulas: roots and long factors get names, and huge ones are abridged."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from itertools import count, islice
from typing import Any

import sympy
from flint import fmpq, fmpq_mpoly

from geomorbit.check.field import Element, Poly, Variable
from geomorbit.check.notation import Notation
from geomorbit.check.search import Search
from geomorbit.explain.document import UNBROKEN, Line, Math
from geomorbit.explain.natural import Family, Natural, Product
from geomorbit.geometry.quantities import Quantity
from geomorbit.geometry.wording import SUPERSCRIPTS, Name, Wording
from geomorbit.scalar.graph import Param, Scalar

# A factor is named if it has more terms than the first of these and comes again, or more than the second.
_NAMED_IF_REPEATED, _ALWAYS_NAMED = 2, 6
_ABRIDGED_ABOVE, _TERMS_KEPT = 30, 3
# TeX cannot break a line inside a fraction, so a factor with more letters than this is named too.
_WIDEST_TEX = 13
_STEMS = {"sqrt": "r", "root": "r", "atan2": "omega", "log": "l"}


class Formulas:
    """Write everything once to see which factors repeat, call `start_again`, and write it all again."""

    def __init__(self, search: Search, wording: Wording, plain_roots: bool = False) -> None:
        self.tex, self.wording, self.evaluator = wording.tex, wording, search.evaluator
        self.natural = Natural(search.evaluator, search.outcome.chart, plain_roots)
        plain = Wording(wording.names, wording.sole)
        self._quantities = [thing for thing in search.problem.things if isinstance(thing, Quantity)]
        self._names = Notation(search.problem, search.outcome.chart, search.evaluator, plain).names
        self._params = {param: self._apart(name, param) for param, name in self._names.items()}
        self._products: dict[Element, Product] = {}
        self._seen: Counter[str] = Counter()
        self.start_again()

    def _apart(self, name: str, scalar: Scalar) -> str:
        """One of our letters, marked if the file uses it for another quantity."""
        taken = {each.text for each in self.wording.names.values()}
        for thing in self._quantities:
            own = self.wording.names.get(id(thing))
            same = thing.scalar is scalar or (not thing.params and math.isclose(thing.value, scalar.value))
            if own is not None and own.text == Name.of(name).text and not same:
                name += "0" if name.isalpha() else "_"
                while Name.of(name).text in taken:
                    name += "_"
        return name

    def start_again(self) -> None:
        self._repeats, self._seen = self._seen, Counter()
        self._shown: dict[Any, str] = {}
        self._named: dict[object, Any] = {}
        self._taken = {name.text for name in (*self.wording.names.values(), *map(Name.of, self._params.values()))}
        self._definitions: list[Line] = []
        self._angles: dict[tuple[str, str], str] = {}

    def definitions(self) -> list[Line]:
        """What the names mean that have come up since this was last asked."""
        lines, self._definitions = self._definitions, []
        return [["where " if index == 0 else "and ", *line] for index, line in enumerate(lines)]

    def param(self, param: Param) -> str:
        return self.write(self._param(param))

    def value(self, element: Element, *, as_factor: bool = False) -> str:
        """With `as_factor`, it is bracketed unless something can be written straight after it."""
        expression = self.expression(element)
        text = self.write(expression)
        if not as_factor or not (expression.is_Add or "/" in text):
            return text
        return rf"\left({text}\right)" if self.tex else f"({text})"

    def expression(self, element: Element) -> Any:
        if element not in self._products:
            self._products[element] = self.natural.value(element)
        return self._product(self._products[element])

    def as_proved(self, element: Element) -> str:
        """In the factors whose signs the prover took, unless it has roots."""
        return self.write(self._as_proved(element))

    def _as_proved(self, element: Element) -> Any:
        return self.expression(element) if element.has_roots else self._product(self.natural.unchanged(element))

    def factor(self, poly: Poly) -> str:
        """A polynomial whose sign matters, as the prover has it."""
        if self.evaluator.field.top_root(poly) is not None:
            return self.value(self.evaluator.field.element(poly))
        return self.write(self._factor(self.natural.plain(poly)))

    def familiar_factor(self, poly: Poly) -> str | None:
        """The same times something positive, in sines, cosines and semi-axes; or None if that says nothing new."""
        product = None if self.evaluator.field.top_root(poly) else self.natural.up_to_positive(poly)
        if product is None or not product.powers:
            return None
        return self.write(self._product(product))

    def write(self, expression: Any) -> str:
        if self.tex:
            return str(sympy.latex(expression, symbol_names=self._shown))
        # Symbols are printed under stand-in names, so that a user's name is never taken for an operator.
        text = sympy.sstr(expression)
        text = re.sub(r"\*\*(\d+|\(-\d+\))", lambda match: match[1].strip("()").translate(SUPERSCRIPTS), text)
        # Before a solidus the brackets stay, or sin E/2 would read as the sine of half of E.
        text = re.sub(r"\b(sin|cos)\((x_[0-9a-f]+)\)([⁰¹²³⁴-⁹]*+)(?!/[\dxp])", rf"\1\3{UNBROKEN}\2", text)
        text = re.sub(r"\b(sin|cos)(\([^()]*\))([⁰¹²³⁴-⁹]+)", r"\1\3\2", text)
        for old, new in (("*", "·"), ("-", "−"), ("sqrt", "√"), ("pi", "π")):
            text = text.replace(old, new)
        shown = {symbol.name: name for symbol, name in self._shown.items()}
        return re.sub(r"x_[0-9a-f]+", lambda match: shown[match[0]], re.sub(r"√\((\d+)\)", r"√\1", text))

    def _symbol(self, name: Name) -> Any:
        # In hexadecimal, the stand-in sorts as the name does.
        symbol = sympy.Symbol("x_" + name.text.encode("utf-8", "replace").hex())
        self._shown[symbol] = name.tex if self.tex else name.text
        if self.tex and name.primes:
            self._shown[symbol] = f"{{{name.tex}}}"
        return symbol

    def _param(self, param: Param) -> Any:
        return self._symbol(Name.of(self._params[param]))

    def _fresh(self, key: object, stem: str) -> Any:
        name = next(name for n in count(1) if (name := Name.of(f"{stem}{n}")).text not in self._taken)
        self._taken.add(name.text)
        self._named[key] = self._symbol(name)
        return self._named[key]

    def _product(self, product: Product) -> Any:
        scale, powers = sympy.Rational(*product.scale.as_integer_ratio()), []
        for poly, power in product.powers:
            negated = self._reads_better_negated(poly)
            powers.append((-poly if negated else poly, power))
            scale *= -1 if negated and power % 2 else 1
        for position, (poly, power) in enumerate(powers):
            # 1 − t for −(t − 1).
            if scale < 0 and power == 1 and len(poly) == 2 and poly.coeffs()[0] > 0 > poly.coeffs()[1]:
                powers[position], scale = (-poly, power), -scale
        alone = abs(scale) == 1 and [power for _, power in powers] == [1]
        rest = sympy.Mul(*(self._factor(poly, alone) ** power for poly, power in powers))
        if scale == 1 or rest.is_number or (scale == -1 and rest.is_Add):
            return scale * rest
        return sympy.Mul(scale, *sympy.Mul.make_args(rest), evaluate=False)

    def _reads_better_negated(self, poly: fmpq_mpoly) -> bool:
        """1 − cos θ for cos θ − 1, and otherwise mostly plus signs."""
        signs = [1 if c > 0 else -1 for c in poly.coeffs()]
        if not any(poly.monoms()[-1]) and any(poly.degrees()[len(self.evaluator.field.variables) :]):
            return signs[-1] < 0
        return sum(signs) < 0

    def _factor(self, poly: fmpq_mpoly, alone: bool = False) -> Any:
        """A short factor that is `alone` in its formula gains nothing from a name."""
        key = str(poly)
        self._seen[key] += 1
        if key in self._named:
            return self._named[key]
        if len(poly) > _ABRIDGED_ABOVE:
            written = self.write(sympy.Add(*islice(self._terms(poly), _TERMS_KEPT)))
            written += r" + \cdots" if self.tex else " + …"
            note = [f" (abridged: it has {len(poly):,} terms, and degree {poly.total_degree()})"]
        else:
            whole = self._polynomial(poly)
            most = _NAMED_IF_REPEATED if self._repeats[key] > 1 and not alone else _ALWAYS_NAMED
            terms = sympy.Add.make_args(whole)
            too_wide = self.tex and not alone and sum(len(sympy.Mul.make_args(term)) for term in terms) > _WIDEST_TEX
            if len(terms) == 1 or (len(terms) <= most and not too_wide):
                return whole
            written, note = self.write(whole), []
        self._definitions.append([Math(f"{self.write(self._fresh(key, 'u'))} = {written}"), *note])
        return self._named[key]

    def _polynomial(self, poly: fmpq_mpoly) -> Any:
        """With the sine or cosine of a sum or difference wherever that is shorter."""
        terms: list[Any] = []
        for first, second, name, sign, expanded in self.natural.compound_angles(poly):
            quotient, remainder = divmod(poly, expanded)
            if len(quotient) + len(remainder) < len(poly):
                compound = getattr(sympy, name)(self.angle_of(first) + sign * self.angle_of(second))
                terms, poly = terms + [term * compound for term in self._terms(quotient)], remainder
        return sympy.Add(*terms, *self._terms(poly))

    def _terms(self, poly: fmpq_mpoly) -> Iterator[Any]:
        for powers, c in poly.terms():
            letters = [self._letter(index) ** int(power) for index, power in enumerate(powers) if power]
            yield sympy.Mul(sympy.Rational(int(c.numer()), int(c.denom())), *letters)

    def _letter(self, index: int) -> Any:
        variables = self.evaluator.field.variables
        if index < len(variables):
            return self._variable(variables[index])
        family = [family for family in self.natural.families if family.first <= index][-1]
        letter = family.letters[index - family.first]
        if family.conic is None:
            return getattr(sympy, letter)(self.angle_of(family.ratio))
        return self._axis(family, letter)

    def _axis(self, family: Family, letter: str) -> Any:
        """A conic's a, b or c, marked as its m is."""
        assert family.conic is not None
        name = letter + self._names[family.ratio.meaning][1:]
        return self._symbol(Name.of(self._apart(name, getattr(family.conic.axes, letter))))

    def rational_axes(self, family: Family) -> list[Math]:
        """What a conic's a, b and c are in the prover's k and m."""
        assert family.conic is not None and family.size is not None
        k, m = self._variable(family.size), self._variable(family.ratio)
        total, gap, twice = k * (m**2 + 1), k * (m**2 - 1), 2 * k * m
        values = (total, gap, twice) if family.conic.kind == "ellipse" else (gap, twice, total)
        pairs = zip("abc", values, strict=True)
        return [Math(f"{self.write(self._axis(family, letter))} = {self.write(value)}") for letter, value in pairs]

    def about_ends(self, poly: Poly) -> str:
        """A polynomial in powers of each variable's distance above its lower bound."""
        shifted = [v for v in self.evaluator.field.used(poly) if v.lower]
        plain = self.natural.plain(poly)
        gens = list(plain.context().gens())
        for variable in shifted:
            assert variable.lower is not None
            gens[variable.index] += fmpq(*variable.lower.as_integer_ratio())
        total, gaps = sympy.Add(*self._terms(plain.compose(*gens))), {}
        for variable in shifted:
            gap = self.write(self._variable(variable) - sympy.Rational(variable.lower))
            stand_in = gaps[self._variable(variable)] = sympy.Symbol(f"x_0{variable.index:x}")
            self._shown[stand_in] = rf"\left({gap}\right)" if self.tex else f"({gap})"
        return self.write(total.xreplace(gaps))

    def angle_of(self, tangent: Variable) -> Any:
        """The angle that a variable is the tangent of half of."""
        _, key, division = tangent.meaning
        field = self.evaluator.field
        if isinstance(key, Param):
            return self._param(key) / division
        if not isinstance(key, tuple):
            return sympy.Rational(1, division)
        if key[0] == "of":
            return (
                self._variable(next(variable for variable in field.variables if variable.meaning == key[1])) / division
            )
        return self.expression(field.element(key[0].poly, key[1].poly) * Fraction(1, division))

    def tangent_defined(self, variable: Variable) -> Math:
        return Math(f"{self.write(self._tangent(variable))} = {self.write(sympy.tan(self.angle_of(variable) / 2))}")

    def _tangent(self, variable: Variable) -> Any:
        key = variable.meaning[1]
        if isinstance(key, Param) and key.role == "angle":
            name = Name.of("_".join(["t", *self._params[key].split("_", 1)[1:]]))
            if variable not in self._named and name.text not in self._taken:
                self._taken.add(name.text)
                self._named[variable] = self._symbol(name)
            return self._named[variable] if variable in self._named else self._fresh(variable, "t")
        return sympy.tan(self.angle_of(variable) / 2)

    def _variable(self, variable: Variable) -> Any:
        meaning = variable.meaning
        if isinstance(meaning, Param) or meaning[0] == "angle":
            return self._param(meaning if isinstance(meaning, Param) else meaning[1])
        if meaning[0] in ("pi", "tan"):
            return sympy.pi if meaning[0] == "pi" else self._tangent(variable)
        if variable.radicand is not None and variable.radicand.is_constant():
            return sympy.sqrt(int(variable.radicand.leading_coefficient()))
        if meaning[0] == "log" and len(poly := meaning[1].poly) <= 2 and not self.evaluator.field.top_root(poly):
            definite = meaning[1].definite
            if definite and definite.sign > 0:
                return sympy.log(self._polynomial(self.natural.plain(poly)))
        if variable not in self._named:
            self._define(variable)
        return self._named[variable]

    def _define(self, variable: Variable) -> None:
        field, kind = self.evaluator.field, variable.meaning[0]
        symbol = self._fresh(variable, _STEMS.get(kind, "z"))
        name = self.write(symbol)
        line: Line
        if variable.radicand is not None:
            inside = self.write(self._product(self.natural.radicand(variable)))
            line = [Math(rf"{name} = \sqrt{{{inside}}}" if self.tex else f"{name} = √({inside})")]
        elif variable.equation is not None:
            terms = enumerate(field.coefficients(variable.equation, variable))
            equation = sympy.Add(*(self._as_proved(field.element(term)) * symbol**n for n, term in terms))
            line = [Math(name), " is a root of ", Math(f"{self.write(equation)} = 0")]
        elif variable in self.evaluator.angles.measured:
            arms = self.natural.direction(*self.evaluator.angles.measured[variable])
            x, y = (self.write(self._product(arm)) for arm in arms)
            line = [Math(name), " is the angle from the x-axis to the vector ", self.pair(x, y)]
            if (earlier := self._angles.setdefault((x, y), name)) != name:
                line = [Math(name), " is the angle of a vector with the same direction as that of ", Math(earlier)]
        elif kind == "log":
            size = self.value(field.element(variable.meaning[1].poly))
            line = [Math(rf"{name} = \log\left|{size}\right|" if self.tex else f"{name} = log|{size}|")]
        else:
            line = [Math(name), f" is a number of the kind {kind}"]
        self._definitions.append(line)

    def pair(self, x: str, y: str) -> Math:
        if self.tex and r"\frac" in x + y:
            return Math(rf"\biggl({x},\allowbreak\ {y}\biggr)")
        return Math(rf"({x},\allowbreak\ {y})" if self.tex else f"({x}, {y})")
