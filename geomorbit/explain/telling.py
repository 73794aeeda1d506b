"""What every section of an explanation draws on: the case that is shown, and ways to write mathematics."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from geomorbit.check.field import Element
from geomorbit.explain.document import Line, Math
from geomorbit.explain.formulas import Formulas
from geomorbit.explain.positions import freed_points
from geomorbit.explain.record import Proof
from geomorbit.explain.terms import ARITHMETIC
from geomorbit.geometry.base import Thing
from geomorbit.geometry.wording import SUPERSCRIPTS
from geomorbit.scalar.graph import Scalar
from geomorbit.scalar.transform import substitute

T = TypeVar("T")
Named = TypeVar("Named", bound=Thing)

_TEX = {"≥": r"\geq", "≤": r"\leq", "≠": r"\neq", "·": r"\cdot", "ε": r"\varepsilon", "π": r"\pi", "−": "-"}


class Telling:
    """`cell` is the case whose formulas are shown. `claimed` is the claim as written, and `problem` as proved."""

    def __init__(self, proof: Proof, plain_roots: bool) -> None:
        self.claimed, (self.walk, *self.edges), wording, self.complete = proof
        self.wording = wording
        self.plain = wording.in_text()
        self.search = self.walk.search
        self.problem, self.chart, self.evaluator = self.search.problem, self.search.outcome.chart, self.search.evaluator
        cells = self.walk.cells
        holding = [cell for fate in ("holds", "boundary") for cell in cells if cell.fate == fate]
        self.cell = holding[0]
        self.case_number = next(number for number, cell in enumerate(cells, 1) if cell is self.cell)
        self.formulas = Formulas(self.search, wording, plain_roots)
        self._freed: dict[Scalar, Scalar] = {}
        for free, original in freed_points(self.search):
            self._freed |= {original.at.x: free.at.x, original.at.y: free.at.y}
        # A limit is known by its node alone, so a second copy of it would not be found.
        for written, proved in (
            zip(self.claimed.two_sided[::-1], self.problem.goals[::-1], strict=False) if self._freed else ()
        ):
            self._freed |= {written.left: proved.left, written.right: proved.right}

    def math(self, template: str, *parts: str) -> Math:
        if self.wording.tex:
            template = "".join(_TEX[letter] + " " if letter in _TEX else letter for letter in template)
        return Math(template.format(*parts))

    def power(self, base: str, exponent: int) -> Math:
        if exponent == 1:
            return Math(base)
        return Math(f"{{{base}}}^{{{exponent}}}" if self.wording.tex else base + str(exponent).translate(SUPERSCRIPTS))

    def called(self, thing: Thing) -> Math:
        return Math(self.wording.describe(thing))

    def squared(self, thing: Thing) -> Math:
        return self.power(self.wording.fill("{0:4}", [thing]), 2)

    def as_defined(self, things: Sequence[Named]) -> list[Named]:
        """The simplest first, and otherwise in the order of the file."""
        order = {key: position for position, key in enumerate(self.wording.names)}
        return sorted(things, key=lambda thing: (thing.depth, order.get(id(thing), len(order))))

    def value(self, scalar: Scalar, depth: int = 6) -> Element | None:
        """A node's value in the case shown. Up to `depth` steps of arithmetic that the proof did without are done."""
        return self._at(self.slot(scalar), depth)

    def slot(self, scalar: Scalar) -> int:
        return self.evaluator.program.add(substitute([scalar], self._freed)[0] if self._freed else scalar)

    def _at(self, slot: int, depth: int) -> Element | None:
        op, args, data = self.evaluator.program.code[slot]
        if slot in self.cell.values or op == "const":
            return self.cell.values.get(slot) or self.evaluator.field.number(data)
        if op not in ARITHMETIC or not depth:
            return None
        x, y = (self._at(arg, depth - 1) for arg in args)
        if x is None or y is None or (op == "div" and y.is_zero):
            return None
        value: Element = ARITHMETIC[op](x, y)
        return value


def abridged(items: Sequence[T], write: Callable[[T], list[Line]], noun: str, most: int = 40) -> Iterator[Line]:
    """The lines of the first few items, and how many more there are."""
    for item in items[:most]:
        yield from write(item)
    if len(items) > most:
        yield [f"… and {len(items) - most:,} more {noun}, left out here."]
