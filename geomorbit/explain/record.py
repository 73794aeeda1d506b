"""What the prover did, cell by cell, noted while it works."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from copy import copy
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from geomorbit.check import series
from geomorbit.check.angles import Direction
from geomorbit.check.exact import Evaluator
from geomorbit.check.field import Element, Poly
from geomorbit.check.goals import exact_sides
from geomorbit.check.problem import Problem
from geomorbit.check.search import Search
from geomorbit.check.signs import Choice, Factor
from geomorbit.geometry.wording import Wording
from geomorbit.scalar.program import Program

# Beyond this many in one frame, cases are only counted.
MOST_CASES = 256

# "boundary" is a cell in which the claim's formula fails, but where z3 finds no admissible configuration that does.
Fate = Literal["holds", "boundary", "empty", "missing", "unsettled"]


class Expansion(NamedTuple):
    """A limit's body as series: one for each of its slots, with the limiting direction of each angle that is turned."""

    terms: list[series.Series]
    directions: dict[int, Direction]


class Closing(NamedTuple):
    """One goal in one cell. If it is `crossed`, it was ab = cd, and its sides are a/c and d/b."""

    left: Element
    right: Element
    crossed: bool
    # For an equation whose sides differ in form, the sum of angles that is zero. Without one, roots are related.
    zero_sum: Poly | None = None


@dataclass
class Cell:
    choices: list[Choice]
    fate: Fate
    values: dict[int, Element] = field(default_factory=dict)
    directions: dict[int, Direction] = field(default_factory=dict)
    expansions: dict[int, Expansion] = field(default_factory=dict)
    closings: list[Closing] = field(default_factory=list)
    provisos: list[Element] = field(default_factory=list)


@dataclass
class Walk:
    """The cells of one search, which is to say of one frame or one special position. The first is the drawn one."""

    search: Search
    cells: list[Cell] = field(default_factory=list)
    fates: Counter[Fate] = field(default_factory=Counter)


class Proof(NamedTuple):
    """The main walk and then those of its special positions. Unless `complete`, it is of the drawn case alone.

    `claimed` is the claim as written. The walks may be of the same statement about free points instead.
    """

    claimed: Problem
    walks: list[Walk]
    wording: Wording
    complete: bool


class Recorder:
    """Listens to the prover, which may try several frames and begin one again."""

    def __init__(self) -> None:
        self._walks: list[Walk] = []

    def __call__(self, search: Search, keep: int | None, holds: bool) -> None:
        if not self._walks or self._walks[-1].search is not search:
            self._walks.append(Walk(search))
        walk, exact = self._walks[-1], search.evaluator.field
        # Being watched must not cost the proof any of the work that it is allowed.
        work, budget, exact.budget = exact.work, exact.budget, math.inf
        try:
            cell = _holding(search) if holds else _other(search, keep)
            walk.fates[cell.fate] += 1
            if walk.fates[cell.fate] <= MOST_CASES:
                cell.values = dict(search.evaluator.values) if holds else {}
                if cell.fate == "holds":
                    cell.directions, cell.expansions = _directions(search.evaluator), _expansions(search.evaluator)
                walk.cells.append(cell)
        finally:
            exact.work, exact.budget = work, budget

    def walks(self, claimed: Problem, complete: bool) -> list[Walk]:
        """The walks that gave the verdict, from among all that were tried."""
        main = [walk for walk in self._walks if not walk.search.edge]
        if complete:
            after = self._walks[self._walks.index(main[-1]) + 1 :] if main else []
            return [*main[-1:], *(walk for walk in after if walk.search.outcome.proved)]
        # A conditional verdict comes from the claim itself, in the first chart whose drawn cell held.
        own = [walk for walk in main if walk.search.problem.statement is claimed.statement]
        held = [walk for walk in own if walk.search.outcome.choices is not None]
        return [walk for walk in held if walk.search.outcome.chart is held[0].search.outcome.chart][-1:]


def _other(search: Search, keep: int | None) -> Cell:
    trail, evaluator = search.signs.trail, search.evaluator
    choices = [copy(choice) for choice in trail[:keep]]
    if keep is None:
        return Cell(choices, "unsettled")
    impossible = any(isinstance(c.key, Factor) and c.key.definite and c.key.definite.sign != c.sign for c in choices)
    reached = all(evaluator.program.slot.get(side) in evaluator.values for goal in search.goals for side in goal[1:])
    return Cell(choices, "empty" if impossible or (reached and not evaluator.roots.imaginary_in_use) else "missing")


def _holding(search: Search) -> Cell:
    """This asks only what the search has just asked, so it opens no case of its own."""
    evaluator, signs = search.evaluator, search.signs
    cell = Cell([copy(choice) for choice in signs.trail], "holds")
    for goal in search.goals:
        left, right = exact_sides(goal, evaluator)
        closing = Closing(left, right, evaluator.values.get(evaluator.program.add(goal.left)) is not left)
        if not (goal.relation in ("==", ">=") and left.same_as(right)):
            difference = left - right
            if not signs.compares(difference, goal.relation):
                cell.fate = "boundary"
            elif goal.relation == "==":
                factors = (factor.poly for factor, _ in signs.factorise(evaluator.field.content(difference.num))[1])
                closing = closing._replace(zero_sum=next((f for f in factors if signs.angle_sign(f) == 0), None))
        cell.closings.append(closing)
    provisos = (element for each in evaluator.provisos.values() for element in each)
    cell.provisos = [element for element in provisos if not element.is_fixed]
    return cell


class _Watched(Program):
    """A limit's body that keeps the values of its last run."""

    def __init__(self, body: Program) -> None:
        vars(self).update(vars(body))
        self.last: list[Any] = []

    def run(self, system: Mapping[str, Callable[..., Any]], inputs: Any, keep: Iterable[int] = ()) -> list[Any]:
        self.last = super().run(system, inputs, range(len(self.code)))
        return self.last


def _directions(evaluator: Evaluator) -> dict[int, Direction]:
    """The cosine and sine of each computed angle that was turned through, by its slot."""
    code, values = evaluator.program.code, evaluator.values
    turned = {code[slot].args[0] for slot in values if code[slot].op in ("sin", "cos")}
    return {slot: evaluator.angles.direction(values[slot]) for slot in turned if code[slot].op != "input"}


def _expansions(evaluator: Evaluator) -> dict[int, Expansion]:
    found = {}
    for slot in evaluator.provisos:
        _, args, body = evaluator.program.code[slot]
        watched = _Watched(body)
        series.limit(watched, [evaluator.values[arg] for arg in args], evaluator.angles, evaluator._log)
        turned = {step.args[0] for step in body.code if step.op in ("sin", "cos")}
        directions = {at: evaluator.angles.direction(at_zero(watched.last[at], evaluator)) for at in turned}
        found[slot] = Expansion(watched.last, directions)
    return found


def at_zero(expanded: series.Series, evaluator: Evaluator) -> Element:
    return expanded.terms[0] if expanded.start == 0 and expanded.terms else evaluator.field.zero
