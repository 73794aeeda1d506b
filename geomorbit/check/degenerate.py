"""The degenerate cases that a proof leaves out, in geometric words."""

from __future__ import annotations

from itertools import islice

from geomorbit.check.field import Swell
from geomorbit.check.problem import Problem
from geomorbit.check.prover import Effort, Prover
from geomorbit.geometry.base import Atom, Recipe, Thing
from geomorbit.geometry.circles import Circle
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.quantities import Statement
from geomorbit.geometry.wording import Wording

_MOST_CASES = 40
_LARGEST_SIFTED = 2000
_SIFTING = Effort(cells=8, solver_seconds=0.1, work=1e5)
_SIFTING_CEILING = 1e5


def worth_sifting(problem: Problem) -> bool:
    """Among free points nearly every degenerate case can occur. On a conic most cannot: no focus is on the curve."""
    return len(problem.program.code) <= _LARGEST_SIFTED and any(
        isinstance(thing, Conic) and not isinstance(thing, Circle) for thing in problem.things
    )


def degenerate_cases(problem: Problem, wording: Wording, sift: bool = False) -> tuple[str, ...]:
    """The assumptions, and what the steps need in order to exist. `sift` drops what is proved to be always so."""
    needs = (
        (thing, condition)
        for thing in problem.things
        for condition in thing.conditions
        if condition.atom is None or condition.atom.relation != "=="
    )
    cases = dict.fromkeys(map(wording.describe, problem.assumptions))
    seen: set[object] = set()
    for thing, condition in islice(needs, 50 * _MOST_CASES):
        key = condition.words, frozenset(map(id, condition.subjects))
        if key in seen:
            continue
        seen.add(key)
        if not (sift and condition.atom and len(cases) < _MOST_CASES and _always(thing, condition.atom)):
            cases[wording.condition(condition)] = None
    if len(cases) > _MOST_CASES:
        return (*islice(cases, _MOST_CASES), "every other step exists")
    return tuple(cases)


def _always(step: Thing, need: Atom) -> bool:
    """Whether a need is met wherever the step's parents exist. The answer is kept, since claims share their steps."""
    if step.params or step.anchored:
        return False
    known: dict[Atom, bool] = vars(step).setdefault("_always_met", {})
    if need not in known:
        problem = Problem(Statement([need], Recipe("needs", step.parents)))
        try:
            known[need] = Prover(problem, _SIFTING, ceiling=_SIFTING_CEILING).prove().proved
        except Swell:
            known[need] = False
    return known[need]
