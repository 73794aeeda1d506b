"""Angles in the exact field.

An angle is a variable of its own, tied to a direction: a free angle's comes from the tangent of its half, and a
measured angle's from its arms. A sum of angles is signed by multiplying directions and counting half turns.
"""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import dataclass
from dataclasses import field as default
from fractions import Fraction
from functools import cached_property
from itertools import product
from typing import NamedTuple

from flint import arb, fmpq, fmpz, fmpz_poly

from geomorbit.check.field import Element, Missing, Poly, Restart, Unsupported, Variable
from geomorbit.check.roots import Roots
from geomorbit.scalar.balls import ball
from geomorbit.scalar.graph import Param, Scalar, ancestry

_LARGEST_MULTIPLE = 24
_MOST_SUMMANDS = 4


class Direction(NamedTuple):
    x: Element
    y: Element

    def times(self, other: Direction) -> Direction:
        return Direction(self.x * other.x - self.y * other.y, self.x * other.y + self.y * other.x)

    def power(self, exponent: int) -> Direction:
        """For a negative exponent, this is right in size only for a unit."""
        result, base = (
            Direction(self.x.field.one, self.x.field.zero),
            Direction(self.x, self.y if exponent > 0 else -self.y),
        )
        for bit in bin(abs(exponent))[2:]:
            result = result.times(result).times(base) if bit == "1" else result.times(result)
        return result


@dataclass
class AngleSettings:
    """How finely each free angle is divided, and which are set to the half turn that a tangent cannot reach."""

    divisions: dict[Hashable, int] = default(default_factory=dict)
    straight: frozenset[Hashable] = frozenset()


@dataclass(eq=False)
class FreeAngle:
    """`part` is the unit direction of the angle over `division`. The bounds, where known, are in half turns."""

    key: Hashable
    division: int
    part: Direction
    tangent: Variable | None
    lower: Fraction | None = None
    upper: Fraction | None = None

    @cached_property
    def whole(self) -> Direction:
        return self.part.power(self.division)

    @property
    def may_be_straight(self) -> bool:
        if self.tangent is not None and self.tangent.fixed:
            return False
        return self.lower is None or self.upper is None or max(-self.lower, self.upper) > self.division


