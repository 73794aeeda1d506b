"""Where curves meet, and which of their common points is meant."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations

from geomorbit.geometry.base import (
    COINCIDENT,
    INCIDENT,
    PARALLEL,
    Atom,
    Condition,
    Recipe,
    drawn_pair,
    expect,
    fail,
    is_number,
    refuse,
)
from geomorbit.geometry.circles import Circle
from geomorbit.geometry.conic_meets import Candidate, two_conics
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.curves import Curve, on_curve
from geomorbit.geometry.lines import Line, drawn_parallel
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point, drawn_together, place
from geomorbit.geometry.shapes import Arc
from geomorbit.geometry.shared_focus import common_chords
from geomorbit.scalar.graph import Param, sign, sqrt


def meet(
    u: Curve,
    v: Curve,
    near: tuple[float, float] | Point | None = None,
    other_than: Point | Sequence[Point] | None = None,
) -> Point:
    """The point where two curves meet, within the ends of any segment, ray or arc.

    Of several, `near` picks the nearest in the drawn figure, and the choice then follows the figure. `other_than`
    leaves out a point, or several, that both curves are known to pass through.
    """
    given = [] if other_than is None else other_than if isinstance(other_than, list | tuple) else [other_than]
    if given and all(map(is_number, given)):
        refuse("other_than= needs a point that both curves pass through. For a place, write near={0}.", repr(given))
    expect(Point, "meet", *given)
    known = list(dict.fromkeys(P for P in given if isinstance(P, Point)))
    target = None if near is None else drawn_pair(near, "meet")
    produced = _candidates(u, v, known, "meet")
    found = _within(u, v, produced)
    if not found:
        if known and not produced:
            fail("{0} meets {1} only at {2:list} in the figure. Leave out other_than=, or move them.", u, v, *known)
        if produced:
            where = " and ".join(place(candidate.at.value) for candidate in produced)
            fail("{0} and {1} meet only when produced, at {2}.\nUse whole lines and curves, or move them.", u, v, where)
        if isinstance(u, Line) and isinstance(v, Line):
            how = "are the same line" if u.drawn_gap(v.start) <= INCIDENT * max(u.reach, v.reach) else "are parallel"
            fail("{0} and {1} {2} in the figure, so they have no one point in common. Move one of them.", u, v, how)
        fail("{0} does not meet {1:the} in the figure. Move them until they cross.", u, v)
    if len(found) > 1:
        if target is None:
            _ambiguous(u, v, found)
        else:
            found.sort(key=lambda candidate: math.dist(candidate.at.value, target))
            first, second = (math.dist(candidate.at.value, target) for candidate in found[:2])
            if second - first <= 1e-12 * second:
                _ambiguous(u, v, found[:2], f", equally far from near={place(target)}")
    return Point(found[0].at, Recipe("meet", (u, v)), found[0].conditions, uses=known)


def intersections(u: Curve, v: Curve) -> tuple[Point, ...]:
    """All the points where two curves meet in the drawn figure, from left to right and then upwards."""
    found = _within(u, v, _candidates(u, v, [], "intersections"))
    grain = INCIDENT * max(u.reach, v.reach) or 1.0
    found.sort(key=lambda candidate: (round(candidate.at.x.value / grain), candidate.at.y.value))
    return tuple(
        Point(at, Recipe(f"intersections({{0}}, {{1}})[{index}]", (u, v)), conditions)
        for index, (at, conditions) in enumerate(found)
    )


def either_meet(u: Line | Circle, v: Circle, near: tuple[float, float]) -> Point | None:
    """Either point where a line or a circle cuts a circle, or None if they are apart as drawn.

    Which one is a free sign, so a claim about the point covers both. `near` says only which is drawn.
    """
    conditions = []
    if isinstance(u, Line):
        start, direction = u.start, u.direction
    else:
        if (v.middle - u.middle).size <= INCIDENT * max(u.reach, v.reach):
            return None
        start, direction, apart = _radical_axis(u, v)
        conditions.append(apart)
    a, b, c = v.form.along(start, direction)
    discriminant = b * b - a * c
    if abs(discriminant.value) <= INCIDENT * a.value * v.squared_radius.value:
        return meet(u, v)
    if discriminant.value < 0:
        return None
    conditions.append(Condition(Atom(">=", discriminant), "{0} cuts {1}", (u, v)))
    (x, y), (dx, dy) = v.middle.value, direction.value
    nearer = 1.0 if (near[0] - x) * dx + (near[1] - y) * dy >= 0 else -1.0
    for drawn in (nearer, -nearer):
        side = Param(drawn, "side")
        at = start + direction * ((sign(side) * sqrt(discriminant) - b) / a)
        for found in _within(u, v, [Candidate(at, tuple(conditions))]):
            either = Point(at, Recipe("meet", (u, v)), found.conditions)
            either.params = (side,)
            return either
    return None


def _ambiguous(u: Curve, v: Curve, found: Sequence[Candidate], remark: str = "") -> None:
    # Enough digits to tell the candidates apart, so that the suggestion works as it stands.
    gap = min(math.dist(P.at.value, Q.at.value) for P, Q in combinations(found, 2))
    digits = max(1, math.ceil(-math.log10(gap / 4))) if gap else 1
    places = [place(candidate.at.value, digits + 1, exactly=digits > 1) for candidate in found]
    shared = [
        P
        for P in (*u.parents, *v.parents)
        if isinstance(P, Point) and u.passes_as_drawn(P) and v.passes_as_drawn(P) and len(found) == 2
    ]
    fail(
        "{0} meets {1:the} {2}, at {3} and {4}{5}.\nChoose one: meet(..., near={6})"
        + (" or meet(..., other_than={7:code})." if shared else ", or with other_than= leave out a point on both."),
        *(u, v, "twice" if len(found) == 2 else f"{len(found)} times", ", ".join(places[:-1]), places[-1], remark),
        *(place(found[0].at.value, digits, exactly=True), *shared),
    )


def _within(u: Curve, v: Curve, candidates: Sequence[Candidate]) -> list[Candidate]:
    found = []
    for at, conditions in candidates:
        if u.within_as_drawn(at) and v.within_as_drawn(at):
            inside = [
                Condition(atom, "{0} meets {1}, not its extension", (other, curve))
                for curve, other in ((u, v), (v, u))
                for atom in curve.extent(at)
            ]
            found.append(Candidate(at, (*conditions, *inside)))
    return found


def _candidates(u: Curve, v: Curve, known: Sequence[Point], function: str) -> list[Candidate]:
    expect(Curve, function, u, v)
    first, second = (curve.conic if isinstance(curve, Arc) else curve for curve in (u, v))
    fix = "other_than= names a point that both curves pass through. Use near=(x, y) instead."
    given = tuple(on_curve(P, curve, function, fix) for P in known for curve in (first, second))
    if isinstance(first, Conic) and isinstance(second, Line):
        first, second = second, first
    if isinstance(first, Line) and isinstance(second, Line):
        found = [] if known else _two_lines(first, second)
    elif isinstance(first, Line) and isinstance(second, Conic):
        found = _line_and_conic(first.start, first.direction, second, known, (u, v) if first is u else (v, u))
    elif isinstance(first, Circle) and isinstance(second, Circle):
        found = _two_circles(first, second, known)
    else:
        assert isinstance(first, Conic) and isinstance(second, Conic)
        found = _two_conics(first, second, known)
    return [Candidate(at, given + conditions) for at, conditions in found]


def _two_lines(u: Line, v: Line) -> list[Candidate]:
    if drawn_parallel(u.direction, v.direction):
        return []
    turn = u.direction.cross(v.direction)
    at = u.position((v.start - u.start).cross(v.direction) / turn)
    return [Candidate(at, (Condition(Atom("!=", turn), "{0:short} not parallel to {1:short}", (u, v)),))]


def _line_and_conic(
    start: Vec, direction: Vec, conic: Conic, known: Sequence[Point], curves: tuple[Curve, Curve]
) -> list[Candidate]:
    form = conic.form
    a, b, c = form.along(start, direction)
    if not all(math.isfinite(x * x) for x in (b.value, direction.size, *(curve.reach for curve in curves))):
        fail("{0} and {1} are too large for their meets to be drawn. Draw them nearer size 1.", *curves)
    asymptotic = abs(a.value) <= PARALLEL * form.size * direction.size**2
    two_meets = () if form.matrix is None else (Condition(Atom("!=", a), conic.not_asymptotic(0, 1), curves),)
    if known:
        if asymptotic or not all(drawn_together(known[0], P) for P in known):
            return []
        second = form.second_meet(known[0].at, direction)
        touches = math.dist(second.value, known[0].value) <= COINCIDENT * max(curve.reach for curve in curves)
        return [] if touches else [Candidate(second, two_meets)]
    discriminant = b * b - a * c
    cuts = Condition(Atom(">=", discriminant), "{0} cuts {1}", curves)
    reach = max(curve.reach for curve in curves)
    if asymptotic:
        if abs(b.value) <= INCIDENT * form.size * direction.size * reach:
            return []
        # This form of the nearer root stays finite while the other is at infinity.
        return [Candidate(start - direction * (c / (b + sign(b) * sqrt(discriminant))), (cuts,))]
    half_chord_squared = discriminant.value / a.value / a.value * direction.size**2
    if abs(half_chord_squared) <= 1e-12 * max(reach, abs(b.value / a.value) * direction.size) ** 2:
        touching = Condition(Atom("==", b * b, a * c), "{0} touches {1}", curves)
        return [Candidate(start - direction * (b / a), (touching, *two_meets))]
    if half_chord_squared < 0:
        return []
    spread = sqrt(discriminant)
    return [Candidate(start + direction * (t / a), (cuts, *two_meets)) for t in (-b - spread, spread - b)]


def _radical_axis(u: Circle, v: Circle) -> tuple[Vec, Vec, Condition]:
    """A point of it, its direction, and what it needs."""
    gap = v.middle - u.middle
    span = gap.squared()
    start = u.middle + gap * ((span + u.squared_radius - v.squared_radius) / (2 * span))
    return start, gap.left(), Condition(Atom("!=", span), "{0} and {1} not concentric", (u, v))


def _two_circles(u: Circle, v: Circle, known: Sequence[Point]) -> list[Candidate]:
    if (v.middle - u.middle).size <= 1e-12 * max(u.reach, v.reach):
        if abs(u.spoke.size - v.spoke.size) <= INCIDENT * u.reach:
            fail("{0} and {1} are the same circle in the figure, so they have no one point in common. Move one.", u, v)
        return []
    start, direction, apart = _radical_axis(u, v)
    found = _line_and_conic(start, direction, u, known, (u, v))
    return [Candidate(at, (apart, *conditions)) for at, conditions in found]


def _two_conics(u: Conic, v: Conic, known: Sequence[Point]) -> list[Candidate]:
    chords = None if known else common_chords(u, v)
    if chords is None:
        return two_conics(u, v, known)
    # No line is parallel to an asymptote of a closed curve.
    cut = v if isinstance(v, Circle) or not u.periodic else u
    return [
        Candidate(at, (unlike, *conditions))
        for start, direction, unlike in chords
        for at, conditions in _line_and_conic(start, direction, cut, [], (u, v))
    ]
