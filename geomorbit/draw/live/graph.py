"""A construction's arithmetic, and the conditions under which its objects exist, as data for numbers.js."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, TypeAlias

from geomorbit.construction import Construction
from geomorbit.errors import GeometryError
from geomorbit.geometry.base import Atom, Thing
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.shapes import Locus
from geomorbit.scalar.graph import Param, Scalar
from geomorbit.scalar.program import Program

MAX_OPERATIONS = 200_000

Json: TypeAlias = dict[str, Any]


class Graph:
    """Gives each scalar that the page asks for a slot, and each object a gate, which is open while it exists.

    A gate is a list of atoms with their words, and a list of earlier gates. Gate 0 is always open.
    """

    def __init__(self, construction: Construction, parameters: Mapping[int, float]) -> None:
        self.construction, self.wording = construction, construction.wording()
        self.objects, self.params = construction.objects(), construction.parameters()
        self.start = {self.params[index]: float(value) for index, value in parameters.items()}
        self._program = Program(self.params)
        self._gates: list[tuple[list[Any], list[int]]] = [([], [])]
        self._gate_of: dict[int, int] = {}

    def slot(self, scalar: Scalar) -> int:
        slot = self._program.add(scalar)
        if slot >= MAX_OPERATIONS:
            raise GeometryError(
                f"a live figure holds at most {MAX_OPERATIONS:,} arithmetic operations, and this one needs more. "
                "Split the construction, or draw it in another format.",
                *(self.construction.file, self.construction.line),
            )
        return slot

    def pair(self, at: Vec) -> list[int]:
        return [self.slot(at.x), self.slot(at.y)]

    def atom(self, atom: Atom) -> list[Any]:
        return [atom.relation, self.slot(atom.left), self.slot(atom.right)]

    def margins(self, atoms: Iterable[Atom | None]) -> list[int]:
        """Slots that are not negative where the inequalities among these atoms hold."""
        return [self.slot(atom.left - atom.right) for atom in atoms if atom and atom.relation in (">", ">=")]

    def gate(self, thing: Thing) -> int:
        pending = [thing]
        while pending:
            step = pending[-1]
            # A locus is there even where the point that traces it is not.
            parents = () if isinstance(step, Locus) else step.parents
            if missing := [parent for parent in parents if id(parent) not in self._gate_of]:
                pending += missing
            elif id(pending.pop()) not in self._gate_of:
                self._gate_of[id(step)] = self._new_gate(step, {self._gate_of[id(each)] for each in parents} - {0})
        return self._gate_of[id(thing)]

    def _new_gate(self, step: Thing, earlier: set[int]) -> int:
        atoms = [[*self.atom(each.atom), self.wording.condition(each)] for each in step.conditions if each.atom]
        if not atoms and len(earlier) < 2:
            return max(earlier, default=0)
        self._gates.append((atoms, sorted(earlier)))
        return len(self._gates) - 1

    def as_json(self) -> Json:
        return {"code": self._code(self._program), "gates": self._gates, "params": self._program.outputs}

    def _code(self, program: Program) -> list[Any]:
        code: list[Any] = []
        for (op, args, data), node in zip(program.code, program.nodes, strict=True):
            if op == "const":
                code.append([op, args, *_constant(node.value, data)])
                continue
            if op == "limit":
                data = {"code": self._code(data), "output": data.outputs[0]}
            elif op == "input" and program is self._program:
                assert isinstance(node, Param)
                lower, upper = (bound and program.slot[bound] for bound in (node.lower, node.upper))
                data = [self.start.get(node, node.value), lower, upper, node.closed]
            code.append([op, args] if data is None else [op, args, data])
        return code


def _constant(value: float, exact: Fraction) -> list[Any]:
    """A float, and then its size as a ratio unless the float is exact. Hexadecimal has no limit on its digits."""
    if not math.isfinite(value):
        return ["Infinity" if value > 0 else "-Infinity"]
    return [value] if value == exact else [value, [hex(abs(exact.numerator)), hex(exact.denominator)]]
