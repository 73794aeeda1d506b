"""Changes of parameters that make a proof smaller without leaving any configuration out.

A claim that no rigid motion can change is proved in one frame. Shapes and triangles are given by parameters in which
their lengths are rational.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import combinations

from geomorbit.check.problem import Hypothesis, Problem, range_of
from geomorbit.geometry.base import Atom, Thing
from geomorbit.geometry.central_conics import CentralConic
from geomorbit.geometry.circles import Circle
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point
from geomorbit.scalar.graph import ONE, PI, ZERO, Param, Role, Scalar, sign, sin
from geomorbit.scalar.transform import substitute


@dataclass
class Chart:
    """The problem's parameters in terms of new ones. Unless `complete`, it reaches nearly all configurations only.

    `notes` say what was done, as templates for their subjects. `labels` give each new parameter a letter and an owner.
    """

    substitution: dict[Param, Scalar] = field(default_factory=dict)
    labels: dict[Param, tuple[str, Thing | None]] = field(default_factory=dict)
    facts: list[Hypothesis] = field(default_factory=list)
    notes: list[tuple[str, tuple[Thing, ...]]] = field(default_factory=list)
    complete: bool = True

    def new(
        self,
        letter: str,
        owner: Thing | None,
        value: float,
        role: Role,
        lower: Scalar | None = None,
        upper: Scalar | None = None,
    ) -> Param:
        param = Param(value, role, lower, upper)
        self.labels[param] = letter, owner
        self.facts += range_of(param) if role != "angle" else []
        return param

    def variables(self, problem: Problem) -> list[Param]:
        return [*self.labels, *(param for param in problem.params if param not in self.substitution)]

    def place(self, P: Point, at: Vec) -> None:
        self.substitution.update(zip(P.params, (at.x, at.y), strict=True))


def _free_points(problem: Problem) -> list[Point]:
    return [thing for thing in problem.free if isinstance(thing, Point) and len(thing.params) == 2]


def _drawn(at: Vec) -> complex:
    return complex(*at.value)


def charts(problem: Problem) -> list[Chart]:
    """The charts worth trying, the likeliest first. Each one alone is enough for a proof."""
    points = _free_points(problem)
    if problem.anchored or len(points) < 2 or any(isinstance(thing, Conic) for thing in problem.free):
        return [plain_chart(problem, points)]
    measured = _measured_pairs(problem, points)
    uses = _uses(problem, points)
    points.sort(key=lambda P: (-sum(id(P) in pair for pair in measured), -uses[id(P)]))
    found = [plain_chart(problem, points)]
    triples = [triple for triple in combinations(points[:6], 3) if _is_triangle(triple)]
    if triples:

        def sides(triple: Sequence[Point]) -> int:
            return sum({id(P), id(Q)} in measured for P, Q in combinations(triple, 2))

        best = max(triples, key=sides)
        by_angles = plain_chart(problem, [*best, *(P for P in points if not any(P is Q for Q in best))], by_angles=True)
        if sides(best) > 1 or ("atan2" in problem.operations and "cos" in problem.operations):
            found.insert(0, by_angles)
        elif problem.operations & {"sqrt", "hypot"}:
            found.append(by_angles)
    found += [plain_chart(problem, points[shift:] + points[:shift]) for shift in range(1, min(len(points), 3))]
    return found


def _is_triangle(points: Sequence[Point]) -> bool:
    a, b, c = (_drawn(P.at) for P in points)
    return abs(((b - a).conjugate() * (c - a)).imag) > 1e-6 * abs(b - a) * abs(c - a)


def _measured_pairs(problem: Problem, points: Sequence[Point]) -> list[set[int]]:
    """The pairs of free points whose distance is taken."""
    owner = {P.at.x: id(P) for P in points}
    gaps = (node.args[0] for node in problem.program.nodes if node.op == "hypot")
    pairs = [{owner[end] for end in gap.args} for gap in gaps if gap.op == "sub" and all(e in owner for e in gap.args)]
    return [pair for index, pair in enumerate(pairs) if pair not in pairs[:index]]


def _uses(problem: Problem, points: Sequence[Point]) -> dict[int, int]:
    uses = {id(P): 0 for P in points}
    for thing in problem.things:
        for parent in thing.parents:
            if id(parent) in uses:
                uses[id(parent)] += 1
    return uses


def edge_charts(problem: Problem, chart: Chart) -> list[Chart]:
    """Charts for what a complete chart leaves to continuity: its first two free points coinciding, then three, …"""
    order = next((subjects for _, subjects in chart.notes if all(isinstance(each, Point) for each in subjects)), ())
    if len(order) < 2:
        return []
    points = [P for P in order if isinstance(P, Point)]
    points += [P for P in _free_points(problem) if not any(P is Q for Q in points)]
    return [plain_chart(problem, points, merged=count) for count in range(2, len(points) + 1)]


def plain_chart(problem: Problem, points: Sequence[Point], *, by_angles: bool = False, merged: int = 1) -> Chart:
    """Put the first free conic, or else the first `merged` free points, at the origin, and fix the axis likewise."""
    chart = Chart()
    conics = [thing for thing in problem.free if isinstance(thing, Conic)]
    scales = [_rational_shape(problem, chart, conic) for conic in conics]
    if problem.anchored or not (conics or points):
        return chart
    scale: Scalar = ONE
    turn = 1 + 0j
    if conics:
        x, y, tilt = conics[0].params[:3]
        origin, turn, scale, rest = complex(x.value, y.value), cmath.rect(1, tilt.value), scales[0], list(points)
        chart.substitution |= {x: ZERO, y: ZERO, tilt: ZERO}
        chart.notes.append(("{0} is placed at the origin, with its axis along the x-axis", (conics[0],)))
    else:
        origin, rest = _drawn(points[0].at), list(points[merged + 1 :])
        for P in points[:merged]:
            chart.place(P, Vec(ZERO, ZERO))
        if len(points) > merged:
            base = _drawn(points[merged].at) - origin or 1 + 0j
            turn, scale = base / abs(base), chart.new("s", None, abs(base), "length", ZERO)
            chart.place(points[merged], Vec(scale, ZERO))
            chart.notes.append(("{0} is placed at the origin and {1} at (s, 0)", (points[0], points[merged])))
        else:
            chart.notes.append(("{0} is placed at the origin", (points[0],)))

    def local(z: complex) -> complex:
        return (z - origin) / turn / scale.value

    if by_angles:
        _by_angles(chart, points[:3], local(_drawn(rest.pop(0).at)), scale)
    for thing in (*rest, *conics[1:]):
        x, y, *others = thing.params
        z = local(complex(x.value, y.value))
        chart.substitution[x] = scale * chart.new("x", thing, z.real, "coordinate")
        chart.substitution[y] = scale * chart.new("y", thing, z.imag, "coordinate")
        if others:
            chart.substitution[others[0]] = chart.new("φ", thing, others[0].value - cmath.phase(turn), "angle")
    _follow_turn(problem, chart, turn)
    return chart


def _rational_shape(problem: Problem, chart: Chart, conic: Conic) -> Scalar:
    """Make a free conic's a, b and c a Pythagorean triple if the claim needs c. Return a length that scales it."""
    if not isinstance(conic, CentralConic) or conic.axes.c not in problem.program.slot:
        size = conic.params[3]
        return size if size in problem.params else ONE
    a, b = conic.params[3:]
    c = conic.axes.c.value
    ratio = (a.value + b.value) / c if conic.kind == "ellipse" else (c + a.value) / b.value
    m = chart.new("m", conic, ratio, "number", ONE)
    k = chart.new("k", conic, (c if conic.kind == "ellipse" else b.value) / (2 * ratio), "length", ZERO)
    if conic.kind == "ellipse":
        chart.substitution |= {a: k * (m * m + 1), b: k * (m * m - 1)}
        chart.notes.append(("{0} has a = k(m² + 1), b = k(m² − 1) and c = 2km, with k > 0 and m > 1", (conic,)))
    else:
        chart.substitution |= {a: k * (m * m - 1), b: 2 * k * m}
        chart.notes.append(("{0} has a = k(m² − 1), b = 2km and c = k(m² + 1), with k > 0 and m > 1", (conic,)))
    return k


