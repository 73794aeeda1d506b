"""A construction: its claims, its assumptions, what it draws, and what its objects are called."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from contextvars import ContextVar
from dataclasses import dataclass
from types import FrameType, TracebackType
from typing import TYPE_CHECKING, Any, Literal, Self

from geomorbit.errors import user_frame, user_place
from geomorbit.geometry.base import Thing, expect, lineage, refuse, refuse_kind
from geomorbit.geometry.circles import Circle
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.quantities import Amount, Statement, as_quantity
from geomorbit.geometry.variables import variables_of
from geomorbit.geometry.wording import Name, Wording, names_in
from geomorbit.results import VERDICTS, Report, Verdict
from geomorbit.scalar.graph import Param
from geomorbit.views import Things, View, drawable

if TYPE_CHECKING:
    from matplotlib.axes import Axes

DEFAULT_TIMEOUT = 60.0
# Set only while `load` runs a file, so that it hears of constructions that no variable holds.
on_construction: ContextVar[Callable[[Construction], None] | None] = ContextVar("on_construction", default=None)


@dataclass(frozen=True, eq=False)
class Claim:
    statement: Statement
    name: str | None
    source: str | None
    expect: Verdict
    as_drawn: bool
    file: str | None
    line: int | None


@dataclass(frozen=True, eq=False)
class Assumption:
    statement: Statement
    file: str | None
    line: int | None


class Construction(View):
    """Collects claims, assumptions and drawing. When its `with` block ends, objects take their variables' names."""

    def __init__(self, title: str = "Construction") -> None:
        if not isinstance(title, str):
            refuse_kind(title, "a title in quotes", "Construction")
        super().__init__()
        self.title = title
        self.file, self.line = user_place()
        self.claims: list[Claim] = []
        self.assumptions: list[Assumption] = []
        self.views: list[View] = []
        self.variables: dict[str, Thing] = {}
        self._before: dict[str, Thing] = {}
        self._frame: FrameType | None = None
        if collect := on_construction.get():
            collect(self)

    def __repr__(self) -> str:
        return f"<Construction {self.title!r} with {len(self.claims)} claims>"

    def __enter__(self) -> Self:
        self._frame = user_frame()
        self._before = variables_of(self._frame)
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._take_names()
        self._frame, self._before = None, {}

    def _take_names(self) -> None:
        """Keep the variables set in the block, and the earlier ones whose objects this construction uses."""
        if self._frame is None:
            return
        variables = variables_of(self._frame)
        fresh = {name: thing for name, thing in variables.items() if self._before.get(name) is not thing}
        used = {id(thing) for thing in lineage([*self._roots(), *fresh.values()])}
        self.name({name: thing for name, thing in variables.items() if id(thing) in used})

    def name(self, variables: Mapping[str, Thing]) -> None:
        """Name objects as if they were held in these variables: for those made in a loop, or outside a block."""
        if not isinstance(variables, Mapping) or not all(isinstance(key, str) and key for key in variables):
            refuse_kind(variables, 'names with their objects, as in {"P1": point},', "name")
        expect(Thing, "name", *variables.values())
        self.variables.update(variables)

    def claim(
        self,
        statement: Statement,
        name: str | None = None,
        source: str | None = None,
        expect: Verdict = "proved",
        as_drawn: bool = False,
    ) -> Claim:
        """State a theorem. It passes when its verdict is `expect`; `as_drawn` also accepts `conditional`."""
        _expect_statement(statement, "claim")
        for text in (name, source):
            if text is not None and not isinstance(text, str):
                refuse_kind(text, "text for name= and source=", "claim")
        if expect not in VERDICTS:
            refuse("expect={0} is not a verdict. Use one of {1}.", repr(expect), ", ".join(map(repr, VERDICTS)))
        self.claims.append(Claim(statement, name, source, expect, bool(as_drawn), *user_place()))
        return self.claims[-1]

    def assume(self, statement: Statement) -> None:
        """Limit every claim to the configurations in which an inequality, or a statement such as `between`, holds."""
        _expect_statement(statement, "assume")
        self.assumptions.append(Assumption(statement, *user_place()))

    def view(self, caption: str = "", around: Things | None = None, inherit: bool = True) -> View:
        """Add a panel to the figure, framed `around` some objects. It starts from the first panel, or else empty."""
        added = View(caption, bool(inherit))
        if around is not None:
            added.frame(drawable([around], "view"))
        self.views.append(added)
        return added

    def _roots(self) -> list[Thing]:
        statements: list[Thing] = [each.statement for each in (*self.assumptions, *self.claims)]  # type: ignore[attr-defined]
        return [*statements, *(thing for view in (self, *self.views) for thing in view._shown())]

    def objects(self) -> list[Thing]:
        """Everything that the construction uses, each after what it was made from."""
        self._take_names()
        return lineage([*self.variables.values(), *self._roots()])

    def parameters(self) -> list[Param]:
        """The free numbers behind those objects, in an order that is the same each time the file runs."""
        return list(dict.fromkeys(param for thing in self.objects() for param in thing.params))

    def names(self) -> dict[int, Name]:
        """What each named object is called, by its id."""
        self._take_names()
        return names_in(self.variables)

    def wording(self, *, tex: bool = False) -> Wording:
        conics = [thing for thing in self.objects() if isinstance(thing, Conic)]
        groups = [c for c in conics if isinstance(c, Circle)], [c for c in conics if not isinstance(c, Circle)]
        sole = {id(group[0]) for group in groups if len(group) == 1}
        return Wording(self.names(), sole, tex=tex, prose=True, only=id(conics[0]) if len(conics) == 1 else None)

    def check(self, timeout: float = DEFAULT_TIMEOUT, seed: int = 0, jobs: int = 1) -> Report:
        """Check every claim, each for at most `timeout` seconds."""
        from geomorbit.running import check_construction

        return check_construction(self, timeout=timeout, seed=seed, jobs=jobs)

    def explain(
        self,
        claim: str | int | None = None,
        format: Literal["text", "latex", "script"] = "text",
        timeout: float = DEFAULT_TIMEOUT,
        seed: int = 0,
    ) -> str:
        """The proof of each claim, or of one by its name or its number from 1; or a SymPy script that replays it."""
        from geomorbit.explain import explain_construction

        return explain_construction(self, claim, format, timeout, seed)

    def formula(self, quantity: Amount) -> Any:
        """A quantity as a SymPy expression in the named parameters."""
        from geomorbit.check.formulas import formula

        return formula(self, as_quantity(quantity, "formula"))

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the figure with matplotlib, on `ax` or on new axes, and return them."""
        from geomorbit.draw import plot

        return plot(self, ax)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the figure to a file, in the format that its suffix names. For .html it checks the claims too."""
        from geomorbit.draw import save

        save(self, path, self.check)

    def _repr_svg_(self) -> str:
        """A notebook shows a construction as its figure."""
        from geomorbit.draw import render

        return render(self, "svg").decode()


def _expect_statement(statement: object, function: str) -> None:
    if isinstance(statement, bool) or type(statement).__name__ in ("bool", "bool_"):
        refuse(
            "{0}() needs a statement, but Python had already reduced this one to {1}.\n"
            "Compare quantities such as length(P, Q), not plain numbers; for two points use coincide(P, Q).",
            *(function, str(statement)),
        )
    expect(Statement, function, statement)
