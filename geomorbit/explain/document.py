"""An explanation as headed lists of lines, and those as plain text or as LaTeX."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from geomorbit.explain.steps import printable

# A space at which text is not wrapped.
UNBROKEN = "\u2423"
_WIDTH = 116
_PREAMBLE = r"""\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,amssymb}
\setlength{\parindent}{0pt}
\newcommand{\step}[1]{\par\smallskip{\raggedright\leftskip=1em\hangindent=2em\lineskip=4pt\lineskiplimit=4pt #1\par}}"""


class Math(str):
    """Mathematics, already written for the form in hand. Any other string in a line is plain words."""


# A line that starts with a tab is set further in.
Line = Sequence[str]


class Section(NamedTuple):
    heading: str
    lines: list[Line]


def joined(lines: Iterable[Line], separator: str) -> list[str]:
    return [piece for line in lines for piece in (separator, *line)][1:]


def claim_text(title: Line, sections: Sequence[Section]) -> str:
    blocks = [_wrapped(title, "")]
    for heading, lines in sections:
        blocks.append("\n".join([f"  {heading}", *(_wrapped(line, "    ") for line in lines)]))
    return "\n".join(blocks)


def _wrapped(line: Line, indent: str) -> str:
    if line[0] == "\t":
        line, indent = line[1:], indent + "    "
    wrapper = textwrap.TextWrapper(_WIDTH, indent, indent + " " * 6, break_long_words=False, break_on_hyphens=False)
    return wrapper.fill(printable("".join(line))).replace(UNBROKEN, " ")


def claim_latex(title: Line, sections: Sequence[Section]) -> str:
    blocks = [rf"\subsection*{{\raggedright {_tex(title)}}}"]
    for heading, lines in sections:
        blocks += [rf"\par\medskip\textbf{{{_tex([heading])}}}\nopagebreak"]
        blocks += [rf"\step{{{_tex(line)}}}" + r"\nopagebreak" * line[-1].endswith(":") for line in lines]
    return "\n".join(blocks)


def latex_heading(title: str) -> str:
    return rf"\section*{{{_tex([title])}}}"


def latex_document(blocks: Sequence[str]) -> str:
    from geomorbit.draw.tex_text import stand_ins

    body = "\n\n".join(blocks) or "No claims."
    return "\n".join([_PREAMBLE, *stand_ins([body]), r"\begin{document}", "", body, "", r"\end{document}", ""])


def _tex(line: Line) -> str:
    from geomorbit.draw.tex_text import tex_text

    def piece(text: str) -> str:
        if text == "\t":
            return r"\quad "
        if not isinstance(text, Math):
            # One letter at a time, so that no pair of dollar signs in a user's words becomes a formula.
            return "".join(map(tex_text, printable(text)))
        return r"$\displaystyle " + re.sub(r"[^ -~]", lambda m: rf"\mbox{{{piece(m[0])}}}", text) + "$"

    return "".join(map(piece, line))
