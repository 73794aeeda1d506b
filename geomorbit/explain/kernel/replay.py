"""The steps that are not arithmetic. Each takes the prover's value, checks it, and notes what is left to trust."""

from __future__ import annotations

import math
import sys
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from geomorbit.explain.kernel.numbers import Failed, Field, Number, forget
from geomorbit.explain.kernel.series import Series, TooShort


class Case(NamedTuple):
    """One case of signs: where it is, and the prover's value for each step that needs one."""

    where: str
    values: Mapping[str, str]
    # Sums of angles that are zero here.
    sums: Sequence[str] = ()
    # Square roots that are real only on this case's boundary, and are continued into it as roots of the size.
    continued: Sequence[str] = ()


class Frame(NamedTuple):
    """A choice of coordinates, the meaning of its symbols, and the cases that are checked in it."""

    about: str
    steps: Callable[[Replay], None]
    symbols: str
    # How many equations each case must reach.
    identities: int
    cases: Sequence[Case]
    roots: Sequence[str] = ()
    # An angle, and the symbol for the tangent of its half; or None where the angle is π.
    tangents: Sequence[tuple[str, str | None]] = ()
    # A symbol for the angle of the direction (x, y), with x and y.
    arms: Sequence[tuple[str, str, str]] = ()
    # A symbol for the logarithm of a size, and what it is the size of.
    logs: Sequence[tuple[str, str]] = ()
    factors: Sequence[str] = ()


class Claim(NamedTuple):
    title: str
    frames: Sequence[Frame] = ()
    # What the proof needs beyond these checks, and what is left out of them.
    given: Sequence[str] = ()
    not_replayed: Sequence[str] = ()


def times(u: tuple[Any, Any], v: tuple[Any, Any]) -> tuple[Any, Any]:
    """The product of two directions as complex numbers, which adds their angles."""
    return u[0] * v[0] - u[1] * v[1], u[0] * v[1] + u[1] * v[0]


