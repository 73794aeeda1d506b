"""What a figure is asked to show. This only records requests; `geomorbit.draw` carries them out."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sized
from dataclasses import dataclass
from typing import TypeAlias

from geomorbit.errors import user_place
from geomorbit.geometry.base import Thing, drawn_number, drawn_pair, refuse, refuse_kind
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.marks import AngleMark
from geomorbit.geometry.quantities import Quantity, Statement
from geomorbit.geometry.shapes import Polygon, Sector

MAX_LABEL_LENGTH = 200
MAX_WIDTH = 20
# Okabe and Ito's palette, which colour-blind readers can tell apart, and two greys.
PALETTE = {
    "black": "#000000",
    "blue": "#0072b2",
    "red": "#d55e00",
    "green": "#009e73",
    "orange": "#e69f00",
    "purple": "#cc79a7",
    "skyblue": "#56b4e9",
    "yellow": "#f0e442",
    "gray": "#808080",
    "lightgray": "#bfbfbf",
}
_THIN, _COLORED, _THICK = 0.6, 1.1, 1.7

Things: TypeAlias = Thing | Iterable[Thing]
Color: TypeAlias = str | tuple[float, float, float]


@dataclass(frozen=True)
class Style:
    """Colours are written #rrggbb, and the width is in points. `dash` is "solid", "dashed" or "dotted"."""

    color: str = PALETTE["black"]
    width: float = _THIN
    dash: str = "solid"
    fill: str | None = None
    arrow: bool = False


@dataclass(frozen=True, eq=False)
class Drawn:
    thing: Thing
    style: Style = Style()


@dataclass(frozen=True, eq=False)
class Wanted:
    """A text for the figure, and where the user wrote it. None stands for an object's own name."""

    text: str | None
    file: str | None = None
    line: int | None = None


@dataclass(frozen=True, eq=False)
class Region:
    """What to frame: objects with a margin round them, or limits, or both."""

    around: tuple[Thing, ...] = ()
    x: tuple[float, float] | None = None
    y: tuple[float, float] | None = None
    margin: float = 0.15

    @property
    def is_chosen(self) -> bool:
        return bool(self.around or self.x or self.y)


class View:
    """One panel of a figure. A construction is its own first view."""

    def __init__(self, caption: str = "", inherit: bool = True) -> None:
        self.caption = Wanted(_checked_text(caption, "view"), *user_place())
        self.inherit = inherit
        self.drawn: list[Drawn] = []
        # Keyed by the object's id, since == on quantities makes a statement.
        self.labels: dict[int, tuple[Thing, Wanted]] = {}
        self.hidden: list[Thing] = []
        self.region = Region()

    def draw(
        self,
        *objects: Things,
        color: Color | None = None,
        dashed: bool = False,
        dotted: bool = False,
        thick: bool = False,
        width: float | None = None,
        fill: Color | bool | None = None,
        arrow: bool = False,
        label: str | bool | None = None,
    ) -> None:
        """Put objects in the figure. Named points are there already.

        `fill` shades a region, in its own colour if True. `label=True` labels each object with its name.
        """
        things = drawable(objects, "draw")
        if dashed and dotted:
            refuse("draw() takes dashed=True or dotted=True, not both.")
        shade = None if fill is None or isinstance(fill, bool) else _color(fill, "fill")
        ink = (shade or PALETTE["black"]) if color is None else _color(color, "color")
        if width is None:
            plain = ink in (PALETTE["black"], PALETTE["gray"], PALETTE["lightgray"])
            width = _THICK if thick else _THIN if plain else _COLORED
        elif not 0 <= (width := drawn_number(width, "draw")) <= MAX_WIDTH:
            refuse("width= is in points, from 0 to {0}, but got {1}. An ordinary line is {2}.", MAX_WIDTH, width, _THIN)
        if fill and things and not any(map(_has_inside, things)):
            refuse("fill= needs a polygon, a sector, an ellipse or an angle mark, but {0} has no inside.", things[0])
        text = None if label is None or label is True else _checked_text("" if label is False else label, "draw")
        dash = "dashed" if dashed else "dotted" if dotted else "solid"
        for thing in things:
            shaded = isinstance(thing, Sector) if fill is None else bool(fill) and _has_inside(thing)
            self.drawn.append(Drawn(thing, Style(ink, width, dash, (shade or ink) if shaded else None, bool(arrow))))
            if label is not None:
                self.labels[id(thing)] = (thing, Wanted(text, *user_place()))

    def label(self, obj: Thing, text: str) -> None:
        """Label an object with this text, or with nothing if it is "". Mathematics goes between dollar signs."""
        if isinstance(obj, Quantity):
            refuse(
                "label() needs something that is drawn, but {0} is a quantity.\n"
                "Label segment(P, Q) for a length, angle_mark(A, B, C) for an angle, or a polygon for an area.",
                obj,
            )
        self.labels[id(obj)] = (_one_drawable(obj, "label"), Wanted(_checked_text(text, "label"), *user_place()))

    def hide(self, *objects: Things) -> None:
        """Keep objects and their labels out of the figure."""
        self.hidden += drawable(objects, "hide")

    def frame(
        self,
        *around: Things,
        x: tuple[float, float] | None = None,
        y: tuple[float, float] | None = None,
        margin: float = Region.margin,
    ) -> None:
        """Show the region round these objects, with a margin that is a share of its size, or that within limits."""
        things, margin = tuple(drawable(around, "frame")), drawn_number(margin, "frame")
        if not things and x is None and y is None:
            refuse("frame() needs objects to show, as in frame(P, Q, R), or limits, as in frame(x=(-5, 5), y=(0, 4)).")
        if not 0 <= margin <= 100:
            refuse("margin= is a share of the region's size, from 0 to 100, but got {0}.", margin)
        self.region = Region(things, _limits(x, "x"), _limits(y, "y"), margin)

    def _shown(self) -> list[Thing]:
        """Every object that this view's requests mention."""
        labelled = (thing for thing, _ in self.labels.values())
        return [*(each.thing for each in self.drawn), *labelled, *self.region.around]


