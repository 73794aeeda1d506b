"""A scene as one tikzpicture, meant to be read and edited. It needs only \\usepackage{tikz}."""

from __future__ import annotations

import math
import re

from geomorbit.draw.lettering import printable
from geomorbit.draw.paths import EllipticArc, Lines, Path, Piece
from geomorbit.draw.scene import DASHES, FONT_SIZE, LEADER_STYLE, Dot, Fill, Label, Panel, Scene
from geomorbit.draw.tex_text import stand_ins, tex_text
from geomorbit.geometry.wording import GREEK_NAMES
from geomorbit.views import PALETTE, Style

_CENTIMETRE = 72 / 2.54
_COLOR_NAMES = {code: f"figure{name}" for name, code in PALETTE.items()} | {PALETTE["black"]: "black"}
_SPELLED = str.maketrans(GREEK_NAMES)
_STEPS_TO_A_LINE = 5


def tikz(scene: Scene) -> bytes:
    colors: dict[str, str] = {}
    body: list[str] = []
    for panel in scene.panels:
        lines = _PanelWriter(panel, colors).lines()
        if len(scene.panels) > 1:
            lines = [rf"\begin{{scope}}[shift={{{_pair(panel.offset)}}}]", *_indented(lines), r"\end{scope}"]
        body += lines
    definitions = [rf"\definecolor{{{name}}}{{HTML}}{{{code[1:].upper()}}}" for code, name in colors.items()]
    dashes = "".join(
        f",\n    {name}/.style={{dash pattern=on {on:g}pt off {off:g}pt{', line cap=butt' if on > 1 else ''}}}"
        for name, (on, off) in DASHES.items()
        if any(stroke.style.dash == name for panel in scene.panels for stroke in panel.strokes)
    )
    lines = [
        f"% {printable(scene.title)}",
        rf"\begin{{tikzpicture}}[scale={{min(1, \linewidth/{_length(scene.width)}cm)}}, transform shape,",
        f"    line width={Style.width}pt, line cap=round, line join=round, inner sep=0pt{dashes}]",
        *_indented([*definitions, *stand_ins(body), *body]),
        "\\end{tikzpicture}\n",
    ]
    return "\n".join(lines).encode()


def _indented(lines: list[str]) -> list[str]:
    return ["  " + line for line in lines]


def _number(value: float) -> str:
    return f"{round(value, 3) + 0.0:.3f}".rstrip("0").rstrip(".")


def _length(points: float) -> str:
    return _number(points / _CENTIMETRE)


def _pair(z: complex) -> str:
    return f"({_length(z.real)},{_length(z.imag)})"


def _options(*options: str | None) -> str:
    given = ", ".join(option for option in options if option)
    return f"[{given}]" if given else ""


