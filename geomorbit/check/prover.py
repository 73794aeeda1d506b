"""The exact proof: the claim in every cell of signs, or a proof that the cell has no admissible configuration.

Within a cell each value is one formula, so an identity there is an identity of polynomials. It carries over to the
cell's boundary by continuity. That is not enough for a strict inequality, for a limit, or where a hypothesis that
admits equality rules a cell out; then the boundary is searched too, and so is whatever the chart leaves out.
"""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from itertools import combinations

from geomorbit.check.angles import AngleSettings
from geomorbit.check.certify import Configuration
from geomorbit.check.charts import Chart, charts, edge_charts
from geomorbit.check.exact import Settings, first_settings, with_enough_room
from geomorbit.check.field import Swell, Unsupported
from geomorbit.check.hypotheses import Hypotheses
from geomorbit.check.problem import Problem
from geomorbit.check.search import DRAWN_ONLY, Effort, Outcome, Search
from geomorbit.check.solver import FALSE, Answer, Formula
from geomorbit.check.z3_process import warm_up
from geomorbit.scalar.graph import Param

__all__ = ["DRAWN_ONLY", "Effort", "Outcome", "Prover"]

_FIRST_BUDGET = 4e6
_SECOND_OPINION_BUDGET = 3e8
_MOST_STRAIGHT = 6

# Hears of each cell while its values stand: how many of its choices settle it, or None; and if the claim holds in it.
CellListener = Callable[[Search, int | None, bool], None]


@dataclass
class _Entry:
    """A chart in the race, with its search so far."""

    chart: Chart
    settings: Settings
    edge: bool = False
    search: Search | None = None
    paused: bool = False

    @property
    def progress(self) -> int:
        """How many of the problem's own nodes have a value."""
        if self.search is None:
            return 0
        evaluator = self.search.evaluator
        return sum(evaluator.program.slot.get(node) in evaluator.values for node in self.search.problem.program.nodes)


@dataclass
class Prover:
    """`refutes` is given each configuration in which z3 thinks the claim fails, and says if it truly does.

    Without `roomy`, no sample but the drawn one was admissible, so a boundary may be all that there is.
    `prove` raises Swell if one chart's drawn cell needs more work than `ceiling`.
    """

    problem: Problem
    effort: Effort
    refutes: Callable[[Configuration], bool] = lambda configuration: False
    on_drawn: Callable[[Outcome], None] = lambda outcome: None
    roomy: bool = True
    deadline: float = math.inf
    on_cell: CellListener = lambda search, keep, holds: None
    ceiling: float = math.inf
    _solver_time: float = field(default=0.0, init=False)

    def prove(self) -> Outcome:
        """Where ruling out the cells in which curves miss each other was needed, look at their tangencies too."""
        outcome = self._race()
        if not (outcome.proved and outcome.crossings_only):
            return outcome
        self.roomy = False
        thorough = self._race()
        if thorough.proved or thorough.refuted:
            return thorough
        outcome.proved, outcome.reason = False, "the claim was not settled where its curves only touch"
        return outcome

    def _race(self) -> Outcome:
        """Race the charts through the drawn cell, giving most work to the one that is furthest on."""
        entries = [_Entry(c, first_settings(self.problem.operations)) for c in charts(self.problem)]
        entries = [entry for entry in entries if entry.chart.complete or not self._needs_edges()]
        budget, fallback = _FIRST_BUDGET, None
        while entries and (fallback is None or budget < _SECOND_OPINION_BUDGET):
            for rank, entry in enumerate(entries):
                share = max(_FIRST_BUDGET, budget / 4**rank) if len(entries) > 1 or fallback else math.inf
                try:
                    outcome = self._with_edges(self._run(entry, share))
                except Swell:
                    if share >= self.ceiling < math.inf:
                        raise
                    continue
                if outcome.proved or outcome.refuted or (outcome.choices is not None and self.effort.work < math.inf):
                    return outcome
                if fallback is None or (fallback.choices is None and outcome.choices is not None):
                    fallback = outcome
                # Another frame would meet the same obstacle; only the other kind of chart might not.
                entries = [other for other in entries if other.chart.complete != entry.chart.complete]
                break
            else:
                budget *= 2
                entries.sort(key=lambda entry: -entry.progress)
        assert fallback is not None
        return fallback

    def _needs_edges(self) -> bool:
        return "limit" in self.problem.operations or self.problem.is_strict

    def _with_edges(self, search: Search) -> Outcome:
        chart = search.outcome.chart
        outcome = search.outcome
        if outcome.proved and (self._needs_edges() or search.used_boundary):
            outcome.proved, outcome.reason = False, "the claim was not settled in the most special positions"
            if chart.complete:
                for edge in self._edges(chart, search):
                    if edge is None or not edge.outcome.proved:
                        outcome.refuted = edge is not None and edge.outcome.refuted
                        return outcome
                outcome.proved, outcome.reason = True, ""
        return outcome

    def _edges(self, chart: Chart, main: Search) -> Iterator[Search | None]:
        """The same search wherever the chart does not reach: coincident base points, and angles of a half turn."""
        for each in (chart, *edge_charts(self.problem, chart)):
            search = main
            if each is not chart:
                search = self._run(_Entry(each, first_settings(self.problem.operations), edge=True))
                yield search
            angles = search.evaluator.angles
            keys: list[Hashable] = [key for key, angle in angles.free.items() if angle.may_be_straight]
            if len(keys) > _MOST_STRAIGHT or not all(isinstance(key, Param) for key in keys):
                yield None
            for straight in (subset for size in range(len(keys)) for subset in combinations(keys, size + 1)):
                divided = AngleSettings(dict(angles.settings.divisions), frozenset(straight))
                edge = self._run(_Entry(each, Settings(search.settings.spare, divided), edge=True))
                met = edge.evaluator.angles.free
                if any(a.may_be_straight and key not in keys for key, a in met.items()) or any(
                    met[key].division != angles.free[key].division for key in straight if key in met
                ):
                    yield None
                yield edge

    def _run(self, entry: _Entry, budget: float = math.inf) -> Search:
        budget = min(budget, self.ceiling)

        def attempt() -> None:
            search = entry.search if entry.search and entry.paused else None
            entry.search = search or Search(self, entry.chart, entry.settings, budget, entry.edge)
            entry.search.evaluator.field.budget, entry.paused = budget, False
            entry.search.run()

        try:
            with_enough_room(attempt, entry.settings)
        except Swell:
            entry.paused = True
            raise
        except Unsupported as obstacle:
            assert entry.search is not None
            entry.search.outcome.reason = str(obstacle)
        assert entry.search is not None
        return entry.search

    def ask(self, hypotheses: Hypotheses, formula: Formula, most: float = math.inf) -> Answer:
        """One question may take half of the time that is left, or `most` seconds."""
        left = min(self.effort.solver_seconds - self._solver_time, self.deadline - time.monotonic())
        if formula != FALSE:
            if left <= 0:
                return Answer("unknown", {})
            warm_up()
        start = time.monotonic()
        answer = hypotheses.solver.solve(formula, min(left / 2, most))
        self._solver_time += time.monotonic() - start
        return answer
