"""A scene on matplotlib axes, and as PDF or PNG."""

from __future__ import annotations

import io
import logging
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path as MatplotlibPath

from geomorbit.draw.lettering import mathtext, printable, text_properties
from geomorbit.draw.paths import EllipticArc, Lines, Path, pairs, places
from geomorbit.draw.scene import DASHES, LEADER_STYLE, Fill, Panel, Scene
from geomorbit.views import Style

PNG_DPI = 200
_SETTINGS = {"svg.hashsalt": "geomorbit", "svg.fonttype": "path", "pdf.fonttype": 42, "text.hinting": "none"}
_DRAWING_GROUPS = ("agg", "figure", "font", "lines", "mathtext", "patch", "path", "pdf", "savefig", "svg", "text")


@contextmanager
def standard_settings() -> Iterator[None]:
    """A context in which the user's rcParams have no say, and after which they are as before."""
    defaults: Any = matplotlib.rcParamsDefault
    settings: Any = {key: defaults[key] for key in defaults if key.partition(".")[0] in _DRAWING_GROUPS}
    with matplotlib.rc_context(settings | _SETTINGS), warnings.catch_warnings():
        # A missing letter has been reported already, at the line of its label.
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        yield


def fill_figure(figure: Figure, scene: Scene) -> Axes:
    """Make a figure the size of the scene's page, and draw on axes that fill it."""
    figure.set_size_inches(scene.width / 72, scene.height / 72)
    figure.set_layout_engine("none")
    ax = figure.add_axes((0, 0, 1, 1))
    draw_scene(scene, ax)
    return ax


def draw_scene(scene: Scene, ax: Axes) -> None:
    """Draw every panel on one axes, whose data coordinates are the construction's own in the first panel."""
    first = scene.panels[0]

    def to_data(on_page: Any) -> Any:
        return (on_page - first.offset) / first.scale + first.frame.low

    for number, panel in enumerate(scene.panels):
        _draw_panel(panel, ax, number, lambda z, offset=panel.offset: to_data(z + offset))  # type: ignore[misc]
    low, high = to_data(0j), to_data(complex(scene.width, scene.height))
    ax.set_xlim(low.real, high.real)
    ax.set_ylim(low.imag, high.imag)
    ax.set_aspect("equal", adjustable="box")
    ax.set_axis_off()


def _draw_panel(panel: Panel, ax: Axes, number: int, to_data: Callable[[Any], Any]) -> None:
    def patch(path: Path, gid: str, **properties: Any) -> None:
        ax.add_artist(PathPatch(_converted(path, to_data), gid=gid, clip_on=False, snap=False, **properties))

    def fill(item: Fill, gid: str, zorder: float) -> None:
        patch(item.path, gid, facecolor=item.color, alpha=item.opacity, edgecolor="none", linewidth=0, zorder=zorder)

    def stroke(path: Path, style: Style, gid: str) -> None:
        # matplotlib measures dashes in line widths.
        per = style.width if matplotlib.rcParams["lines.scale_dashes"] else 1.0
        dashes = (0, [length / per for length in DASHES[style.dash]]) if style.dash in DASHES else "solid"
        look = {"linestyle": dashes, "capstyle": "butt" if style.dash == "dashed" else "round", "joinstyle": "round"}
        patch(path, gid, fill=False, edgecolor=style.color, linewidth=style.width, zorder=2, **look)

    for index, item in enumerate(panel.shades):
        fill(item, f"shade-{number}-{index}", 1)
    for index, line in enumerate(panel.strokes):
        stroke(line.path, line.style, f"stroke-{number}-{index}")
    for index, item in enumerate(panel.arrowheads):
        fill(item, f"arrowhead-{number}-{index}", 2.1)
    for index, (color, radius) in enumerate(dict.fromkeys((dot.style.color, dot.radius) for dot in panel.dots)):
        z = to_data(places(dot.at for dot in panel.dots if (dot.style.color, dot.radius) == (color, radius)))
        dots = Line2D(z.real, z.imag, linestyle="none", marker="o", markersize=2 * radius, markeredgewidth=0)
        dots.set(
            color=color, markerfacecolor=color, zorder=2.5, clip_on=False, snap=False, gid=f"dots-{number}-{index}"
        )
        ax.add_line(dots)
    for index, label in enumerate(panel.labels):
        if label.leader:
            stroke(Path.through(*label.leader), LEADER_STYLE, f"leader-{number}-{index}")
        at, properties = to_data(label.at), text_properties(label.size)
        ax.text(at.real, at.imag, mathtext(label.text), color=label.color, gid=f"label-{number}-{index}", **properties)


def _converted(path: Path, to_data: Callable[[Any], Any]) -> MatplotlibPath:
    points: list[complex] = []
    codes: list[Any] = []
    for piece in path.pieces:
        start, *rest = (piece.spline() if isinstance(piece, EllipticArc) else piece).points
        if not points:
            points, codes = [start], [MatplotlibPath.MOVETO]
        points += rest
        codes += [MatplotlibPath.LINETO if isinstance(piece, Lines) else MatplotlibPath.CURVE4] * len(rest)
    if path.closed:
        points.append(points[0])
        codes.append(MatplotlibPath.CLOSEPOLY)
    return MatplotlibPath(pairs(to_data(places(points))), np.array(codes))


def exported(scene: Scene, format: str, metadata: dict[str, str | None]) -> bytes:
    with standard_settings():
        figure, output = Figure(), io.BytesIO()
        fill_figure(figure, scene)
        figure.savefig(output, format=format, dpi=PNG_DPI, metadata=metadata, facecolor="white")
    return output.getvalue()


def pdf(scene: Scene) -> bytes:
    # On embedding them, fontTools complains of the dates in matplotlib's own Computer Modern fonts.
    def not_about_dates(record: logging.LogRecord) -> bool:
        return "timestamp" not in record.getMessage()

    logger = logging.getLogger("fontTools.ttLib.tables._h_e_a_d")
    logger.addFilter(not_about_dates)
    try:
        return exported(scene, "pdf", {"Title": printable(scene.title), "Creator": "geomorbit", "CreationDate": None})
    finally:
        logger.removeFilter(not_about_dates)


def png(scene: Scene) -> bytes:
    return exported(scene, "png", {"Title": printable(scene.title), "Software": "geomorbit"})
