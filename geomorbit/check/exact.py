"""Evaluation of the scalar graph in the exact field, on demand, within one cell of signs at a time."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from dataclasses import field as default
from fractions import Fraction
from typing import TypeVar

from flint import arb, ctx, fmpq

from geomorbit.check import series
from geomorbit.check.angles import Angles, AngleSettings, Direction
from geomorbit.check.field import Element, Field, Missing, Restart, Unsupported, Variable
from geomorbit.check.roots import Roots, Univariate, primes_of
from geomorbit.check.signs import Signs
from geomorbit.scalar.balls import real_roots
from geomorbit.scalar.graph import Param, Scalar
from geomorbit.scalar.program import Program

T = TypeVar("T")

PRECISION = 320
_MOST_SPARE = 96
_REMEMBERED = 16
_RECALL_COST = 200
_ARITHMETIC = ("add", "sub", "mul", "div")
_SQUARES_AWAY = ("sqrt", "abs", "hypot")


@dataclass
class Settings:
    """What an attempt learns about how to set up the next."""

    spare: int = 0
    angles: AngleSettings = default(default_factory=AngleSettings)


def with_enough_room(attempt: Callable[[], T], settings: Settings) -> T:
    """Run an exact computation again and again until its settings suffice."""
    with ctx.workprec(PRECISION):
        while True:
            divisions = dict(settings.angles.divisions)
            try:
                return attempt()
            except Restart:
                if divisions == settings.angles.divisions:
                    settings.spare = 2 * settings.spare + 2
                if settings.spare > _MOST_SPARE:
                    raise Unsupported(f"it needs more than {_MOST_SPARE} different roots and angles") from None


def first_settings(operations: set[str]) -> Settings:
    irrational = operations & {"sqrt", "hypot", "atan2", "pi", "root", "log", "limit"}
    return Settings(4 if irrational else 0)


class Evaluator:
    """Exact values in terms of `variables`, with `substitution` put in for other parameters.

    The square root of a node in `lenient` is taken of its size, which carries it continuously beyond its domain.
    Use it inside `with_enough_room`.
    """

    def __init__(
        self,
        variables: Sequence[Param],
        substitution: Mapping[Param, Scalar],
        settings: Settings,
        budget: float = math.inf,
        lenient: Sequence[Scalar] = (),
    ) -> None:
        self.field = Field(len(variables), settings.spare, budget)
        self.signs = Signs(self.field)
        self.roots = Roots(self.signs)
        self.angles = Angles(self.roots, settings.angles)
        self.variable_of: dict[Param, Variable] = dict(zip(variables, self.field.parameters, strict=True))
        for position, (param, variable) in enumerate(self.variable_of.items()):
            _set_up(variable, param, position)
        self.program = Program()
        for param, scalar in substitution.items():
            self.program.slot[param] = self.program.add(scalar)
        self._lenient = {self.program.add(scalar) for scalar in lenient}
        self.values: dict[int, Element] = {}
        self.levels: dict[int, int] = {}
        # For each limit's slot, the elements that must not vanish for its value to be right.
        self.provisos: dict[int, list[Element]] = {}
        self._other_roots: dict[tuple[int, ...], list[tuple[int, list[Univariate]]]] = {}
        self._past: dict[int, list[tuple[list[Element], Element]]] = {}
        self._directions: dict[int, tuple[Direction, int]] = {}

    def forget_above(self, level: int) -> None:
        """Drop what depended on more than the first `level` choices of the trail."""
        stale = [slot for slot, needs in self.levels.items() if needs > level]
        for slot in stale:
            past, value = self._past.setdefault(slot, []), self.values[slot]
            given = [self.values[need] for need in self._needs(slot)]
            if not any(all(map(operator.is_, given, earlier)) and value is old for earlier, old in past):
                past[:] = [(given, value), *past[: _REMEMBERED - 1]]
        for slot in stale:
            del self.values[slot], self.levels[slot]
            self.provisos.pop(slot, None)
        for earlier in self._other_roots.values():
            earlier[:] = [entry for entry in earlier if entry[0] in self.values]
        self._directions = {slot: entry for slot, entry in self._directions.items() if entry[1] <= level}
        self.roots.forget_above(level)

    def value(self, scalar: Scalar) -> Element:
        wanted = self.program.add(scalar)
        values, levels, signs = self.values, self.levels, self.signs
        outer, stack = signs.level, [wanted]
        while stack:
            slot = stack[-1]
            if slot in values:
                stack.pop()
                continue
            needs = self._needs(slot)
            missing = [need for need in needs if need not in values]
            if missing:
                stack += reversed(missing)
                continue
            signs.level, signs.origin = max([levels[need] for need in needs], default=0), slot
            values[slot] = self._recall(slot, [values[need] for need in needs])
            levels[slot] = signs.level
        signs.level, signs.origin = max(outer, levels[wanted]), None
        return values[wanted]

    def _recall(self, slot: int, given: list[Element]) -> Element:
        """Signs often cancel, and then a cell repeats the values of an earlier one. Equal values are kept as one."""
        past = self._past.get(slot)
        if past is None:
            return self._compute(slot, given)
        self.field.spend(_RECALL_COST)
        if self.program.code[slot].op in _ARITHMETIC:
            for earlier, old in past:
                if all(map(operator.is_, given, earlier)):
                    return old
        value = self._compute(slot, given)
        return next((old for _, old in past if old.same_as(value)), value)

    def _needs(self, slot: int) -> tuple[int, ...]:
        op, args, _ = self.program.code[slot]
        if op == "mul" and args[0] == args[1] and self.program.code[args[0]].op in _SQUARES_AWAY:
            return self.program.code[args[0]].args
        if op in ("sin", "cos") and self._angular(args[0]):
            return ()
        return args

    def _angular(self, slot: int) -> Param | None:
        node = self.program.nodes[slot]
        return node if isinstance(node, Param) and node.role == "angle" else None

    def _compute(self, slot: int, given: list[Element]) -> Element:
        op, args, data = self.program.code[slot]
        match op:
            case "mul" if args[0] == args[1] and (inner := self.program.code[args[0]].op) in _SQUARES_AWAY:
                return given[0] if inner == "sqrt" else sum((each * each for each in given), self.field.zero)
            case "mul":
                return given[0] * given[1]
            case "sub":
                return given[0] - given[1]
            case "add":
                return given[0] + given[1]
            case "div":
                return given[0] / given[1]
            case "const":
                return self.field.number(data)
            case "input":
                param = self.program.params[data]
                own = self.variable_of[param]
                return self.angles.size_of(param, own) if param.role == "angle" else self.field.element(own.poly)
            case "pi":
                return self.angles.pi()
            case "abs":
                return self.signs.absolute(given[0])
            case "sqrt":
                return self.roots.sqrt(given[0], of_size=args[0] in self._lenient)
            case "hypot":
                return self.roots.hypot(*given)
            case "cos" | "sin":
                return self._direction(args[0], given)[op == "sin"]
            case "atan2":
                return self.angles.atan2(*given)
            case "log":
                return self._log(given[0])
            case "root":
                return self._root(slot, given)
            case "limit":
                value, self.provisos[slot] = series.limit(data, given, self.angles, self._log)
                return value
        raise Unsupported(f"it uses the operation {op}")

    def _direction(self, slot: int, given: list[Element]) -> Direction:
        if slot not in self._directions:
            if param := self._angular(slot):
                direction = self.angles.free_angle(param, self.variable_of[param]).whole
            else:
                direction = self.angles.direction(given[0])
            self._directions[slot] = direction, self.signs.level
        direction, level = self._directions[slot]
        self.signs.level = max(self.signs.level, level)
        return direction

    def _log(self, element: Element) -> Element:
        """A sum over the factors, each with one variable for the logarithm of its size."""
        field, total = self.field, self.field.zero
        if element.is_zero or (element.is_fixed and self.signs.of(element) <= 0):
            raise Missing
        for poly, side in ((element.num, 1), (element.den, -1)):
            scale, parts = self.signs.factorise(poly)
            primes = [(self.signs.factor_for(field.unit * prime), power) for prime, power in primes_of(abs(scale))]
            for factor, power in primes + parts:
                drawn = abs(field.as_drawn(factor.poly)).log()
                variable = self.angles.variable(("log", factor), drawn, field.is_fixed(factor.poly))
                total = total + field.element(variable.poly) * (side * power)
        return total

    def _root(self, slot: int, coefficients: list[Element]) -> Element:
        _, args, (index, count) = self.program.code[slot]
        found = real_roots([each.as_drawn() for each in coefficients])
        if all(each.is_fixed for each in coefficients) and (found is None or len(found) != count):
            raise Unsupported("two roots of an equation could not be told apart") if found is None else Missing
        drawn = found[index] if found is not None and len(found) == count else arb.nan()
        # Roots of one equation differ, so each is a root of what is left when the earlier are divided out.
        earlier = self._other_roots.setdefault(args, [])
        if earlier:
            self.signs.level = max(self.signs.level, self.levels[earlier[-1][0]])
        factors = earlier[-1][1] if earlier else self.roots.factors(coefficients, self.angles.unknown())
        root, rest = self.roots.root_among(factors, drawn, slot)
        earlier.append((slot, rest))
        return root


def _set_up(variable: Variable, param: Param, position: int) -> None:
    """Give a variable its range, and a drawn value moved a little so that no special position of the figure counts."""
    variable.meaning, variable.closed = param, param.closed
    variable.lower, variable.upper = (
        Fraction(bound.data) if bound is not None and bound.op == "const" else None
        for bound in (param.lower, param.upper)
    )
    nudge = (abs(param.value) or 1.0) * 1e-9 * (1 + math.sqrt(2 + position) % 1)
    if param.upper is not None and param.value + nudge >= param.upper.value:
        nudge = -nudge
    variable.drawn = fmpq(*(param.value + nudge).as_integer_ratio())