def raised(u: tuple[Any, Any], count: int) -> tuple[Any, Any]:
    """The direction of a whole multiple of an angle."""
    if count <= 0:
        return raised((u[0], -u[1]), -count) if count else (1, 0)
    return u if count == 1 else times(raised(u, count // 2), raised(u, count - count // 2))


class Replay:
    """One case of one claim. `facts` collects the signs that were taken as given."""

    def __init__(self, field: Field, frame: Frame, case: Case) -> None:
        self.field, self.frame, self.case = field, frame, case
        self.number, self.read = field.number, field.read
        self.facts: dict[str, None] = {}
        self.identities = 0

    def symbols(self, names: str) -> list[Number]:
        return [self.read(name) for name in names.split()]

    def require_zero(self, value: Any, otherwise: str) -> None:
        if not self.number(value).is_zero:
            raise Failed(otherwise)

    def equal(self, left: Any, right: Any) -> None:
        """The closing identity: the difference is zero, or a multiple of a sum of angles that is zero."""
        difference = self.number(left) - right
        for text in self.case.sums if not difference.is_zero else ():
            total = self.read(text)
            if not difference.expanded({f: n for f, n in difference.powers.items() if n < 0}) % total.expanded({}):
                _, (_, y) = self._direction(total / total.scale)
                self.require_zero(y, f"{text} is not a multiple of pi")
                self.facts[f"{text}, which is checked to be a multiple of pi, is 0"] = None
                difference = self.number(0)
                break
        self.require_zero(difference, f"the two sides differ by {difference}")
        self.identities += 1

    def abs(self, step: str, x: Any) -> Any:
        if isinstance(x, Series) and not (x.terms and step in self.case.values):
            return Series(self.field, x.start, [])
        sign = self.read(self.case.values.get(step, "1"))
        self.require_zero(sign * sign - 1, f"the sign given for {step} is not 1 or -1")
        self._not_negative(step, x * sign)
        return x * sign

    def hypot(self, step: str, x: Any, y: Any) -> Any:
        return self.sqrt(step, x * x + y * y)

    def sqrt(self, step: str, x: Any) -> Any:
        if isinstance(x, Series) and not (x.terms and step in self.case.values):
            return Series(self.field, x.start // 2, [])
        if step in self.case.continued:
            x = -x
            self.facts[f"the radicand of {step} is not positive, so only its zeros count"] = None
        value = self.read(self.case.values.get(step, "0"))
        square = x.terms[0] if isinstance(x, Series) else x
        self.require_zero(value * value - square, f"the square of the value given for {step} is not its radicand")
        root = x.sqrt(value) if isinstance(x, Series) else value
        self._not_negative(step, root)
        return root

    def _not_negative(self, step: str, x: Any) -> None:
        value = x.terms[0] if isinstance(x, Series) else x
        if not value.is_rational:
            self.facts[f"{step} {'leads with' if isinstance(x, Series) else '='} {value} >= 0"] = None
        elif value.scale < 0:
            raise Failed(f"the value given for {step} is negative")

    def root(self, step: str, *coefficients: Any) -> Number:
        """A root of the polynomial with these coefficients, the constant term first."""
        value = self.read(self.case.values[step])
        total = sum(value**power * coefficient for power, coefficient in enumerate(coefficients))
        self.require_zero(total, f"the value given for {step} is not a root of its equation")
        self.facts[f"{step} = {value} is the root meant, among those of its equation"] = None
        return value

    def log(self, step: str, x: Any) -> Any:
        value, size = self.read(self.case.values[step]), x.at_zero() if isinstance(x, Series) else self.number(x)
        ratio = size
        for multiple, base in self._in_terms_of(value, [(self.read(name), of) for name, of in self.frame.logs]):
            self.require_zero(multiple.denominator - 1, f"the value given for {step} has a fraction in it")
            ratio /= self.read(base) ** multiple.numerator
        self.require_zero(ratio * ratio - 1, f"the value given for {step} is not its logarithm")
        if isinstance(x, Series):
            return value + (x / size - 1).taylor(lambda n: Fraction((-1) ** (n + 1), n) if n else Fraction(0))
        return value

    def atan2(self, step: str, y: Any, x: Any) -> Any:
        """The angle of the direction (x, y)."""
        value, x0, y0 = self.read(self.case.values[step]), x, y
        moving = isinstance(x, Series) or isinstance(y, Series)
        if moving:
            zero = Series(self.field, max(each.end for each in (x, y) if isinstance(each, Series)), [])
            x, y = zero + x, zero + y
            x0, y0 = (each.term(min(x.start, y.start)) for each in (x, y))
        parts, direction = self._direction(value)
        _, across = times(raised((self.number(x0), self.number(y0)), -parts), direction)
        self.require_zero(across, f"the value given for {step} is not the angle of its direction")
        self.facts[f"{step} {'tends to' if moving else '='} {value}, which is checked {_up_to(parts)}"] = None
        if moving:
            along, across = times((x, y), (x0, -y0))
            return value + (across / along).taylor(lambda n: Fraction((0, 1, 0, -1)[n % 4], n or 1))
        return value

    def cos_sin(self, step: str, angle: Any) -> tuple[Any, Any]:
        if isinstance(angle, Series):
            small = angle - angle.at_zero()
            cos = small.taylor(lambda n: Fraction((1, 0, -1, 0)[n % 4], math.factorial(n)))
            sin = small.taylor(lambda n: Fraction((0, 1, 0, -1)[n % 4], math.factorial(n)))
            return times((cos, sin), self.cos_sin(step, angle.at_zero()))
        parts, (x, y) = self._direction(self.number(angle))
        if parts == 1 and self.number(x * x + y * y - 1).is_zero:
            return self.number(x), self.number(y)
        cos, sin = (self.read(self.case.values[f"{name} {step}"]) for name in ("cos", "sin"))
        wrong = f"the values given for the cosine and sine of {step} are not theirs"
        self.require_zero(cos * cos + sin * sin - 1, wrong)
        self.require_zero(times(raised((cos, sin), -parts), (x, y))[1], wrong)
        self.facts[f"({cos}, {sin}) is the direction of {angle}, which is checked {_up_to(parts)}"] = None
        return cos, sin

    def _direction(self, angle: Number) -> tuple[int, tuple[Any, Any]]:
        """The least n for which n times the angle is made of whole known angles, and the direction of that."""
        known: list[tuple[Number, Any]] = [(self.read(name), (x, y)) for name, x, y in self.frame.arms]
        known += [(self.read("pi"), None)] if "pi" in self.field.index else []
        known += [(self.read(size), tangent) for size, tangent in self.frame.tangents]
        terms = self._in_terms_of(angle, known)
        parts, direction = math.lcm(*(multiple.denominator for multiple, _ in terms)), (1, 0)
        for multiple, how in terms:
            if isinstance(how, str):
                t = self.read(how)
                own = (1 - t * t) / (1 + t * t), 2 * t / (1 + t * t)
            else:
                own = (self.read(how[0]), self.read(how[1])) if how else (-1, 0)
            if all(self.number(part).is_zero for part in own):
                raise Failed("an angle has no direction")
            direction = times(direction, raised(own, int(multiple * parts)))
        return parts, direction

    def _in_terms_of(self, total: Number, known: Sequence[tuple[Number, Any]]) -> list[tuple[Fraction, Any]]:
        """A number as a sum of rational multiples of known ones, each with what is known of it."""
        if total.is_zero:
            return []
        for size, about in known:
            if (total / size).is_rational:
                return [((total / size).scale, about)]
        poly = total.expanded({}) if min(total.powers.values(), default=0) >= 0 else {}
        if len(poly) < 2:
            raise Failed(f"nothing is known of {total}")
        terms = (Number(self.field, total.scale, self.field.ring({m: c}), {}) for m, c in poly.items())
        return [found for term in terms for found in self._in_terms_of(term, known)]

    def limit(self, quantity: Callable[[Series], Any], power: int = 1) -> Number:
        """The limit as a step, written as ε^power, falls to zero. The series grow until they settle it."""
        for length in (1, 2, 3, 4, 6, 9, 13, 19, 28, 42):
            try:
                value = quantity(Series(self.field, power, [self.number(int(n == 0)) for n in range(length)]))
                return value.at_zero() if isinstance(value, Series) else self.number(value)
            except TooShort:
                continue
        raise Failed("the series do not settle a limit")


def _up_to(parts: int) -> str:
    return "up to a multiple of pi" + (f"/{parts}" if parts > 1 else "")


def replay_frame(frame: Frame) -> bool:
    """Check and report each case. The facts that all of them share are listed once."""
    if not frame.cases:
        print(f"  {frame.about}\n    FAILED: it has no case")
        return False
    field, done, passed = Field(frame.symbols.split(), frame.roots, frame.factors), [], True
    for case in frame.cases:
        replay = Replay(field, frame, case)
        try:
            frame.steps(replay)
            if not replay.identities:
                raise Failed("no identity was reached")
            if replay.identities != frame.identities:
                raise Failed(f"it has {frame.identities} identities, but {replay.identities} were reached")
            outcome = "the identity holds" if replay.identities == 1 else f"{replay.identities} identities hold"
        except Exception as error:
            outcome, passed = f"FAILED: {error if isinstance(error, Failed) else repr(error)}", False
        done.append((case.where, outcome, replay.facts))
    forget()
    print(f"  {frame.about}")
    meanings = [*frame.roots, *(f"{t} = tan({size}/2)" for size, t in frame.tangents if t)]
    meanings += [f"{name} is the angle of ({x}, {y})" for name, x, y in frame.arms]
    for meaning in (*meanings, *(f"{name} = log|{size}|" for name, size in frame.logs)):
        print(f"    with {meaning if len(meaning) < 100 else meaning[:96] + ' ...'}")
    shared = [fact for fact in done[0][2] if all(fact in facts for _, _, facts in done)]
    for fact in shared:
        print(f"    given: {fact}")
    for where, outcome, facts in done:
        print(f"    {where}: {outcome}")
        for fact in facts:
            if fact not in shared:
                print(f"      given: {fact}")
    return passed


def main(claims: Sequence[Claim]) -> int:
    """Replay the claims, and return the exit status."""
    sys.set_int_max_str_digits(0)
    counts = dict.fromkeys(("checked", "partly checked", "not replayed", "FAILED"), 0)
    for claim in claims:
        print(claim.title, flush=True)
        passed = [replay_frame(frame) for frame in claim.frames]
        for fact in claim.given:
            print(f"  given: {fact}")
        for part in claim.not_replayed:
            print(f"  not replayed: {part}")
        status = "not replayed" if not passed else "partly checked" if claim.not_replayed else "checked"
        status = status if all(passed) else "FAILED"
        counts[status] += 1
        print(f"  => {status}\n")
    print(", ".join(f"{count} {status}" for status, count in counts.items() if count) or "No claims")
    return 1 if counts["FAILED"] else 0 if 0 < counts["checked"] == len(claims) else 3
