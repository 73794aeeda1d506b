"""The exact proof: the claim in every cell of signs, or a proof that the cell has no admissible configuration.

Within a cell each value is one formula, so an identity there is an identity of polynomials. It carries over to the
cell's boundary by continuity. That is not enough for a strict inequality, for a limit, or where a hypothesis that
admits equality rules a cell out; then the boundary is searched too, and so is whatever the chart leaves out.
"""

from __future__ import annotations

import time
from collections.abc import Callable, Hashable, Iterator
from copy import copy
from dataclasses import dataclass, field
from itertools import combinations

from geomorbit.check.angles import AngleSettings
from geomorbit.check.certify import Configuration, plain_value
from geomorbit.check.charts import Chart, charts, edge_charts
from geomorbit.check.exact import Evaluator, Settings, first_settings, with_enough_room
from geomorbit.check.field import Element, Missing, Swell, Unsupported
from geomorbit.check.hypotheses import Hypotheses
from geomorbit.check.positivity import Definite
from geomorbit.check.problem import Problem
from geomorbit.check.series import Diverges
from geomorbit.check.signs import Choice, Factor
from geomorbit.check.solver import FALSE, TRUE, Answer, Formula, all_of, any_of
from geomorbit.geometry.base import Atom
from geomorbit.scalar.graph import PI, Param, Scalar, atan2, constant
from geomorbit.scalar.transform import substitute

_FIRST_BUDGET = 2e6
_MOST_STRAIGHT = 6


@dataclass(frozen=True)
class Effort:
    """How far to go beyond the drawn cell."""

    cells: int
    solver_seconds: float
    # Work on other cells, as a multiple of that on the drawn one.
    work: float = float("inf")


DRAWN_ONLY = Effort(1, 0.0)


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
    diverges: bool = False
    refuted: bool = False
    reason: str = ""
    cells: int = 0


@dataclass
class Prover:
    """`refutes` is given each configuration in which z3 thinks the claim fails, and says if it truly does.

    Without `roomy`, no sample but the drawn one was admissible, so a boundary may be all that there is.
    """

    problem: Problem
    effort: Effort
    refutes: Callable[[Configuration], bool] = lambda configuration: False
    on_drawn: Callable[[Outcome], None] = lambda outcome: None
    roomy: bool = True
    deadline: float = float("inf")
    _solver_time: float = field(default=0.0, init=False)

    def prove(self) -> Outcome:
        """Try each chart with a little work, then with more, until one gets through."""
        candidates, budget = charts(self.problem), _FIRST_BUDGET
        if self._needs_edges():
            candidates = [chart for chart in candidates if chart.complete]
        fallback: Outcome | None = None
        while True:
            for chart in list(candidates):
                try:
                    outcome = self._in_chart(chart, budget if len(candidates) > 1 else float("inf"))
                except Swell:
                    continue
                if (
                    outcome.proved
                    or outcome.refuted
                    or (outcome.choices is not None and self.effort.work < float("inf"))
                ):
                    return outcome
                if fallback is None or (fallback.choices is None and outcome.choices is not None):
                    fallback = outcome
                # Another frame would meet the same obstacle; only the other kind of chart might not.
                candidates = [other for other in candidates if other.complete != chart.complete]
                break
            else:
                budget *= 6
            if fallback is not None and (not candidates or budget > 40 * _FIRST_BUDGET):
                return fallback

    def _needs_edges(self) -> bool:
        return "limit" in self.problem.operations or any(atom.relation in (">", "!=") for atom in self.problem.goals)

    def _in_chart(self, chart: Chart, budget: float) -> Outcome:
        settings = first_settings(self.problem.operations)
        search = self._search(chart, settings, budget, edge=False)
        outcome = search.outcome
        if outcome.proved and (self._needs_edges() or search.used_boundary):
            outcome.proved, outcome.reason = False, "the claim was not settled in the most special positions"
            if chart.complete:
                for edge in self._edges(chart, search, budget):
                    if edge is None or not edge.outcome.proved:
                        outcome.refuted = edge is not None and edge.outcome.refuted
                        return outcome
                outcome.proved = True
        return outcome

    def _edges(self, chart: Chart, main: _Search, budget: float) -> Iterator[_Search | None]:
        """The same search wherever the chart does not reach: coincident base points, and angles of a half turn."""
        for each in (chart, *edge_charts(self.problem, chart)):
            search = main
            if each is not chart:
                search = self._search(each, first_settings(self.problem.operations), budget, edge=True)
                yield search
            angles = search.evaluator.angles
            keys: list[Hashable] = [key for key, angle in angles.free.items() if angle.may_be_straight]
            if len(keys) > _MOST_STRAIGHT or not all(isinstance(key, Param) for key in keys):
                yield None
            for straight in (subset for size in range(len(keys)) for subset in combinations(keys, size + 1)):
                divided = AngleSettings(dict(angles.settings.divisions), frozenset(straight))
                edge = self._search(each, Settings(search.settings.spare, divided), budget, edge=True)
                met = edge.evaluator.angles.free
                if any(a.may_be_straight and key not in keys for key, a in met.items()) or any(
                    met[key].division != angles.free[key].division for key in straight if key in met
                ):
                    yield None
                yield edge

    def _search(self, chart: Chart, settings: Settings, budget: float, edge: bool) -> _Search:
        searches: list[_Search] = []

        def attempt() -> None:
            searches[:] = [_Search(self, chart, settings, budget, edge)]
            searches[0].run()

        try:
            with_enough_room(attempt, settings)
        except Unsupported as obstacle:
            searches[0].outcome.reason = str(obstacle)
        return searches[0]

    def ask(self, hypotheses: Hypotheses, formula: Formula, share: float = 0.5) -> Answer:
        left = min(self.effort.solver_seconds - self._solver_time, self.deadline - time.monotonic())
        if left <= 0 and formula != FALSE:
            return Answer("unknown", {})
        start = time.monotonic()
        answer = hypotheses.solver.solve(formula, left * share)
        self._solver_time += time.monotonic() - start
        return answer


