"""Which objects a view shows, in what style and with what label."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TYPE_CHECKING

from geomorbit.geometry.base import Thing, lineage
from geomorbit.geometry.lines import Line
from geomorbit.geometry.marks import AngleMark, Mark, Polyline, polyline
from geomorbit.geometry.points import Point, Vector
from geomorbit.geometry.quantities import Quantity, Statement
from geomorbit.geometry.shapes import Arc, Polygon, Sector
from geomorbit.geometry.wording import Name
from geomorbit.views import PALETTE, Region, Style, View, Wanted

if TYPE_CHECKING:
    from geomorbit.construction import Construction

# Of a long chain of steps, only the last are shown unasked.
_MOST_UNASKED = 100


@dataclass(frozen=True, eq=False)
class Entry:
    """An object to show. An `implied` one was not passed to draw(), and gives way to those that were."""

    thing: Thing
    style: Style
    label: Wanted | None = None
    variable: str | None = None
    implied: bool = False


def select(construction: Construction, view: View) -> list[Entry]:
    """What a view shows. A later request about an object replaces an earlier one."""
    names = construction.names()
    variables = {id(thing): name for name, thing in reversed(construction.variables.items()) if name[:1] != "_"}
    named = [thing for thing in construction.variables.values() if id(thing) in variables]
    layers = [construction, view] if view.inherit and view is not construction else [view]
    entries: dict[Hashable, Entry] = {}

    def imply(things: Iterable[Thing]) -> None:
        for thing in things:
            style = Style(fill=PALETTE["black"] if isinstance(thing, Sector) else None)
            entries.setdefault(_identity(thing), Entry(thing, style, implied=True))

    if layers[0] is construction:
        imply(thing for thing in named if isinstance(thing, Point))
        if not any(not isinstance(each.thing, Point | Mark) for each in construction.drawn):
            imply(_unasked(construction, named))
    else:
        used = [P for thing in view._shown() for P in _own_points(thing)]
        imply(P for P in used if id(P) in variables)
    for layer in layers:
        for drawn in layer.drawn:
            entries.pop(_identity(drawn.thing), None)
            entries[_identity(drawn.thing)] = Entry(drawn.thing, drawn.style)
        imply(thing for thing, wanted in layer.labels.values() if wanted.text != "")
        for thing in layer.hidden:
            entries.pop(_identity(thing), None)

    # A point keeps the construction's label even in a view that inherits nothing else.
    labels = {_identity(thing): wanted for thing, wanted in construction.labels.values() if isinstance(thing, Point)}
    labels |= {_identity(thing): wanted for layer in layers for thing, wanted in layer.labels.values()}
    chosen = []
    for key, entry in entries.items():
        variable = variables.get(id(entry.thing))
        label = labels.get(key, Wanted(None) if variable and isinstance(entry.thing, Point) else None)
        if label is not None and label.text is None:
            label = replace(label, text=_spelled(names.get(id(entry.thing))))
        chosen.append(replace(entry, label=label if label and label.text else None, variable=variable))
    return chosen


def region_of(construction: Construction, view: View) -> Region:
    """A view that inherits, and asks for no region of its own, has the construction's."""
    return construction.region if view.inherit and not view.region.is_chosen else view.region


def _spelled(name: Name | None) -> str:
    if name is None:
        return ""
    return f"${name.tex}$" if len(name.stem) <= 2 or name.subscript or name.primes else name.text


def _identity(thing: Thing) -> Hashable:
    """Equal for two calls such as segment(P, Q) and segment(Q, P), so that either may be hidden or labelled."""
    form, points = thing.recipe.form, [id(arg) for arg in thing.recipe.args if isinstance(arg, Point)]
    joins_points = isinstance(thing, Line | Vector | Polygon | Polyline | AngleMark) and len(points) > 1
    if not joins_points or len(points) != len(thing.recipe.args) or not form.startswith(_PLAIN_FORMS):
        return id(thing)
    if not form.startswith(("ray", "vector")):
        points = sorted(points) if form.startswith("△") else min(points, points[::-1])
    return (form, *points, getattr(thing, "reflex", None))


_PLAIN_FORMS = ("line(", "segment(", "ray(", "vector(", "polygon(", "△", "polyline", "angle_mark", "right_angle_mark")


def _own_points(thing: Thing) -> list[Thing]:
    """A point itself, or the points that an object was directly made from."""
    if isinstance(thing, Point):
        return [thing]
    ends = thing.ends if isinstance(thing, Arc) or "ends" in vars(thing) else ()  # type: ignore[attr-defined]
    return [parent for parent in (*thing.parents, *ends) if isinstance(parent, Point)]


def _unasked(construction: Construction, named: list[Thing]) -> list[Thing]:
    """For a figure in which no line or curve is drawn: the named ones, or failing those what the claims use."""
    shown = [thing for thing in named if not isinstance(thing, Point | Quantity | Statement)]
    if shown:
        return shown
    statements = [claim.statement for claim in construction.claims]
    for thing in lineage([*statements, *named]):
        points = [arg for arg in thing.recipe.args if isinstance(arg, Point)]
        if not isinstance(thing, Point | Quantity | Statement):
            shown.append(thing)
        elif len(points) == len(thing.recipe.args) > 1 and "concyclic" not in thing.recipe.form:
            # A length, an angle, an area, a midpoint or the like: join the points that it speaks of.
            is_open = len(points) == 2 or "∠" in thing.recipe.form
            shown += [polyline(P, Q) for P, Q in pairwise(points if is_open else [*points, points[0]])]
    return shown[-_MOST_UNASKED:]