class Angles:
    def __init__(self, roots: Roots, settings: AngleSettings) -> None:
        self.roots, self.signs, self.field, self.settings = roots, roots.signs, roots.field, settings
        self.free: dict[Hashable, FreeAngle] = {}
        self.measured: dict[Variable, Direction] = {}
        # Elements that the ranges of the free angles make positive.
        self.positive: list[Element] = []
        self._named: dict[Hashable, Variable] = {}
        self.signs.angle_sign, self.signs.angles_cancel = self.sign_of_sum, self.is_zero

    def variable(self, key: tuple[Hashable, ...], drawn: arb, fixed: bool) -> Variable:
        if key not in self._named:
            self._named[key] = self.field.new_variable(key, drawn, fixed)
        return self._named[key]

    def pi(self) -> Element:
        pi = self.variable(("pi",), arb.pi(), True)
        pi.lower, pi.upper = Fraction(314159265, 10**8), Fraction(314159266, 10**8)
        return self.field.element(pi.poly)

    def size_of(self, param: Param, own: Variable) -> Element:
        """An angular parameter as a number. Its own variable is its tangent."""
        angle = self.free_angle(param, own)
        drawn = 2 * angle.division * arb(own.drawn).atan() if angle.tangent else angle.division * arb.pi()
        return self.field.element(self.variable(("angle", param), drawn, False).poly)

    def free_angle(self, key: Hashable, own: Variable | None = None, size: Element | None = None) -> FreeAngle:
        """The angle for a key: an angular parameter with its `own` variable, or any other `size`."""
        if key in self.free:
            return self.free[key]
        field, division = self.field, self.settings.divisions.get(key, 1)
        if key in self.settings.straight:
            tangent, part = None, Direction(-field.one, field.zero)
        else:
            if own is not None:
                assert isinstance(key, Param)
                tangent = own
                own.meaning = ("tan", key, division)
                own.drawn = fmpq(*math.tan(float(own.drawn) / (2 * division)).as_integer_ratio())
                own.lower = own.upper = None
            else:
                assert size is not None
                tangent = field.new_variable(
                    ("tan", key, division), (size.as_drawn() / (2 * division)).tan(), size.is_fixed
                )
            t = tangent.poly
            part = Direction(field.element(1 - t * t, 1 + t * t), field.element(2 * t, 1 + t * t))
        angle = self.free[key] = FreeAngle(key, division, part, tangent)
        if isinstance(key, Param):
            self._bound(angle, key)
        return angle

    def _bound(self, angle: FreeAngle, param: Param) -> None:
        low, high = angle.lower, angle.upper = _half_turns(param.lower, -1), _half_turns(param.upper, 1)
        if angle.tangent is None or angle.may_be_straight:
            return
        assert low is not None and high is not None
        angle.tangent.lower, angle.tangent.upper = (
            _tangent_bound(end / angle.division, outwards) for end, outwards in ((low, -1), (high, 1))
        )
        angle.tangent.closed = param.closed
        if low >= 0 and high <= 1 and not param.closed:
            whole = angle.whole
            self.positive.append(whole.y)
            self.signs.learn_positive(whole.y, "the angle is between 0 and π")
            self.positive += [self.of_half_turns(high).x * -1 + whole.x] if high.denominator in (3, 4, 6) else []

    def atan2(self, y: Element, x: Element) -> Element:
        field, signs = self.field, self.signs
        if signs.is_zero(y):
            if x.is_zero:
                raise Missing
            return field.zero if signs.of(x) > 0 else self.pi()
        if x.is_zero:
            return self.pi() * Fraction(signs.of(y), 2)
        if y.num.leading_coefficient() < 0:
            return -self.atan2(-y, x)
        # Scaled by something positive, equal directions have one form, and so one variable.
        common = field.common_factor(x, y)
        if signs.settled(common.num * common.den) > 0:
            x, y = x / common, y / common
        key = ("atan2", *(signs.factor_for(poly) for poly in (x.num, x.den, y.num, y.den)))
        variable = self.variable(key, arb.atan2(y.as_drawn(), x.as_drawn()), x.is_fixed and y.is_fixed)
        self.measured[variable] = Direction(x, y)
        return field.element(variable.poly)

    def direction(self, size: Element) -> Direction:
        """The cosine and sine of an element."""
        field = self.field
        terms = self._linear(size.num) if size.den.is_constant() else None
        if terms is None:
            scale = Fraction(*(math.gcd(*map(int, poly.coeffs())) for poly in (size.num, size.den)))
            scale *= 1 if size.num.leading_coefficient() > 0 else -1
            plain = size * (1 / scale)
            key = (self.signs.factor_for(plain.num), self.signs.factor_for(plain.den))
            return self._multiple(self.free_angle(key, size=plain), scale)
        result = Direction(field.one, field.zero)
        for variable, count in terms.items():
            result = result.times(self._direction_of(variable, Fraction(count, int(size.den.leading_coefficient()))))
        return result

    def _linear(self, poly: Poly) -> dict[Variable | None, int] | None:
        if poly.total_degree() > 1 or self.field.top_root(poly) is not None:
            return None
        variables = self.field.variables
        return {variables[powers.index(1)] if any(powers) else None: int(c) for powers, c in poly.terms()}

    def _free_angle_of(self, variable: Variable | None) -> FreeAngle:
        if variable is None:
            return self.free_angle("radian", size=self.field.one)
        meaning = variable.meaning
        key = meaning if isinstance(meaning, Param) else meaning[1] if meaning[0] == "angle" else ("of", meaning)
        return self.free_angle(key, size=self.field.element(variable.poly))

    def _direction_of(self, variable: Variable | None, multiple: Fraction) -> Direction:
        if variable is not None and variable.meaning == ("pi",):
            return self.of_half_turns(multiple)
        if variable is None and (multiple.denominator > 4 or abs(multiple) > _LARGEST_MULTIPLE):
            # An awkward number of radians is an angle of its own, not a multiple of some tiny common one.
            size = self.field.number(abs(multiple))
            key = (self.signs.factor_for(size.num), self.signs.factor_for(size.den))
            return self._multiple(self.free_angle(key, size=size), multiple / abs(multiple))
        if variable not in self.measured:
            return self._multiple(self._free_angle_of(variable), multiple)
        assert variable is not None
        arms, division = self.measured[variable], multiple.denominator
        if division > 1 and (known := self._in_free_angles(variable)) is not None:
            return self.direction(known * multiple)
        if division == 1 and multiple % 2 == 0:
            doubled, span = arms.times(arms), arms.x * arms.x + arms.y * arms.y
            return Direction(doubled.x / span, doubled.y / span).power(multiple.numerator // 2)
        span, size = self.roots.hypot(*arms), variable.drawn
        unit = Direction(arms.x / span, arms.y / span)
        for prime, power in fmpz(division).factor():
            for _ in range(power):
                size = size / prime
                unit = self._divided(unit, int(prime), size, (variable, division, float(size)))
        return unit.power(multiple.numerator)

    def _multiple(self, angle: FreeAngle, multiple: Fraction) -> Direction:
        parts = multiple * angle.division
        if parts.denominator != 1:
            self.settings.divisions[angle.key] = angle.division * parts.denominator
            raise Restart
        if abs(parts) > 10 * _LARGEST_MULTIPLE:
            raise Unsupported("it takes the sine or cosine of a very large multiple of an angle")
        return angle.part.power(parts.numerator)

    def _divided(self, unit: Direction, parts: int, drawn: arb, key: Hashable) -> Direction:
        """A prime part of an angle that is strictly between -π and π, and not 0."""
        field = self.field
        if parts == 2:
            cosine = self.roots.sqrt((field.one + unit.x) * Fraction(1, 2))
            sine = unit.y / (cosine * 2)
        else:
            first, second = fmpz_poly.chebyshev_t(parts), fmpz_poly.chebyshev_u(parts - 1)
            equation = [field.number(int(c)) for c in first.coeffs()]
            equation[0] = equation[0] - unit.x
            cosine, _ = self.roots.root_among(self.roots.factors(equation, self.unknown()), drawn.cos(), key)
            sine = unit.y / sum((cosine**power * int(c) for power, c in enumerate(second.coeffs())), field.zero)
        return Direction(cosine, sine)

    def unknown(self) -> Variable:
        """A variable to write a polynomial in while it is factored."""
        return self.variable(("unknown",), arb(0), False)

    def of_half_turns(self, multiple: Fraction) -> Direction:
        """The direction of a rational multiple of π, as a product over the prime powers in its denominator."""
        field, whole = self.field, multiple.denominator
        if whole > 720:
            raise Unsupported("it takes the sine or cosine of too fine a fraction of π")
        result, rest = Direction(field.one, field.zero), multiple
        for prime, power in fmpz(whole).factor():
            share = int(prime) ** power
            count = multiple.numerator * pow(whole // share, -1, share) % share
            result, rest = result.times(self._pi_over(share).power(count)), rest - Fraction(count, share)
        return result if rest % 2 == 0 else Direction(-result.x, -result.y)

    def _pi_over(self, share: int) -> Direction:
        field, drawn = self.field, arb.pi() / share
        if share == 2:
            return Direction(field.zero, field.one)
        for prime in (2, 3):
            if share % prime == 0 and share > prime:
                return self._divided(self._pi_over(share // prime), prime, drawn, ("pi", share))
        equation = [
            field.number(int(c) * 2**power) for power, c in enumerate(fmpz_poly.cos_minpoly(2 * share).coeffs())
        ]
        cosine, _ = self.roots.root_among([equation], drawn.cos(), ("pi", share))
        return Direction(cosine, self.roots.sqrt(field.one - cosine * cosine))

    def _in_free_angles(self, measured: Variable) -> Element | None:
        bounded = [
            angle for angle in self.free.values() if isinstance(angle.key, Param) and self._window(angle) is not None
        ]
        return self._as_sum(measured, [self._size_of_free(angle) for angle in bounded])

    def _as_sum(self, measured: Variable, others: list[Variable]) -> Element | None:
        """A measured angle as a signed sum of some of the others and a multiple of a quarter turn, if it is one."""
        field = self.field
        located = [(other, found[1]) for other in others if (found := self._locate(other))]
        for counts in product((0, 1, -1), repeat=len(located)) if len(located) <= _MOST_SUMMANDS else ():
            rest, total = self.measured[measured], field.zero
            for (other, arms), count in zip(located, counts, strict=True):
                if count:
                    rest, total = rest.times(arms.power(-count)), total + field.element(other.poly * count)
            if rest.y.is_zero or rest.x.is_zero:
                scale = 1 if rest.y.is_zero else 2
                counted = self._count((field.element(measured.poly) - total).num * scale)
                if counted is not None and counted[0] % 2 == 0:
                    return total + self.pi() * Fraction(counted[0], 2 * scale)
        return None

    def _size_of_free(self, angle: FreeAngle) -> Variable:
        assert isinstance(angle.key, Param)
        own = next((variable for variable in self.field.parameters if variable.meaning is angle.key), None)
        return own or self.field.used(self.size_of(angle.key, angle.tangent or self.field.parameters[0]).num)[0]

    def is_zero(self, poly: Poly) -> bool:
        """Whether an irreducible polynomial is zero through the relations among its angles."""
        if self._linear(poly) is not None:
            return self.sign_of_sum(poly) == 0
        field = self.field
        for measured in [variable for variable in field.used(poly) if variable in self.measured]:
            known = self._as_sum(measured, [variable for variable in field.used(poly) if variable is not measured])
            if known is not None:
                terms = enumerate(field.coefficients(poly, measured))
                poly = sum((field.element(term) * known**power for power, term in terms), field.zero).num
        return poly.is_zero()

    @staticmethod
    def _window(angle: FreeAngle) -> int | None:
        """The k for which the angle is always between kπ and (k + 2)π, if there is one."""
        if angle.lower is None or angle.upper is None or angle.upper > math.floor(angle.lower) + 2:
            return None
        return math.floor(angle.lower)

    def _count(self, poly: Poly) -> tuple[int, Direction] | None:
        """Where a sum of angles is, with its direction: at 2k for exactly kπ, and 2k + 1 between kπ and (k + 1)π."""
        terms = self._linear(poly)
        if not terms or None in terms:
            return None
        steps: list[tuple[int, Direction]] = []
        half_turns = 0
        for variable, count in terms.items():
            assert variable is not None
            if variable.meaning == ("pi",):
                half_turns = count
                continue
            if abs(count) > _LARGEST_MULTIPLE or (located := self._locate(variable)) is None:
                return None
            place, arms = located
            steps += [(place, arms) if count > 0 else (-place, Direction(arms.x, -arms.y))] * abs(count)
        place, total = 2 * half_turns, Direction(self.field.number(1 - 2 * (half_turns % 2)), self.field.zero)
        for more, arms in steps:
            total = total.times(arms)
            if place % 2 and more % 2:
                side = self.signs.of(total.y)
                place += side * (1 if (place + more) % 4 == 0 else -1)
            place += more
        return place, total

    def _locate(self, variable: Variable) -> tuple[int, Direction] | None:
        if variable in self.measured:
            return self.signs.of(self.measured[variable].y), self.measured[variable]
        param = (
            variable.meaning[1]
            if isinstance(variable.meaning, tuple) and variable.meaning[0] == "angle"
            else variable.meaning
        )
        if not isinstance(param, Param) or param.closed or not (param in self.free or self.measured):
            return None
        if _half_turns(param.lower, -1) is None or _half_turns(param.upper, 1) is None:
            return None
        angle = self._free_angle_of(variable)
        start = self._window(angle)
        if start is None:
            return None
        arms = angle.whole
        return 2 * start + 2 - self.signs.of(arms.y) * (1 if start % 2 == 0 else -1), arms

    def sign_of_sum(self, poly: Poly) -> int | None:
        counted = self._count(poly) if self.measured or self.free else None
        return None if counted is None else (counted[0] > 0) - (counted[0] < 0)

    def direction_of_sum(self, poly: Poly, short: bool = False) -> Direction | None:
        """With `short`, only if the sum is at most a half turn either way in this cell."""
        counted = self._count(poly) if self.measured else None
        return None if counted is None or (short and abs(counted[0]) > 2) else counted[1]


def _half_turns(bound: Scalar | None, outwards: int) -> Fraction | None:
    """A fixed bound in half turns: exactly for a rational multiple of π, and otherwise rounded outwards."""
    if bound is None or any(node.op == "param" for node in ancestry([bound])):
        return None
    exact = _multiple_of_pi(bound)
    return exact if exact is not None else Fraction(round(bound.value / math.pi * 1000) + outwards, 1000)


def _multiple_of_pi(node: Scalar) -> Fraction | None:
    if node.op == "pi" or (node.op == "const" and node.data == 0):
        return Fraction(node.op == "pi")
    if node.op not in ("add", "sub", "mul", "div"):
        return None
    left, right = node.args
    if node.op in ("add", "sub"):
        first, second = _multiple_of_pi(left), _multiple_of_pi(right)
        return None if first is None or second is None else first + second if node.op == "add" else first - second
    if node.op == "mul" and left.op == "const":
        left, right = right, left
    inner = _multiple_of_pi(left) if right.op == "const" else None
    return None if inner is None else inner * Fraction(right.data if node.op == "mul" else 1 / right.data)


def _tangent_bound(half_turns: Fraction, outwards: int) -> Fraction | None:
    """A rational bound on the tangent of half an angle that is at most a half turn either way."""
    if abs(half_turns) == 1:
        return None
    if abs(half_turns) in (0, Fraction(1, 2)):
        return 2 * half_turns
    return Fraction(round(float((ball(half_turns) * arb.pi() / 2).tan()) * 1000) + outwards, 1000)
