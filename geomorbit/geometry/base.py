"""What every object of a construction shares: how it was made, and when it exists."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import Any, ClassVar, Literal, NamedTuple, NoReturn, Self, TypeVar

from geomorbit.errors import ArgumentError, GeometryError, user_frame, user_place
from geomorbit.geometry.plane import Similarity
from geomorbit.scalar.graph import ZERO, Param, Scalar

MAX_DEPTH = 100_000
# As drawn, lengths below COINCIDENT times the figure's reach are zero, and so are angles below PARALLEL.
COINCIDENT = 1e-12
PARALLEL = 1e-11
# A point that is this near a curve, in the same measure, is meant to be on it.
INCIDENT = 1e-8

Relation = Literal["==", "!=", ">", ">="]
T = TypeVar("T")


class Atom(NamedTuple):
    """A comparison of two scalars."""

    relation: Relation
    left: Scalar
    right: Scalar = ZERO


class Condition(NamedTuple):
    """What a step needs in order to exist. `words` is a template for `subjects`.

    The atom is None where the arithmetic itself fails without the condition. An equation must hold throughout.
    """

    atom: Atom | None
    words: str
    subjects: tuple[object, ...] = ()


@dataclass(frozen=True)
class Recipe:
    """How an object was made. `form` is a function's name, or a template for `args` if it has braces."""

    form: str
    args: tuple[object, ...] = ()
    tex: str | None = None
    # How tightly the written form binds, for brackets: 1 a sum, 2 a product, 3 a power, 4 a single term.
    binding: int = 4


class Thing:
    """An immutable node of a construction.

    `parents` are the objects that must exist for this one to, `conditions` what its own step needs, and `params` the
    free numbers that it brings in. It is `anchored` if its step refers to the page's axes, so that turning or moving
    the free objects need not turn or move it. `reach` is the largest drawn coordinate behind it.
    """

    noun: ClassVar[str] = "an object"
    params: tuple[Param, ...] = ()
    anchored = False

    def __init__(
        self, recipe: Recipe, conditions: Sequence[Condition] = (), *, uses: Iterable[Thing] = (), reach: float = 0.0
    ) -> None:
        self.recipe = recipe
        self.conditions = tuple(conditions)
        self.parents: tuple[Thing, ...] = (*[arg for arg in recipe.args if isinstance(arg, Thing)], *uses)
        depth = 0
        for parent in self.parents:
            if parent.depth > depth:
                depth = parent.depth
            if parent.reach > reach:
                reach = parent.reach
        self.depth: int = depth + 1
        self.reach: float = reach
        if depth >= MAX_DEPTH:
            fail(f"this step ends a chain of more than {MAX_DEPTH:,} steps, which is the limit. Shorten the chain.")

    def __repr__(self) -> str:
        from geomorbit.geometry.wording import Wording

        return Wording().describe(self)

    def _mapped(self, similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]) -> Self:
        """The image of this object."""
        refuse("{0} is {1}, which cannot be reflected, rotated or moved. Map its points instead.", self, self.noun)


def lineage(things: Iterable[Thing]) -> list[Thing]:
    """The objects and all that they were made from, each after its parents. It does not recurse."""
    order: list[Thing] = []
    seen: set[int] = set()
    stack = [(thing, False) for thing in reversed(list(things))]
    while stack:
        thing, expanded = stack.pop()
        if expanded:
            order.append(thing)
        elif id(thing) not in seen:
            seen.add(id(thing))
            stack.append((thing, True))
            stack += [(parent, False) for parent in reversed(thing.parents) if id(parent) not in seen]
    return order


def _in_users_words(template: str, subjects: Sequence[object]) -> str:
    from geomorbit.geometry.wording import Wording, names_in

    frame = user_frame()
    names = names_in({**frame.f_globals, **frame.f_locals}) if frame else {}
    return Wording(names).fill(template, subjects)


def fail(template: str, *subjects: object) -> NoReturn:
    """Raise a GeometryError at the user's line, with the subjects called by the user's names."""
    raise GeometryError(_in_users_words(template, subjects), *user_place())


def refuse(template: str, *subjects: object) -> NoReturn:
    """Raise an ArgumentError in the same way."""
    raise ArgumentError(_in_users_words(template, subjects), *user_place())


def refuse_kind(value: object, wanted: str, function: str) -> NoReturn:
    if isinstance(value, Thing):
        refuse("{0}() needs {1} here, but {2} is {3}.", function, wanted, value, value.noun)
    hint = ""
    if isinstance(value, tuple | list) and value and all(isinstance(item, Thing) for item in value):
        hint = " Unpack it, or choose one of its items."
    elif isinstance(value, tuple | list) and len(value) == 2 and "point" in wanted:
        hint = " Write point(x, y) for a fixed point, or any_point(x, y) for a free one."
    shown = repr(value)
    shown = shown if len(shown) <= 60 else shown[:57] + "..."
    refuse("{0}() needs {1} here, but got {2} ({3}).{4}", function, wanted, shown, type(value).__name__, hint)


def expect(kind: type[Thing], function: str, *values: object) -> None:
    for value in values:
        if not isinstance(value, kind):
            refuse_kind(value, kind.noun, function)


def is_number(value: object) -> bool:
    return isinstance(value, Real | Decimal) and not isinstance(value, bool)


def drawn_number(value: Any, function: str) -> float:
    """A finite float that says only how something is drawn. A quantity gives its drawn value."""
    if isinstance(value, Thing) and isinstance(getattr(value, "value", None), float):
        value = value.value  # type: ignore[attr-defined]
    if not is_number(value):
        refuse_kind(value, "a number", function)
    try:
        number = float(value)
    except OverflowError:
        number = math.inf
    if not math.isfinite(number):
        fail("{0}() needs a finite number here, but got {1}. Check the arithmetic that gave it.", function, str(number))
    return number


def drawn_pair(value: Any, function: str) -> tuple[float, float]:
    """A place on the page, given as (x, y) or as a point."""
    if isinstance(value, Thing) and isinstance(getattr(value, "value", None), tuple):
        value = value.value  # type: ignore[attr-defined]
    if isinstance(value, str) or not hasattr(value, "__len__") or len(value) != 2:
        refuse_kind(value, "a pair (x, y)", function)
    x, y = value
    return drawn_number(x, function), drawn_number(y, function)
