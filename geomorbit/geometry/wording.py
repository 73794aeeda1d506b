"""Objects, quantities and statements in words and symbols, as plain text or as TeX."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from geomorbit.geometry.base import Condition, Thing

_LOWER = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega"
_UPPER = "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
GREEK = dict(zip(f"{_LOWER} {_UPPER}".split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ", strict=True))
_GREEK_TEX = {letter: f"\\{name} " for name, letter in GREEK.items()}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_NAME = re.compile(r"(?P<stem>[^\W\d_]+)(?:_?(?P<index>\d+)|_(?P<tag>[^\W_]{1,3}))?(?P<primes>_*)")
_TEX_SPECIALS = {"\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim ", " ": r"\ "} | {c: "\\" + c for c in "{}$%#_&"}
_SLOT = re.compile(r"\{(\d+)(?::(\w+))?\}")
_MAX_NESTING = 24
_MAX_PARTS = 400


@dataclass(frozen=True)
class Name:
    """What an object is called: `A1_` has the stem A, the subscript 1 and one prime."""

    stem: str
    subscript: str = ""
    primes: int = 0

    @staticmethod
    def of(variable: str) -> Name:
        match = _NAME.fullmatch(variable)
        if match is None:
            return Name(variable)
        stem, primes = match["stem"], len(match["primes"])
        if len(stem) > 2 and stem not in GREEK and match["tag"]:
            return Name(variable)
        if stem == "lambda" and primes:
            primes -= 1  # The bare word is Python's.
        return Name(GREEK.get(stem, stem), match["index"] or match["tag"] or "", primes)

    @property
    def is_symbol(self) -> bool:
        return len(self.stem) == 1

    @property
    def text(self) -> str:
        subscript = self.subscript
        if subscript:
            subscript = subscript.translate(_SUBSCRIPTS) if subscript.isdecimal() else f"_{subscript}"
        return self.stem + subscript + "′" * self.primes

    @property
    def tex(self) -> str:
        """For mathematics mode, in the subset that both TeX and matplotlib read."""
        stem = _tex_letters(self.stem)
        stem = stem if len(self.stem) <= 2 else rf"\mathrm{{{stem}}}"
        subscript = f"_{{{_tex_letters(GREEK.get(self.subscript, self.subscript))}}}" if self.subscript else ""
        return stem + subscript + "'" * self.primes


def _tex_letters(text: str) -> str:
    return "".join(_GREEK_TEX.get(letter) or _TEX_SPECIALS.get(letter, letter) for letter in text)


def variables_in(namespace: Mapping[str, object]) -> Iterator[tuple[str, Thing]]:
    """The variables that hold objects. IPython's `_`, `_1` and `_i1` for past results are not the user's."""
    for variable, value in list(namespace.items()):
        if isinstance(value, Thing) and isinstance(variable, str) and not re.fullmatch(r"_+\d*", variable):
            yield variable, value


def names_in(namespace: Mapping[str, object]) -> dict[int, Name]:
    """Each object's name, by its id. Of several variables the first counts, and a plain one before a hidden one."""
    names: dict[int, Name] = {}
    for variable, thing in sorted(variables_in(namespace), key=lambda item: item[0].startswith("_")):
        names.setdefault(id(thing), Name.of(variable.lstrip("_")))
    return names


class Wording:
    """Writes about objects, calling them by `names` (keyed by id) where it can.

    `sole` holds the ids of the conics whose measures need no owner: a, not a(orbit).
    """

    def __init__(
        self, names: Mapping[int, Name] | None = None, sole: Container[int] = (), *, tex: bool = False
    ) -> None:
        self.sole = sole
        self.names = names or {}
        self.tex = tex
        self._parts = 0

    def in_tex(self) -> Wording:
        return Wording(self.names, self.sole, tex=True)

    def describe(self, subject: object, _nesting: int = 0) -> str:
        self._parts = self._parts + 1 if _nesting else 0
        if not isinstance(subject, Thing):
            return self._plain(subject)
        name = self._name(subject)
        if name is not None:
            return name.tex if self.tex else name.text
        if _nesting > _MAX_NESTING or self._parts > _MAX_PARTS:
            return r"\ldots " if self.tex else "…"
        recipe = subject.recipe
        if "{" in recipe.form or not recipe.args:
            if self.tex and recipe.tex is None:
                return self._sentence(recipe.form, recipe.args, _nesting + 1)
            return self.fill(recipe.tex if self.tex and recipe.tex else recipe.form, recipe.args, _nesting + 1)
        args = ", ".join(self.describe(arg, _nesting + 1) for arg in recipe.args)
        return rf"\mathrm{{{_tex_letters(recipe.form)}}}({args})" if self.tex else f"{recipe.form}({args})"

    def condition(self, condition: Condition) -> str:
        return (self._sentence if self.tex else self.fill)(condition.words, condition.subjects, 0)

    def fill(self, template: str, subjects: Sequence[object], _nesting: int = 0) -> str:
        """Put subjects into a template.

        `{0:2}` is bracketed if it binds less tightly than 2. `{0:run}` stands for the subjects from 0 on, written
        together as in ABC, and `{0:list}` for the same with commas. `{0:of}` follows a conic's measure, and names the
        conic only where the figure has several of its class.
        """

        def slot(match: re.Match[str]) -> str:
            position, style = int(match[1]), match[2]
            if style in ("run", "list"):
                parts = [self.describe(subject, _nesting) for subject in subjects[position:]]
                if style == "list":
                    return ", ".join(parts)
                names = [self.names.get(id(subject)) for subject in subjects[position:]]
                return "".join(parts) if all(n and n.is_symbol for n in names) else f"[{', '.join(parts)}]"
            if style == "of":
                owner = subjects[position]
                return "" if id(owner) in self.sole else f"({self.describe(owner, _nesting)})"
            text = self.describe(subjects[position], _nesting)
            if style and self._binding(subjects[position]) < int(style):
                return rf"\left({text}\right)" if self.tex else f"({text})"
            return text

        return _SLOT.sub(slot, template)

    def _sentence(self, template: str, subjects: Sequence[object], nesting: int) -> str:
        """A template in plain words, as TeX."""
        pieces = re.split(r"(\{\d+(?::\w+)?\})", template)
        words = (p if i % 2 or not p else rf"\mathrm{{{_tex_letters(p)}}}" for i, p in enumerate(pieces))
        return self.fill("".join(words), subjects, nesting)

    def _name(self, thing: Thing) -> Name | None:
        name = self.names.get(id(thing))
        # `ratio = QR / QT` reads better spelled out, but `e = orbit.eccentricity` does not.
        spelled_out = getattr(thing, "spelled_out", False) and not thing.params
        return None if name is None or (spelled_out and not name.is_symbol) else name

    def _binding(self, subject: object) -> int:
        if isinstance(subject, Thing):
            return 4 if self._name(subject) else subject.recipe.binding
        return 4

    def _plain(self, subject: object) -> str:
        if isinstance(subject, float):
            return f"{subject:.15g}"
        if isinstance(subject, Fraction) and subject.denominator != 1 and self.tex:
            return rf"\frac{{{subject.numerator}}}{{{subject.denominator}}}"
        return _tex_letters(str(subject)) if self.tex else str(subject)