class _PanelWriter:
    """Writes one panel, calling its points by name, and adds the colours that it uses to `colors`."""

    def __init__(self, panel: Panel, colors: dict[str, str]) -> None:
        self.panel, self.colors = panel, colors
        self.names: dict[str, Dot] = {}
        for dot in panel.dots:
            stem = re.sub(r"[^A-Za-z0-9_]", "", (dot.name or "").translate(_SPELLED))
            stem = re.sub(r"_+$", lambda primes: "'" * len(primes[0]), stem)
            self.names[stem if stem and stem not in self.names else f"{stem or 'point'}-{len(self.names) + 1}"] = dot
        self._at = {_pair(dot.at): name for name, dot in reversed(self.names.items())}

    def lines(self) -> list[str]:
        panel = self.panel
        return [
            *(rf"\coordinate ({name}) at {_pair(dot.at)};" for name, dot in self.names.items()),
            *map(self._fill, panel.shades),
            *(self._draw(stroke.path, stroke.style) for stroke in panel.strokes),
            *map(self._fill, panel.arrowheads),
            *(self._draw(Path.through(*label.leader), LEADER_STYLE) for label in panel.labels if label.leader),
            *(
                rf"\fill{_options(self._color(dot.style.color))} ({name}) circle[radius={dot.radius:g}pt];"
                for name, dot in self.names.items()
            ),
            *map(self._node, panel.labels),
        ]

    def _color(self, code: str) -> str | None:
        if code == PALETTE["black"]:
            return None
        return self.colors.setdefault(code, _COLOR_NAMES.get(code, f"figure{code[1:].upper()}"))

    def _place(self, z: complex) -> str:
        written = _pair(z)
        return f"({self._at[written]})" if written in self._at else written

    def _fill(self, fill: Fill) -> str:
        opacity = f"opacity={fill.opacity:g}" if fill.opacity < 1 else None
        return rf"\fill{_options(self._color(fill.color), opacity)} {self._path(fill.path)};"

    def _draw(self, path: Path, style: Style) -> str:
        width = None if style.width == Style.width else f"line width={_number(style.width)}pt"
        dash = style.dash if style.dash in DASHES else None
        return rf"\draw{_options(self._color(style.color), width, dash)} {self._path(path)};"

    def _path(self, path: Path) -> str:
        first = path.pieces[0]
        if isinstance(first, EllipticArc) and first.whole:
            turn = None if _is_round(first) or not _degrees(first.tilt) else f"rotate={_degrees(first.tilt)}"
            shape = "circle" if _is_round(first) else "ellipse"
            return f"{self._place(first.center)} {shape}{_options(_radii(first), turn)}"
        steps = [self._place(first.flattened()[0]), *(step for piece in path.pieces for step in self._steps(piece))]
        if path.closed:
            steps = [*(steps[:-1] if steps[-1] == f"-- {steps[0]}" else steps), "-- cycle"]
        rows = (steps[index : index + _STEPS_TO_A_LINE] for index in range(0, len(steps), _STEPS_TO_A_LINE))
        return "\n      ".join(" ".join(row) for row in rows)

    def _steps(self, piece: Piece) -> list[str]:
        if isinstance(piece, Lines):
            return [f"-- {self._place(z)}" for z in piece.points[1:]]
        if isinstance(piece, EllipticArc):
            angles = f"start angle={_degrees(piece.start) or 0}, end angle={_degrees(piece.end) or 0}"
            arc, turn = f"arc[{angles}, {_radii(piece)}]", _degrees(piece.tilt)
            return [f"{{[rotate={turn}] {arc}}}" if turn else arc]
        z = piece.points
        return [
            f".. controls {_pair(z[index])} and {_pair(z[index + 1])} .. {self._place(z[index + 2])}"
            for index in range(1, len(z), 3)
        ]

    def _node(self, label: Label) -> str:
        """The label is held by the side that faces what it names, so that a wider font grows away from that."""
        box, anchor = label.box, label.anchor
        side, x = "base", box.center.real
        if abs(anchor.real - x) > box.width / 2:
            side, x = ("base west", box.low.real) if anchor.real < x else ("base east", box.high.real)
        at = complex(x, label.at.imag)
        owner = next((name for name, dot in self.names.items() if label.things and dot.thing is label.things[0]), None)
        place = f"([shift={{{_pair(at - anchor)}}}]{owner})" if owner else _pair(at)
        options = _options(f"anchor={side}", self._color(label.color), r"font=\small" * (label.size < FONT_SIZE))
        return rf"\node{options} at {place} {{{tex_text(label.text)}}};"


def _degrees(angle: float) -> str:
    """Empty for zero."""
    return _number(math.degrees(angle)) if round(math.degrees(angle), 3) else ""


def _is_round(arc: EllipticArc) -> bool:
    return _length(arc.a) == _length(arc.b)


def _radii(arc: EllipticArc) -> str:
    return f"radius={_length(arc.a)}" if _is_round(arc) else f"x radius={_length(arc.a)}, y radius={_length(arc.b)}"
