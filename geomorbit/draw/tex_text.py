"""A label's text for LaTeX with no packages. Plain text is escaped, so that it stays text."""

from __future__ import annotations

import re
import unicodedata

from geomorbit.draw.lettering import runs
from geomorbit.geometry.wording import GREEK

_PLAIN = {letter: "\\" + letter for letter in "{}$%#&_"} | {
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\~{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "`": r"\`{}",
}
# pdflatex reads these as they are.
_NATIVE = set("ßøØæÆœŒłŁ–—‘’“”…§¶†¡¿£©\u00a0")
_ACCENTS = set("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327")
_SYMBOLS = (
    "−- ×times ·cdot ⋅cdot ÷div ±pm ∓mp ≤le ≥ge ≠ne ≈approx ≡equiv ≅cong ∼sim ∝propto ∞infty ∠angle △triangle "
    "⊥perp ⟂perp ∥parallel →to ←leftarrow ↔leftrightarrow ⇒Rightarrow ∈in ∩cap ∪cup ∂partial ∇nabla √surd ℓell "
    "∑sum ∫int ⊙odot ⊕oplus µmu ϑvartheta ϕphi ϵepsilon ϖvarpi ϱvarrho ςvarsigma"
)
_MATHEMATICS = (
    {letter: f"\\{name} " for name, letter in GREEK.items()}
    | {entry[0]: f"\\{entry[1:]} " for entry in _SYMBOLS.split()}
    | dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο−", "ABEZHIKMNOPTXo-", strict=True))
    | {"′": r"{}^\prime ", "″": r"{}^{\prime\prime}", "°": r"{}^\circ ", "½": r"\frac12", "¼": r"\frac14"}
    | {letter: f"{{}}^{{{plain}}}" for letter, plain in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-", strict=True)}
    | {letter: f"{{}}_{digit}" for digit, letter in enumerate("₀₁₂₃₄₅₆₇₈₉")}
)
# What stands in for the commands that matplotlib knows and LaTeX may not. A document's own definition comes first.
_STAND_INS = {
    "boldsymbol": r"[1]{\mbox{\boldmath$#1$}}",
    "dfrac": r"[2]{{\displaystyle\frac{#1}{#2}}}",
    "binom": r"[2]{{#1\choose#2}}",
    "operatorname": r"[1]{\mathop{\mathrm{#1}}\nolimits}",
    "overset": r"[2]{\mathop{#2}\limits^{#1}}",
    "underset": r"[2]{\mathop{#2}\limits_{#1}}",
    "mathbb": r"{\mathbf}",
    "mathfrak": r"{\mathbf}",
    "mathscr": r"{\mathcal}",
    "degree": r"{{}^\circ}",
    "measuredangle": r"{\angle}",
    "leqslant": r"{\le}",
    "geqslant": r"{\ge}",
    "varnothing": r"{\emptyset}",
    # A letter that the document cannot set appears as its code.
    "geomorbitletter": r"[2]{\ifdefined\Umathchar#1\else\ifcsname u8:\detokenize{#1}\endcsname#1\else[U+#2]\fi\fi}",
}
_IN_FORMULA = re.compile(r"\\text\s*\{((?:\\.|[^\\}])*)\}|\\[ -~]|[%#&]|\^(?=\^)|[^ -~]")


def tex_text(text: str) -> str:
    parts = runs(unicodedata.normalize("NFC", text))
    return "".join(_formula(part) if index % 2 else _plain(part) for index, part in enumerate(parts))


def stand_ins(texts: list[str]) -> list[str]:
    """The definitions that these results of `tex_text` need."""
    used = {name for text in texts for name in re.findall(r"\\([A-Za-z]+)", text)}
    return [rf"\providecommand{{\{name}}}{body}" for name, body in _STAND_INS.items() if name in used]


def _plain(text: str) -> str:
    return "".join(map(_plain_letter, text))


def _plain_letter(letter: str) -> str:
    if letter in _MATHEMATICS:
        return rf"\ensuremath{{{_MATHEMATICS[letter].strip()}}}"
    base, *accents = list(unicodedata.normalize("NFD", letter))
    if letter in _NATIVE or (base.isascii() and not accents):
        return _PLAIN.get(base, base)
    if ord(letter) < 0x180 and base.isascii() and _ACCENTS.issuperset(accents):
        return letter
    return rf"\geomorbitletter{{{letter}}}{{{ord(letter):04X}}}"


def _formula(formula: str) -> str:
    def mended(match: re.Match[str]) -> str:
        found = match[0]
        if match[1] is not None:
            return r"\mbox{" + _plain(re.sub(r"\\([{}$])", r"\1", match[1])) + "}"
        if found in "%#&":
            return "\\" + found
        if found == "^":
            return "^{}"
        return found if found.isascii() else _MATHEMATICS.get(found) or rf"\mbox{{{_plain_letter(found)}}}"

    return f"${_IN_FORMULA.sub(mended, formula)}$" if formula.strip() else ""
