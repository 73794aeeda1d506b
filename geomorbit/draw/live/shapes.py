"""What each panel shows, as the slots that ink.js draws it from."""

from __future__ import annotations

import math
from collections.abc import Callable

from geomorbit.draw.live.graph import Graph, Json
from geomorbit.draw.loci import Tracer
from geomorbit.draw.scene import DASHES, MARK_WIDTH, Dot, Panel, layer
from geomorbit.draw.selection import Entry, region_of, select
from geomorbit.geometry.base import Thing
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.lines import Line
from geomorbit.geometry.marks import AngleMark, EqualMarks, Mark, Polyline
from geomorbit.geometry.points import Point, Vector
from geomorbit.geometry.shapes import Arc, Locus, Polygon, Sector
from geomorbit.views import View


class Shapes:
    """The drawn objects of all panels, each once. `lettering` turns a label's text into HTML."""

    def __init__(self, graph: Graph, lettering: Callable[[str], str]) -> None:
        self.graph, self.lettering = graph, lettering
        self.shapes: list[Json] = []
        # Each drawn object's place in `shapes`, by its id. The objects are held so that no id is used again.
        self.shown: dict[int, int] = {}
        self._places: dict[int, tuple[int, Thing]] = {}

    def panel(self, view: View, panel: Panel) -> Json:
        construction = self.graph.construction
        region = region_of(construction, view)
        stroked = {id(stroke.thing) for stroke in panel.strokes}
        entries = sorted(select(construction, view), key=lambda entry: layer(entry.style))
        self.shown |= {id(entry.thing): self._place(entry.thing) for entry in entries}
        follows = view is not construction and region is view.region and not (region.x or region.y)
        return {
            "frame": panel.frame.bounds,
            "scale": panel.scale,
            "pointers": not region.is_chosen,
            "around": [self._place(thing) for thing in region.around] if follows else [],
            "items": [self._item(entry, id(entry.thing) in stroked) for entry in entries],
        }

    def _item(self, entry: Entry, stroked: bool) -> Json:
        thing, style = entry.thing, entry.style
        width = min(style.width, MARK_WIDTH) if isinstance(thing, Mark) else style.width
        ticks = isinstance(thing, EqualMarks)
        item = {
            "name": entry.variable,
            "color": style.color,
            # What was only labelled, and lies on other ink, gets none of its own.
            "width": 0 if entry.implied and entry.label and not stroked else width,
            "radius": Dot(thing, style, 0j).radius if isinstance(thing, Point) else None,
            "dashes": None if ticks else DASHES.get(style.dash),
            "fill": style.fill,
            "arrow": isinstance(thing, Vector) or (style.arrow and not ticks),
            "trimmed": entry.implied and isinstance(thing, Line),
            "label": entry.label and self.lettering(entry.label.text or ""),
        }
        return {"shape": self._place(thing)} | {key: value for key, value in item.items() if value}

    def _place(self, thing: Thing) -> int:
        if id(thing) not in self._places:
            self._places[id(thing)] = (len(self.shapes), thing)
            self.shapes.append(self._shape(thing) | {"gate": self.graph.gate(thing)})
        return self._places[id(thing)][0]

    def _shape(self, thing: Thing) -> Json:
        graph, pair = self.graph, self.graph.pair
        match thing:
            case Point():
                return {"kind": "point", "at": [pair(thing.at)]}
            case Vector():
                return {"kind": "polyline", "at": [pair(thing.tail), pair(thing.tail + thing.components)]}
            case Line():
                ends = [bound and bound.value for bound in (thing.lower, thing.upper)]
                return {"kind": "line", "at": [pair(thing.start), pair(thing.direction)], "ends": ends}
            case Conic():
                return {"kind": "curve", "at": [], "trace": self._trace(thing)}
            case Arc():
                ends_at = [graph.slot(thing.parameter_of(P.at)) for P in thing.ends]
                return {"kind": "arc", "at": [], "trace": self._trace(thing), "ends": ends_at}
            case Sector():
                return self._shape(thing.arc) | {"kind": "sector", "at": [pair(thing.apex.at)] if thing.apex else []}
            case Polygon() | Polyline():
                kind = "polygon" if isinstance(thing, Polygon) else "polyline"
                return {"kind": kind, "at": [pair(P.at) for P in thing.vertices]}
            case AngleMark():
                corners = [pair(P.at) for P in thing.points]
                return {"kind": "angle", "at": corners, "arcs": thing.arcs, "reflex": thing.reflex}
            case EqualMarks():
                runs = [pair(part) for each in thing.segments for part in (each.start, each.direction)]
                return {"kind": "ticks", "at": runs, "count": thing.ticks}
            case Locus():
                trace = {
                    "driver": graph.slot(thing.driver),
                    "at": pair(thing.traced.at),
                    "margins": [graph.slot(margin) for margin in thing.margins],
                    "period": Tracer(thing, graph.start).period,
                }
                return {"kind": "locus", "at": [], "trace": trace}
        raise NotImplementedError(f"a live figure of {thing.noun}")

    def _trace(self, curve: Conic | Arc) -> Json:
        """A curve is the locus of a point of its own."""
        driver = curve.free_parameter(curve.default_parameter())
        at = curve.position(driver)
        return {
            "driver": self.graph.slot(driver),
            "at": self.graph.pair(at),
            "margins": self.graph.margins(curve.extent(at)),
            "period": math.tau if curve.periodic else None,
        }
