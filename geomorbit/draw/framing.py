"""Choosing the region that a view shows."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from geomorbit.draw.outlines import Outline
from geomorbit.draw.paths import Box, places
from geomorbit.draw.strands import Bend, Straight
from geomorbit.views import Region

# Something is left out of the frame if taking it in would shrink all the rest by more than this factor.
_FAR = 5.0
_MARGIN = 0.09
_LEAST_ASPECT = 0.4
# How far along a parabola or a hyperbola, in its own parameter, shows its shape.
_OPEN_REACH = {"parabola": 1.5, "hyperbola": 1.2}


def choose_frame(shown: Sequence[Outline], essential: Sequence[Outline], region: Region, around: list[Outline]) -> Box:
    """The frame that the user asked for, or else one that holds all that is not far off, and all `essential` curves."""
    boxes = [box for outline in around for box in _boxes(outline)]
    if boxes:
        box = Box.holding(boxes)
        # One point alone gives no size, so it gets an enlargement of the whole.
        box = box.grown(_natural(shown, essential).size / 8) if _is_speck(box) else box.grown(region.margin * box.size)
    else:
        box = _natural(shown, essential)
        box = box.grown(_MARGIN * box.size)
    least = _LEAST_ASPECT * box.size
    box = box.grown(max(0.0, least - box.width) / 2, max(0.0, least - box.height) / 2)
    left, right = region.x or (box.low.real, box.high.real)
    bottom, top = region.y or (box.low.imag, box.high.imag)
    return Box(complex(left, bottom), complex(right, top))


def _is_speck(box: Box) -> bool:
    return box.size <= 1e-11 * abs(box.center)


def _bend_box(bend: Bend) -> Box:
    start, end = bend.start, bend.end
    if math.isinf(start):
        start, end = -_OPEN_REACH[bend.kind], _OPEN_REACH[bend.kind]
    return Box.around(bend.at(t) for t in np.linspace(start, end, 65))


def _curve_boxes(outline: Outline) -> list[Box]:
    boxes = [_bend_box(strand) for strand in outline.strands if isinstance(strand, Bend)]
    if outline.tracer and len(z := outline.tracer.sketch()):
        # A locus that runs off to infinity is framed by the part where it lingers.
        distances = np.abs(z - complex(np.median(z.real), np.median(z.imag)))
        endless = distances.max() > 12 * np.quantile(distances, 0.75)
        boxes.append(Box.around(z[distances <= np.quantile(distances, 0.7)] if endless else z))
    return boxes


def _boxes(outline: Outline) -> list[Box]:
    return [*(Box(z, z) for z in outline.corners), *_curve_boxes(outline)]


def _bulk(points: list[complex]) -> Box:
    """The box round the points, less a few that lie far from all the others."""
    z = places(points)
    z = z[np.argsort(np.abs(z - complex(np.median(z.real), np.median(z.imag))), kind="stable")]
    left, right = np.minimum.accumulate(z.real), np.maximum.accumulate(z.real)
    sizes = np.maximum(right - left, np.maximum.accumulate(z.imag) - np.minimum.accumulate(z.imag))
    for count in range(max(3, math.ceil(0.7 * len(z))), len(z)):
        if sizes[count] > _FAR * sizes[count - 1] and not _is_speck(Box.around(z[:count])):
            return Box.around(z[:count])
    return Box.around(z)


def _natural(shown: Sequence[Outline], essential: Sequence[Outline]) -> Box:
    corners = [z for outline in shown for z in outline.corners]
    points = list({(f"{z.real:.9g}", f"{z.imag:.9g}"): z for z in corners}.values())
    curves = sorted((box for outline in shown for box in _curve_boxes(outline)), key=lambda box: box.size)
    straights = [strand for outline in shown for strand in outline.strands if isinstance(strand, Straight)]
    core = [*([_bulk(points)] if points else []), *(box for outline in essential for box in _curve_boxes(outline))]
    if not core or _is_speck(Box.holding(core)):
        core += curves or [Box.around([line.at(0), line.at(1)]) for line in straights]
    box = Box.holding(core or [Box(0j, 0j)])
    if _is_speck(box):
        box = box.grown(max(1.0, 1e-6 * abs(box.center)))
    for curve in curves:
        if (box | curve).size <= _FAR * box.size:
            box |= curve
    extras = [Box(z, z) for z in (*points, *(line.nearest(box.center) for line in straights))]
    return Box.holding([box, *(extra for extra in extras if (box | extra).size <= _FAR / 2 * box.size)])
