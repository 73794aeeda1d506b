"""Where two conics meet: the roots of a quartic, repeated where the conics touch."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from geomorbit.geometry.base import Atom, Condition, fail
from geomorbit.geometry.circles import Circle
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.plane import QuadraticForm, Vec
from geomorbit.geometry.points import Point
from geomorbit.scalar.graph import ONE, PI, ZERO, Scalar, constant, root, sqrt

# The constant term comes first.
Polynomial: TypeAlias = Sequence[Scalar]
# As drawn, a remainder below this share of a polynomial's size is zero.
_DIVIDES = 1e-11


class Candidate(NamedTuple):
    at: Vec
    conditions: tuple[Condition, ...]


class _Root(NamedTuple):
    value: Scalar
    conditions: tuple[Condition, ...] = ()


def two_conics(u: Conic, v: Conic, known: Sequence[Point]) -> list[Candidate]:
    """Run along u by the chords from one point of it, in the directions normal + t·tangent: v gives a quartic in t.

    Conics that touch as drawn are taken to touch throughout, and their meets carry the equations that say so.
    """
    curves = (u, v)
    if isinstance(u, Circle):
        u, v = v, u
    base = _base(u, v)
    if base is None:
        fail("{0} and {1} are the same curve in the figure, so they have no one point in common. Move one.", *curves)
    normal = u.form.gradient(base)
    along = normal.left()

    def bilinear(form: QuadraticForm) -> list[Scalar]:
        return [normal.dot(form.stretch(normal)), 2 * normal.dot(form.stretch(along)), along.dot(form.stretch(along))]

    # The chord is pull·direction/weight, so v's equation times weight² is a polynomial.
    weight, pull, slope = bilinear(u.form), -2 * normal.squared(), v.form.gradient(base)
    quartic = [v.form.at(base) * term for term in _product(weight, weight)]
    for power, term in enumerate(_product(weight, [slope.dot(normal), slope.dot(along)])):
        quartic[power] += 2 * pull * term
    for power, term in enumerate(bilinear(v.form)):
        quartic[power] += pull * pull * term
    if not 1e-290 < abs(quartic[-1].value) < 1e290:
        fail("{0} and {1} are too large or too small for their meets to be drawn. Draw them nearer size 1.", *curves)
    touching: list[Atom] = []
    for P in known:
        t = (P.at - base).dot(along) / (P.at - base).dot(normal)
        quartic, _ = _divided(quartic, [-t, ONE])
        quartic = _without(quartic, [-t, ONE], touching)
    quartic, repeated = _repeated(quartic, touching)
    words = "{0} touches {1}" if "parabola" not in (u.kind, v.kind) else "{0} touches {1}, perhaps at infinity"
    needs = tuple(Condition(atom, words, curves) for atom in touching)
    found = []
    for t, conditions in (*_simple_roots(quartic, curves), *_simple_roots(repeated, curves)):
        direction = normal + along * t
        if abs(direction.dot(u.form.stretch(direction)).value) > 1e-9 * u.form.size * direction.size**2:
            found.append(Candidate(u.form.second_meet(base, direction), needs + conditions))
    return found


def _base(u: Conic, v: Conic) -> Vec | None:
    """A point of u that is well off v as drawn, with plain coordinates if possible."""
    plain = [ZERO, PI / 2, PI, -PI / 2] if u.periodic else []
    places = [u.position(parameter) for parameter in (*plain, *map(constant, (1, 2, -1, 3, -2)))]
    places = [at for at in places if at.size < 1e3 * u.reach]
    gaps = [v.drawn_gap(at) for at in places]
    if not max(gaps, default=0.0) > 1e-9 * u.reach:
        return None
    return next(at for at, gap in zip(places, gaps, strict=True) if gap >= 0.01 * min(max(gaps), u.reach))


def _product(p: Polynomial, q: Polynomial) -> list[Scalar]:
    terms = [ZERO] * (len(p) + len(q) - 1)
    for i, left in enumerate(p):
        for j, right in enumerate(q):
            terms[i + j] += left * right
    return terms


def _divided(polynomial: Polynomial, monic: Polynomial) -> tuple[list[Scalar], list[Scalar]]:
    """The quotient and the remainder. A polynomial of lower degree than the divisor has the quotient 1."""
    terms, degree = list(polynomial), len(monic) - 1
    for top in range(len(terms) - 1, degree - 1, -1):
        for power in range(degree):
            terms[top - degree + power] -= terms[top] * monic[power]
    return terms[degree:] or [ONE], terms[:degree]


def _without(polynomial: Polynomial, factor: Polynomial, equations: list[Atom]) -> list[Scalar]:
    """Divide by a monic factor as often as it goes as drawn, and add the equations which say that it does."""
    stretch = max(1.0, *(abs(term.value) ** (1 / (len(factor) - 1 - power)) for power, term in enumerate(factor[:-1])))
    while len(polynomial) >= len(factor) and stretch < 1e30:
        quotient, remainder = _divided(polynomial, factor)
        size = max(abs(term.value) * stretch**power for power, term in enumerate(polynomial))
        if not all(abs(term.value) * stretch**power <= _DIVIDES * size for power, term in enumerate(remainder)):
            break
        # The leading term on both sides gives a sampler a scale for the error.
        equations += [Atom("==", term + polynomial[-1], polynomial[-1]) for term in remainder]
        polynomial = quotient
    return list(polynomial)


def _repeated(polynomial: Polynomial, equations: list[Atom]) -> tuple[list[Scalar], Polynomial]:
    """The parts of a polynomial whose roots are simple and repeated as drawn, the second with each root once."""
    for factor, times in _repeatable_factors(polynomial):
        needed: list[Atom] = []
        rest = _without(polynomial, factor, needed)
        if len(polynomial) - len(rest) >= times * (len(factor) - 1):
            equations += needed
            return rest, factor
    return list(polynomial), [ONE]


def _repeatable_factors(polynomial: Polynomial) -> Iterator[tuple[Polynomial, int]]:
    """For each way in which roots can repeat, the rarest first: what the factor would be, and how often it would go."""
    degree = len(polynomial) - 1
    if degree < 2:
        return
    mean = -polynomial[-2] / (degree * polynomial[-1])
    yield [-mean, ONE], degree
    # About the mean of its roots the polynomial is x³ + px + q, or x⁴ + px² + qx + r.
    shifted, rest = [], [term / polynomial[-1] for term in polynomial]
    for _ in range(degree - 1):
        rest, remainder = _divided(rest, [-mean, ONE])
        shifted += remainder
    if degree == 3:
        q, p = shifted
        yield [3 * q / (2 * p) - mean, ONE], 2
    elif degree == 4:
        r, q, p = shifted
        yield [3 * q / (4 * p) - mean, ONE], 3
        yield [mean * mean + p / 2, -2 * mean, ONE], 2
        yield [q * (p * p + 12 * r) / (2 * p * p * p - 8 * p * r + 9 * q * q) - mean, ONE], 2


def _simple_roots(polynomial: Polynomial, curves: tuple[Conic, Conic]) -> list[_Root]:
    import numpy as np

    if len(polynomial) <= 2:
        return [_Root(-polynomial[0] / polynomial[1])] if len(polynomial) == 2 else []
    if len(polynomial) == 3:
        c, b = (term / polynomial[2] for term in polynomial[:2])
        discriminant = b * b - 4 * c
        cuts = (Condition(Atom(">=", discriminant), "{0} cuts {1}", curves),)
        spread = sqrt(discriminant)
        return [_Root((side - b) / 2, cuts) for side in (-spread, spread)] if discriminant.value > 0 else []
    count = int((np.roots([term.value for term in reversed(polynomial)]).imag == 0).sum())
    as_many = (Condition(None, "{0} meets {1} as often as drawn", curves),)
    return [_Root(root(polynomial, index, count), as_many) for index in range(count)]
