"""A claim reduced to comparisons of scalars: what must hold, and under which hypotheses."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from geomorbit.geometry.base import Atom, Condition, Thing, lineage
from geomorbit.geometry.quantities import Quantity, Statement
from geomorbit.scalar.graph import Param
from geomorbit.scalar.program import Program


class Hypothesis(NamedTuple):
    """Part of what makes a configuration admissible.

    It comes from a geometric step, from arithmetic that the user wrote, from an assumption, or from a free range.
    """

    atom: Atom
    origin: Literal["step", "arithmetic", "assumption", "range"]
    owner: Thing | None = None
    condition: Condition | None = None


def range_of(param: Param) -> list[Hypothesis]:
    relation: Literal[">", ">="] = ">=" if param.closed else ">"
    pairs = (param, param.lower), (param.upper, param)
    return [Hypothesis(Atom(relation, high, low), "range") for high, low in pairs if high and low]


class Problem:
    """The slice of a construction that one statement and the assumptions depend on."""

    def __init__(self, statement: Statement, assumptions: Sequence[Statement] = ()) -> None:
        self.statement, self.assumptions = statement, tuple(assumptions)
        self.things = lineage([statement, *assumptions])
        limits = [thing for thing in self.things if isinstance(thing, Quantity) and thing.from_below]
        claimed = {id(thing) for thing in lineage([statement])} if limits else ()
        # A claim about a limit says also that it is the same from both sides.
        self.two_sided = tuple(Atom("==", q.scalar, q.from_below) for q in limits if q.from_below and id(q) in claimed)
        self.goals = statement.atoms + self.two_sided
        self.hypotheses = [
            Hypothesis(condition.atom, "arithmetic" if isinstance(thing, Quantity) else "step", thing, condition)
            for thing in self.things
            for condition in thing.conditions
            if condition.atom is not None
        ]
        self.hypotheses += [Hypothesis(atom, "assumption", each) for each in assumptions for atom in each.atoms]
        self.program = Program()
        for atom in (*self.goals, *(hypothesis.atom for hypothesis in self.hypotheses)):
            self.program.add(atom.left)
            self.program.add(atom.right)
        self.params = self.program.params
        self.hypotheses += [hypothesis for param in self.params for hypothesis in range_of(param)]
        self.operations = {instruction.op for instruction in self.program.code}

    def slots(self, atom: Atom) -> tuple[int, int]:
        return self.program.slot[atom.left], self.program.slot[atom.right]

    @cached_property
    def compared(self) -> list[int]:
        """The slots of both sides of every goal and hypothesis."""
        return [slot for atom in (*self.goals, *(h.atom for h in self.hypotheses)) for slot in self.slots(atom)]

    @cached_property
    def free(self) -> list[Thing]:
        """The free objects, in the order in which the claim meets them."""
        return [thing for thing in self.things if any(param.role != "side" for param in thing.params)]

    @property
    def is_strict(self) -> bool:
        """Whether a case of equality would make the claim false."""
        return any(atom.relation in (">", "!=") for atom in self.goals)

    @property
    def anchored(self) -> bool:
        """Whether the claim may change when all the free objects are moved rigidly together."""
        return any(thing.anchored for thing in self.things)
