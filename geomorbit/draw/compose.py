"""From a construction to its scene: a panel for each view, laid out on one page."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass, replace
from numbers import Real
from typing import TYPE_CHECKING

from geomorbit.draw.framing import choose_frame
from geomorbit.draw.lettering import extent, joined
from geomorbit.draw.outlines import outlines
from geomorbit.draw.panels import PanelBuilder
from geomorbit.draw.paths import Box
from geomorbit.draw.placement import place_labels
from geomorbit.draw.scene import FONT_SIZE, Fill, Label, Panel, Scene, Stroke
from geomorbit.draw.selection import region_of, select
from geomorbit.draw.spots import Wish
from geomorbit.errors import ArgumentError, GeometryError, user_place
from geomorbit.geometry.base import lineage
from geomorbit.geometry.points import Point
from geomorbit.scalar.graph import Param
from geomorbit.views import View, Wanted

if TYPE_CHECKING:
    from geomorbit.construction import Construction

MAX_OBJECTS = 5000
MAX_LABELS = 300
# The most room that a frame takes, in points: the first, a further view alone in its row, and one of two in a row.
_FIRST, _ALONE, _PAIRED = 380 + 340j, 320 + 250j, 235 + 235j
_GUTTER = 22.0
_BORDER = 5.0


@dataclass(frozen=True)
class _Draft:
    """A panel before anything that depends on fonts."""

    panel: Panel
    wishes: Sequence[Wish]
    caption: Wanted


def build_scene(
    construction: Construction, parameters: Mapping[int, float] | None = None, fit: tuple[float, float] | None = None
) -> Scene:
    """The figure as drawn, or with other values for `Construction.parameters()`, by their place in that list.

    `fit` is a width and a height, in points, that the page should come close to and keep within.
    """
    values, zoom = _values(construction, parameters), 1.0
    scene = _scene(construction, values, zoom)
    for _ in range(4 if fit else 0):
        assert fit is not None
        ratio = min(fit[0] / scene.width, fit[1] / scene.height)
        if 1 <= ratio < 1.04:
            break
        zoom = max(zoom * ratio * (0.98 if ratio < 1 else 1), 0.05)
        scene = _scene(construction, values, zoom)
    return replace(scene, parameters=tuple(sorted((int(i), float(x)) for i, x in (parameters or {}).items())))


def digest_of(construction: Construction) -> str:
    return _digest(construction.title, _drafts(construction, {}, 1.0))


def _values(construction: Construction, parameters: Mapping[int, float] | None) -> dict[Param, float]:
    params = construction.parameters() if parameters else []
    for index, value in (parameters or {}).items():
        if index not in range(len(params)) or not isinstance(value, Real):
            raise ArgumentError(
                f"parameters needs numbers for places among the construction's {len(params)} parameters, but got "
                f"{index!r}: {value!r}. Pass the parameters of one of its own counterexamples.",
                *user_place(),
            )
    return {params[index]: float(value) for index, value in (parameters or {}).items()}


def _drafts(construction: Construction, values: Mapping[Param, float], zoom: float) -> list[_Draft]:
    count = len(construction.views)
    rooms = [_FIRST, *[_PAIRED] * (count - count % 2), *[_ALONE] * (count % 2)]
    views = [construction, *construction.views]
    return [_draft(construction, view, values, room * zoom) for view, room in zip(views, rooms, strict=True)]


def _draft(construction: Construction, view: View, values: Mapping[Param, float], room: complex) -> _Draft:
    entries = select(construction, view)
    labelled = sum(entry.label is not None for entry in entries)
    for count, limit, what in ((len(entries), MAX_OBJECTS, "objects"), (labelled, MAX_LABELS, "labels")):
        if count > limit:
            raise GeometryError(
                f"this figure has {count:,} {what}, and the limit is {limit:,}. Hide some, or split the construction.",
                *(construction.file, construction.line),
            )
    region = region_of(construction, view)
    if values:
        # Limits were chosen for the drawn configuration, and may hold nothing of this one.
        region = replace(region, x=None, y=None)
    things = [entry.thing for entry in entries]
    found = outlines([*things, *region.around], values)
    # A curve is shown whole if it is free, or if points were taken from it.
    sources = {id(thing) for thing in lineage(thing for thing in things if isinstance(thing, Point))}
    essential = [thing for thing in things if thing.params or id(thing) in sources]
    shown, whole, around = (
        [found[id(thing)] for thing in group if id(thing) in found] for group in (things, essential, region.around)
    )
    frame = choose_frame(shown, whole, region, around)
    scale = min(room.real / frame.width, room.imag / frame.height)
    builder = PanelBuilder(frame, scale, pointers=not region.is_chosen)
    return _Draft(builder.build(entries, found), builder.wishes, view.caption)


def _scene(construction: Construction, values: Mapping[Param, float], zoom: float) -> Scene:
    drafts = _drafts(construction, values, zoom)
    panels = [replace(draft.panel, labels=place_labels(draft.panel, draft.wishes)) for draft in drafts]
    rows = [[0], *(list(range(first, min(first + 2, len(panels)))) for first in range(1, len(panels), 2))]
    top, boxes = 0.0, []
    for row in rows:
        inked = [_inked(panels[index]) for index in row]
        height = max(box.height for box in inked)
        for index, box in zip(row, inked, strict=True):
            panels[index] = _captioned(panels[index], drafts[index].caption, box.center - 0.5j * height)
        whole = [_inked(panels[index]) for index in row]
        left = -(sum(box.width for box in whole) + _GUTTER * (len(row) - 1)) / 2
        for index, ink, box in zip(row, inked, whole, strict=True):
            offset = complex(left - box.low.real, top - height / 2 - ink.center.imag)
            panels[index] = replace(panels[index], offset=offset)
            boxes.append(box.moved(offset))
            left += box.width + _GUTTER
        top = min(box.low.imag for box in boxes) - _GUTTER
    page = Box.holding(boxes).grown(_BORDER)
    placed = tuple(replace(panel, offset=panel.offset - page.low) for panel in panels)
    digest = _digest(construction.title, drafts)
    return Scene(construction.title, math.ceil(page.width), math.ceil(page.height), placed, digest)


def _items(panel: Panel) -> list[Fill | Stroke]:
    return [*panel.shades, *panel.strokes, *panel.arrowheads]


def _inked(panel: Panel) -> Box:
    boxes = [Box.around(item.path.flattened()) for item in _items(panel)] + [label.box for label in panel.labels]
    boxes += [Box(dot.at, dot.at).grown(dot.radius) for dot in panel.dots]
    return Box.holding(boxes or [Box(0j, 40 + 40j)])


def _captioned(panel: Panel, caption: Wanted, foot: complex) -> Panel:
    if not caption.text:
        return panel
    shape = extent([caption], FONT_SIZE)
    at = foot - complex(shape.center.real, FONT_SIZE + 6)
    label = Label((), joined([caption]), "#000000", FONT_SIZE, at, shape.moved(at), foot)
    return replace(panel, labels=(*panel.labels, label))


def _digest(title: str, drafts: Sequence[_Draft]) -> str:
    return hashlib.sha256(ascii([title, *(list(_content(draft)) for draft in drafts)]).encode()).hexdigest()[:16]


def _content(draft: _Draft) -> Iterator[object]:
    def rounded(z: complex) -> tuple[int, int]:
        # To a tenth of a point, with the steps away from the round numbers on which figures tend to fall.
        return math.floor(z.real * 10 + 0.37137), math.floor(z.imag * 10 + 0.37137)

    yield draft.caption.text
    for item in _items(draft.panel):
        yield astuple(item.style), [rounded(z) for z in item.path.flattened()]
    yield [(astuple(dot.style), rounded(dot.at)) for dot in draft.panel.dots]
    yield [(wish.text, wish.color, rounded(wish.spots[0].anchor)) for wish in draft.wishes]
