"""A standalone SymPy script that checks the proofs' identities again."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from importlib import resources

from geomorbit.check.field import Element, Poly, Variable
from geomorbit.check.notation import Notation
from geomorbit.check.signs import Choice, Factor
from geomorbit.explain.objects import worked_out
from geomorbit.explain.positions import freed_points, merged_points, straight_angles
from geomorbit.explain.record import MOST_CASES, Cell, Proof, Walk, at_zero
from geomorbit.explain.steps import Identifiers, Steps, printable
from geomorbit.explain.terms import NotReplayable, Term
from geomorbit.reporting import counted
from geomorbit.results import Result
from geomorbit.scalar.graph import Param

_SHOWN_TERMS = 8
_SMALL_FACTOR = 12
_STEMS = {"sqrt": "r", "root": "r", "atan2": "w", "log": "l", "tan": "t"}

_HEADER = '''\
"""Proofs from geomorbit, checked again with SymPy alone.

Run it with Python. It exits with 0 if every claim is checked in full, with 1 if a check fails, and with 3 if none
fails but something was not replayed.

Each claim has a function that rebuilds its figure from the parameters, step by step, and compares the two sides
exactly. A square root, an angle or a logarithm is handed to it in a table of cases, and checked against the step
that needs it. The signs, and that the cases and frames leave nothing out, are taken as given, and are printed.
An identity holds wherever its steps exist.

The claims come after the arithmetic: search for "The claims".
"""

from __future__ import annotations

import heapq
import math
import os
import re
import sys
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

# Python's own integers, so that no library is shared with the prover.
os.environ["SYMPY_GROUND_TYPES"] = "python"

from sympy import ZZ, Symbol
from sympy.polys.rings import PolyRing
'''
_FOOTER = """\
if __name__ == "__main__":
    sys.stdout.reconfigure(errors="backslashreplace")
    sys.exit(main(CLAIMS))
"""


def whole_script(parts: Sequence[str]) -> str:
    """The arithmetic, and then the parts that `script_part` wrote."""
    sections = [_HEADER]
    for module in ("numbers", "series", "replay"):
        source = resources.files("geomorbit.explain.kernel").joinpath(f"{module}.py").read_text(encoding="utf-8")
        # Each module is its docstring and imports, two blank lines, and its code.
        opening, code = source.split("\n\n\n", 1)
        sections.append(f"# ---- {opening.splitlines()[0].strip(chr(34))}\n\n\n{re.sub('  # noqa.*', '', code)}")
    return "\n\n".join([*sections, "# ---- The claims.\n\nCLAIMS = []\n", *parts, _FOOTER])


def is_script(path: str) -> bool:
    """Whether a file begins as the scripts written here do."""
    try:
        with open(path, "rb") as stream:
            return stream.read(40) == _HEADER.encode()[:40]
    except OSError:
        return False


def script_part(position: int, title: str, result: Result, proof: Proof | None) -> str:
    """One claim's functions and cases. `position` is its place in the script, which keeps their names apart."""
    functions: dict[str, str] = {}
    frames: list[str] = []
    given: list[str] = []
    left_out: list[str] = []
    if proof is None:
        left_out.append(_why_no_proof(result))
    elif all(atom.relation != "==" for atom in proof.claimed.statement.atoms):
        left_out.append("it is an inequality, whose proof is made of signs")
    else:
        left_out += _not_arithmetic(proof)
        for walk in proof.walks:
            frame = _Frame(walk, proof)
            try:
                frames += frame.write(f"claim_{position}", functions)
            except NotReplayable as obstacle:
                left_out.append(f"{frame.about}: {obstacle}")
                continue
            given += frame.given
            left_out += frame.left_out
        given = [*_premises(proof, result), *given] if frames else []
    lines = [f"# {printable(title)}"]
    for body, name in functions.items():
        lines += [f"def {name}(case):", *(f"    {line}".rstrip() for line in body.split("\n")), "", ""]
    lines += ["CLAIMS.append(Claim(", f"    {printable(title)!r},", *_listed("frames", frames, written=True)]
    lines += [*_listed("given", given), *_listed("not_replayed", left_out), "))"]
    return "\n".join(lines) + "\n"


