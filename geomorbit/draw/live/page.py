"""The page itself: its text, its data and its scripts."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping, Sequence
from html import escape
from importlib.resources import files

from geomorbit.construction import Claim, Construction
from geomorbit.draw.compose import build_scene
from geomorbit.draw.lettering import mathtext, runs
from geomorbit.draw.live.controls import approach, compared_with, controls, limits_in, reading
from geomorbit.draw.live.graph import Graph, Json
from geomorbit.draw.live.shapes import Shapes
from geomorbit.draw.scene import FILL_OPACITY, FONT_SIZE
from geomorbit.errors import ArgumentError, user_place
from geomorbit.geometry.marks import MARK_TOLERANCE
from geomorbit.geometry.quantities import Quantity, Statement
from geomorbit.pages import claim_html, compacted, document
from geomorbit.results import Result
from geomorbit.typeset import Typesetter

_SCRIPTS = (
    "roots",
    "precise",
    "numbers",
    "plane",
    "tracing",
    "ink",
    "labels",
    "panel",
    "handles",
    "readings",
    "figure",
)
_HELP = (
    "Drag a ringed point, or focus it and press the arrow keys; Shift takes smaller steps. "
    "The numbers are measured on this one figure, and prove nothing."
)


def render_live(
    construction: Construction, parameters: Mapping[int, float] | None = None, results: Sequence[Result | None] = ()
) -> str:
    """The live page. `results` has an item for each claim, or none at all; a claim without one is "not checked"."""
    claims = construction.claims
    if len(results) not in (0, len(claims)) or not all(isinstance(each, Result | None) for each in results):
        raise ArgumentError("results needs one result for each claim. Pass this construction's check().", *user_place())
    scene = build_scene(construction, parameters)
    page = _Page(construction, parameters or {})
    views = [construction, *construction.views]
    shapes = Shapes(page.graph, page.lettering)
    panels = [shapes.panel(view, panel) for view, panel in zip(views, scene.panels, strict=True)]
    first, *others = (page.figure(view.caption.text or "") for view in views)
    limits = limits_in(page.graph)
    approaches = "".join(map(page.limit, limits))
    figures = f'{first}<div id="approaches">{approaches}</div>{"".join(others)}'
    rows = "".join(map(page.claim, claims, results if len(results) else [None] * len(claims)))
    data = {
        "panels": panels,
        "shapes": shapes.shapes,
        "claims": page.claims,
        "limits": [approach(page.graph, limit) for limit in limits],
        "assumptions": [page.assumption(each.statement) for each in construction.assumptions],
        "look": {"fontSize": FONT_SIZE, "fillOpacity": FILL_OPACITY, "markTolerance": MARK_TOLERANCE},
        **controls(page.graph, shapes.shown),
    }
    # Last, since everything above adds to it.
    data |= page.graph.as_json()
    body = (
        f"<h1>{escape(construction.title)}</h1>"
        "<noscript><p>This figure needs JavaScript.</p></noscript>"
        f'<main><div id="views">{figures}</div><div id="side">'
        '<div id="sliders"></div><details id="more" hidden><summary>Positions and hidden points</summary></details>'
        '<p><button id="reset">Reset</button> <button id="fit">Fit to view</button></p>'
        f'<p id="broken" role="status"></p><ol class="claims">{rows}</ol><p class="note" id="help">{_HELP}</p>'
        f"</div></main>{page.typesetter.definitions()}\n"
        f'<script type="application/json" id="figure">{_inert(data)}</script>\n'
        f'<script>\n"use strict";\n{{\n{"".join(_source(f"{name}.js") for name in _SCRIPTS)}}}\n</script>'
    )
    return document(construction.title, _source("live.css"), body)


class _Page:
    def __init__(self, construction: Construction, parameters: Mapping[int, float]) -> None:
        self.graph, self.typesetter = Graph(construction, parameters), Typesetter()
        self.claims: list[Json] = []

    def lettering(self, text: str) -> str:
        """HTML for a label or a caption."""
        return "".join(
            # The space keeps a fraction as small as it is in the static figure.
            self.typesetter.math(mathtext(f"${part}$")[1:-1].replace(r"\frac{", r"\frac {"), part)
            if index % 2
            else f"<span>{escape(part)}</span>"
            for index, part in enumerate(runs(text))
            if part
        )

    def figure(self, caption: str) -> str:
        written = f"<figcaption>{self.lettering(caption)}</figcaption>" if caption else ""
        return f'<figure><div class="panel"></div>{written}</figure>'

    def typeset(self, thing: Statement | Quantity | None) -> str:
        wording = self.graph.wording
        return self.typesetter.math(wording.in_tex().describe(thing), wording.describe(thing))

    def limit(self, limit: Quantity) -> str:
        formulas = "".join(
            f'<div>{self.typeset(each)} <span class="formula"></span></div>'
            for each in compared_with(self.graph, limit)
        )
        tending = f'<div>{self.typeset(limit.approaching)} <span class="approach"></span></div>'
        return f'<div class="reading">{tending}{formulas}</div>'

    def assumption(self, statement: Statement) -> Json:
        return reading(self.graph, statement) | {"words": self.graph.wording.describe(statement)}

    def claim(self, claim: Claim, result: Result | None) -> str:
        self.claims.append(reading(self.graph, claim.statement))
        live = '<div class="reading"><span class="sides"></span> <span class="truth"></span></div>'
        if result and result.counterexample:
            self.claims[-1]["counterexample"] = sorted(result.counterexample.parameters.items())
            live += "<button>Show the counterexample</button>"
        return claim_html(self.typeset(claim.statement), result, live)


def _source(name: str) -> str:
    return compacted(files(__package__).joinpath(name).read_text(encoding="utf-8"))


def _inert(data: Json) -> str:
    """JSON in which no text can end the script element or open a comment."""
    text = json.dumps(data, separators=(",", ":"), allow_nan=False, ensure_ascii=False)
    return re.sub(r"<(?=[/!]|script)", r"\\u003c", text, flags=re.IGNORECASE)
