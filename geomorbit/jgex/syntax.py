"""The statement of a problem, parsed and checked: `a b = segment a b; m = midpoint m a b ? cong m a m b`."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from fractions import Fraction
from typing import NoReturn

from geomorbit.errors import GeomorbitError
from geomorbit.jgex.definitions import DEFINITIONS, Definition
from geomorbit.jgex.goals import PREDICATES, Predicate

MAX_POINTS = 200
MAX_GOALS = 100
MAX_CHARACTERS = 50_000
MAX_COORDINATE = 1e9

_EXAMPLE = "a b = segment a b; m = midpoint m a b ? cong m a m b"
_POINT = re.compile(r"[^\W\d_]\w{0,31}'{0,3}")
_DECIMAL = r"[-+]?(?:[0-9]{1,30}(?:\.[0-9]{0,30})?|\.[0-9]{1,30})"
_PLACE = re.compile(rf"({_DECIMAL}(?:[eE][-+]?[0-9]+)?)_({_DECIMAL}(?:[eE][-+]?[0-9]+)?)")
_DEGREES = re.compile(rf"({_DECIMAL})[o°]?")
_RADIANS = re.compile(r"([-+]?)([0-9]{0,9})pi/([1-9][0-9]{0,8})")


@dataclass(frozen=True)
class Step:
    """One construction. `given` are the earlier points that it takes, and `new` those that it makes, in its order."""

    definition: Definition
    given: tuple[str, ...]
    new: tuple[str, ...]
    angles: tuple[Fraction, ...]


@dataclass(frozen=True)
class Clause:
    """One construction, or two loci that meet in the new point."""

    text: str
    steps: tuple[Step, ...]

    @property
    def new(self) -> tuple[str, ...]:
        return self.steps[0].new


@dataclass(frozen=True)
class Goal:
    text: str
    predicate: Predicate
    points: tuple[str, ...]


@dataclass(frozen=True)
class Script:
    clauses: tuple[Clause, ...]
    goals: tuple[Goal, ...]
    # Where `@x_y` asks for points to be drawn.
    places: dict[str, complex]


def quoted(text: str) -> str:
    text = text if len(text) <= 70 else text[:67] + "..."
    return "`" + "".join(letter if letter.isprintable() else "?" for letter in text) + "`"


def _reject(where: str, cause: str) -> NoReturn:
    raise GeomorbitError(f"in {quoted(where)}, {cause}")


def parse(text: str) -> Script:
    if not text:
        raise GeomorbitError(f"this name has no problem after it. Write one on the next line, such as `{_EXAMPLE}`.")
    if len(text) > MAX_CHARACTERS:
        raise GeomorbitError(f"the problem is over {MAX_CHARACTERS:,} characters long, which is the limit. Split it.")
    if text.count("?") != 1:
        cause = "more than one `?`. Join goals with `;`" if "?" in text else "no goal. Put one after `?`"
        raise GeomorbitError(f"the problem has {cause}, as in `{_EXAMPLE}`.")
    setup, question = (_parts(half) for half in text.split("?"))
    if not setup or not question:
        missing = "goal after" if setup else "construction before"
        raise GeomorbitError(f"the problem has no {missing} its `?`. Write it like `{_EXAMPLE}`.")
    if len(question) > MAX_GOALS:
        raise GeomorbitError(f"the problem has more than {MAX_GOALS} goals, which is the limit. Split it.")
    defined: set[str] = set()
    places: dict[str, complex] = {}
    clauses = []
    for part in setup:
        clauses.append(_clause(part, defined, places))
        defined.update(clauses[-1].new)
        if len(defined) > MAX_POINTS:
            raise GeomorbitError(f"the problem has more than {MAX_POINTS} points, which is the limit. Split it.")
    return Script(tuple(clauses), tuple(_goal(part, defined) for part in question), places)


def _parts(text: str) -> list[str]:
    return [part for part in map(str.strip, text.split(";")) if part]


def _clause(text: str, defined: set[str], places: dict[str, complex]) -> Clause:
    if text.count("=") != 1:
        _reject(text, "one `=` is needed. Write `points = construction`, with `;` between clauses.")
    left, right = text.split("=")
    new: list[str] = []
    for word in left.split():
        name, at, place = word.partition("@")
        if not _POINT.fullmatch(name):
            _reject(text, f"{quoted(name)} cannot name a point. Use a letter, then up to 31 letters, digits or `_`.")
        if name in defined or name in new:
            _reject(text, f"the point {name} is made a second time. Give the new point another name.")
        if at:
            places[name] = _place(place, text)
        new.append(name)
    if not new:
        _reject(text, "no point is named. Put the new points before the `=`.")
    steps = tuple(_step(part.split(), new, defined, text) for part in right.split(","))
    if len(steps) > 2:
        _reject(text, f"{len(steps)} constructions are given, but two fix a point. Move the others to the goal.")
    for step in steps:
        if len(steps) == 2 and not step.definition.is_locus:
            cause = "is not a line or a circle, so it cannot meet another construction"
            _reject(text, f"{step.definition.name} {cause}. Give it a clause of its own.")
    return Clause(text, steps)


def _place(word: str, where: str) -> complex:
    match = _PLACE.fullmatch(word)
    if match is None:
        _reject(where, f"{quoted('@' + word)} is not a place. Write two numbers, as in a@1.5_-2.")
    x, y = float(match[1]), float(match[2])
    if max(abs(x), abs(y)) > MAX_COORDINATE:
        _reject(where, f"a coordinate is beyond ±{MAX_COORDINATE:,.0f}, which is the limit. Draw the figure smaller.")
    return complex(x, y)


def _unknown(word: str, kind: str, known: Collection[str], where: str) -> NoReturn:
    close = get_close_matches(word[:40].lower(), known, 1)
    fix = f"Did you mean {close[0]}?" if close else f"Use one of {', '.join(sorted(known))}."
    _reject(where, f"{quoted(word)} is not a {kind}. {fix}")


def _step(words: Sequence[str], new: Sequence[str], defined: set[str], where: str) -> Step:
    if not words:
        _reject(where, "a construction is missing. Write one after the `=`, and after any comma.")
    definition = DEFINITIONS.get(words[0]) or _unknown(words[0], "construction", DEFINITIONS, where)
    arguments, formals = words[1:], definition.formals
    if len(arguments) == len(formals):
        made = [word for word, formal in zip(arguments, formals, strict=True) if formal.isupper()]
        arguments = [word for word, formal in zip(arguments, formals, strict=True) if not formal.isupper()]
    else:
        made = list(new)
    if len(new) != len(definition.new):
        cause = f"makes {len(definition.new)} point{'s' * (len(definition.new) > 1)}, not {len(new)}"
        _reject(where, f"{definition.name} {cause}. {definition.usage}")
    if len(arguments) != len(formals) - len(new):
        _reject(where, f"{definition.name} has the wrong number of arguments. {definition.usage}")
    if sorted(made) != sorted(new):
        _reject(where, f"the arguments of {definition.name} do not repeat the new points. {definition.usage}")
    given, angles = arguments[: len(definition.given)], arguments[len(definition.given) :]
    for name in given:
        if name in new:
            _reject(where, f"{name} is made from itself. {definition.usage}")
    _expect_defined(given, defined, where)
    return Step(definition, tuple(given), tuple(made), tuple(_degrees(word, where) for word in angles))


def _degrees(word: str, where: str) -> Fraction:
    if match := _DEGREES.fullmatch(word):
        return Fraction(match[1])
    if match := _RADIANS.fullmatch(word):
        return Fraction(180 * int(match[1] + (match[2] or "1")), int(match[3]))
    _reject(where, f"{quoted(word)} is not an angle. Write it in degrees, as 30, or as 1pi/6.")


def _expect_defined(names: Sequence[str], defined: set[str], where: str) -> None:
    for name in names:
        if name not in defined:
            _reject(where, f"there is no point {quoted(name)} yet. Make it in an earlier clause, or fix its name.")


def _goal(text: str, defined: set[str]) -> Goal:
    word, *points = text.split()
    predicate = PREDICATES.get(word) or _unknown(word, "goal", PREDICATES, text)
    if len(points) < predicate.count or (len(points) > predicate.count and not predicate.or_more):
        wanted = f"{predicate.count}{' or more' * predicate.or_more}"
        _reject(text, f"{word} has {len(points)} points. Give it {wanted}, and put `;` between goals.")
    _expect_defined(points, defined, text)
    return Goal(text, predicate, tuple(points))
