"""What every object of a construction shares: how it was made, and when it exists."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import TYPE_CHECKING, Any, ClassVar, Literal, NamedTuple, NoReturn, Self, TypeVar

from geomorbit.errors import ArgumentError, GeometryError, PartError, user_frame, user_place
from geomorbit.geometry.plane import Similarity
from geomorbit.scalar.graph import ZERO, Param, Scalar

MAX_DEPTH = 100_000
# As drawn, lengths below COINCIDENT times the figure's reach are zero, and so are angles below PARALLEL.
COINCIDENT = 1e-12
PARALLEL = 1e-11
# A point that is this near a curve, in the same measure, is meant to be on it.
INCIDENT = 1e-8

# The form of a recipe for a product, which is written as 2a or as SP·HP according to its factors.
PRODUCT = "{0:2}·{1:2}"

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

    def applied_to(self, part: Thing) -> Recipe:
        """The same map of another object, such as one vertex of the polygon that this recipe maps."""
        return Recipe(self.form, (part, *self.args[1:]), self.tex, self.binding)


class Thing:
    """An immutable node of a construction.

    `parents` are the objects that must exist for this one to, `conditions` what its own step needs, and `params` the
    free numbers that it brings in. It is `anchored` if its step refers to the page's axes, so that turning or moving
    the free objects need not turn or move it. `reach` is the largest drawn coordinate behind it.
    """

    noun: ClassVar[str] = "an object"
    params: tuple[Param, ...] = ()
    anchored = False
    recipe: Recipe
    conditions: tuple[Condition, ...]
    parents: tuple[Thing, ...]
    depth: int
    reach: float

    def __init__(
        self, recipe: Recipe, conditions: Sequence[Condition] = (), *, uses: Iterable[Thing] = (), reach: float = 0.0
    ) -> None:
        parents = (*[arg for arg in recipe.args if isinstance(arg, Thing)], *uses)
        depth = 0
        for parent in parents:
            if parent.depth > depth:
                depth = parent.depth
            if parent.reach > reach:
                reach = parent.reach
        # The busiest constructors go round __setattr__, which is slow.
        own = self.__dict__
        own["recipe"], own["conditions"], own["parents"] = recipe, tuple(conditions), parents
        own["depth"], own["reach"] = depth + 1, reach
        if depth >= MAX_DEPTH:
            fail(f"this step ends a chain of more than {MAX_DEPTH:,} steps, which is the limit. Shorten the chain.")

    if not TYPE_CHECKING:  # A type checker would take these to allow any attribute.

        def __setattr__(self, name: str, value: object) -> None:
            if not sys._getframe(1).f_globals.get("__name__", "").startswith("geomorbit."):
                self.__delattr__(name)
            self.__dict__[name] = value

        def __delattr__(self, name: str) -> None:
            refuse_part(
                "{0} is {1}, and objects never change, so its .{2} cannot be set or deleted.\n"
                "Make a new object instead, or change the line that makes this one.",
                *(self, self.noun, name),
            )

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
    from geomorbit.geometry.variables import variables_of
    from geomorbit.geometry.wording import Wording, names_in

    return Wording(names_in(variables_of(user_frame()))).fill(template, subjects)


def fail(template: str, *subjects: object) -> NoReturn:
    """Raise a GeometryError at the user's line, with the subjects called by the user's names."""
    raise GeometryError(_in_users_words(template, subjects), *user_place())


def refuse(template: str, *subjects: object) -> NoReturn:
    """Raise an ArgumentError in the same way."""
    raise ArgumentError(_in_users_words(template, subjects), *user_place())


def refuse_part(template: str, *subjects: object) -> NoReturn:
    """Raise a PartError in the same way."""
    raise PartError(_in_users_words(template, subjects), *user_place())


def _usage(function: str) -> str:
    """A sentence that shows the arguments of a function of the language, for one that was given the wrong ones."""
    import inspect

    found = getattr(sys.modules["geomorbit"], function, None)
    if not inspect.isfunction(found):
        return ""
    parameters = (
        "*" * (each.kind is each.VAR_POSITIONAL) + each.name + "=..." * (each.default is not each.empty)
        for each in inspect.signature(found).parameters.values()
    )
    return f" Call it as {function}({', '.join(parameters)})."


def _called(function: str) -> str:
    return f"{function}()" if function.isidentifier() else function


def refuse_kind(value: object, wanted: str, function: str) -> NoReturn:
    """Refuse an argument of a function, or an operand of an operator."""
    hint = _usage(function)
    if isinstance(value, Thing):
        refuse("{0} needs {1} here, but {2} is {3}.{4}", _called(function), wanted, value, value.noun, hint)
    if isinstance(value, tuple | list) and value and all(isinstance(item, Thing) for item in value):
        refuse(
            "{0} needs {1} here, but got the {2} ({3:list}). Unpack it, or choose one of its items.",
            *(_called(function), wanted, type(value).__name__, *value[:8], *["…"] * (len(value) > 8)),
        )
    if isinstance(value, tuple | list) and len(value) == 2 and "point" in wanted:
        hint = " Write point(x, y) for a fixed point, or any_point(x, y) for a free one."
    shown = repr(value)
    shown = shown if len(shown) <= 60 else shown[:57] + "..."
    refuse("{0} needs {1} here, but got {2} ({3}).{4}", _called(function), wanted, shown, type(value).__name__, hint)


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
        words = "{0} needs a finite number here, but got {1}. Check the arithmetic that gave it."
        fail(words, _called(function), str(number))
    return number


def drawn_pair(value: Any, function: str) -> tuple[float, float]:
    """A place on the page, given as (x, y) or as a point."""
    if isinstance(value, Thing) and isinstance(getattr(value, "value", None), tuple):
        value = value.value  # type: ignore[attr-defined]
    ordered = isinstance(value, tuple | list) or getattr(value, "shape", None) == (2,)
    if not ordered or len(value) != 2:
        refuse_kind(value, "a pair (x, y)", function)
    x, y = value
    return drawn_number(x, function), drawn_number(y, function)
