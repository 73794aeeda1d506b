"""Figures. A construction becomes one `Scene`, and each format is a function from that to bytes."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from importlib import import_module
from typing import TYPE_CHECKING

from geomorbit.errors import ArgumentError, user_place

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from geomorbit.construction import Construction
    from geomorbit.results import Result

__all__ = ["FORMATS", "plot", "render", "save", "scene_digest"]

Parameters = Mapping[int, float] | None
Results = Sequence["Result | None"]
Writer = Callable[["Construction", Parameters, Results], bytes]


def _from_scene(module: str, function: str) -> Writer:
    def write(construction: Construction, parameters: Parameters, results: Results) -> bytes:
        from geomorbit.draw.compose import build_scene

        data: bytes = getattr(import_module(f"{__name__}.{module}"), function)(build_scene(construction, parameters))
        return data

    return write


def _live(construction: Construction, parameters: Parameters, results: Results) -> bytes:
    from geomorbit.draw.live import render_live

    return render_live(construction, parameters, results).encode()


# Each format's suffix and writer. Modules are imported only when they are used.
_WRITERS: dict[str, tuple[str, Writer]] = {
    "svg": (".svg", _from_scene("svg", "svg")),
    "pdf": (".pdf", _from_scene("plotting", "pdf")),
    "png": (".png", _from_scene("plotting", "png")),
    "tikz": (".tex", _from_scene("tikz", "tikz")),
    "html": (".html", _live),
}
FORMATS: Mapping[str, str] = {name: suffix for name, (suffix, _) in _WRITERS.items()}


def render(construction: Construction, format: str, parameters: Parameters = None, results: Results = ()) -> bytes:
    """The figure in one of `FORMATS`: as drawn, or in the configuration of a counterexample's `parameters`.

    A live page shows the verdicts in `results`, which has an item for each claim. The other formats ignore them.
    """
    if not isinstance(format, str) or format not in _WRITERS:
        raise ArgumentError(f"{format!r} is not a format. Use one of {', '.join(FORMATS)}.", *user_place())
    return _WRITERS[format][1](construction, parameters, results)


def save(construction: Construction, path: str | os.PathLike[str], check: Callable[[], Results] = tuple) -> None:
    """Write the figure in the format that the path's suffix names. If that fails, an earlier file is kept.

    `check` is called for the verdicts if the format shows them.
    """
    from geomorbit.files import write_atomically

    if not isinstance(path, str | os.PathLike):
        raise ArgumentError(f'save() needs a path such as "figure.svg", but got {path!r}.', *user_place())
    format = {suffix: name for name, suffix in FORMATS.items()}.get(os.path.splitext(path)[1].lower())
    if format is None:
        suffixes = ", ".join(FORMATS.values())
        raise ArgumentError(f"{os.fspath(path)} names no format. End it with one of {suffixes}.", *user_place())
    write_atomically(path, render(construction, format, results=check() if format == "html" else ()))


def plot(construction: Construction, ax: Axes | None = None) -> Axes:
    """Draw the figure on `ax`, laid out for its size, or on a new pyplot figure. The labels are the axes' `texts`."""
    from matplotlib.axes import Axes

    from geomorbit.draw.compose import build_scene
    from geomorbit.draw.plotting import draw_scene, fill_figure

    if ax is None:
        from matplotlib import pyplot

        scene = build_scene(construction)
        return fill_figure(pyplot.figure(), scene)
    if not isinstance(ax, Axes):
        raise ArgumentError(
            f"plot() needs one matplotlib Axes, but got {type(ax).__name__}. Pass one of those from subplots().",
            *user_place(),
        )
    room = ax.get_position(original=True).transformed(ax.figure.transSubfigure)
    per_pixel = 72 / ax.figure.dpi
    draw_scene(build_scene(construction, fit=(room.width * per_pixel, room.height * per_pixel)), ax)
    return ax


def scene_digest(construction: Construction) -> str:
    """A fingerprint of the figure's geometry, styles and texts, but not of its fonts. Every SVG carries it."""
    from geomorbit.draw.compose import digest_of

    return digest_of(construction)