def _not_arithmetic(proof: Proof) -> Iterator[str]:
    if any(atom.relation != "==" for atom in proof.claimed.goals):
        yield "the inequalities that are part of the claim"
    steps = (f"the {kind} {proof.wording.describe(thing)}" for thing, kind in worked_out(proof.claimed))
    yield from (f"{step}, whose formula is taken from geomorbit" for step in dict.fromkeys(steps))


def _premises(proof: Proof, result: Result) -> Iterator[str]:
    search = proof.walks[0].search
    yield from result.conditions
    if any(goal is not atom for goal, atom in zip(search.goals, search.problem.goals, strict=True)):
        yield "neither side is negative, so their squares are compared"
    if proof.complete:
        yield "every admissible configuration is in one of the cases above, or follows by continuity"
    else:
        yield "the verdict is conditional, so only the drawn case is claimed"


def _why_no_proof(result: Result) -> str:
    if result.verdict in ("proved", "conditional"):
        return "its proof was not written out" + f", since {result.reason}" * bool(result.reason)
    return f"it is {result.verdict}" + f": {result.reason}" * (result.verdict == "undecided" and bool(result.reason))


def _listed(name: str, items: Sequence[object], *, written: bool = False) -> list[str]:
    """A keyword argument that is a list, one item a line, indented once."""
    lines = [str(item) if written else f"{printable(item) if isinstance(item, str) else item!r}," for item in items]
    return [f"    {name}=[", *(f"        {line}" for line in lines), "    ],"] if items else []


