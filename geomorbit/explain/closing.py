"""How a proof ends: the two sides of the claim, and why they compare as it says."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from geomorbit.explain.cases import FATES
from geomorbit.explain.document import Line, Math
from geomorbit.explain.equations import RELATIONS, in_coordinates
from geomorbit.explain.objects import is_measure
from geomorbit.explain.record import Closing
from geomorbit.explain.telling import Telling, abridged
from geomorbit.geometry.base import Atom
from geomorbit.geometry.quantities import Quantity
from geomorbit.reporting import counted

_MOST_SHOWN = 12


def conclusion(told: Telling) -> Iterator[Line]:
    statement, several = told.claimed.statement, told.complete and told.walk.fates.total() > 1
    atoms, sides = statement.atoms, statement.sides
    if several:
        yield [f"Take case {told.case_number}."]
    if sides is not None:
        yield from _measures(told, sides)
        yield from told.formulas.definitions()
    elif len(atoms) > 1:
        noun = "equation" if all(atom.relation == "==" for atom in atoms) else "comparison"
        yield [f"In coordinates, the statement comes to {counted(len(atoms), noun)}."]
    yield from abridged(range(len(atoms)), lambda number: list(_comparison(told, number)), "comparisons", 6)
    if told.claimed.two_sided and told.cell.fate == "holds":
        yield [f"{'The' if len(told.claimed.two_sided) == 1 else 'Each'} limit is the same from both sides."]
    if several and told.walk.fates["holds"] > 1:
        yield ["Each other case in which the claim holds is worked out in the same way."]


def _comparison(told: Telling, number: int) -> Iterator[Line]:
    statement, goal, closing = told.claimed.statement, told.search.goals[number], told.cell.closings[number]
    if statement.sides is None:
        written, meanings = in_coordinates(told, statement.atoms[number]) or (None, [])
        if len(statement.atoms) > 1:
            yield [f"({number + 1}) ", written or "Its sides are worked out from the coordinates."]
        elif written:
            yield ["In coordinates, the statement says that ", written, "."]
        else:
            yield ["The statement comes to one comparison, whose sides are worked out from the coordinates."]
        yield from meanings
    yield from _sides(told, statement.atoms[number], goal is not told.problem.goals[number], closing)
    yield from told.formulas.definitions()
    yield from _why(told, goal, closing)
    yield from told.formulas.definitions()


def _measures(told: Telling, sides: Sequence[Quantity]) -> Iterator[Line]:
    """The lengths, areas and angles that the two sides are made of."""
    found: dict[str, Quantity] = {}
    pending, seen = list(reversed(sides)), {id(side) for side in sides}
    while pending and len(found) < _MOST_SHOWN:
        quantity = pending.pop()
        if is_measure(quantity) and not any(quantity is side for side in sides):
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


def _sides(told: Telling, written: Atom, squared: bool, closing: Closing) -> Iterator[Line]:
    sides = told.claimed.statement.sides
    words, names = [f"{side} side" + " squared" * squared for side in ("left", "right")], [Math(), Math()]
    if squared:
        yield ["Neither side is ever negative, so it is enough to compare their squares:"]
    elif sides is not None and not closing.crossed:
        yield ["The two sides are:"]
    if sides is not None:
        ordered = sides if sides[0].scalar is written.left else sides[::-1]
        words = words if sides[0].scalar is written.left else words[::-1]
        names = [told.squared(side) if squared else told.called(side) for side in ordered]
    if closing.crossed:
        yield ["The equation has the form ", told.math("p·q = r·s"), ", and much cancels in ", Math("p/r = s/q"), "."]
        names = [Math("p/r"), Math("s/q")]
    for word, name, side in zip(words, names, (closing.left, closing.right), strict=True):
        value = told.formulas.value(side)
        yield ["\t", f"{word}: ", Math(value)] if name.strip() in ("", value) else ["\t", Math(f"{name} = {value}")]


def _why(told: Telling, goal: Atom, closing: Closing) -> Iterator[Line]:
    if told.cell.fate == "boundary":
        yield [f"In this case {FATES['boundary']}."]
    elif closing.left.same_as(closing.right):
        yield ["These are the same formula, so the two sides are equal."]
    elif goal.relation != "==":
        difference = closing.left - closing.right
        compared = told.math(f"{{}} {RELATIONS[goal.relation]} 0", told.formulas.as_proved(difference))
        if goal.relation == "!=":
            yield ["Their difference is ", compared, "."]
        elif difference.is_fixed:
            yield ["Their difference is ", compared, ", as interval arithmetic shows."]
        else:
            yield ["Their difference is ", compared, ", since each factor is a square or has its sign given above."]
        if goal.relation != "!=" and difference.has_roots and not difference.is_fixed:
            yield ["A sum with a square root in it has the sign of whichever part has the larger square."]
        if goal.relation != ">=" and told.complete:
            yield ["It is not zero in any admissible configuration."]
    elif closing.zero_sum is not None:
        total = Math(told.formulas.factor(closing.zero_sum))
        yield ["Their difference is a multiple of ", total, "."]
        yield [
            "To add angles is to multiply their vectors as complex numbers. Here that product is real, so the sum is a "
            "whole number of half turns. The signs of the partial products show that the number is 0."
        ]
    else:
        yield ["Their difference is zero: it is a sum of two parts that have equal squares and opposite signs."]