def _by_angles(chart: Chart, triangle: Sequence[Point], apex: complex, base: Scalar) -> None:
    """Place a third point by the angles at the first two, which makes all three sides rational."""
    A, B, C = triangle
    at_a = chart.new("α", A, abs(cmath.phase(apex)), "angle", ZERO, PI)
    at_b = chart.new("α", B, abs(cmath.phase(1 - apex)), "angle", ZERO, PI)
    side = sign(chart.new("σ", C, math.copysign(1, apex.imag), "side"))
    turn, other = Vec.at_angle(at_a), Vec.at_angle(at_b)
    opposite = turn.turned(other).y
    chart.facts.append(Hypothesis(Atom(">", opposite), "range"))
    chart.place(C, Vec(turn.x, turn.y * side) * (base * sin(at_b) / opposite))
    chart.notes.append(("{2} is given by the angles at {0} and {1}, and by its side of their line", (A, B, C)))
    chart.complete = False


def _follow_turn(problem: Problem, chart: Chart, turn: complex) -> None:
    """Keep the drawn figure's shape where a circle measures its points from the page's own axis."""
    for P in problem.free:
        track = getattr(P, "track", None)
        circle = getattr(track, "conic", track)
        if isinstance(circle, Circle) and circle.has_given_radius and P.params[0] in problem.params:
            spoke = Vec(*substitute([circle.spoke.x, circle.spoke.y], dict(chart.substitution.items())))
            slip = cmath.phase(_drawn(circle.spoke) / turn / (_drawn(spoke) or 1))
            chart.substitution[P.params[0]] = chart.new("θ", P, P.params[0].value + slip, "angle")
