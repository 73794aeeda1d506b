"""A figure as plain data, which every output format draws.

Lengths are printer's points, y runs upwards, and a position is a complex number. Each panel has its own
coordinates, with the origin at its frame's lower left corner. All that is in it is already clipped to that frame.
"""

from __future__ import annotations

from dataclasses import dataclass

from geomorbit.draw.paths import Box, Path
from geomorbit.geometry.base import Thing
from geomorbit.views import PALETTE, Style

FONT_SIZE = 11.0
DOT_RADIUS = 1.5
FILL_OPACITY = 0.18
MARK_WIDTH = 0.8
LEADER_STYLE = Style("#555555", 0.35)
# The lengths of ink and of gap, in points.
DASHES = {"dashed": (3.5, 2.5), "dotted": (0.01, 2.4)}
# The relative luminance that has a contrast of about 3.3 to 1 with white paper, as the palette's green has.
_PALEST_TEXT = 0.265


def layer(style: Style) -> tuple[float, bool]:
    """Grey and thin lines go underneath, so that a coloured segment shows on the line that it is part of."""
    return style.width, style.color not in (PALETTE["gray"], PALETTE["lightgray"])


def text_color(color: str) -> str:
    """A colour written #rrggbb, darkened if thin letters in it would be too pale to read."""
    light = [(int(color[at : at + 2], 16) / 255) ** 2.2 for at in (1, 3, 5)]
    luminance = 0.2126 * light[0] + 0.7152 * light[1] + 0.0722 * light[2]
    if luminance <= _PALEST_TEXT:
        return color
    return "#" + "".join(f"{round(255 * (each * _PALEST_TEXT / luminance) ** (1 / 2.2)):02x}" for each in light)


@dataclass(frozen=True, eq=False)
class Stroke:
    thing: Thing
    style: Style
    path: Path


@dataclass(frozen=True, eq=False)
class Fill:
    """A region in one colour: see-through for shading, and opaque for an arrowhead."""

    thing: Thing
    style: Style
    path: Path
    color: str
    opacity: float = FILL_OPACITY


@dataclass(frozen=True, eq=False)
class Dot:
    """A point. `name` is its variable's, if it has one."""

    thing: Thing
    style: Style
    at: complex
    name: str | None = None

    @property
    def radius(self) -> float:
        return DOT_RADIUS + (self.style.width - Style.width) * 0.6


@dataclass(frozen=True, eq=False)
class Label:
    """Text with mathematics between dollar signs. It fills `box`, and its baseline starts at `at`.

    `anchor` is the place that it speaks of, and `leader` a thin line from near there to the box. A caption has no
    `things`, and a label shared by coincident points has several.
    """

    things: tuple[Thing, ...]
    text: str
    color: str
    size: float
    at: complex
    box: Box
    anchor: complex
    leader: tuple[complex, complex] | None = None


@dataclass(frozen=True, eq=False)
class Panel:
    """One view. `frame` is the region shown, in the construction's coordinates, at `scale` points to its unit.

    `offset` is where the panel's origin lies on the page. Shades are drawn first, then strokes, arrowheads and dots.
    """

    frame: Box
    scale: float
    shades: tuple[Fill, ...]
    strokes: tuple[Stroke, ...]
    arrowheads: tuple[Fill, ...]
    dots: tuple[Dot, ...]
    labels: tuple[Label, ...] = ()
    offset: complex = 0j

    def to_panel(self, position: complex) -> complex:
        """Where a position of the construction falls in the panel."""
        return (position - self.frame.low) * self.scale


@dataclass(frozen=True, eq=False)
class Scene:
    """The panels on a page that runs from the origin to (width, height). The first is the construction's own."""

    title: str
    width: float
    height: float
    panels: tuple[Panel, ...]
    digest: str
    # The values that replace the drawn ones, by their places among the construction's parameters.
    parameters: tuple[tuple[int, float], ...] = ()
