"""A quantity as a SymPy formula in the free objects' own parameters."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import sympy

from geomorbit.check.charts import Chart
from geomorbit.check.exact import Settings, first_settings, with_enough_room
from geomorbit.check.field import Missing, Unsupported
from geomorbit.check.hypotheses import Hypotheses
from geomorbit.check.notation import Notation
from geomorbit.check.problem import Problem
from geomorbit.check.series import Diverges
from geomorbit.check.signs import Factor
from geomorbit.check.solver import all_of
from geomorbit.geometry.base import fail
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.quantities import Quantity
from geomorbit.geometry.wording import Wording
from geomorbit.scalar.graph import ZERO

if TYPE_CHECKING:
    from geomorbit.construction import Construction

_MOST_CELLS = 512
_SOLVER_SECONDS = 2.0


def formula(construction: Construction, quantity: Quantity) -> Any:
    """Where the formula depends on signs, it has Abs or is a Piecewise."""
    problem = Problem(quantity >= 0, [each.statement for each in construction.assumptions])
    chart, settings = Chart(), first_settings(problem.operations)
    conic = next((thing for thing in problem.free if isinstance(thing, Conic)), None)
    if conic is not None and not problem.anchored and sum(len(thing.params) > 1 for thing in problem.free) == 1:
        chart.substitution = dict.fromkeys(conic.params[:3], ZERO)
    try:
        return with_enough_room(lambda: _by_cases(problem, chart, settings, construction.wording()), settings)
    except Diverges:
        fail("{0} is infinite, and has no formula.", quantity)
    except Unsupported as obstacle:
        fail("no formula was found for {0}: {1}.", quantity, str(obstacle))


def _by_cases(problem: Problem, chart: Chart, settings: Settings, wording: Wording) -> Any:
    hypotheses = Hypotheses(problem, chart, settings, float("inf"), roomy=True)
    evaluator, signs = hypotheses.evaluator, hypotheses.signs
    notation = Notation(problem, chart, evaluator, wording)
    hypotheses.learn_ranges()
    cases: dict[Any, list[Any]] = {}
    for _ in range(_MOST_CELLS):
        try:
            value = _gathered(notation.by_sines(evaluator.value(problem.goals[0].left)))
            if not all(signs.is_zero(evaluator.value(a.left) - evaluator.value(a.right)) for a in problem.two_sided):
                raise Unsupported("its limit is not the same from both sides")
            drawn_only = any(not isinstance(choice.key, Factor) and choice.flipped for choice in signs.trail)
            if not drawn_only and (signs.as_drawn or (len(cases) == 1 and value in cases) or _possible(hypotheses)):
                polys = [c.key.poly * c.sign for c in signs.trail if isinstance(c.key, Factor)]
                cases.setdefault(value, []).append(sympy.And(*(notation.polynomial(poly) >= 0 for poly in polys)))
        except Missing:
            pass
        level = signs.backtrack(len(signs.trail))
        if level is None:
            break
        evaluator.forget_above(level)
    else:
        raise Unsupported("it has too many cases of signs")
    values = list(cases)
    if not values:
        raise Unsupported("it exists in no configuration")
    if len(values) == 1:
        return values[0]
    if len(values) == 2 and values[0] == -values[1] and problem.goals[0].left.op in ("abs", "hypot", "sqrt"):
        return sympy.Abs(values[0], evaluate=False)
    return sympy.Piecewise(*((value, sympy.Or(*cells)) for value, cells in cases.items()))


def _possible(hypotheses: Hypotheses) -> bool:
    given = [formula for formula, _ in hypotheses.open(with_boundaries=True)]
    return hypotheses.solver.solve(all_of([*given, hypotheses.cell(closed=False)]), _SOLVER_SECONDS).status != "unsat"


def _gathered(expression: Any) -> Any:
    """√(a - b)·√(a + b) as √(a² - b²). The field keeps them apart, and each radicand is positive."""

    def gather(product: Any) -> Any:
        roots = [part for part in product.args if part.is_Pow and part.exp == sympy.S.Half and part.free_symbols]
        if len(roots) < 2:
            return product
        rest = (part for part in product.args if part not in roots)
        return sympy.Mul(*rest, sympy.sqrt(sympy.expand(sympy.Mul(*(root.base for root in roots)))))

    return expression.replace(lambda part: part.is_Mul, gather)
