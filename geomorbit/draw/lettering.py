"""Labels' texts: plain words with mathematics between dollar signs, their fonts, and their sizes."""

from __future__ import annotations

import re
import unicodedata
import warnings
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from geomorbit.draw.paths import Box
from geomorbit.errors import ArgumentError
from geomorbit.views import Wanted

_DOLLAR = re.compile(r"(?<!\\)\$")
_MEASURING_DPI = 720
# TeX's common shorthands, in the longer spellings that matplotlib insists on.
_ARGUMENT = r"\s*([0-9A-Za-z]|\\[A-Za-z]+(?![A-Za-z{]))"
_SHORTHANDS = (
    (r"\\([lg]e)(?![A-Za-z])", r"\\\1q"),
    (r"\\tfrac(?![A-Za-z])", r"\\frac"),
    (r"(\\(?:d?frac|sqrt|overline|math(?:bf|rm|it|cal|bb)))(?![A-Za-z])" + _ARGUMENT, r"\1{\2}"),
    (r"(\\d?frac\{[^{}]*\})" + _ARGUMENT, r"\1{\2}"),
)
_FONTS = ("STIXGeneral", "DejaVu Serif", "DejaVu Sans")


def printable(text: str) -> str:
    """The text on one line, with none of the characters that XML or TeX cannot hold."""
    unfit = ("Cc", "Cs", "Cn", "Zl", "Zp")
    return "".join(" " if unicodedata.category(letter) in unfit else letter for letter in text)


def runs(text: str) -> list[str]:
    r"""Plain text and mathematics by turns, starting with plain. A lone $, or \$, is a dollar sign."""
    text = printable(text)
    parts = _DOLLAR.split(text)
    parts = parts if len(parts) % 2 else [text]
    return [part if index % 2 else part.replace(r"\$", "$") for index, part in enumerate(parts)]


def _spelled_out(formula: str) -> str:
    for pattern, replacement in _SHORTHANDS:
        formula = re.sub(pattern, replacement, formula)
    return formula


def mathtext(text: str) -> str:
    """The text as matplotlib reads it."""
    return "".join(
        (f"${_spelled_out(part)}$" if part.strip() else "") if index % 2 else part.replace("$", r"\$")
        for index, part in enumerate(runs(text))
    )


def text_properties(size: float) -> dict[str, Any]:
    """Keywords for a matplotlib Text, in fonts that come with matplotlib, whatever rcParams say."""
    from matplotlib.font_manager import FontProperties

    upright: dict[str, Any] = dict.fromkeys(["style", "variant", "weight", "stretch"], "normal")
    font = FontProperties(family=list(_FONTS), size=size, math_fontfamily="cm", **upright)
    return {"fontproperties": font, "usetex": False, "parse_math": True, "ha": "left", "va": "baseline"}


def _missing_letters(text: str) -> str:
    from matplotlib.font_manager import findfont, get_font

    unusual = [letter for letter in printable(text) if not letter.isascii()]
    fonts = [get_font(findfont(name)) for name in _FONTS] if unusual else []
    return "".join(letter for letter in unusual if not any(font.get_char_index(ord(letter)) for font in fonts))


@lru_cache(maxsize=4096)
def _measure(text: str, size: float) -> Box:
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    from geomorbit.draw.plotting import standard_settings

    with standard_settings():
        figure = Figure(figsize=(0.01, 0.01), dpi=_MEASURING_DPI)
        FigureCanvasAgg(figure)
        box = figure.text(0, 0, mathtext(text), **text_properties(size)).get_window_extent()
    return Box(complex(box.x0, box.y0) * 72 / _MEASURING_DPI, complex(box.x1, box.y1) * 72 / _MEASURING_DPI)


def joined(parts: Sequence[Wanted]) -> str:
    """One text for coincident points."""
    return " = ".join(mathtext(part.text or "") for part in parts)


def extent(parts: Sequence[Wanted], size: float) -> Box:
    """The box that a label fills when its baseline starts at the origin."""
    for part in parts:
        if missing := _missing_letters(part.text or ""):
            message = f"the figure's fonts lack {missing!r}, so SVG, PDF and PNG show a box. Use other letters."
            warnings.warn_explicit(message, UserWarning, part.file or "<label>", part.line or 0)
        try:
            _measure(part.text or "", size)
        except (ValueError, RecursionError) as error:
            cause = re.sub(r"^\w+: |(, found .*)?\s*\(at char.*", "", str(error).strip().splitlines()[-1])
            raise ArgumentError(
                f"the mathematics in the label '{part.text}' cannot be typeset: {cause}.\n"
                "Between dollar signs use TeX that matplotlib's mathtext knows; for a dollar sign itself write \\$.",
                *(part.file, part.line),
            ) from None
    return _measure(joined(parts), size)
