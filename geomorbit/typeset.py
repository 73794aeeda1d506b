"""TeX mathematics as inline SVG, which needs no TeX, fonts, scripts or network to show."""

from __future__ import annotations

import re
from html import escape
from typing import Any

from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import text_to_path

_EM = 100  # The size at which matplotlib gives outlines.
_SCALE = 1.15  # STIX looks small beside a page's text at the same size.
_MAX_LENGTH = 2000
_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}


class Typesetter:
    """Typesets the formulas of one page. Each glyph's outline stands once on it, in `definitions()`."""

    def __init__(self) -> None:
        self._font = FontProperties(family="STIXGeneral", math_fontfamily="stix", size=_EM)
        self._glyphs: dict[str, Any] = {}

    def math(self, tex: str, text: str) -> str:
        """HTML for a formula. `text` is what screen readers get, and what is shown if `tex` cannot be typeset."""
        if not tex.strip() or len(tex) > _MAX_LENGTH or not tex.isascii():
            return escape(text)
        # Full-size fractions, as in a displayed equation.
        formula = "$" + tex.replace(r"\frac{", r"\dfrac{") + "$"
        try:
            width, height, depth = text_to_path.get_text_width_height_descent(formula, self._font, ismath=True)
            placed, new, rules = text_to_path.get_glyphs_mathtext(
                self._font, formula, glyph_map=self._glyphs, return_new_glyphs_only=True
            )
        except (ValueError, RecursionError):
            return escape(text)
        self._glyphs |= new
        shapes = [
            f'<use href="#{_identifier(glyph)}" transform="translate({x:.1f} {y:.1f}) scale({size:.3g})"/>'
            for glyph, x, y, size in placed
        ]
        shapes += [f'<path d="{_outline(*rule)}"/>' for rule in rules]
        em = _SCALE / _EM
        style = f"width:{width * em:.2f}em;max-width:100%;vertical-align:{-depth * em:.2f}em;overflow:visible"
        return (
            f'<svg class="geomorbit-math" role="img" viewBox="0 {depth - height:.1f} {width:.1f} {height:.1f}" '
            f'style="{style}" fill="currentColor"><title>{escape(text)}</title>'
            f'<g transform="scale(1 -1)">{"".join(shapes)}</g></svg>'
        )

    def definitions(self) -> str:
        """The outlines that the formulas so far refer to. Put them anywhere on the page."""
        paths = "".join(
            f'<path id="{_identifier(name)}" d="{_outline(*each)}"/>' for name, each in self._glyphs.items()
        )
        return f'<svg aria-hidden="true" width="0" height="0" style="position:absolute"><defs>{paths}</defs></svg>'


def _identifier(glyph: str) -> str:
    # It depends on the glyph alone, so that two reports in one notebook agree about it.
    return "geomorbit-" + re.sub(r"[^\w-]", "_", glyph)


def _outline(vertices: Any, codes: Any) -> str:
    if not len(vertices):
        return ""
    return "".join(
        "Z" if code == Path.CLOSEPOLY else _COMMANDS[code] + " ".join(f"{number:.1f}" for number in points)
        for points, code in Path(vertices, codes).iter_segments(simplify=False)
    )