def drawable(objects: Iterable[object], function: str) -> list[Thing]:
    return [_one_drawable(thing, function) for thing in _flattened(objects)]


def _one_drawable(thing: object, function: str) -> Thing:
    if not isinstance(thing, Thing) or isinstance(thing, Quantity | Statement):
        refuse_kind(thing, "a point, a line, a curve, a region or a mark", function)
    return thing


def _flattened(objects: Iterable[object]) -> Iterator[object]:
    """Pairs such as `curve.asymptotes`, lists and generators may be passed as they are."""
    for item in objects:
        if isinstance(item, Iterator) or (
            isinstance(item, list | tuple) and all(isinstance(part, Thing) for part in item)
        ):
            yield from item
        else:
            yield item


def _has_inside(thing: Thing) -> bool:
    closed = isinstance(thing, Conic) and thing.kind in ("circle", "ellipse")
    return closed or isinstance(thing, Polygon | Sector | AngleMark)


def _checked_text(text: object, function: str) -> str:
    if not isinstance(text, str):
        refuse_kind(text, "text in quotes", function)
    if len(text) > MAX_LABEL_LENGTH:
        refuse("this text has {0} characters, and the limit is {1}. Shorten it.", len(text), MAX_LABEL_LENGTH)
    # Python has turned the start of \alpha, \beta, \frac, \nu, \rho, \theta or \varphi into a control character.
    if any(re.search(r"[\a\b\f\n\r\t\v]", formula) for formula in re.findall(r"\$([^$]*)\$", text)):
        refuse('{0} has lost a backslash to Python. Put r before the quotes, as in r"$\\theta$".', repr(text))
    return text


def _limits(pair: tuple[float, float] | None, axis: str) -> tuple[float, float] | None:
    if pair is None:
        return None
    if not isinstance(pair, Sized) or len(pair) != 2:
        refuse_kind(pair, f"{axis}=(low, high)", "frame")
    low, high = drawn_pair(pair, "frame")
    if not low < high:
        refuse("frame() needs {0}=(low, high) with low < high, but got ({1}, {2}).", axis, low, high)
    return low, high


def _color(color: object, keyword: str) -> str:
    if isinstance(color, str):
        name = color.lower().replace("grey", "gray")
        if name in PALETTE or re.fullmatch(r"#[0-9a-f]{6}", name):
            return PALETTE.get(name, name)
    # Only an unusual colour costs the import.
    from matplotlib.colors import is_color_like, to_hex, to_rgba

    if not isinstance(color, str | tuple) or not is_color_like(color) or to_rgba(color)[3] == 0:
        refuse(
            '{0}={1} is not a colour. Use one of {2}, or a code such as "#336699".',
            *(keyword, repr(color)[:60], ", ".join(PALETTE)),
        )
    return to_hex(color)
