"""The calculus in a proof: derivatives, integrals, and the leading terms of a limit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from geomorbit.check.field import Element
from geomorbit.check.series import Series
from geomorbit.explain.document import Line
from geomorbit.explain.objects import is_measure, moving_parts, worked_out
from geomorbit.explain.telling import Telling, abridged
from geomorbit.geometry.base import Thing
from geomorbit.geometry.points import Point, Vector
from geomorbit.geometry.quantities import Quantity

_MOST_SHOWN = 12
# The prover's series for an exact zero starts beyond any power that it works with.
_EXACT_ZERO = 1000
_HOW = {
    "derivative": "by the chain rule",
    "integral": "from an antiderivative that SymPy found",
    "curved area": "by integrating the area that a radius sweeps along the curve",
}


def rates_and_integrals(told: Telling) -> Iterator[Line]:
    def line(found: tuple[Thing, str]) -> list[Line]:
        thing, kind = found
        scalars = [thing.scalar] if isinstance(thing, Quantity) else []
        scalars += [thing.components.x, thing.components.y] if isinstance(thing, Vector) else []
        values = [value for scalar in scalars if (value := told.value(scalar)) is not None]
        if len(values) < len(scalars):
            return [[told.called(thing), f" is found {_HOW[kind]}."]]
        written = [told.formulas.value(value) for value in values]
        whole = written[0] if len(written) == 1 else told.formulas.pair(*written)
        return [[told.math("{} = {}", told.called(thing), whole), f",  {_HOW[kind]}"]]

    if steps := worked_out(told.claimed):
        yield from _which_case(told)
        yield from abridged(steps, line, "steps", _MOST_SHOWN)


def _which_case(told: Telling) -> Iterator[Line]:
    if told.complete and told.walk.fates.total() > 1:
        yield [f"In case {told.case_number}:"]


def limits(told: Telling) -> Iterator[Line]:
    shown: set[int] = set()
    for thing in told.claimed.things:
        if isinstance(thing, Quantity) and thing.approaching is not None:
            slot = told.slot(thing.scalar)
            if slot in told.cell.expansions and slot not in shown:
                yield from () if shown else _which_case(told)
                shown.add(slot)
                yield from _limit(told, thing, thing.approaching, slot)
    if shown and told.cell.provisos and told.complete:
        yield ["The leading terms that these series rest on are not zero in any admissible configuration."]
    elif shown and told.cell.provisos:
        yield ["This holds where the leading terms that these series rest on are not zero."]


def _limit(told: Telling, limit: Quantity, quantity: Quantity, slot: int) -> Iterator[Line]:
    terms, body = told.cell.expansions[slot].terms, told.evaluator.program.code[slot].data
    _, mover, goal = (arg for arg in limit.recipe.args if isinstance(arg, Thing))
    step, names = told.power(told.math("ε"), terms[0].start), (told.called(mover), told.called(goal))
    away = [" beyond " if limit.from_below else " from ", names[1]]
    away += [
        " in the curve's parameter" * isinstance(mover, Point),
        ", on the only side there is" * (not limit.from_below),
    ]
    yield ["Let ", names[0], " be a step ", step, *away, ". As ", told.math("ε"), " falls to 0:"]
    moving = {id(thing): (thing, [terms[at] for _, at in parts]) for thing, parts in moving_parts(limit, body)}
    points = [thing for thing, _ in moving.values() if isinstance(thing, Point) and id(thing) in told.wording.names]
    for P in told.as_defined(points)[:_MOST_SHOWN]:
        yield from _moving_point(told, P, moving[id(P)][1])
    measures = {told.called(thing): parts[0] for thing, parts in moving.values() if is_measure(thing)}
    measures = dict(list(measures.items())[:_MOST_SHOWN]) | {told.called(quantity): terms[body.outputs[0]]}
    for name, expanded in measures.items():
        yield ["\t", told.math("{} = {}", name, _leading(told, expanded))]
    if limit.from_below and (other := told.slot(limit.from_below)) in told.cell.expansions:
        terms, body = told.cell.expansions[other].terms, told.evaluator.program.code[other].data
        step = told.power(told.math("ε"), terms[0].start)
        yield ["From the other side, with ", names[0], " a step ", step, " short of ", names[1], ":"]
        yield ["\t", told.math("{} = {}", told.called(quantity), _leading(told, terms[body.outputs[0]]))]


def _moving_point(told: Telling, P: Point, parts: Sequence[Series]) -> Iterator[Line]:
    """Where it tends to, and how fast."""
    if len(parts) != 2 or any(part.start < 0 or part.end < 1 for part in parts):
        return
    zero, known = told.evaluator.field.zero, min(2, *(part.end for part in parts))
    rest, rate = ([s.terms[n - s.start] if s.start <= n < s.end else zero for s in parts] for n in (0, 1))
    still = (t for t in told.problem.things if isinstance(t, Point) and id(t) in told.wording.names)
    target = next((told.called(Q) for Q in still if _is_at(told, Q, rest)), None)
    written = [target or told.formulas.pair(*map(told.formulas.value, rest))]
    if known > 1 and not all(part.is_zero for part in rate):
        written.append(told.math("{}·ε", told.formulas.pair(*map(told.formulas.value, rate))))
    yield ["\t", told.math("{} = {}", told.called(P), " + ".join([*written, _order(told, known)]))]


def _is_at(told: Telling, P: Point, place: Sequence[Element]) -> bool:
    values = told.value(P.at.x), told.value(P.at.y)
    return all(value is not None and value.same_as(other) for value, other in zip(values, place, strict=True))


def _order(told: Telling, power: int) -> str:
    return f"O({told.power(told.math('ε'), power) if power else 1})"


def _leading(told: Telling, expanded: Series) -> str:
    if not expanded.terms:
        return "0" if expanded.start > _EXACT_ZERO else _order(told, expanded.start)
    first = told.formulas.value(expanded.terms[0], as_factor=expanded.start != 0)
    if expanded.start:
        step = told.power(told.math("ε"), expanded.start)
        first = step if first == "1" else told.math("{}·{}", first, step)
    return f"{first} + {_order(told, expanded.start + 1)}"
