"""Words for the frame of a search, and for the special position that it is of."""

from __future__ import annotations

from geomorbit.check.search import Search
from geomorbit.geometry.points import Point
from geomorbit.geometry.wording import Wording
from geomorbit.scalar.graph import ZERO, Param


def freed_points(search: Search) -> list[tuple[Point, Point]]:
    """Where the claim was proved of any points at all: each free point, and the construction's that it stands for."""
    free = (thing for thing in search.problem.free if isinstance(thing, Point) and thing.recipe.form == "{0}")
    return [(P, original) for P in free for original in P.recipe.args if isinstance(original, Point)]


def wording_for(search: Search, wording: Wording) -> Wording:
    """With each freed point called by the name of its original."""
    names = {id(P): wording.names[id(Q)] for P, Q in freed_points(search) if id(Q) in wording.names}
    return wording.with_names({**wording.names, **names})


def merged_points(search: Search) -> list[Point]:
    """The free points that the frame puts together at the origin, if there are several."""
    substitution = search.outcome.chart.substitution
    points = [thing for thing in search.problem.free if isinstance(thing, Point) and len(thing.params) == 2]
    merged = [P for P in points if all(substitution.get(param) is ZERO for param in P.params)]
    return merged if len(merged) > 1 else []


def straight_angles(search: Search) -> list[tuple[Param, int]]:
    """The angular parameters that are set where their tangents are infinite, each with its number of half turns."""
    settings = search.settings.angles
    return [(p, settings.divisions.get(p, 1)) for p in search.evaluator.variable_of if p in settings.straight]
