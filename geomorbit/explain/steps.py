"""A claim's arithmetic as a Python function, object by object."""

from __future__ import annotations

import keyword
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction

from geomorbit.check.problem import Problem
from geomorbit.check.search import Search
from geomorbit.explain.objects import made_by, moving_parts, parts_of
from geomorbit.explain.terms import HANDED, Term, Terms
from geomorbit.geometry.base import Thing
from geomorbit.geometry.lines import Line
from geomorbit.geometry.points import Point
from geomorbit.geometry.quantities import Quantity
from geomorbit.geometry.wording import GREEK_NAMES, Wording
from geomorbit.scalar.graph import Param
from geomorbit.scalar.program import Program

_SPELLED = {**GREEK_NAMES, "′": "_", "∠": "angle_", "∡": "angle_"}
_RESERVED = {"case", "Fraction", "epsilon", "pi", *keyword.kwlist}
_OPERATORS = {"add": ("+", 1), "sub": ("-", 1), "mul": ("*", 2), "div": ("/", 2)}
_STEMS = {"abs": "size", "sqrt": "root", "hypot": "length", "atan2": "angle", "turn": "turn", "limit": "limit"}
_LEAVES = ("const", "param", "pi", "step")
_LONGEST_INLINE = 44
_LONGEST_NAME = 24

# An object, with those of its terms that have been given names.
Labelled = tuple[Thing, list[Term]]


def printable(text: str) -> str:
    """Users' text on one line, safe in a comment and on a terminal."""
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)


class Identifiers:
    """Hands out distinct ASCII names. Nothing else of a user's name reaches the code."""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._taken, self._counts = {*_RESERVED, *taken}, Counter[str]()

    def like(self, text: str) -> str:
        spelled = unicodedata.normalize("NFKD", "".join(_SPELLED.get(letter, letter) for letter in text))
        name = re.sub(r"\W", "", spelled, flags=re.ASCII).lstrip("_0123456789")[:_LONGEST_NAME]
        if not name or name in self._taken:
            return self.numbered(name + "_" if name else "v")
        self._taken.add(name)
        return name

    def numbered(self, stem: str) -> str:
        while True:
            self._counts[stem] += 1
            if (name := f"{stem}{self._counts[stem]}") not in self._taken:
                self._taken.add(name)
                return name


