"""The conditions of a verdict in geometric words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, islice, product

import numpy as np

from geomorbit.check.notation import Notation
from geomorbit.check.problem import Problem
from geomorbit.check.prover import Effort, Outcome, Prover
from geomorbit.check.sampling import Flags, Samples
from geomorbit.check.signs import Choice, Factor
from geomorbit.geometry.base import Atom, Recipe, Thing
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.lines import Line, drawn_parallel, line
from geomorbit.geometry.measures import angle, length
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point, Vector, drawn_together
from geomorbit.geometry.quantities import Quantity, Statement, degrees
from geomorbit.geometry.statements import between, inside, opposite_sides, outside, same_side
from geomorbit.geometry.wording import Wording
from geomorbit.scalar.arrays import evaluate
from geomorbit.scalar.graph import ZERO, Param, Scalar

_MOST_CASES = 40
_MOST_POINTS = 8
_LARGEST_SEARCHED = 600
_SHOWN_TERMS = 8
_CONFIRMING = Effort(cells=100, solver_seconds=0.2, work=1e7)


def degenerate_cases(problem: Problem, wording: Wording) -> tuple[str, ...]:
    """What the steps need in order to exist, and the assumptions."""
    conditions = (c for thing in problem.things for c in thing.conditions if c.atom is None or c.atom.relation != "==")
    said: dict[object, str] = {}
    for condition in islice(conditions, 50 * _MOST_CASES):
        key = condition.words, frozenset(map(id, condition.subjects))
        if key not in said:
            said[key] = wording.condition(condition)
    cases = list(dict.fromkeys([*map(wording.describe, problem.assumptions), *said.values()]))
    if len(cases) > _MOST_CASES:
        cases[_MOST_CASES:] = ["every other step exists"]
    return tuple(cases)


def plain_conditions(problem: Problem, outcome: Outcome, wording: Wording, samples: Samples) -> tuple[str, ...]:
    """Geometric conditions that match the claim on the samples, and under which it is proved, if there are any."""
    if all(_branch(outcome, choice) for choice in outcome.choices or ()):
        return ()
    return tuple(map(wording.describe, _matching_statements(problem, wording, samples)))


def signs_relied_on(problem: Problem, outcome: Outcome, wording: Wording) -> tuple[str, ...]:
    """What the proof of the drawn cell rests on."""
    choices = outcome.choices or []
    said = [_in_words(problem, outcome, choice, wording) for choice in choices]
    if outcome.generic_only or not said:
        limited = "limit" in problem.operations
        said.append("no leading term of the limit's series vanishes" if limited else "the two sides are not equal")
    return tuple(dict.fromkeys(said))


def _branch(outcome: Outcome, choice: Choice) -> Param | None:
    """The parameter whose sign alone a choice is, if it picks one of two sides."""
    used = outcome.evaluator.field.used(choice.key.poly) if isinstance(choice.key, Factor) else []
    meaning = used[0].meaning if len(used) == 1 else None
    return meaning if isinstance(meaning, Param) and meaning.role == "side" else None


def _in_words(problem: Problem, outcome: Outcome, choice: Choice, wording: Wording) -> str:
    if side := _branch(outcome, choice):
        if side in outcome.chart.labels:
            return wording.fill("{0:list} turn as drawn", outcome.chart.notes[-1][1])
        owner = next((thing for thing in problem.things if any(param is side for param in thing.params)), None)
        if isinstance(owner, Quantity):
            return "the limit is approached from above"
        return f"{wording.describe(owner)} is the one drawn of its two positions"
    owner = _owner(problem, outcome, choice.origin)
    subject = wording.describe(problem.statement if owner is None else owner)
    if not isinstance(choice.key, Factor):
        return f"{subject} is the root drawn"
    poly = choice.key.poly * choice.sign
    notation = Notation(problem, outcome.chart, outcome.evaluator, wording)
    exactly = f" ({notation.text(poly)} > 0)" if len(poly) <= _SHOWN_TERMS else ""
    return f"the sign taken in {subject} is as drawn{exactly}"


def _owner(problem: Problem, outcome: Outcome, slot: int | None) -> Thing | None:
    """The first object whose own step does the arithmetic in a slot."""
    program = outcome.evaluator.program
    if slot is None:
        return None
    affected = {slot}
    for index in range(slot + 1, len(program.code)):
        if not affected.isdisjoint(program.code[index].args):
            affected.add(index)
    return next((t for t in problem.things if any(program.slot.get(s) in affected for s in _scalars(t))), None)


def _scalars(thing: Thing) -> Sequence[Scalar]:
    if isinstance(thing, Quantity):
        return [thing.scalar]
    pair = thing.at if isinstance(thing, Point) else thing.components if isinstance(thing, Vector) else None
    pair = thing.direction if isinstance(thing, Line) else pair
    return [thing.form.level] if isinstance(thing, Conic) else [pair.x, pair.y] if isinstance(pair, Vec) else []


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
