"""A walk through the cells of signs of one chart, starting from the drawn one."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable
from copy import copy
from dataclasses import dataclass
from typing import TYPE_CHECKING

from geomorbit.check.certify import plain_value
from geomorbit.check.charts import Chart
from geomorbit.check.exact import Evaluator, Settings
from geomorbit.check.field import Element, Missing, Negative, Swell
from geomorbit.check.goals import exact_sides, squared_where_safe
from geomorbit.check.hypotheses import Hypotheses
from geomorbit.check.positivity import Definite
from geomorbit.check.series import Diverges
from geomorbit.check.signs import Choice, Factor
from geomorbit.check.solver import FALSE, TRUE, Answer, Formula, all_of, any_of
from geomorbit.scalar.graph import PI, Scalar, atan2, constant
from geomorbit.scalar.transform import substitute

if TYPE_CHECKING:
    from geomorbit.check.prover import Prover

# After this much work, asking z3 whether a sign can occur at all is cheaper than working through its cells.
_WORTH_ASKING = 4e5
# For a question that would only save work.
_SHORT_CUT_SECONDS = 0.2


@dataclass(frozen=True)
class Effort:
    """How far to go beyond the drawn cell."""

    cells: int
    solver_seconds: float
    # Work on the other cells, in the field's measure.
    work: float = math.inf


DRAWN_ONLY = Effort(1, 0.0, 0.0)


@dataclass
class Outcome:
    """What the exact check found. `choices` are the signs of the drawn cell, if the claim holds in it."""

    chart: Chart
    evaluator: Evaluator
    proved: bool = False
    choices: list[Choice] | None = None
    # Whether the drawn cell's proof leaves out places where two sides are equal, or a limit changes its form.
    generic_only: bool = False
    # Whether an inequality holds in the drawn cell only because its own sign was read off the figure.
    circular: bool = False
    # Whether a cell was ruled out because some curves do not cross in it, though they might touch on its boundary.
    crossings_only: bool = False
    diverges: bool = False
    refuted: bool = False
    reason: str = ""
    cells: int = 0


class Search:
    """An `edge` search is of special positions, in which the claim's steps need not exist at all."""

    def __init__(self, prover: Prover, chart: Chart, settings: Settings, budget: float, edge: bool) -> None:
        self.prover, self.problem, self.settings, self.edge = prover, prover.problem, settings, edge
        self.hypotheses = Hypotheses(self.problem, chart, settings, budget, prover.roomy and not edge)
        self.evaluator = self.hypotheses.evaluator
        self.signs = self.evaluator.signs
        self.outcome = Outcome(chart, self.evaluator)
        self.used_boundary = False
        self.goals = [squared_where_safe(atom) if atom.relation == "==" else atom for atom in self.problem.goals]
        self._is_algebraic = all(atom.relation == "==" for atom in self.goals) and self.problem.operations.isdisjoint(
            ("atan2", "log", "limit", "root")
        )
        # How many of the trail's first choices are known not to be ruled out together.
        self._possible = 0
        # The hypotheses met so far that depend on no choice.
        self._always: list[Formula] = []
        self._tried_alone: set[Hashable] = set()

    def run(self) -> None:
        """A Swell comes only from the drawn cell, and with a larger budget the search can be run on from there."""
        outcome, effort, field = self.outcome, self.prover.effort, self.evaluator.field
        outcome.cells = 0
        try:
            self.hypotheses.learn_ranges()
        except Missing:
            outcome.proved, outcome.reason = self.edge, "one of its steps never exists"
            return
        holds_somewhere = self.edge
        while True:
            outcome.cells += 1
            try:
                keep, holds = self._visit()
            except Swell:
                if outcome.cells == 1:
                    raise
                keep, holds = None, False
            self.prover.on_cell(self, keep, holds)
            holds_somewhere = holds_somewhere or holds
            if keep is None:
                outcome.reason = outcome.reason or "the signs in some configurations could not be settled"
                return
            level = self.signs.backtrack(keep)
            if level is None:
                outcome.proved = holds_somewhere
                outcome.reason = "" if holds_somewhere else "no case was found in which all of its steps exist"
                return
            if outcome.cells >= effort.cells:
                outcome.reason = "it has too many cases of signs"
                return
            if outcome.cells == 1:
                field.budget = field.work + effort.work
            self._possible = min(self._possible, level)
            self.evaluator.forget_above(level)

    def _visit(self) -> tuple[int | None, bool]:
        """How many of the trail's first choices suffice to settle this cell, or None; and if the claim holds in it."""
        outcome, signs = self.outcome, self.signs
        try:
            if self.edge and self.hypotheses.fails_outright():
                return len(signs.trail), False
            if outcome.cells > 2 and self.evaluator.field.work > _WORTH_ASKING and self._never_alone(signs.trail[-1]):
                return len(signs.trail), False
            roots = self.evaluator.roots
            roots.may_be_imaginary = outcome.cells > 1 and self._is_algebraic
            try:
                failure, doubts = self._judge()
            except Diverges:
                outcome.diverges = outcome.cells == 1
                outcome.reason = "its limit is infinite"
                failure, doubts = (lambda: TRUE), []
            finally:
                roots.may_be_imaginary = False
            if roots.imaginary_in_use:
                if failure is not None:
                    raise Negative
                return len(signs.trail), False
            if failure is None and outcome.cells == 1 and not self.edge:
                outcome.choices, outcome.generic_only = [copy(choice) for choice in signs.trail], bool(doubts)
                if signs.trail or doubts:
                    self.prover.on_drawn(outcome)
            if failure is None and not doubts:
                return len(signs.trail), True
            if self.prover.effort.solver_seconds == 0:
                return None, failure is None
            if failure is None:
                trouble = any_of(self.hypotheses.vanishes(doubt) for doubt in doubts)
                if trouble == FALSE or self._never(trouble):
                    outcome.generic_only = outcome.generic_only and outcome.cells > 1
                    return len(signs.trail), True
                return (None if outcome.refuted else self._ruled_out()), True
            keep = self._ruled_out()
            if keep is None and not outcome.refuted and self.hypotheses.have_boundaries:
                self.used_boundary = True
                return (len(signs.trail), True) if self._never(failure()) else (None, False)
            return keep, False
        except Missing as missing:
            outcome.crossings_only |= isinstance(missing, Negative) and self.hypotheses.have_crossings
            return len(signs.trail), False

    def _judge(self) -> tuple[Callable[[], Formula] | None, list[Element]]:
        """The goals in this cell: if one fails, where it does; and the elements that must never be zero."""
        signs = self.signs
        sides = [exact_sides(atom, self.evaluator) for atom in self.goals]
        doubts = [element for provisos in self.evaluator.provisos.values() for element in provisos]
        wrong: list[Element] = []
        for atom, (left, right) in zip(self.goals, sides, strict=True):
            if atom.relation in ("==", ">=") and left.same_as(right):
                continue
            difference = left - right
            if not signs.compares(difference, atom.relation):
                wrong.append(difference)
            if atom.relation in (">", ">="):
                self.outcome.circular |= self.outcome.cells == 1 and any(c.origin is None for c in signs.trail)
            if atom.relation in (">", "!="):
                doubts.append(difference)
        doubts = [doubt for doubt in doubts if not self.hypotheses.plainly_nonzero(doubt)]
        if not wrong:
            return None, doubts

        def failure() -> Formula:
            if doubts:
                return TRUE
            return any_of(self.hypotheses.may_differ(difference) for difference in wrong)

        return failure, doubts

    def _never(self, trouble: Formula) -> bool:
        """Whether no admissible configuration of the cell, or of its boundary, has this trouble."""
        given = self.hypotheses.closed()
        answer = self.prover.ask(self.hypotheses, all_of([trouble, given, self.hypotheses.cell(closed=True)]))
        self._try(answer)
        return answer.status == "unsat"

    def _never_alone(self, choice: Choice) -> bool:
        """Whether a factor never has the chosen sign, whatever the others have. If so, that is remembered."""
        factor, hypotheses = choice.key, self.hypotheses
        if (
            not isinstance(factor, Factor)
            or factor.field.top_root(factor.poly)
            or (factor, choice.sign, len(self._always)) in self._tried_alone
        ):
            return False
        self._tried_alone.add((factor, choice.sign, len(self._always)))
        formula = all_of([*self._always, *hypotheses.range_facts(), hypotheses.literal(choice, closed=False)])
        if self.prover.ask(hypotheses, formula, _SHORT_CUT_SECONDS).status != "unsat":
            return False
        self.outcome.crossings_only |= hypotheses.used_crossings
        hypotheses.settle(factor, Definite(-choice.sign, False, "z3 finds no configuration with the other sign"))
        return True

    def _ruled_out(self) -> int | None:
        """How many of the trail's first choices are enough to leave no admissible configuration, or None."""
        hypotheses, ask = self.hypotheses, self.prover.ask
        given, trail = hypotheses.open(), self.signs.trail
        self._always = [formula for formula, level in given if level == 0]
        for choice in sorted(trail, key=lambda choice: not choice.flipped) if not self.signs.as_drawn else ():
            if choice.level > self._possible and self._never_alone(choice):
                return choice.level

        def first(count: int, most: float = _SHORT_CUT_SECONDS) -> Answer:
            known = [formula for formula, level in given if level <= count]
            return ask(hypotheses, all_of([*known, hypotheses.cell(closed=False, count=count)]), most)

        answer = first(len(trail), math.inf)
        if answer.status == "sat":
            self._try(answer)
        if answer.status == "sat" or self.outcome.refuted:
            return None
        self.outcome.crossings_only |= hypotheses.used_crossings
        while self._possible + 1 < len(trail):
            if first(self._possible + 1).status == "unsat":
                return self._possible + 1
            self._possible += 1
        return len(trail) if answer.status == "unsat" else None

    def _try(self, answer: Answer) -> None:
        """Offer z3's model as a counterexample."""
        if answer.status != "sat":
            return
        values: dict[Scalar, Scalar] = {}
        for param, variable in self.evaluator.variable_of.items():
            angle = self.evaluator.angles.free.get(param)
            if angle is not None and angle.tangent is None:
                values[param] = PI * angle.division
            elif angle is not None and angle.tangent in answer.model:
                values[param] = atan2(answer.model[angle.tangent], constant(1)) * (2 * angle.division)
            elif variable in answer.model:
                values[param] = answer.model[variable]
            else:
                values[param] = plain_value(param, param.value, 3)
        chart, params = self.outcome.chart, self.problem.params
        found = substitute([chart.substitution.get(param, param) for param in params], values)
        self.outcome.refuted = self.outcome.refuted or self.prover.refutes(dict(zip(params, found, strict=True)))