class Steps:
    """`lines` are the function's body, and `handed` the steps in it that need a value, by name."""

    def __init__(
        self, search: Search, claimed: Problem, wording: Wording, params: Mapping[Param, str], power: Mapping[int, int]
    ) -> None:
        self._wording, self._params, self._power = wording, params, power
        self._identifiers = Identifiers(params.values())
        program = search.evaluator.program
        self._terms = Terms(program)
        goals = [pair for pair in zip(search.goals, search.problem.goals, strict=True) if pair[0].relation == "=="]
        sides = self._terms.add([program.add(side) for goal, _ in goals for side in (goal.left, goal.right)])
        self._uses = _uses(sides)
        self._wanted: dict[Term, str] = {}
        self._of_lines: set[Term] = set()
        self._moving: dict[Term, list[Labelled]] = {}
        self._written: dict[Term, tuple[str, int]] = {}
        self._indent, self._heading = "", ""
        self.handed: dict[str, Term] = {}
        self.reached = list(self._uses)
        self.lines: list[str] = []

        objects = []
        for thing in search.problem.things:
            slots = [(suffix, program.slot[scalar]) for suffix, scalar in parts_of(thing) if scalar in program.slot]
            objects.append(self._labelled(thing, slots, self._terms))
            if isinstance(thing, Quantity) and thing.approaching is not None:
                self._label_limit(thing, program)
        if used := [name for param, name in params.items() if any(term.data is param for term in self._uses)]:
            self.lines.append(f'{", ".join(used)}{"," * (len(used) == 1)} = case.symbols("{" ".join(used)}")')
        if any(term.op == "pi" for term in self._uses):
            self.lines.append('pi = case.read("pi")')
        self._write_objects(objects)
        own = sum(atom.relation == "==" for atom in claimed.statement.atoms)
        squared = any(goal is not original for goal, original in goals)
        self._heading = f"The claim: {wording.describe(claimed.statement)}"
        self._heading += ". Neither side is ever negative, so their squares are compared" * squared
        for number, (left, right) in enumerate(zip(sides[::2], sides[1::2], strict=True)):
            if number >= own:
                self._heading = "The limit is the same from the other side"
            self._line(f"case.equal({self._write(left)}, {self._write(right)})")

    def _label_limit(self, limit: Quantity, program: Program) -> None:
        for node in (limit.scalar, limit.from_below):
            if node in program.slot and (body := self._terms.bodies.get(program.slot[node])):
                below, term = node is not limit.scalar, self._terms.of[program.slot[node]]
                parts = moving_parts(limit, body.program, below=below)
                self._moving[term] = [self._labelled(*each, body) for each in parts]
                if below:
                    self._wanted[term] = "limit_from_below"

    def _labelled(self, thing: Thing, slots: Sequence[tuple[str, int]], terms: Terms) -> Labelled:
        name, named = self._wording.describe(thing), id(thing) in self._wording.names
        if isinstance(thing, Quantity) and not re.fullmatch(r"[∠∡]?[^\W\d][\w′]*(?<![⁰¹²³⁴-⁹])", name):
            name = self._wording.names[id(thing)].text if named else "limit" * (thing.approaching is not None)
        elif not isinstance(thing, Quantity) and not named:
            name = thing.noun.split()[-1]
        parts = [(name + suffix, terms.of.get(slot)) for suffix, slot in slots if name]
        if not isinstance(thing, Point | Line):
            parts += [(f"{name}{suffix}_squared", terms.squares.get(slot)) for suffix, slot in slots if name]
        found = [(label, t) for label, t in parts if t and t in self._uses and t.op not in _LEAVES]
        for label, term in found:
            # A line that ends at a point may have worked out its coordinates first.
            if term not in self._wanted or (isinstance(thing, Point) and named and term in self._of_lines):
                self._wanted[term] = label
                (self._of_lines.add if isinstance(thing, Line) else self._of_lines.discard)(term)
        return thing, [term for _, term in found]

    def _write_objects(self, objects: Sequence[Labelled]) -> None:
        for thing, parts in objects:
            name, step = self._wording.describe(thing), made_by(thing, self._wording)
            self._heading = step if name == step else f"{name} = {step}"
            # A length's name says what it is.
            self._heading = "" if isinstance(thing, Quantity) and name == step and name.isalnum() else self._heading
            for term in parts:
                self._write(term)
        self._heading = ""

    def _line(self, text: str) -> None:
        if self._heading:
            self.lines.append(f"{self._indent}# {printable(self._heading)[:200]}")
        self.lines.append(self._indent + text)
        self._heading = ""

    def _write(self, wanted: Term) -> str:
        """Write the statements that a term needs, and return its name or its short expression."""
        stack = [wanted]
        while stack:
            term = stack[-1]
            missing = [arg for arg in _needs(term) if arg not in self._written]
            if missing:
                stack += reversed(missing)
            elif stack.pop() not in self._written:
                self._written[term] = self._statement(term)
        return self._written[wanted][0]

    def _name(self, term: Term) -> str:
        if term in self._wanted:
            return self._identifiers.like(self._wanted[term])
        return self._identifiers.numbered(_STEMS.get(term.op, term.op if term.op in HANDED else "v"))

    def _statement(self, term: Term) -> tuple[str, int]:
        """A term's text, and how tightly it binds."""
        if term.op in _LEAVES:
            if term.op == "const":
                return _number(term.data), 4 if term.data >= 0 or term.data.denominator > 1 else 2
            return self._params[term.data] if term.op == "param" else "pi" if term.op == "pi" else "epsilon", 4
        if term.op == "limit":
            return self._limit(term), 4
        args = [self._written[arg] for arg in term.args]
        if term.op in ("cos", "sin"):
            return f"{term.op}_{args[0][0]}", 4
        if term.op in HANDED:
            return self._handed(term, [text for text, _ in args]), 4
        if all(arg.op == "const" for arg in term.args):
            args[0] = f"case.number({args[0][0]})", 4
        if term.op == "neg":
            text, binding = f"-{_within(args[0], 3)}", 2
        elif term.op == "square":
            text, binding = f"{_within(args[0], 4)}**2", 3
        else:
            symbol, binding = _OPERATORS[term.op]
            # The brackets keep the order of the work, on which the size of the polynomials depends.
            text = f"{_within(args[0], binding)} {symbol} {_within(args[1], binding + 1)}"
        if self._uses[term] == 1 and term not in self._wanted and len(text) <= _LONGEST_INLINE:
            return text, binding
        name = self._name(term)
        self._line(f"{name} = {text}")
        return name, 4

    def _handed(self, term: Term, args: list[str]) -> str:
        if term.op != "turn":
            name = target = self._name(term)
        else:
            name = args[0] if args[0].isidentifier() else self._name(term)
            while any(self._identifiers.like(f"{f}_{name}") != f"{f}_{name}" for f in ("cos", "sin")):
                name = self._identifiers.numbered("turn")
            target = f"cos_{name}, sin_{name}"
        self.handed[f"cos {name}" if term.op == "turn" else name] = term
        self._line(f'{target} = case.{"cos_sin" if term.op == "turn" else term.op}("{name}", {", ".join(args)})')
        return name

    def _limit(self, term: Term) -> str:
        function, outside = self._identifiers.numbered("approach"), set(self._written)
        self.lines.append("")
        self._line(f"def {function}(epsilon):")
        self._indent = "    "
        self._write_objects(self._moving.get(term, []))
        self._line(f"return {self._write(term.data)}")
        self._indent = ""
        self._written = {each: text for each, text in self._written.items() if each in outside}
        name, power = self._name(term), self._power.get(term.source[0], 1)
        self.lines += ["", f"{name} = case.limit({function}{f', power={power}' * (power > 1)})"]
        return name


def _below(term: Term) -> tuple[Term, ...]:
    return (term.data,) if term.op == "limit" else term.args


def _needs(term: Term) -> Sequence[Term]:
    """What is written before a term. For a limit, that is whatever stands still in its body."""
    if term.op != "limit":
        return term.args
    return [each for each in _reach([term.data], moving_only=True) if not each.moves]


def _reach(terms: Sequence[Term], *, moving_only: bool = False) -> Iterator[Term]:
    seen, pending = set(), list(reversed(terms))
    while pending:
        if (term := pending.pop()) not in seen:
            seen.add(term)
            yield term
            pending += reversed(_below(term)) if term.moves or not moving_only else ()


def _uses(sides: Sequence[Term]) -> Counter[Term]:
    return Counter([*sides, *(arg for term in _reach(sides) for arg in _below(term))])


def _within(written: tuple[str, int], binding: int) -> str:
    return written[0] if written[1] >= binding else f"({written[0]})"


def _number(value: Fraction) -> str:
    # Python refuses to read very long decimals.
    top, bottom = (hex(n) if n.bit_length() > 10_000 else str(n) for n in value.as_integer_ratio())
    return top if value.denominator == 1 else f"Fraction({top}, {bottom})"
