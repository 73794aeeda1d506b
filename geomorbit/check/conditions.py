"""The plain geometric condition under which a claim holds, where there is one."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, islice, product

import numpy as np

from geomorbit.check.problem import Problem
from geomorbit.check.prover import Effort, Outcome, Prover
from geomorbit.check.sampling import Flags, Samples
from geomorbit.check.sign_words import side_chosen
from geomorbit.geometry.base import Atom, Recipe
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.lines import drawn_parallel, line
from geomorbit.geometry.measures import angle, length
from geomorbit.geometry.points import Point, drawn_together
from geomorbit.geometry.quantities import Quantity, Statement, degrees
from geomorbit.geometry.statements import between, inside, opposite_sides, outside, same_side
from geomorbit.geometry.wording import Wording
from geomorbit.scalar.arrays import evaluate
from geomorbit.scalar.graph import ZERO

_MOST_POINTS = 8
_LARGEST_SEARCHED = 600
_CONFIRMING = Effort(cells=100, solver_seconds=0.2, work=1e7)


def plain_conditions(problem: Problem, outcome: Outcome, wording: Wording, samples: Samples) -> tuple[str, ...]:
    """Geometric conditions that match the claim on the samples, and under which it is proved, if there are any."""
    if all(side_chosen(outcome, choice) for choice in outcome.choices or ()):
        return ()
    return tuple(map(wording.describe, _matching_statements(problem, wording, samples)))


def _matching_statements(problem: Problem, wording: Wording, samples: Samples) -> list[Statement]:
    """One or two plain statements that match the claim on the samples, and under which it is then proved."""
    if len(problem.program.code) > _LARGEST_SEARCHED:
        return []
    # The wildest samples are too rough to tell a failure from rounding.
    columns = np.flatnonzero(samples.admissible[:900])[::2]
    truth = ~samples.failing[columns]
    if truth.all() or not truth.any():
        return []
    candidates = list(_candidates(problem, wording))
    margins = [each.atoms[-1].left - each.atoms[-1].right for each in candidates]
    given = dict(zip(problem.params, samples.inputs[:, columns], strict=True))
    holds: list[Flags] = [np.broadcast_to(margin > 0, truth.shape) for margin in evaluate(margins, given)]
    slack = len(truth) // 100
    necessary = [index for index, met in enumerate(holds) if (truth & ~met).sum() <= slack and not met.all()]
    groups = [(index,) for index in necessary] + list(combinations(necessary[:30], 2))
    matching = (g for g in groups if (np.logical_and.reduce([holds[i] for i in g]) != truth).sum() <= slack)
    for group in islice(matching, 1):
        assumed = [candidates[index] for index in group]
        narrowed = Problem(problem.statement, [*problem.assumptions, *assumed])
        if Prover(narrowed, _CONFIRMING).prove().proved:
            return assumed
    return []


def _candidates(problem: Problem, wording: Wording) -> Iterator[Statement]:
    """Simple statements about the named objects that are true as drawn, the plainest first."""
    named = [thing for thing in problem.things if id(thing) in wording.names]
    points = [thing for thing in named if isinstance(thing, Point)][-_MOST_POINTS:]
    pairs = [(P, Q) for P, Q in combinations(points, 2) if not drawn_together(P, Q)]
    triangles = []
    for A, B in pairs:
        for P in points:
            if not drawn_together(P, A) and not drawn_together(P, B):
                if not drawn_parallel(P.at - A.at, B.at - A.at):
                    triangles.append((A, P, B))
                    continue
                within = between(A, P, B)
                beyond = Recipe("{1} is not between {0} and {2}", (A, P, B))
                yield _as_drawn(within, Statement([Atom(">", ZERO, within.atoms[-1].left)], beyond))
    for thing in named:
        if isinstance(thing, Quantity) and thing.params and thing.value:
            yield _as_drawn(thing > 0, thing < 0)
        if isinstance(thing, Conic) and thing.kind == "hyperbola":
            on_it = [P for P in points if thing.passes_as_drawn(P)]
            for P, focus in product(on_it, vars(thing).get("foci", ())):
                margin = thing.axes.local(P.at).x * thing.axes.local(focus.at).x
                if margin.value > 0:
                    yield Statement([Atom(">", margin)], Recipe("{0} is on the branch about {1}", (P, focus)))
            for P, Q in combinations(on_it, 2):
                both = thing.axes.local(P.at).x * thing.axes.local(Q.at).x
                same, other = (Recipe("{0} and {1} are on " + w, (P, Q)) for w in ("one branch", "opposite branches"))
                yield _as_drawn(Statement([Atom(">", both)], same), Statement([Atom(">", ZERO, both)], other))
        if isinstance(thing, Conic):
            yield from (_as_drawn(inside(P, thing), outside(P, thing)) for P in points if not thing.passes_as_drawn(P))
    for A, P, B in triangles:
        yield _as_drawn(length(A, P) > length(B, P), length(A, P) < length(B, P))
        yield _as_drawn(angle(A, P, B) < degrees(90), angle(A, P, B) > degrees(90))
    for A, B in pairs:
        joining = line(A, B)
        for P, Q in combinations([P for P in points if not joining.passes_as_drawn(P)], 2):
            yield _as_drawn(same_side(P, Q, joining), opposite_sides(P, Q, joining))
    for A, B, C in combinations(points, 3):
        turn = (B.at - A.at).cross(C.at - A.at)
        ways = (Recipe("{0:list} run " + way, (A, B, C)) for way in ("counter-clockwise", "clockwise"))
        yield _as_drawn(Statement([Atom(">", turn)], next(ways)), Statement([Atom(">", ZERO, turn)], next(ways)))


def _as_drawn(first: Statement, second: Statement) -> Statement:
    return first if first.atoms[-1].left.value > first.atoms[-1].right.value else second
