"""One view's objects as clipped strokes, fills and dots, with the labels that they wish for."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import shapely

from geomorbit.draw import ornaments, spots
from geomorbit.draw.outlines import Outline
from geomorbit.draw.paths import Box, Lines, Path, Piece, Places, pairs, unit
from geomorbit.draw.scene import FONT_SIZE, MARK_WIDTH, Dot, Fill, Panel, Stroke, layer, text_color
from geomorbit.draw.selection import Entry
from geomorbit.draw.spots import Spot, Wish
from geomorbit.draw.strands import Bend, Straight, Strand
from geomorbit.geometry.lines import Segment
from geomorbit.geometry.marks import AngleMark, EqualMarks, Mark, Polyline
from geomorbit.geometry.points import Point, Vector
from geomorbit.geometry.shapes import Arc, Polygon, Sector

# In points: how far a line that nobody asked for runs past its last point, and how near two points are to be one.
_OVERHANG = 14.0
_SAME_PLACE = 1e-4


class PanelBuilder:
    """Collects a panel's ink. With `pointers`, a named point beyond the frame gets an arrow at the edge."""

    def __init__(self, frame: Box, scale: float, pointers: bool) -> None:
        self.frame, self.scale, self.pointers = frame, scale, pointers
        self.window = Box(0j, (frame.high - frame.low) * scale).grown(1e-6)
        self.shades: list[Fill] = []
        self.strokes: list[Stroke] = []
        self.arrowheads: list[Fill] = []
        self.dots: list[Dot] = []
        self.wishes: list[Wish] = []
        self._wedges: list[ornaments.Wedge] = []
        self._ticked: list[complex] = []
        self._ink: list[object] = []

    def build(self, entries: Sequence[Entry], outlines: Mapping[int, Outline]) -> Panel:
        present = [(entry, outlines[id(entry.thing)]) for entry in entries if id(entry.thing) in outlines]
        self._add_points([(e, self._corners(outline)[0]) for e, outline in present if isinstance(e.thing, Point)])
        for entry, outline in sorted(present, key=lambda pair: pair[0].implied):
            if not isinstance(entry.thing, Point | Mark):
                self._add_curve(entry, outline)
        ticked = [(e, e.thing, self._corners(outline)) for e, outline in present if isinstance(e.thing, EqualMarks)]
        steps = _steps(self.strokes if ticked else [])
        for entry, marks, ends in ticked:
            self._add_ticks(entry, marks, ends, steps)
        angles = [(e, e.thing, self._corners(outline)) for e, outline in present if isinstance(e.thing, AngleMark)]
        for entry, mark, corners in sorted(angles, key=lambda each: each[1].arcs > 0):
            self._add_angle(entry, mark, corners)
        strokes = sorted(self.strokes, key=lambda stroke: layer(stroke.style))
        return Panel(self.frame, self.scale, *map(tuple, (self.shades, strokes, self.arrowheads, self.dots)))  # type: ignore[arg-type]

    def _corners(self, outline: Outline) -> list[complex]:
        return [(z - self.frame.low) * self.scale for z in outline.corners]

    def _wish(self, entry: Entry, places: Sequence[Spot], size: float = FONT_SIZE) -> None:
        assert entry.label is not None
        self.wishes.append(Wish((entry.thing,), (entry.label,), text_color(entry.style.color), places, size=size))

    def _add_points(self, points: Sequence[tuple[Entry, complex]]) -> None:
        groups: list[tuple[Dot, list[Entry]]] = []
        for entry, at in points:
            if at in self.window:
                self.dots.append(Dot(entry.thing, entry.style, at, entry.variable))
                if entry.label:
                    shared = next((group for dot, group in groups if abs(dot.at - at) < _SAME_PLACE), None)
                    if shared is None:
                        groups.append((self.dots[-1], [entry]))
                    else:
                        shared.append(entry)
            elif self.pointers and entry.label:
                self._add_pointer(entry, at)
        for dot, group in groups:
            texts = tuple({entry.label.text: entry.label for entry in group if entry.label}.values())
            places = spots.round_point(dot.at, dot.radius, self.window.center)
            things = tuple(entry.thing for entry in group)
            self.wishes.append(Wish(things, texts, text_color(dot.style.color), places, of_point=True))

    def _add_pointer(self, entry: Entry, at: complex) -> None:
        way = unit(at - self.window.center)
        edge = complex(Straight(self.window.center, way, 0, math.inf).clipped(self.window)[0].flattened()[-1])
        shaft = Path.through(edge + 4 * way, edge + 22 * way)
        self._stroke(replace(entry, style=replace(entry.style, arrow=True)), [shaft])
        self._wish(entry, spots.round_point(edge + 22 * way, 1.0, self.window.center))

    def _stroke(self, entry: Entry, paths: Sequence[Path], tip: complex | None = None) -> None:
        """Add paths. The last gets any arrowhead, unless the `tip` where that belongs is out of the frame."""
        paths, style = list(paths), entry.style
        if not style.width:
            return
        if paths and (style.arrow or isinstance(entry.thing, Vector)) and (tip is None or tip in self.window):
            paths[-1], head = ornaments.arrow(paths[-1], style.width, [dot.at for dot in self.dots])
            self.arrowheads.append(Fill(entry.thing, style, head, style.color, 1.0))
        self.strokes += [Stroke(entry.thing, style, path) for path in paths]

    def _add_curve(self, entry: Entry, outline: Outline) -> None:
        thing, strands = entry.thing, [strand.mapped(self.frame.low, self.scale) for strand in outline.strands]
        if entry.implied:
            strands = [self._trimmed(strand) for strand in strands]
        if outline.tracer:
            paths = outline.tracer.paths(self.frame, self.scale)
        else:
            paths = _chained([piece for strand in strands for piece in strand.clipped(self.window)], outline.closed)
        inside = self._inside(strands, paths) if outline.closed else []
        if entry.style.fill:
            self.shades += [Fill(thing, entry.style, path, entry.style.fill) for path in inside]
        if not (entry.implied and self._already_inked(paths)) or isinstance(thing, Vector):
            self._stroke(entry, paths, self._corners(outline)[-1] if isinstance(thing, Vector | Segment) else None)
        if entry.label and inside and isinstance(thing, Polygon | Sector):
            self._wish(entry, spots.within(inside))
        elif entry.label and paths:
            share = 0.5 if isinstance(thing, Segment | Vector | Arc | Polyline) else 0.9
            self._wish(entry, spots.along_path(paths, share, self.window.center))

    def _trimmed(self, strand: Strand) -> Strand:
        """A line cut back to the points that are on it, if there are several."""
        if isinstance(strand, Bend):
            return strand
        held = [strand.parameter_of(dot.at) for dot in self.dots if abs(strand.nearest(dot.at) - dot.at) < 0.01]
        extra = _OVERHANG / abs(strand.direction)
        if not held or max(held) - min(held) < extra:
            return strand
        start = strand.start if math.isfinite(strand.start) else min(held) - extra
        return replace(strand, start=start, end=strand.end if math.isfinite(strand.end) else max(held) + extra)

    def _already_inked(self, paths: Sequence[Path]) -> bool:
        if not self.strokes or not paths:
            return False
        self._ink += [shapely.linestrings(pairs(stroke.path.flattened())) for stroke in self.strokes[len(self._ink) :]]
        lines = shapely.MultiLineString([pairs(path.flattened()) for path in paths])
        probes = shapely.line_interpolate_point(
            lines, [index / 16 for index in (0, 16, *range(1, 16))], normalized=True
        )
        return all(shapely.dwithin(self._ink, probe, 0.3).any() for probe in probes)

    def _inside(self, loop: Sequence[Strand], visible: Sequence[Path]) -> list[Path]:
        """The part of a region that is in the frame."""
        if len(visible) == 1 and visible[0].closed:
            return list(visible)
        border: list[complex] = []
        for strand in loop:
            steps = 2048 if isinstance(strand, Bend) else 1
            # Uneven, or on a circle the last digit would decide which of two equal steps is simplified away.
            shares = (i / steps * (1 + 0.0137 * (1 - i / steps)) for i in range(steps))
            border += [strand.at(strand.start + (strand.end - strand.start) * share) for share in shares]
        if len(border) < 3:
            return []
        region = shapely.make_valid(shapely.Polygon([(z.real, z.imag) for z in border]))
        parts = shapely.get_parts(region.intersection(shapely.box(*self.window.bounds)).simplify(0.04))
        rings = (part.exterior.coords[:-1] for part in parts if part.area > 0 and part.geom_type == "Polygon")
        return [Path.through(*(complex(x, y) for x, y in ring), closed=True) for ring in rings]

    def _add_ticks(self, entry: Entry, marks: EqualMarks, ends: Sequence[complex], steps: Places) -> None:
        style = replace(entry.style, width=min(entry.style.width, MARK_WIDTH), dash="solid", arrow=False)
        for first, last in zip(ends[::2], ends[1::2], strict=True):
            for piece in Straight(first, last - first).clipped(self.window):
                start, end = piece.flattened()
                taken = [*(dot.at for dot in self.dots), *self._ticked, *ornaments.crossings(start, end, steps)]
                paths = ornaments.ticks(start, end, marks.ticks, taken)
                self._ticked.append(complex(paths[len(paths) // 2].flattened().mean()))
                self._stroke(replace(entry, style=style), paths)
                if entry.label:
                    self._wish(entry, spots.along_path([Path((piece,))], 0.5, self.window.center))

    def _add_angle(self, entry: Entry, mark: AngleMark, corners: Sequence[complex]) -> None:
        if corners[1] not in self.window or corners[1] in (corners[0], corners[2]):
            return
        wedge = ornaments.wedge(corners, mark.arcs, mark.reflex, self._wedges)
        self._wedges.append(wedge)
        style = replace(entry.style, width=min(entry.style.width, MARK_WIDTH))
        if style.fill:
            self.shades.append(Fill(mark, style, wedge.inside(), style.fill))
        self._stroke(replace(entry, style=style), wedge.paths())
        if entry.label:
            self._wish(entry, spots.in_angle(wedge), FONT_SIZE * 0.9)


def _steps(strokes: Sequence[Stroke]) -> Places:
    """The strokes as straight steps, each a row with its two ends."""
    lines = (stroke.path.flattened() for stroke in strokes)
    return np.concatenate([np.empty((0, 2), complex), *(np.stack([z[:-1], z[1:]], axis=1) for z in lines)])


def _chained(pieces: Sequence[Piece], loop: bool) -> list[Path]:
    """Pieces joined into paths wherever one starts at the end of the last."""
    chains: list[list[Piece]] = []
    for piece in pieces:
        last = chains[-1][-1] if chains else None
        if last is None or abs(last.flattened()[-1] - piece.flattened()[0]) > 1e-3:
            chains.append([piece])
        elif isinstance(last, Lines) and isinstance(piece, Lines):
            chains[-1][-1] = Lines(last.points + piece.points[1:])
        else:
            chains[-1].append(piece)
    paths = [Path(tuple(chain)) for chain in chains]
    if loop and len(paths) == 1 and abs((z := paths[0].flattened())[0] - z[-1]) < 1e-3:
        return [replace(paths[0], closed=True)]
    return paths
