"""Real quantities, their arithmetic, and the statements that compare them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from numbers import Rational
from typing import Any, NoReturn, TypeAlias

from geomorbit.geometry.base import (
    PRODUCT,
    Atom,
    Condition,
    Recipe,
    Thing,
    drawn_number,
    fail,
    is_number,
    refuse,
    refuse_kind,
)
from geomorbit.geometry.wording import SUPERSCRIPTS
from geomorbit.scalar import graph
from geomorbit.scalar.graph import Param, Scalar
from geomorbit.scalar.numbers import exact_number

MAX_EXPONENT = 1000


class Statement(Thing):
    """Something that may be claimed or assumed: all of its atoms hold. Join two with `&`.

    `sides` are the two quantities of a comparison, as written.
    """

    noun = "a statement"
    atoms: tuple[Atom, ...]
    sides: tuple[Quantity, Quantity] | None
    spelled_out = True

    def __init__(
        self,
        atoms: Iterable[Atom],
        recipe: Recipe,
        conditions: Sequence[Condition] = (),
        *,
        sides: tuple[Quantity, Quantity] | None = None,
    ) -> None:
        super().__init__(recipe, conditions)
        self.__dict__["atoms"], self.__dict__["sides"] = tuple(atoms), sides

    def __bool__(self) -> NoReturn:
        refuse(
            "the statement {0} has no truth value until it is checked, so it cannot be used with if, assert, and, or, "
            "or in a chain such as a < b < c.\nPass it to claim(...) or assume(...), and join statements with &.",
            self,
        )

    def __and__(self, other: Statement) -> Statement:
        if not isinstance(other, Statement):
            refuse("& joins two statements. Bracket each comparison: (a < b) & (b < c).")
        return Statement(self.atoms + other.atoms, Recipe("{0} and {1}", (self, other)))

    def __or__(self, other: object) -> NoReturn:
        refuse("statements can be joined only with &. For x = a or x = b, claim (x - a) * (x - b) == 0.")

    def __invert__(self) -> NoReturn:
        refuse('a statement cannot be negated. Use != or an inequality, or claim(..., expect="disproved").')


def comparisons(statement: Statement) -> Iterator[Statement]:
    """The statements that were joined with &."""
    pending = [statement]
    while pending:
        part = pending.pop()
        joined = [arg for arg in part.recipe.args if isinstance(arg, Statement)]
        pending += reversed(joined)
        if not joined:
            yield part


class Quantity(Thing):
    """A real number that depends on the figure. `value` is what it comes to as drawn."""

    noun = "a quantity"
    scalar: Scalar
    spelled_out = True
    # NumPy's scalars then leave arithmetic with a quantity to us.
    __array_ufunc__ = None
    # For a limit, the quantity that approaches it.
    approaching: Quantity | None = None
    # For a two-sided limit, whose scalar is that from above, the limit from below.
    from_below: Scalar | None = None
    # What it means in the figure that this is not zero.
    nonzero_words: tuple[str, tuple[object, ...]] | None = None
    # For a product, a quotient or a power, the parts that make it zero.
    factors: tuple[Quantity, ...] = ()

    def __init__(
        self, scalar: Scalar, recipe: Recipe, conditions: Sequence[Condition] = (), *, uses: Iterable[Thing] = ()
    ) -> None:
        super().__init__(recipe, conditions, uses=uses)
        self.__dict__["scalar"] = scalar

    @property
    def value(self) -> float:
        return self.scalar.value

    def __float__(self) -> NoReturn:
        refuse(
            "{0} is an exact quantity, and a float would freeze it as drawn.\n"
            "Use geomorbit's sqrt, sin or cos in place of math's, or .value for the drawn number.",
            self,
        )

    def __format__(self, spec: str) -> str:
        """With a format such as .2f, the drawn value."""
        return format(self.value, spec) if spec else repr(self)

    def __bool__(self) -> NoReturn:
        refuse("the quantity {0} has no truth value. Compare it, and pass the statement to claim(...).", self)

    def __add__(self, other: Amount) -> Quantity:
        other = as_quantity(other, "+")
        return Quantity(self.scalar + other.scalar, Recipe("{0} + {1:term}", (self, other), "{0} + {1:term}", 1))

    def __sub__(self, other: Amount) -> Quantity:
        other = as_quantity(other, "-")
        return Quantity(self.scalar - other.scalar, Recipe("{0} − {1:2}", (self, other), "{0} - {1:2}", 1))

    def __mul__(self, other: Amount) -> Quantity:
        if hasattr(other, "components"):
            return NotImplemented
        other = as_quantity(other, "*")
        product = Quantity(self.scalar * other.scalar, Recipe(PRODUCT, (self, other), binding=2))
        product.__dict__["factors"] = (self, other)
        return product

    def __truediv__(self, other: Amount) -> Quantity:
        other = as_quantity(other, "/")
        recipe = Recipe("{0:lead}/{1:3}", (self, other), r"\frac{{0}}{{1}}", 2)
        quotient = Quantity(self.scalar / other.scalar, recipe, as_divisor(other))
        quotient.factors = (self,)
        return quotient

    def __pow__(self, exponent: Amount) -> Quantity:
        power = as_quantity(exponent, "**").scalar
        if power.op != "const" or abs(power.data) > MAX_EXPONENT or power.data.denominator > 64:
            refuse(
                "an exponent must be a plain number or fraction, at most {0} in size, not {1}.", MAX_EXPONENT, exponent
            )
        number: Fraction = power.data
        base, degree = self, number.denominator
        while degree % 2 == 0:
            base, degree = sqrt(base), degree // 2
        scalar = base.scalar
        if degree > 1:
            scalar = graph.root([-scalar, *[graph.ZERO] * (degree - 1), graph.ONE], 0, 1)
        written = str(number).translate(SUPERSCRIPTS) if number.denominator == 1 else f"^({number})"
        recipe = Recipe("{0:4}" + written, (self, number), "{{0:4}}^{{1}}", 3)
        raised = Quantity(scalar**number.numerator, recipe, as_divisor(self) if number < 0 else (), uses=[base])
        raised.factors = (self,) if number else ()
        return raised

    def __radd__(self, other: Amount) -> Quantity:
        # `sum` starts from 0, and `math.prod` from 1.
        return self if type(other) is int and other == 0 else as_quantity(other, "+") + self

    def __rsub__(self, other: Amount) -> Quantity:
        return as_quantity(other, "-") - self

    def __rmul__(self, other: Amount) -> Quantity:
        return self if type(other) is int and other == 1 else as_quantity(other, "*") * self

    def __rtruediv__(self, other: Amount) -> Quantity:
        return as_quantity(other, "/") / self

    def __rpow__(self, other: Amount) -> Quantity:
        return as_quantity(other, "**") ** self

    def __xor__(self, other: object) -> NoReturn:
        refuse("Python writes a power as **, not ^.")

    def __and__(self, other: object) -> NoReturn:
        refuse("& joins two statements, and binds more tightly than <. Bracket each comparison: (a < b) & (b < c).")

    __rand__ = __and__

    def __neg__(self) -> Quantity:
        return Quantity(-self.scalar, Recipe("−{0:2}", (self,), "-{0:2}", 2))

    def __pos__(self) -> Quantity:
        return self

    def __abs__(self) -> Quantity:
        return Quantity(abs(self.scalar), Recipe("|{0}|", (self,), r"\left|{0}\right|"))

    def __eq__(self, other: Amount) -> Statement:  # type: ignore[override]
        return _compare(self, "==", other)

    def __ne__(self, other: Amount) -> Statement:  # type: ignore[override]
        return _compare(self, "!=", other)

    def __lt__(self, other: Amount) -> Statement:
        return _compare(self, "<", other)

    def __le__(self, other: Amount) -> Statement:
        return _compare(self, "<=", other)

    def __gt__(self, other: Amount) -> Statement:
        return _compare(self, ">", other)

    def __ge__(self, other: Amount) -> Statement:
        return _compare(self, ">=", other)

    __hash__ = Thing.__hash__


Amount: TypeAlias = Quantity | float | Fraction | Decimal

_COMPARISONS: dict[str, tuple[Any, str, str]] = {
    "==": ("==", "=", "="),
    "!=": ("!=", "≠", r"\neq"),
    ">": (">", ">", ">"),
    ">=": (">=", "≥", r"\geq"),
    "<": (">", "<", "<"),
    "<=": (">=", "≤", r"\leq"),
}


def _compare(left: Quantity, operator: str, other: Amount) -> Statement:
    right = as_quantity(other, operator)
    relation, text, tex = _COMPARISONS[operator]
    larger, smaller = (right, left) if operator.startswith("<") else (left, right)
    recipe = Recipe(f"{{0}} {text} {{1}}", (left, right), f"{{0}} {tex} {{1}}")
    return Statement([Atom(relation, larger.scalar, smaller.scalar)], recipe, sides=(left, right))


def as_quantity(amount: Amount, function: str) -> Quantity:
    if isinstance(amount, Quantity):
        return amount
    if not is_number(amount):
        if function.isidentifier():
            refuse_kind(amount, "a number or a quantity", function)
        what = amount.noun if isinstance(amount, Thing) else f"a {type(amount).__name__}"
        refuse(
            "{0} needs a number or a quantity on each side, but {1} is {2}. Measure it with length, area or angle.",
            *(function, amount if isinstance(amount, Thing) else repr(amount)[:60], what),
        )
    value = drawn_number(amount, function)
    scalar = exact_number(amount)
    shown: Fraction | float = scalar.data
    if isinstance(scalar, graph.Rounded):
        shown = value
    elif not isinstance(amount, Rational) and Fraction(f"{float(shown):.15g}") == shown:
        shown = float(shown)
    single = isinstance(shown, float) or shown.denominator == 1
    return Quantity(scalar, Recipe("{0:number}", (shown,), "{0:number}", 4 if single and value >= 0 else 2))


def as_divisor(divisor: Quantity) -> list[Condition]:
    """That each factor of a divisor is not zero."""
    if divisor.scalar is graph.ZERO:
        fail("this divides by {0}, which is zero. Check the arithmetic that gave it.", divisor)
    if divisor.value == 0:
        fail("this divides by {0}, which is zero in the figure. Draw the figure in a more general position.", divisor)
    conditions, pending, splits = [], [divisor], 32
    while pending:
        factor = pending.pop()
        if factor.factors and splits:
            pending, splits = pending + list(reversed(factor.factors)), splits - 1
        elif factor.scalar.op not in ("const", "pi"):
            words, subjects = factor.nonzero_words or ("{0} ≠ 0", (factor,))
            conditions.append(Condition(Atom("!=", factor.scalar), words, subjects))
    return conditions


def any_number(value: float, above: Amount | None = None, below: Amount | None = None) -> Quantity:
    """A free real number, drawn as `value`, strictly between the bounds that are given."""
    drawn = drawn_number(value, "any_number")
    lower, upper = (None if bound is None else as_quantity(bound, "any_number") for bound in (above, below))
    if (lower is not None and drawn <= lower.value) or (upper is not None and drawn >= upper.value):
        low, high = -math.inf if lower is None else lower.value, math.inf if upper is None else upper.value
        if low >= high:
            fail("no number is above {0} and below {1}. Check the order of the bounds.", low, high)
        fail(
            "any_number() is drawn as {0}, which is not strictly between {1} and {2}. Draw it inside.", drawn, low, high
        )
    param = Param(drawn, "number", None if lower is None else lower.scalar, None if upper is None else upper.scalar)
    number = Quantity(param, Recipe("any_number", (drawn,)), uses=[b for b in (lower, upper) if b is not None])
    number.params = (param,)
    return number


pi = Quantity(graph.PI, Recipe("π", (), r"\pi "))


def degrees(amount: Amount) -> Quantity:
    """An angle given in degrees, as an exact number of radians."""
    amount = as_quantity(amount, "degrees")
    return Quantity(amount.scalar / 180 * graph.PI, Recipe("{0:4}°", (amount,), r"{0:4}^{\circ}"))


def sqrt(amount: Amount) -> Quantity:
    """The square root that is not negative. It exists where `amount` is not negative."""
    amount = as_quantity(amount, "sqrt")
    # What is zero throughout may be drawn a little below it, but a plain number is exact.
    reach = amount.reach or 1.0
    if amount.scalar.op == "const" and amount.scalar.data < 0:
        fail("sqrt() is given {0}, which is negative. Check the arithmetic that gave it.", amount)
    if amount.value < -1e-13 * max(reach * reach, reach):
        fail(
            "sqrt() is given {0}, which is {1} in the figure. Draw the figure where it is not negative.",
            amount,
            amount.value,
        )
    recipe = Recipe("√{0:4}", (amount,), r"\sqrt{{0}}", 3)
    conditions = [Condition(Atom(">=", amount.scalar), "{0} ≥ 0", (amount,))] if amount.scalar.op != "const" else []
    result = Quantity(graph.sqrt(amount.scalar if amount.value >= 0 else abs(amount.scalar)), recipe, conditions)
    result.nonzero_words = amount.nonzero_words or ("{0} ≠ 0", (amount,))
    return result


def _function(name: str, argument: Quantity) -> Recipe:
    return Recipe(name + "({0})", (argument,), f"\\{name}" + r"\left({0}\right)")


def sin(angle: Amount) -> Quantity:
    angle = as_quantity(angle, "sin")
    return Quantity(graph.sin(angle.scalar), _function("sin", angle))


def cos(angle: Amount) -> Quantity:
    angle = as_quantity(angle, "cos")
    return Quantity(graph.cos(angle.scalar), _function("cos", angle))


def tan(angle: Amount) -> Quantity:
    angle = as_quantity(angle, "tan")
    cosine = cos(angle)
    if abs(cosine.value) < 1e-15:
        fail("tan({0}) does not exist in the figure, where the angle is right. Draw another angle.", angle)
    return Quantity(graph.sin(angle.scalar) / cosine.scalar, _function("tan", angle), as_divisor(cosine))


def log(amount: Amount) -> Quantity:
    """The natural logarithm. It exists where `amount` is positive."""
    amount = as_quantity(amount, "log")
    if amount.value <= 0:
        fail(
            "log() is given {0}, which is {1} in the figure. Draw the figure where it is positive.",
            amount,
            amount.value,
        )
    condition = Condition(Atom(">", amount.scalar), "{0} > 0", (amount,))
    return Quantity(graph.log(amount.scalar), _function("log", amount), [condition])
