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
from geomorbit.scalar.graph import Param

_MOST_CASES = 16
_MOST_TERMS = 10
# The prover's reasons for a sign, by how they start, in a reader's words.
_REASONS = {
    "it is a quadratic": "as a quadratic it has no two real roots, and so keeps the sign of its leading coefficient",
    "it is a factor of odd": "it divides a sum of squares an odd number of times, and so cannot change sign",
    "the parameters' ranges": "this follows from the parameters' ranges",
    "z3 finds": "the solver z3 finds no admissible configuration with the other sign",
}
FATES: dict[Fate, str] = {
    "holds": "the claim holds",
    "boundary": "only its boundary can be admissible, and the solver z3 shows that the claim holds there",
    "empty": "no admissible configuration has these signs",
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
        familiar, (rewritten, reason) = told.formulas.familiar_factor(factor.poly), _reason(told, factor)
        if familiar is not None:
            own = Math(rewritten or told.formulas.factor(factor.poly))
            return [[_compared(told, factor, familiar), ": it is a positive multiple of ", own, f"; {reason}."]]
        start = _compared(told, factor, told.formulas.factor(factor.poly))
        return [[start, ": ", *(["it equals ", Math(rewritten), "; "] if rewritten else []), f"{reason}."]]

    yield from abridged([factor for factor in used if factor not in ranged], line, "signs")
    if not used and not opened:
        yield ["The proof depends on no sign."]


def _is_a_range(told: Telling, factor: Factor) -> bool:
    assert factor.definite is not None
    linear = factor.poly.total_degree() == 1 and len(told.evaluator.field.used(factor.poly)) == 1
    return linear and factor.definite.reason.startswith("no term")


def _compared(told: Telling, factor: Factor, written: str) -> Math:
    assert factor.definite is not None
    sign, strict, _ = factor.definite
    return told.math(f"{{}} {('><' if strict else '≥≤')[sign < 0]} 0", written)


def _reason(told: Telling, factor: Factor) -> tuple[str | None, str]:
    """Why it keeps its sign, after the form in which that is plain if it is not the prover's own."""
    assert factor.definite is not None
    sign, strict, reason = factor.definite
    if not reason.startswith("no term"):
        return None, next((words for start, words in _REASONS.items() if reason.startswith(start)), reason)
    own, other = ("positive", "negative")[::sign]
    words = f"no term is {other}" + f", and at least one is {own}" * strict
    if "mapped" not in reason:
        return None, words
    used = told.evaluator.field.used(factor.poly)
    if len(factor.poly) <= _MOST_TERMS and all(each.upper is None and not each.degree for each in used):
        return told.formulas.about_ends(factor.poly), words
    return None, f"once each range is mapped onto the positive numbers, {words}"


def cases(told: Telling) -> Iterator[Line]:
    if not told.complete and told.cell.choices:
        yield ["These signs are read off the drawn figure, and no other case is claimed."]
        yield from abridged(told.cell.choices, lambda c: [[*_choice(told, c), *_origin(told, c), "."]], "signs")
    if not told.complete or not any(cell.choices for cell in told.walk.cells):
        return
    total, cells = told.walk.fates.total(), told.walk.cells[:_MOST_CASES]
    yield [f"The signs that can go either way give {counted(total, 'case')}, starting with the drawn one."]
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
        missed = list(_missed(told))
        where = [" (", *joined(missed, "; "), ")"] if missed else []
        yield ["Any position that these formulas miss", *where, " follows by continuity."]


def _missed(told: Telling) -> Iterator[Line]:
    for param, angle in told.evaluator.angles.free.items():
        if isinstance(param, Param) and angle.may_be_straight:
            yield [_half_turns(told, told.formulas.param(param), angle.division)]
    for words, subjects in told.chart.notes:
        if "(s, 0)" in words:
            yield [told.called(subjects[1]), " at ", told.called(subjects[0])]
    if not told.chart.complete:
        yield ["a flat triangle"]
    if told.walk.fates.total() > 1:
        yield ["the borders between the cases"]


def _half_turns(told: Telling, angle: str, count: int) -> Math:
    return told.math("{} = {}π", angle, str(count) * (count > 1))


def _position(told: Telling, edge: Walk) -> Line:
    formulas = Formulas(edge.search, told.wording)
    where: list[Line] = [[_half_turns(told, formulas.param(p), n)] for p, n in straight_angles(edge.search)]
    if merged := merged_points(edge.search):
        where.insert(0, [told.plain.fill("{0:list} coincide", merged)])
    line = [*joined(where or [["the base points coincide"]], " and "), f": {_tally(edge)}"]
    closings = [closing for cell in edge.cells if cell.fate == "holds" for closing in cell.closings]
    as_written = all(goal is written for goal, written in zip(edge.search.goals, told.problem.goals, strict=True))
    if closings and as_written and told.claimed.statement.sides and not merged:
        value = closings[0].left
        same = all(value.same_as(side) and not each.crossed for each in closings for side in (each.left, each.right))
        written = formulas.value(value) if same else ""
        if written and not formulas.definitions():
            line += [", with both sides ", Math(written)]
    return [*line, "."]
