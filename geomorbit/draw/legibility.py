"""How readable a figure is, measured on matplotlib's own artists rather than on what the placement intended."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from geomorbit.draw.compose import build_scene
from geomorbit.draw.plotting import PNG_DPI, fill_figure, standard_settings
from geomorbit.draw.scene import Scene

if TYPE_CHECKING:
    from geomorbit.construction import Construction

# In points: two dots nearer than this are one to the eye, and a leader must start within _LEADS_TO of its point.
_ONE_DOT = 0.01
_LEADS_TO = 3.0


@dataclass(frozen=True)
class Legibility:
    """The texts of a figure's labels, and of those with each fault. A label is taken to fill its whole box.

    One is `astray` if it has no leader to its point and another point is as near. Leaders do not count as lines.
    """

    labels: tuple[str, ...]
    on_labels: tuple[tuple[str, str], ...]
    on_points: tuple[str, ...]
    on_lines: tuple[str, ...]
    astray: tuple[str, ...]
    led: tuple[str, ...]


def measure(construction: Construction, parameters: Mapping[int, float] | None = None) -> Legibility:
    """Measure the figure as it is drawn in a PNG."""
    return measure_scene(build_scene(construction, parameters))


def measure_scene(scene: Scene) -> Legibility:
    with standard_settings():
        figure = Figure(dpi=PNG_DPI)
        FigureCanvasAgg(figure)
        return measure_axes(fill_figure(figure, scene), scene)


def measure_axes(ax: Axes, scene: Scene) -> Legibility:
    """Measure axes on which a scene is drawn. The scene says only which point each label belongs to."""
    ax.apply_aspect()
    per_pixel = 72 / ax.figure.dpi
    texts = {text.get_gid(): text for text in ax.texts}
    boxes = {gid: shapely.box(*np.array(text.get_window_extent().extents) * per_pixel) for gid, text in texts.items()}
    ink, leaders = [], {}
    for patch in ax.patches:
        kind, _, number = (patch.get_gid() or "").partition("-")
        parts: Any = patch.get_path().to_polygons(patch.get_transform(), closed_only=False)
        lines = shapely.MultiLineString([part * per_pixel for part in parts if len(part) > 1])
        if kind == "leader":
            leaders[f"label-{number}"] = lines
        elif kind in ("stroke", "arrowhead"):
            ink.append((lines, patch.get_linewidth() / 2))
    dots = [
        (shapely.Point(xy * per_pixel), line.get_markersize() / 2)
        for line in ax.lines
        if (line.get_gid() or "").startswith("dots")
        for xy in line.get_transform().transform(line.get_xydata())
    ]

    astray, first = [], scene.panels[0]
    for panel_number, panel in enumerate(scene.panels):
        for index, label in enumerate(panel.labels):
            gid = f"label-{panel_number}-{index}"
            dot = next((dot for dot in panel.dots if label.things and dot.thing is label.things[0]), None)
            if dot is not None:
                z = (dot.at + panel.offset - first.offset) / first.scale + first.frame.low
                own = shapely.Point(ax.transData.transform((z.real, z.imag)) * per_pixel)
                if not _belongs(boxes[gid], leaders.get(gid), own, [center for center, _ in dots]):
                    astray.append(gid)

    def words(gids: Any) -> tuple[str, ...]:
        return tuple(texts[gid].get_text() for gid in gids)

    def touching(shapes: list[tuple[Any, float]]) -> tuple[str, ...]:
        return words(gid for gid, box in boxes.items() if any(box.distance(each) <= reach for each, reach in shapes))

    overlaps = (words(pair) for pair in combinations(boxes, 2) if boxes[pair[0]].intersects(boxes[pair[1]]))
    on_labels = tuple((one, other) for one, other in overlaps)
    return Legibility(words(texts), on_labels, touching(dots), touching(ink), words(astray), words(leaders))


def _belongs(box: Any, leader: Any, own: Any, dots: list[Any]) -> bool:
    if leader is not None:
        return bool(leader.distance(own) <= _LEADS_TO and leader.distance(box) <= _LEADS_TO)
    return all(box.distance(own) < box.distance(dot) for dot in dots if dot.distance(own) > _ONE_DOT)
