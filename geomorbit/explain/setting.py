"""How a proof sets up its figure: the frame, the parameters and the named points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from geomorbit.explain.document import Line, Math, joined
from geomorbit.explain.objects import made_by
from geomorbit.explain.positions import freed_points
from geomorbit.explain.telling import Telling, abridged
from geomorbit.geometry.base import Thing
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.points import Point
from geomorbit.geometry.quantities import Quantity
from geomorbit.scalar.graph import Param, Scalar

_LONGEST_PAIR = 70
_PLACES = {"ellipse": "the eccentric angle of", "circle": "the central angle that places"}


def frame(told: Telling) -> Iterator[Line]:
    if freed := [P for P, _ in freed_points(told.search)]:
        yield [told.plain.fill("The claim is true of any points {0:list}, so their construction is not needed.", freed)]
    placed = False
    for words, subjects in told.chart.notes:
        if "placed" in words:
            placed = True
            before, base, after = told.plain.fill(words.replace("{0}", "{0:kind}"), subjects).rpartition("(s, 0)")
            size = [told.formulas.pair(told.formulas.param(_size(told)), "0")] if base else []
            yield ["Moving the whole figure changes nothing, so ", before, *size, after, "."]
    if not placed and any(isinstance(thing, Point) for thing in told.problem.things):
        yield ["The file's own axes are used."]
    for words, subjects in told.chart.notes:
        if "placed" not in words and not isinstance(subjects[0], Conic):
            yield [f"{told.plain.fill(words, subjects)}."]
    for family in told.formulas.natural.families:
        if family.conic is not None:
            a, b, c = told.formulas.rational_axes(family)
            start = f"The semi-axes of {_conic(told, family.conic)} are written "
            yield [start, a, " and ", b, ", so that the distance from centre to focus, ", c, ", needs no square root."]


def _size(told: Telling) -> Param:
    return next(param for param, (_, owner) in told.chart.labels.items() if owner is None)


def _conic(told: Telling, conic: Conic) -> str:
    return f"the {conic.kind}" + f" {told.plain.describe(conic)}" * (id(conic) in told.wording.names)


def parameters(told: Telling) -> Iterator[Line]:
    owners = {param: thing for thing in told.problem.things for param in thing.params}
    owners |= {param: owner for param, (_, owner) in told.chart.labels.items() if owner is not None}
    order = {id(thing): position for position, thing in enumerate(told.as_defined(told.problem.things))}
    params = sorted(told.evaluator.variable_of, key=lambda param: order.get(id(owners.get(param)), -1))
    groups: dict[int, list[Param]] = {}
    for param in params:
        groups.setdefault(id(owners.get(param)), []).append(param)

    def line(group: list[Param]) -> list[Line]:
        ranges = joined(([_range(told, param)] for param in group), ", ")
        return [[*ranges, f": {_role(told, group, owners.get(group[0]))}."]]

    yield from abridged(list(groups.values()), line, "free objects")
    if not params:
        yield ["None: the figure is fixed."]
    corners = [param for param in params if told.chart.labels.get(param, ("",))[0] == "α"]
    if len(corners) == 2:
        yield [told.math("{} + {} < π", *map(told.formulas.param, corners)), ", as they are angles of one triangle."]
    tangents = [told.evaluator.variable_of[param] for param in params if param.role == "angle"]
    if halves := [[told.formulas.tangent_defined(t)] for t in tangents if isinstance(t.meaning, tuple)]:
        yield ["The algebra is done in ", *joined(halves, ", "), ", in which sines and cosines are rational."]


def _range(told: Telling, param: Param) -> Math:
    name = told.formulas.param(param)
    low, high = (_bound(told, bound) if bound else "" for bound in (param.lower, param.upper))
    less, more = "≤≥" if param.closed else "<>"
    if low and high:
        return told.math(f"{{}} {less} {{}} {less} {{}}", low, name, high)
    return told.math(f"{{}} {more if low else less} {{}}", name, low or high) if low or high else Math(name)


def _bound(told: Telling, bound: Scalar) -> str:
    if bound.op == "pi":
        return told.math("π")
    if isinstance(bound, Param) and bound in told.evaluator.variable_of:
        return told.formulas.param(bound)
    for thing in told.problem.things:
        if isinstance(thing, Quantity) and thing.scalar is bound:
            return told.called(thing)
    value = told.value(bound)
    return told.formulas.value(value) if value is not None else r"\ldots" if told.wording.tex else "…"


def _role(told: Telling, params: Sequence[Param], owner: Thing | None) -> str:
    if owner is None:
        return "the size of the figure"
    name = told.plain.describe(owner)
    if all(param.role == "side" for param in params):
        return f"its sign chooses between the two positions of {name}"
    if isinstance(owner, Quantity):
        return "a free number"
    if isinstance(owner, Conic):
        if any(param.role in ("coordinate", "angle") for param in params):
            return f"the place and the measures of {_conic(told, owner)}"
        if any(param in told.chart.labels for param in params):
            return f"the shape and the size of {_conic(told, owner)}"
        measure = "focal length" if owner.kind == "parabola" else "semi-axes" if len(params) > 1 else "semi-axis"
        return f"the {measure} of {_conic(told, owner)}"
    if isinstance(owner, Point) and owner.track is not None:
        how = _PLACES.get(getattr(owner.track, "kind", ""), "the place of")
        return f"{how} {name} on {told.plain.fill('{0:kind}', [owner.track])}"
    return f"the angle at {name}" if [param.role for param in params] == ["angle"] else f"the place of {name}"


def coordinates(told: Telling) -> Iterator[Line]:
    points = [thing for thing in told.problem.things if isinstance(thing, Point) and id(thing) in told.wording.names]
    levels, slot = told.evaluator.levels, told.evaluator.program.slot
    depends = any(levels.get(slot.get(scalar, -1)) for P in points for scalar in (P.at.x, P.at.y))
    if depends and told.complete and told.cell.choices:
        yield [f"These are for the signs of case {told.case_number} below."]

    def lines(P: Point) -> list[Line]:
        x, y = told.value(P.at.x), told.value(P.at.y)
        if x is None or y is None:
            return []
        name, first, second = told.called(P), told.formulas.value(x), told.formulas.value(y)
        step = "" if any(param.role != "side" for param in P.params) else made_by(P, told.plain)
        if len(first + second) <= _LONGEST_PAIR * (1 + told.wording.tex):
            return [[told.math("{} = {}", name, told.formulas.pair(first, second)), f",  from {step}" * bool(step)]]
        heading = [name, f", from {step}," * bool(step), " has"]
        return [heading, ["\t", told.math("x = {}", first)], ["\t", told.math("y = {}", second)]]

    yield from abridged(told.as_defined(points), lines, "points")
