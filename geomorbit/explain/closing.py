"""How a proof ends: the leading terms of a limit, and the two sides of the claim."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from geomorbit.check.field import Element
from geomorbit.check.series import Series
from geomorbit.explain.cases import FATES
from geomorbit.explain.document import Line, Math
from geomorbit.explain.objects import moving_parts
from geomorbit.explain.record import Closing
from geomorbit.explain.telling import Telling, abridged
from geomorbit.geometry.base import Atom, Thing
from geomorbit.geometry.points import Point
from geomorbit.geometry.quantities import Quantity
from geomorbit.reporting import counted

_MOST_SHOWN = 12
_RELATIONS = {">": ">", ">=": "≥", "!=": "≠"}
# The prover's series for an exact zero starts beyond any power that it works with.
_EXACT_ZERO = 1000


def limits(told: Telling) -> Iterator[Line]:
    program, shown = told.evaluator.program, set()
    for thing in told.problem.things:
        if isinstance(thing, Quantity) and thing.approaching is not None:
            slot = program.slot.get(thing.scalar, -1)
            if slot in told.cell.expansions and slot not in shown:
                shown.add(slot)
                yield from _limit(told, thing, thing.approaching, slot)
    if shown and told.cell.provisos and told.complete:
        yield ["The leading terms that these series rest on are zero in no admissible configuration."]
    elif shown and told.cell.provisos:
        yield ["This holds where the leading terms that these series rest on are not zero."]


def _limit(told: Telling, limit: Quantity, quantity: Quantity, slot: int) -> Iterator[Line]:
    terms, body = told.cell.expansions[slot].terms, told.evaluator.program.code[slot].data
    _, mover, goal = (arg for arg in limit.recipe.args if isinstance(arg, Thing))
    step, names = told.power(told.math("ε"), terms[0].start), (told.called(mover), told.called(goal))
    case = f", on the side of case {told.case_number}" * (told.walk.fates.total() > 1 and told.complete)
    away = [" from ", names[1], " in the curve's parameter" * isinstance(mover, Point), f"{case}. As "]
    yield ["Let ", names[0], " be a step ", step, *away, told.math("ε"), " falls to 0:"]
    moving = {id(thing): (thing, [terms[at] for _, at in parts]) for thing, parts in moving_parts(limit, body)}
    points = [thing for thing, _ in moving.values() if isinstance(thing, Point) and id(thing) in told.wording.names]
    for P in told.as_defined(points)[:_MOST_SHOWN]:
        yield from _moving_point(told, P, moving[id(P)][1])
    measures = {told.called(thing): parts[0] for thing, parts in moving.values() if _is_measure(thing)}
    measures = dict(list(measures.items())[:_MOST_SHOWN]) | {told.called(quantity): terms[body.outputs[0]]}
    for name, expanded in measures.items():
        yield ["\t", told.math("{} = {}", name, _leading(told, expanded))]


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


def conclusion(told: Telling) -> Iterator[Line]:
    goals, sides = told.search.goals, told.problem.statement.sides
    if told.complete and told.walk.fates.total() > 1:
        others = " The other cases in which the claim holds go the same way." * (told.walk.fates["holds"] > 1)
        yield [f"This is case {told.case_number}.{others}"]
    if sides is None:
        noun = "equation" if all(goal.relation == "==" for goal in goals) else "comparison"
        yield [f"In coordinates, the statement comes to {counted(len(goals), noun)}."]
    else:
        yield from _measures(told, sides)
    triples = list(zip(goals, told.problem.goals, told.cell.closings, strict=True))
    yield from abridged(triples, lambda each: [*_sides(told, *each), *_why(told, each[0], each[2])], "comparisons", 6)


def _is_measure(thing: Thing) -> bool:
    """Whether it is a quantity taken from the figure, and not arithmetic on other quantities."""
    if not isinstance(thing, Quantity) or thing.approaching is not None:
        return False
    return any(isinstance(arg, Thing) and not isinstance(arg, Quantity) for arg in thing.recipe.args)


def _measures(told: Telling, sides: Sequence[Quantity]) -> Iterator[Line]:
    """The lengths, areas and angles that the two sides are made of."""
    found: dict[str, Quantity] = {}
    pending, seen = list(reversed(sides)), {id(side) for side in sides}
    while pending and len(found) < _MOST_SHOWN:
        quantity = pending.pop()
        if _is_measure(quantity) and not any(quantity is side for side in sides):
            found.setdefault(told.called(quantity), quantity)
        elif quantity.approaching is None:
            fresh = [arg for arg in quantity.recipe.args if isinstance(arg, Quantity) and id(arg) not in seen]
            seen.update(map(id, fresh))
            pending += reversed(fresh)
    for name, quantity in found.items():
        value = told.value(quantity.scalar, 0)
        if value is None:
            name, value = told.squared(quantity), told.value(quantity.scalar * quantity.scalar, 0)
        if value is not None and (written := told.formulas.value(value)) not in (name, name.split("(")[0]):
            yield [told.math("{} = {}", name, written)]


def _sides(told: Telling, goal: Atom, written: Atom, closing: Closing) -> Iterator[Line]:
    sides, squared = told.problem.statement.sides, goal is not written
    words, names = [f"{side} side" + " squared" * squared for side in ("left", "right")], [Math(), Math()]
    if squared:
        yield ["Neither side is ever negative, so it is enough to compare their squares."]
    if sides is not None:
        ordered = sides if sides[0].scalar is written.left else sides[::-1]
        words = words if sides[0].scalar is written.left else words[::-1]
        names = [told.squared(side) if squared else told.called(side) for side in ordered]
    if closing.crossed:
        yield ["The equation has the form ", told.math("p·q = r·s"), ", and much cancels in ", Math("p/r = s/q"), "."]
        names = [Math("p/r"), Math("s/q")]
    for word, name, side in zip(words, names, (closing.left, closing.right), strict=True):
        value = told.formulas.value(side)
        yield ["\t", f"{word}: ", Math(value)] if name in ("", value) else ["\t", Math(f"{name} = {value}")]


def _why(told: Telling, goal: Atom, closing: Closing) -> Iterator[Line]:
    if told.cell.fate == "boundary":
        yield [f"In this case {FATES['boundary']}."]
    elif closing.left.same_as(closing.right):
        yield ["The two sides are the same formula."]
    elif goal.relation != "==":
        difference = closing.left - closing.right
        compared = told.math(f"{{}} {_RELATIONS[goal.relation]} 0", told.formulas.as_proved(difference))
        if goal.relation == "!=":
            yield ["Their difference is ", compared, "."]
        elif difference.is_fixed:
            yield ["Their difference is ", compared, ", as interval arithmetic shows."]
        else:
            yield ["Their difference is ", compared, ", by the signs above."]
        if goal.relation != "!=" and difference.has_roots and not difference.is_fixed:
            yield ["A sum with a square root in it has the sign of whichever part has the larger square."]
        if goal.relation != ">=" and told.complete:
            yield ["It is zero in no admissible configuration."]
    elif closing.zero_sum is not None:
        total = Math(told.formulas.factor(closing.zero_sum))
        yield ["Their difference is a multiple of ", total, "."]
        yield [
            "That sum is a whole number of half turns, since the product of its directions as complex numbers is real. "
            "Counted by the signs of the partial products, the number is 0."
        ]
    else:
        yield ["Their difference is zero: it is a sum of two parts that have equal squares and opposite signs."]
