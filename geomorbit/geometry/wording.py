"""Objects, quantities and statements in words and symbols, as plain text or as TeX."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

from geomorbit.geometry.base import PRODUCT, Condition, Thing
from geomorbit.geometry.phrases import CIRCLE_OF_RADIUS, CIRCLE_THROUGH, LETTERED, PHRASES

_LOWER = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
    "phi chi psi omega"
)
_UPPER = "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
GREEK = dict(zip(f"{_LOWER} {_UPPER}".split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ", strict=True))
GREEK_NAMES = {letter: name for name, letter in GREEK.items()}
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_GREEK_TEX = {letter: f"\\{name} " for name, letter in GREEK.items()}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_NAME = re.compile(r"(?P<stem>[^\W\d_]+)(?:_?(?P<index>\d+)|_(?P<tag>[^\W_]{1,3}))?(?P<primes>_*)")
_TEX_SPECIALS = {"\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim ", " ": r"\ "} | {c: "\\" + c for c in "{}$%#_&"}
_SYMBOLS = "neq geq leq angle measuredangle perp parallel triangle to cdot"
_TEX_SPECIALS |= {symbol: f"\\{name} " for symbol, name in zip("≠≥≤∠∡⟂∥△→·", _SYMBOLS.split(), strict=True)}
_TEX_SPECIALS |= {"°": r"{}^{\circ}", "−": "-"}
_SLOT = re.compile(r"\{(\d+)(?::(\w+))?\}")
_BARE_SLOT = re.compile(r"\{(\d+)\}")
_PARTICIPLE = re.compile(r".*[aeiou].*(ing|ed)")
# Without brackets, a phrase within a phrase within a phrase is no longer clear.
_MAX_PHRASES = 2
_MAX_NESTING = 24
_MAX_PARTS = 400
_MAX_BITS = 2000


@dataclass(frozen=True)
class Name:
    """What an object is called: `A1_` has the stem A, the subscript 1 and one prime."""

    stem: str
    subscript: str = ""
    primes: int = 0
    # The variable that it came from, and whether that holds the conic's measure of the same letter, as `a = orbit.a`.
    variable: str = field(default="", compare=False)
    is_measure: bool = field(default=False, compare=False)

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
    def is_word(self) -> bool:
        return len(self.stem) > 2 and self.stem.isalpha() and self.stem.islower() and not self.subscript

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
        if id(thing) not in names:
            name = Name.of(variable.lstrip("_"))
            names[id(thing)] = replace(name, variable=variable, is_measure=thing.recipe.form == name.text + "{0:of}")
    return names


class Wording:
    """Writes about objects, calling them by `names` (keyed by id) where it can.

    `sole` holds the ids of the conics whose measures need no owner: a, not a(orbit). `only` is the id of the conic if
    there is just one. With `prose`, a sentence has "the tangent at P" where a message about code has tangent(orbit, P).
    """

    def __init__(
        self,
        names: Mapping[int, Name] | None = None,
        sole: Container[int] = (),
        *,
        tex: bool = False,
        prose: bool = False,
        only: int | None = None,
    ) -> None:
        self.sole, self.prose, self.only = sole, prose, only
        self.names = names or {}
        self.tex = tex
        self._parts = 0

    def with_names(self, names: Mapping[int, Name], *, tex: bool = False) -> Wording:
        return Wording(names, self.sole, tex=tex, prose=self.prose, only=self.only)

    def in_tex(self) -> Wording:
        return self.with_names(self.names, tex=True)

    def in_text(self) -> Wording:
        return self.with_names(self.names)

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
        if recipe.form == PRODUCT:
            return self._product(recipe.args[0], recipe.args[1], _nesting + 1)
        if self.prose and recipe.form in LETTERED and self._have_letters(recipe.args):
            return self.fill(LETTERED[recipe.form][self.tex], recipe.args, _nesting + 1)
        if "{" in recipe.form or not recipe.args:
            if self.tex and recipe.tex is None:
                return self._sentence(recipe.form, recipe.args, _nesting + 1)
            return self.fill(recipe.tex if self.tex and recipe.tex else recipe.form, recipe.args, _nesting + 1)
        args = ", ".join(self.describe(arg, _nesting + 1) for arg in recipe.args)
        return rf"\mathrm{{{_tex_letters(recipe.form)}}}({args})" if self.tex else f"{recipe.form}({args})"

    def condition(self, condition: Condition) -> str:
        words = _BARE_SLOT.sub(r"{\1:kind}", condition.words) if self.prose else condition.words
        return (self._sentence if self.tex else self.fill)(words, condition.subjects, 0)

    def fill(self, template: str, subjects: Sequence[object], _nesting: int = 0) -> str:
        """Put subjects into a template.

        {0:2}      bracketed if it binds less tightly than 2 (as {0:lead}) or starts with a minus (as {0:term})
        {0:run}    the subjects from 0 on, as in ABC; without letters, {0:run_f} writes them as a call of f
        {0:list}   the same with commas
        {0:pair}   AB, or without letters "this and that"
        {0:short}  line(A, B) as AB, which {0:kind} writes as line AB; in prose, other objects as phrases
        {0:the}    a name that is a word, with its article
        {0:code}   a name as Python spells it
        {0:of}     after a conic's measure, the conic, where the letter alone would not do
        """

        def slot(match: re.Match[str]) -> str:
            position, style = int(match[1]), match[2] or ""
            subject = subjects[position]
            if style == "list":
                return ", ".join(self._short(each, _nesting) for each in subjects[position:])
            if style == "pair":
                joint = "" if self._have_letters(subjects) else self._words(" and ")
                return joint.join(self._short(each, _nesting) for each in subjects)
            if style.startswith("run"):
                enclosed = template[: match.start()].endswith("(") and template[match.end() :].startswith(")")
                return self._run(subjects[position:], style[4:], enclosed, _nesting)
            if style == "of":
                return "" if self._is_plain(template, subject) else f"({self.describe(subject, _nesting)})"
            if style in ("short", "kind"):
                return self._short(subject, _nesting, kind=style == "kind")
            if style == "number":
                return self._plain(subject) if self.tex else re.sub("^-", "−", self._plain(subject))
            name = self._name(subject) if isinstance(subject, Thing) else None
            if style == "code" and name is not None:
                return name.variable or name.text
            text = self.describe(subject, _nesting)
            if style == "the" and name is not None and name.is_word:
                return self._words("the ") + text
            loose = self._binding(subject) < (int(style) if style.isdecimal() else 2 if style == "lead" else 0)
            signed = (style.isdecimal() or style == "term") and text.startswith(("−", "-"))
            return text if not (loose or signed) else rf"\left({text}\right)" if self.tex else f"({text})"

        return _SLOT.sub(slot, template)

    def _have_letters(self, subjects: Sequence[object]) -> bool:
        return all((name := self.names.get(id(subject))) and name.is_symbol for subject in subjects)

    def _run(self, subjects: Sequence[object], function: str, enclosed: bool, nesting: int) -> str:
        parts = [self.describe(subject, nesting) for subject in subjects]
        if self._have_letters(subjects):
            return "".join(parts)
        function = rf"\mathrm{{{function}}}" if self.tex and function else function
        return ", ".join(parts) if enclosed else f"{function}({', '.join(parts)})"

    def _short(self, subject: object, nesting: int, kind: bool = False) -> str:
        if not isinstance(subject, Thing) or hasattr(subject, "spelled_out"):
            return self.describe(subject, nesting)
        name = self._name(subject)
        if name is None and (joining := self._joining(subject)):
            return (self._words(joining + " ") if kind else "") + self._run(subject.recipe.args, "", False, nesting + 1)
        if self.prose:
            # A variable such as at_P is no word for a sentence, and "the tangent at P" says as much.
            makeshift = name is not None and not name.is_symbol and "_" in name.text
            if (name is None or makeshift) and (phrase := self._phrase(subject, 1 if makeshift else _MAX_PHRASES)):
                return (self._sentence if self.tex else self.fill)(phrase, subject.recipe.args, nesting + 1)
            if name is not None and name.is_word and not name.primes and hasattr(subject, "incidence"):
                noun = getattr(subject, "kind", subject.noun.split()[-1])
                return self._words(
                    f"the {name.stem} {noun}" if _PARTICIPLE.fullmatch(name.stem) else f"the {name.stem}"
                )
        return self.describe(subject, nesting)

    def _joining(self, thing: Thing) -> str | None:
        """The word "line", "ray" or the like, for an object that its points' letters spell."""
        match = re.fullmatch(r"\{0:run_(\w+)\}", thing.recipe.tex or "")
        return match[1] if match and self._have_letters(thing.recipe.args) else None

    def _phrase(self, thing: Thing, depth: int) -> str | None:
        """The template for an object in words, if it is at most `depth` phrases from things that have names."""
        form, args = thing.recipe.form, thing.recipe.args
        phrase = PHRASES.get(form)
        if form == "circle":
            phrase = CIRCLE_OF_RADIUS if hasattr(args[1], "scalar") else CIRCLE_THROUGH
        if phrase is None or not depth:
            return None
        # "The axis" must not be mistaken for another object that the user calls so.
        plain = id(args[0]) == self.only and phrase.partition("[")[0].removeprefix("the ") not in self._taken
        phrase = re.sub(r"\[(.*)\]", "" if plain else r"\1", phrase)
        for arg in args[1:] if plain and "{0" not in phrase else args:
            # Quantities and vectors are formulas, which a phrase may hold.
            if not isinstance(arg, Thing) or id(arg) in self.names or hasattr(arg, "__neg__"):
                continue
            if not (self._joining(arg) or self._phrase(arg, depth - 1)):
                return None
        return _BARE_SLOT.sub(r"{\1:short}", phrase)

    def _words(self, text: str) -> str:
        return rf"\mathrm{{{_tex_letters(text)}}}" if self.tex else text

    def _is_plain(self, template: str, owner: object) -> bool:
        """Whether a measure's letter will do alone: its conic is the only one, and nothing else has that name."""
        letter = template.partition("{")[0]
        return id(owner) in self.sole and letter not in self._taken

    @cached_property
    def _taken(self) -> set[str]:
        return {name.text for name in self.names.values() if not name.is_measure}

    def _product(self, left: object, right: object, nesting: int) -> str:
        """Factors stand side by side where a book would put them so: 2a, 4√3, 2SP and a²b, but SP·HP and 2·3."""
        first, second = self.fill("{0:lead}", [left], nesting), self.fill("{0:2}", [right], nesting)
        if self._is_numeral(left):
            awkward = r"\{*(\d|\\frac|\\mathrm|\\ldots)" if self.tex else r"[\d…]|(?!sin|cos|tan|log)[a-z_]{2}"
            plain = re.fullmatch(r"[-−]?[\d.]+", first) or first.lstrip("-").startswith(r"\frac")
            together = bool(plain) and not re.match(awkward, second)
        else:
            together = self._is_letter(right) and self._is_monomial(left) and not first.endswith(")")
            together = together and not re.search(r"[e/][-+]?\d|_[^{]", first)
        return first + second if together else first + (r"\cdot " if self.tex else "·") + second

    def _is_numeral(self, thing: object) -> bool:
        return isinstance(thing, Thing) and thing.recipe.form == "{0:number}" and self._name(thing) is None

    def _is_letter(self, thing: object) -> bool:
        """Whether something is written as one small letter, perhaps to a power."""
        if not isinstance(thing, Thing):
            return False
        name, recipe = self._name(thing), thing.recipe
        if name is None and re.fullmatch(r"\{0:4\}[⁰¹²³⁴⁵⁶⁷⁸⁹]+", recipe.form) and isinstance(recipe.args[0], Thing):
            name, recipe = self._name(recipe.args[0]), recipe.args[0].recipe
        if name is not None:
            return name.is_symbol and name.stem.islower()
        return recipe.form == "π" or bool(
            re.fullmatch(r"[a-z]\{0:of\}", recipe.form) and self._is_plain(recipe.form, recipe.args[0])
        )

    def _is_monomial(self, thing: object) -> bool:
        for _ in range(_MAX_NESTING):
            if not isinstance(thing, Thing) or self._name(thing) or thing.recipe.form != PRODUCT:
                return self._is_numeral(thing) or self._is_letter(thing)
            thing, last = thing.recipe.args
            if not self._is_letter(last):
                break
        return False

    def _sentence(self, template: str, subjects: Sequence[object], nesting: int) -> str:
        """A template in plain words, as TeX."""
        pieces = re.split(r"(\{\d+(?::\w+)?\})", template)
        words = (p if i % 2 or not p else self._words(p) for i, p in enumerate(pieces))
        return self.fill("".join(words), subjects, nesting)

    def _name(self, thing: Thing) -> Name | None:
        name = self.names.get(id(thing))
        # `ratio = QR / QT` reads better spelled out, but `e = orbit.eccentricity` does not. A statement always does.
        spelled_out = getattr(thing, "spelled_out", False) and not _is_free(thing)
        return None if name is None or (spelled_out and (not name.is_symbol or hasattr(thing, "atoms"))) else name

    def _binding(self, subject: object) -> int:
        if not isinstance(subject, Thing) or self._name(subject):
            return 4
        if self.tex and (subject.recipe.tex or "").startswith((r"\lim", r"\int")):
            return 1
        if self.tex and self._is_numeral(subject) and "^" in self._plain(subject.recipe.args[0]):
            return 2
        return subject.recipe.binding

    def _plain(self, subject: object) -> str:
        if isinstance(subject, Fraction):
            if subject.numerator.bit_length() + subject.denominator.bit_length() > _MAX_BITS:
                return self._plain(float(subject)) + (r"\ldots " if self.tex else "…")
            if subject.denominator != 1 and self.tex:
                return "-" * (subject < 0) + rf"\frac{{{abs(subject.numerator)}}}{{{subject.denominator}}}"
        if isinstance(subject, float):
            # Two floats that differ must not read alike.
            text = f"{subject:.15g}" if float(f"{subject:.15g}") == subject else repr(subject)
            digits, _, power = text.partition("e")
            if not power:
                return text
            if not self.tex:
                return f"{digits}e{int(power)}"
            return (digits[:-1] if digits in ("1", "-1") else digits + r"\times ") + f"10^{{{int(power)}}}"
        return _tex_letters(str(subject)) if self.tex else str(subject)


def _is_free(thing: Thing) -> bool:
    return any(param.role != "side" for param in thing.params)
