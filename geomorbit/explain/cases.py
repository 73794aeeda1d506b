"""The signs that a proof uses, the cases that they open, and the special positions that are checked apart."""

from __future__ import annotations

from collections.abc import Iterator

from geomorbit.check.signs import Choice, Factor
from geomorbit.explain.document import Line, Math, joined
from geomorbit.explain.formulas import Formulas
from geomorbit.explain.positions import merged_points, straight_angles
from geomorbit.explain.record import Fate, Walk
from geomorbit.explain.telling import Telling, abridged
from geomorbit.geometry.quantities import Quantity
from geomorbit.reporting import counted

_MOST_CASES = 16
FATES: dict[Fate, str] = {
    "holds": "the claim holds",
    "boundary": "only its boundary can be admissible, and z3 shows that the claim fails nowhere on that",
    "empty": "no admissible configuration is there",
    "missing": "a step of the construction has no result",
    "unsettled": "it is not settled",
}


def signs(told: Telling) -> Iterator[Line]:
    opened = {choice.key for cell in told.walk.cells for choice in cell.choices}
    used = [factor for factor in told.evaluator.signs.used if factor.definite and factor not in opened]
    ranged = [factor for factor in used if _is_a_range(told, factor)]
    if ranged:
        yield [*joined(([_compared(told, f, told.formulas.factor(f.poly))] for f in ranged), ", "), ": by the ranges."]

    def line(factor: Factor) -> list[Line]:
        own, familiar = told.formulas.factor(factor.poly), told.formulas.familiar_factor(factor.poly)
        if familiar is None:
            return [[_compared(told, factor, own), ": ", *_reason(told, factor), "."]]
        same = [": it is a positive multiple of ", Math(own), ", which has that sign because "]
        return [[_compared(told, factor, familiar), *same, *_reason(told, factor), "."]]

    yield from abridged([factor for factor in used if factor not in ranged], line, "signs")
    if not used and not opened:
        yield ["None is needed."]


def _is_a_range(told: Telling, factor: Factor) -> bool:
    assert factor.definite is not None
    linear = factor.poly.total_degree() == 1 and len(told.evaluator.field.used(factor.poly)) == 1
    return linear and factor.definite.reason.startswith("no term")


def _compared(told: Telling, factor: Factor, written: str) -> Math:
    assert factor.definite is not None
    sign, strict, _ = factor.definite
    return told.math(f"{{}} {('><' if strict else '≥≤')[sign < 0]} 0", written)


def _reason(told: Telling, factor: Factor) -> Line:
    """The prover's reason. Where it moves each range to start at zero, this says how."""
    assert factor.definite is not None
    reason, used = factor.definite.reason, told.evaluator.field.used(factor.poly)
    shifted = [variable for variable in used if variable.lower]
    if "mapped" not in reason or not shifted or any(variable.upper is not None for variable in used):
        return [reason]
    field = told.evaluator.field
    gaps = ([Math(told.formulas.unfactored(field.element(v.poly) - field.number(v.lower or 0)))] for v in shifted)
    return ["no term has the other sign when it is written in powers of ", *joined(gaps, " and ")]


def cases(told: Telling) -> Iterator[Line]:
    if not told.complete and told.cell.choices:
        yield ["These signs are read off the drawn figure, and no other case is claimed."]
        yield from abridged(told.cell.choices, lambda c: [[*_choice(told, c), *_origin(told, c), "."]], "signs")
    if not told.complete or not any(cell.choices for cell in told.walk.cells):
        return
    total, cells = told.walk.fates.total(), told.walk.cells[:_MOST_CASES]
    yield [f"The signs that are still open give {counted(total, 'case')}, starting with the drawn one."]
    for number, cell in enumerate(cells, 1):
        yield [f"{number}. ", *joined((_choice(told, c) for c in cell.choices), ", "), f": {FATES[cell.fate]}."]
    if total > len(cells):
        yield [f"… and {total - len(cells):,} more, left out here. Of them all: {_tally(told.walk)}."]


def _choice(told: Telling, choice: Choice) -> Line:
    if not isinstance(choice.key, Factor):
        return ["another root of an equation" if choice.flipped else "the first root of an equation"]
    poly = choice.key.poly
    written = told.formulas.familiar_factor(poly) or told.formulas.factor(poly)
    return [told.math(f"{{}} {'><'[choice.sign < 0]} 0", written)]


def _origin(told: Telling, choice: Choice) -> Line:
    slot = told.evaluator.program.slot
    quantities = (thing for thing in told.problem.things if isinstance(thing, Quantity))
    asking = next((q for q in quantities if choice.origin is not None and slot.get(q.scalar) == choice.origin), None)
    return [] if asking is None else [", for ", told.called(asking)]


def _tally(walk: Walk) -> str:
    if walk.fates.total() == 1:
        return FATES[walk.cells[0].fate]
    return "; ".join(f"in {counted(number, 'case')}, {FATES[fate]}" for fate, number in walk.fates.items())


def special_positions(told: Telling) -> Iterator[Line]:
    if told.edges:
        yield ["Continuity is not enough here, so each position that the parameters miss is worked out afresh."]
        yield from abridged(told.edges, lambda edge: [_position(told, edge)], "positions", _MOST_CASES)
    elif told.complete and ("limit" in told.problem.operations or told.problem.is_strict or told.search.used_boundary):
        yield ["None: the parameters reach every configuration."]
    elif told.complete and (told.chart.notes or told.evaluator.angles.free or told.walk.fates.total() > 1):
        yield ["None is checked apart: any position that these formulas miss follows by continuity."]


def _position(told: Telling, edge: Walk) -> Line:
    formulas = Formulas(edge.search, told.wording)
    where: list[Line] = [
        [told.math("{} = {}π", formulas.param(p), str(n) * (n > 1))] for p, n in straight_angles(edge.search)
    ]
    if merged := merged_points(edge.search):
        where.insert(0, [told.plain.fill("{0:list} coincide", merged)])
    line = [*joined(where or [["the base points coincide"]], " and "), f": {_tally(edge)}"]
    closings = [closing for cell in edge.cells if cell.fate == "holds" for closing in cell.closings]
    as_written = all(goal is written for goal, written in zip(edge.search.goals, told.problem.goals, strict=True))
    if closings and as_written and told.problem.statement.sides and not merged:
        value = closings[0].left
        same = all(value.same_as(side) and not each.crossed for each in closings for side in (each.left, each.right))
        written = formulas.value(value) if same else ""
        if written and not formulas.definitions():
            line += [", with both sides ", Math(written)]
    return [*line, "."]