def squared_where_safe(atom: Atom) -> Atom:
    """The same comparison between squares, if both sides are products of things that are never negative."""
    left, right = _square(atom.left, 0), _square(atom.right, 0)
    return atom if left is None or right is None else Atom(atom.relation, left, right)


def _square(node: Scalar, depth: int) -> Scalar | None:
    if node.op in ("hypot", "sqrt", "abs") or (node.op == "const" and node.data > 0):
        return node * node
    if (node.op == "mul" and node.args[0] is node.args[1]) or (isinstance(node, Param) and node.role == "length"):
        return node * node
    if node.op not in ("mul", "div") or depth > 8:
        return None
    first, second = (_square(argument, depth + 1) for argument in node.args)
    return None if first is None or second is None else first * second if node.op == "mul" else first / second


class _Search:
    """A walk through the cells of one chart, starting from the drawn one."""

    def __init__(self, prover: Prover, chart: Chart, settings: Settings, budget: float, edge: bool) -> None:
        self.prover, self.problem, self.settings, self.edge = prover, prover.problem, settings, edge
        self.hypotheses = Hypotheses(self.problem, chart, settings, budget, prover.roomy and not edge)
        self.evaluator = self.hypotheses.evaluator
        self.signs = self.evaluator.signs
        self.outcome = Outcome(chart, self.evaluator)
        self.used_boundary = False
        self.goals = [squared_where_safe(atom) if atom.relation == "==" else atom for atom in self.problem.goals]
        # How many of the trail's first choices are known not to be ruled out together.
        self._possible = 0
        self._tried_alone: set[tuple[Hashable, int]] = set()

    def run(self) -> None:
        outcome, effort, field = self.outcome, self.prover.effort, self.evaluator.field
        try:
            self.hypotheses.learn_ranges()
        except Missing:
            outcome.proved, outcome.reason = self.edge, "one of its steps never exists"
            return
        budget, holds_somewhere = field.budget, self.edge
        while True:
            outcome.cells += 1
            try:
                keep, holds = self._visit()
            except Swell:
                if outcome.choices is None or effort.work == float("inf"):
                    raise
                keep, holds = None, False
            holds_somewhere = holds_somewhere or holds
            if keep is None:
                outcome.reason = outcome.reason or "the signs in some configurations could not be settled"
                return
            level = self.signs.backtrack(keep)
            if level is None:
                outcome.proved, outcome.reason = holds_somewhere, "no case was found in which all of its steps exist"
                return
            if outcome.cells >= effort.cells:
                outcome.reason = "it has too many cases of signs"
                return
            if outcome.cells == 1 and effort.work < float("inf") and budget < float("inf"):
                field.budget = effort.work * max(budget - field.budget, 1e5)
            self._possible = min(self._possible, level)
            self.evaluator.forget_above(level)

    def _visit(self) -> tuple[int | None, bool]:
        """How many of the trail's first choices suffice to settle this cell, or None; and if the claim holds in it."""
        outcome, signs = self.outcome, self.signs
        try:
            if self.edge and self.hypotheses.fails_outright():
                return len(signs.trail), False
            try:
                failure, doubts = self._judge()
            except Diverges:
                outcome.diverges = outcome.cells == 1
                outcome.reason = "its limit is infinite"
                failure, doubts = (lambda: TRUE), []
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
        except Missing:
            return len(signs.trail), False

    def _judge(self) -> tuple[Callable[[], Formula] | None, list[Element]]:
        """The goals in this cell: if one fails, where it does; and the elements that must never be zero."""
        value, signs = self.evaluator.value, self.signs
        sides = [(value(atom.left), value(atom.right)) for atom in self.goals]
        doubts = [element for provisos in self.evaluator.provisos.values() for element in provisos]
        wrong: list[tuple[str, Element]] = []
        for atom, (left, right) in zip(self.goals, sides, strict=True):
            if atom.relation in ("==", ">=") and left.same_as(right):
                continue
            difference, chosen = left - right, len(signs.trail)
            if atom.relation in ("==", "!="):
                holds = signs.is_zero(difference) == (atom.relation == "==")
            else:
                holds = signs.of(difference) >= (atom.relation == ">")
                self.outcome.circular |= self.outcome.cells == 1 and len(signs.trail) > chosen
            if not holds:
                wrong.append((atom.relation, difference))
            if atom.relation in (">", "!="):
                doubts.append(difference)
        doubts = [doubt for doubt in doubts if not self.hypotheses.plainly_nonzero(doubt)]
        if not wrong:
            return None, doubts

        def failure() -> Formula:
            if doubts or any(atom.relation != "==" for atom in self.goals if len(self.goals) > 1):
                return TRUE
            return any_of(self.hypotheses.may_differ(difference) for _, difference in wrong)

        return failure, doubts

    def _never(self, trouble: Formula) -> bool:
        """Whether no admissible configuration of the cell, or of its boundary, has this trouble."""
        given = self.hypotheses.closed()
        answer = self.prover.ask(self.hypotheses, all_of([trouble, given, self.hypotheses.cell(closed=True)]))
        self._try(answer)
        return answer.status == "unsat"

    def _ruled_out(self) -> int | None:
        """How many of the trail's first choices are enough to leave no admissible configuration, or None."""
        hypotheses, ask = self.hypotheses, self.prover.ask
        given, trail = hypotheses.open(), self.signs.trail
        always = all_of(formula for formula, level in given if level == 0)
        for choice in sorted(trail, key=lambda choice: not choice.flipped):
            factor = choice.key
            if self.signs.as_drawn or not isinstance(factor, Factor) or self.evaluator.field.top_root(factor.poly):
                continue
            if choice.level > self._possible and (factor, choice.sign) not in self._tried_alone:
                self._tried_alone.add((factor, choice.sign))
                if ask(hypotheses, all_of([always, hypotheses.literal(choice, closed=False)]), 0.1).status == "unsat":
                    hypotheses.settle(
                        factor, Definite(-choice.sign, False, "z3 finds no configuration with the other sign")
                    )
                    return choice.level

        def first(count: int, share: float) -> Answer:
            known = [formula for formula, level in given if level <= count]
            return ask(hypotheses, all_of([*known, hypotheses.cell(closed=False, count=count)]), share)

        answer = first(len(trail), 0.5)
        if answer.status == "sat":
            self._try(answer)
            if not self.outcome.refuted and not hypotheses.have_boundaries:
                return None
        if answer.status == "sat" or self.outcome.refuted:
            return None
        while self._possible + 1 < len(trail):
            if first(self._possible + 1, 0.02).status == "unsat":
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
