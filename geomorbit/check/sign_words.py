"""The signs that a conditional proof rests on, in geometric words where some fit exactly."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations

from flint import ctx

from geomorbit.check.exact import PRECISION
from geomorbit.check.field import Element, Missing, Restart, Swell, Unsupported
from geomorbit.check.notation import Notation
from geomorbit.check.problem import Problem
from geomorbit.check.search import Outcome
from geomorbit.check.signs import Choice, Factor
from geomorbit.geometry.base import Thing
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.lines import Line, drawn_parallel
from geomorbit.geometry.points import Point, Vector, drawn_together
from geomorbit.geometry.quantities import Quantity
from geomorbit.geometry.wording import Wording
from geomorbit.scalar.graph import Param, Scalar

_SHOWN_TERMS = 8
_MOST_POINTS = 9
_WORK = 3e6


def signs_relied_on(problem: Problem, outcome: Outcome, wording: Wording, *, search: bool = True) -> tuple[str, ...]:
    """With `search`, the evaluator is taken back to the drawn cell, so its own search must be over."""
    choices = [c for c in outcome.choices or () if not (isinstance(c.key, Factor) and c.key.definite)]
    said: dict[object, str] = {}
    if search:
        with ctx.workprec(PRECISION), suppress(Missing, Restart, Swell, Unsupported):
            _match_measures(problem, outcome, wording, [c for c in choices if not side_chosen(outcome, c)], said)
    words = [said.get(choice.key) or _in_words(problem, outcome, choice, wording) for choice in choices]
    if outcome.generic_only:
        limited = "limit" in problem.operations
        words.append("no leading term of the limit's series vanishes" if limited else "the two sides are not equal")
    return tuple(dict.fromkeys(words or ["the figure is in general position"]))


def side_chosen(outcome: Outcome, choice: Choice) -> Param | None:
    """The parameter whose sign alone a choice is, if it picks one of two sides."""
    used = outcome.evaluator.field.used(choice.key.poly) if isinstance(choice.key, Factor) else []
    meaning = used[0].meaning if len(used) == 1 else None
    return meaning if isinstance(meaning, Param) and meaning.role == "side" else None


def _match_measures(
    problem: Problem, outcome: Outcome, wording: Wording, choices: Sequence[Choice], said: dict[object, str]
) -> None:
    """Put a measure's sign for a factor's where the measure has no other open factor that is not yet described."""
    evaluator, wanted = outcome.evaluator, {choice.key for choice in choices}
    if not wanted:
        return
    evaluator.signs.backtrack(0)
    evaluator.forget_above(0)
    evaluator.field.budget = evaluator.field.work + _WORK
    given = {choice.key for choice in outcome.choices or ()}
    waiting: list[tuple[set[Factor], str]] = []
    for measure, words, subjects in _measures(problem, wording):
        evaluator.signs.level = 0
        element = evaluator.value(measure)
        if element.is_zero or element.has_roots or any(c.key not in given for c in evaluator.signs.trail):
            continue
        waiting.append((_open_factors(outcome, element), wording.fill(words, subjects)))
        for factors, text in waiting * 2:
            new = factors - said.keys()
            if len(new) == 1 and new <= wanted:
                said[new.pop()] = text
        if wanted <= said.keys():
            return


def _open_factors(outcome: Outcome, element: Element) -> set[Factor]:
    parts = [part for poly in (element.num, element.den) for part in outcome.evaluator.signs.factorise(poly)[1]]
    return {factor for factor, power in parts if power % 2 and not factor.definite}


def _measures(problem: Problem, wording: Wording) -> Iterator[tuple[Scalar, str, tuple[Point, ...]]]:
    """Signed measures of the named points, each with what its drawn sign means."""
    points = [t for t in problem.things if isinstance(t, Point) and id(t) in wording.names][:_MOST_POINTS]
    triples = [(A, B, C) for last, C in enumerate(points) for A, B in combinations(points[:last], 2)]
    triples = [triple for triple in triples if not any(drawn_together(*pair) for pair in combinations(triple, 2))]
    flat = [drawn_parallel(B.at - A.at, C.at - A.at) for A, B, C in triples]
    for (A, B, C), is_flat in zip(triples, flat, strict=True):
        if not is_flat:
            turn = (B.at - A.at).cross(C.at - A.at)
            yield turn, _runs(turn.value > 0), (A, B, C)
    for wanted in (True, False):
        for (A, B, C), is_flat in zip(triples, flat, strict=True):
            for P, vertex, Q in ((A, C, B), (A, B, C), (B, A, C)) if is_flat == wanted else ():
                spread = (P.at - vertex.at).dot(Q.at - vertex.at)
                words = "∠{0:run} is acute" if spread.value > 0 else "∠{0:run} is obtuse"
                if is_flat:
                    words = "{1} is not between {0} and {2}" if spread.value > 0 else "{1} is between {0} and {2}"
                if abs(spread.value) > 1e-9 * vertex.reach**2:
                    yield spread, words, (P, vertex, Q)


def _runs(counter_clockwise: bool) -> str:
    return "{0:list} run " + ("counter-clockwise" if counter_clockwise else "clockwise")


def _in_words(problem: Problem, outcome: Outcome, choice: Choice, wording: Wording) -> str:
    if side := side_chosen(outcome, choice):
        if side in outcome.chart.labels:
            return wording.fill(_runs(choice.sign > 0), outcome.chart.notes[-1][1])
        owner = next((thing for thing in problem.things if any(param is side for param in thing.params)), None)
        return f"{wording.describe(owner)} is the one drawn of its two positions"
    owner = _owner(problem, outcome, choice.origin)
    subject = wording.describe(problem.statement if owner is None else owner)
    if not isinstance(choice.key, Factor):
        return f"{subject} is the root drawn"
    poly = choice.key.poly * choice.sign
    if len(poly) > _SHOWN_TERMS:
        return f"the signs taken in {subject} are as drawn"
    exactly = Notation(problem, outcome.chart, outcome.evaluator, wording).inequality(poly)
    numbers = {param for thing in problem.free if isinstance(thing, Quantity) for param in thing.params}
    if all(variable.meaning in numbers for variable in outcome.evaluator.field.used(poly)):
        return exactly
    return f"the sign taken in {subject} is as drawn ({exactly})"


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
    if isinstance(thing, Quantity | Conic):
        return [thing.scalar if isinstance(thing, Quantity) else thing.form.level]
    if isinstance(thing, Point | Vector | Line):
        pair = (
            thing.at if isinstance(thing, Point) else thing.direction if isinstance(thing, Line) else thing.components
        )
        return [pair.x, pair.y]
    return []
