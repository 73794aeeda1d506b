"""The exact proof: the claim in every cell of signs, or a proof that the cell has no admissible configuration.

Within a cell each value is one formula, so an identity there is an identity of polynomials. It carries over to the
cell's boundary by continuity. That is not enough for a strict inequality, for a limit, or where a hypothesis that
admits equality rules a cell out; then the boundary is searched too, and so is whatever the chart leaves out.
"""

from __future__ import annotations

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
from geomorbit.scalar.graph import Param

__all__ = ["DRAWN_ONLY", "Effort", "Outcome", "Prover"]

_FIRST_BUDGET = 8e6
_MOST_STRAIGHT = 6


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

    def _edges(self, chart: Chart, main: Search, budget: float) -> Iterator[Search | None]:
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

    def _search(self, chart: Chart, settings: Settings, budget: float, edge: bool) -> Search:
        searches: list[Search] = []

        def attempt() -> None:
            searches[:] = [Search(self, chart, settings, budget, edge)]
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