class _Frame:
    """One search, as a Frame of the script."""

    def __init__(self, walk: Walk, proof: Proof) -> None:
        self.claimed, _, wording, self.complete = proof
        self.walk, self.search, self.wording = walk, walk.search, wording
        self.evaluator, self.field = self.search.evaluator, self.search.evaluator.field
        self._identifiers = Identifiers()
        notation = Notation(self.search.problem, self.search.outcome.chart, self.evaluator, wording)
        self.params = {param: self._identifiers.like(name) for param, name in notation.names.items()}
        self.symbols: dict[Variable, str] = {}
        self.factors: dict[str, None] = {}
        self.given: list[str] = []
        self.left_out: list[str] = []
        self._texts: dict[Element, str] = {}
        self._divisors: set[Element] = set()
        notes = [wording.fill(*note) for note in self.search.outcome.chart.notes]
        if freed := [P for P, _ in freed_points(self.search)]:
            notes.insert(0, wording.fill("{0:list} are any points at all, so their construction is not needed", freed))
        special = [
            f"{self.params[param]} = {turns}*pi".replace(" 1*", " ") for param, turns in straight_angles(self.search)
        ]
        if merged := merged_points(self.search):
            special.insert(0, wording.fill("{0:list} coincide", merged))
        self.about = f"Where {' and '.join(special)}" if special else "Frame: " + ("; ".join(notes) or "as written")

    def write(self, function: str, functions: dict[str, str]) -> list[str]:
        """The frame's lines, or none if it has no case. Its function joins `functions` unless it is there already."""
        cells, fates = [cell for cell in self.walk.cells if cell.fate == "holds"], self.walk.fates
        place = self.about if self.search.edge else "In the main frame"
        if not self.complete:
            cells = cells[:1]
        else:
            if empty := fates["empty"] + fates["missing"]:
                others = counted(empty, "other case") if cells else "any case"
                self.given.append(f"{place}: no admissible configuration is in {others}")
            if fates["boundary"]:
                self.left_out.append(f"{place}: {counted(fates['boundary'], 'case')} that z3 settled, with no identity")
            if fates["holds"] > MOST_CASES:
                self.left_out.append(
                    f"{place}: {counted(fates['holds'] - MOST_CASES, 'case')} after the first {MOST_CASES}"
                )
        if not cells:
            return []
        power = {slot: expansion.terms[0].start for slot, expansion in cells[0].expansions.items()}
        steps = Steps(self.search, self.claimed, self.wording, self.params, power)
        cases = []
        for cell in cells:
            try:
                cases += self._case(cell, steps)
            except NotReplayable as obstacle:
                self.left_out.append(f"{place}, {self._where(cell)}: {obstacle}")
        if not cases:
            return []
        name = functions.setdefault("\n".join(steps.lines), function + f"_special_{len(functions)}" * bool(functions))
        if any(term.op == "pi" for term in steps.reached):
            self.poly(self.evaluator.angles.pi().num)
        meanings = self._meanings()
        symbols = " ".join(dict.fromkeys([*self.params.values(), *self.symbols.values()]))
        lines = ["Frame(", f"    {printable(self.about)!r},", f"    {name},", f"    symbols={symbols!r},"]
        lines += [f"    identities={sum(goal.relation == '==' for goal in self.search.goals)},", *meanings]
        return [*lines, *_listed("cases", cases, written=True), *_listed("factors", list(self.factors)), "),"]

    def _symbol(self, variable: Variable) -> str:
        if variable not in self.symbols:
            meaning = variable.meaning
            if isinstance(meaning, Param) or meaning[0] == "angle":
                name = self.params[meaning if isinstance(meaning, Param) else meaning[1]]
            elif meaning[0] == "tan" and isinstance(meaning[1], Param):
                name = self._identifiers.like("t_" + self.params[meaning[1]].split("_", 1)[-1])
            elif meaning[0] == "pi" or meaning[0] in _STEMS:
                name = "pi" if meaning[0] == "pi" else self._identifiers.numbered(_STEMS[meaning[0]])
            else:
                raise NotReplayable(f"it uses a number of the kind {meaning[0]}")
            self.symbols[variable] = name
        return self.symbols[variable]

    def poly(self, poly: Poly) -> str:
        return re.sub(r"v(\d+)", lambda match: self._symbol(self.field.variables[int(match[1])]), str(poly))

    def text(self, element: Element) -> str:
        """An element as a product that the script can read."""
        if element.is_zero:
            return "0"
        if element not in self._texts:
            (top, above), (bottom, below) = (self.evaluator.signs.factorise(p) for p in (element.num, element.den))
            numerator, denominator = ([self._power(*each) for each in side] for side in (above, below))
            numerator[:0] = [str(abs(top))] if abs(top) > 1 or not above else []
            denominator[:0] = [str(bottom)] if bottom > 1 else []
            self._texts[element] = "-" * (top < 0) + "/".join(["*".join(numerator), *denominator])
        return self._texts[element]

    def _power(self, factor: Factor, power: int) -> str:
        text = self.poly(factor.poly)
        return (text if text.isidentifier() else f"({text})") + (f"^{power}" if power > 1 else "")

    def _where(self, cell: Cell) -> str:
        return "case " + ", ".join(map(self._choice, cell.choices)) if cell.choices else "throughout"

    def _choice(self, choice: Choice) -> str:
        if not isinstance(choice.key, Factor):
            return "another root" if choice.flipped else "the root first tried"
        poly = choice.key.poly
        text = self.poly(poly) if len(poly) <= _SHOWN_TERMS else f"({len(poly)} terms)"
        return f"{text} {'>' if choice.sign > 0 else '<'} 0"

    def _case(self, cell: Cell, steps: Steps) -> list[str]:
        sums = []
        for goal, closing in zip(self.search.goals, cell.closings, strict=True):
            if closing.zero_sum is not None:
                sums.append(f"({self.poly(closing.zero_sum)})")
            elif goal.relation == "==" and not closing.left.same_as(closing.right):
                raise NotReplayable("its sides are equal by a relation among nested roots")
        values = {name: text for step, term in steps.handed.items() for name, text in self._values(cell, step, term)}
        continued = [step for step, term in steps.handed.items() if self._is_continued(cell, term)]
        self._note_divisors(cell)
        lines = [f"Case({self._where(cell)!r}, {{", *(f"    {name!r}: {text!r}," for name, text in values.items())]
        ending = "}" + f", sums={sums!r}" * bool(sums) + f", continued={continued!r}" * bool(continued) + "),"
        return [*lines, ending] if values else [lines[0] + ending]

    def _values(self, cell: Cell, step: str, term: Term) -> Iterator[tuple[str, str]]:
        if term.op == "turn":
            yield from self._turn(cell, step.removeprefix("cos "), term)
            return
        *limit, slot = term.source
        code = self.evaluator.program.code
        if limit:
            terms = cell.expansions[limit[0]].terms
            if term.op in ("atan2", "log"):
                yield step, self.text(at_zero(terms[slot], self.evaluator))
            if term.op in ("atan2", "log") or not terms[slot].terms:
                return
            value, argument = terms[slot].terms[0], terms[code[limit[0]].data.code[slot].args[0]].terms[:1]
        elif slot in cell.values:
            value, argument = cell.values[slot], (cell.values[code[slot].args[0]],)
        else:
            raise NotReplayable(f"the prover did without the value of {step}")
        yield step, self.text(value) if term.op != "abs" else "1" if value.same_as(argument[0]) else "-1"

    def _turn(self, cell: Cell, step: str, term: Term) -> Iterator[tuple[str, str]]:
        *limit, slot = term.source
        if limit:
            expansion = cell.expansions[limit[0]]
            angle, direction = at_zero(expansion.terms[slot], self.evaluator), expansion.directions[slot]
        elif slot in cell.directions:
            angle, direction = cell.values[slot], cell.directions[slot]
        else:
            return
        # The script finds the direction of a multiple of the free angles by itself.
        if any(v in self.evaluator.angles.measured or v.meaning == ("pi",) for v in self.field.used(angle.num)):
            yield f"cos {step}", self.text(direction.x)
            yield f"sin {step}", self.text(direction.y)

    def _is_continued(self, cell: Cell, term: Term) -> bool:
        if term.op != "sqrt" or len(term.source) > 1:
            return False
        value, radicand = (cell.values[s] for s in (term.source[0], *self.evaluator.program.code[term.source[0]].args))
        return not radicand.is_zero and (value * value).same_as(-radicand)

    def _note_divisors(self, cell: Cell) -> None:
        """The script does not factor, so it is told the factors of each divisor, but for a large last one."""
        code = self.evaluator.program.code
        divisors = [cell.values[code[slot].args[1]] for slot in cell.values if code[slot].op == "div"]
        for slot, (terms, _) in cell.expansions.items():
            for index, (op, args, _) in enumerate(code[slot].data.code):
                divisors += terms[args[1] if op == "div" else index].terms[: op in ("div", "sqrt", "hypot")]
        for divisor in divisors:
            if divisor not in self._divisors:
                self._divisors.add(divisor)
                parts = self.evaluator.signs.factorise(divisor.inverse().den)[1]
                polys = sorted((factor.poly for factor, _ in parts), key=len)
                if polys and len(polys[-1]) > _SMALL_FACTOR and all(f.poly != polys[-1] or n == 1 for f, n in parts):
                    polys.pop()
                self.factors.update((self.poly(poly), None) for poly in polys)

    def _meanings(self) -> list[str]:
        """What each symbol stands for. Writing one meaning may bring in further symbols."""
        angles, tangents = self.evaluator.angles, []
        for key, angle in angles.free.items():
            size = self._size(key) + f"/{angle.division}" * (angle.division > 1)
            tangents.append((size, angle.tangent and self._symbol(angle.tangent)))
        roots, arms, logs, done = {}, [], [], set()
        while variable := next((each for each in self.symbols if each not in done), None):
            done.add(variable)
            name = self.symbols[variable]
            if variable.equation is not None:
                rest = variable.poly**variable.degree - variable.equation
                roots[variable] = f"{name}^{variable.degree} = {self.poly(rest)}"
            elif variable in angles.measured:
                arms.append((name, *map(self.text, angles.measured[variable])))
            elif isinstance(variable.meaning, tuple) and variable.meaning[0] == "log":
                logs.append((name, f"({self.poly(variable.meaning[1].poly)})"))
        in_order = [roots[root] for root in self.field.roots if root in roots]
        named = (("roots", in_order), ("tangents", tangents), ("arms", arms), ("logs", logs))
        return [line for name, items in named for line in _listed(name, items)]

    def _size(self, key: object) -> str:
        if isinstance(key, Param):
            return self.params[key]
        if not isinstance(key, tuple):
            return "1"
        if key[0] == "of":
            return self._symbol(next(variable for variable in self.field.variables if variable.meaning == key[1]))
        return self.text(self.field.element(key[0].poly, key[1].poly))
