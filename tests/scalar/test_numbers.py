import math
import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from geometry.kit import verdict

from geomorbit import Construction, any_number, length, pi, point, sqrt
from geomorbit.scalar.graph import Rounded
from geomorbit.scalar.numbers import exact_number, exact_spelling, simplest_between


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (0.1, Fraction(1, 10)),
        (2 / 3, Fraction(2, 3)),
        (-22 / 7, Fraction(-22, 7)),
        (-0.0, 0),
        (1e-30, Fraction(1, 10**30)),
        (1e22, 10**22),
        (0.017202098950, Fraction(1720209895, 10**11)),
        (10**30 + 1, 10**30 + 1),
        (Fraction(1, 3), Fraction(1, 3)),
        (Decimal("0.12345678901234567890"), Fraction(1234567890123456789, 10**19)),
        (np.float32(0.1), Fraction(1, 10)),
        (np.float64(1 / 3), Fraction(1, 3)),
        (np.int64(7), 7),
    ],
)
def test_what_a_number_means(written, meant):
    number = exact_number(written)
    assert number.data == meant
    assert not isinstance(number, Rounded)


def test_small_fractions_come_back_unless_their_spelling_is_short():
    for q in range(1, 60):
        for p in range(-60, 60):
            short = len(Decimal(repr(p / q)).normalize().as_tuple().digits) <= 15
            assert exact_number(p / q).data == (Fraction(repr(p / q)) if short else Fraction(p, q))


def test_every_float_means_a_number_that_rounds_to_it():
    draw = random.Random(0)
    for number in [draw.uniform(-1, 1) * 10 ** draw.randint(-300, 300) for _ in range(300)] + [5e-324, 1.7e308]:
        assert float(exact_number(number).data) == number


def test_simplest_between_has_the_least_denominator():
    ends = sorted({Fraction(p, q) for p in range(8) for q in range(1, 6)})
    for index, low in enumerate(ends):
        for high in ends[index + 1 :]:
            found = simplest_between(low, high)
            assert low < found < high
            assert not any(Fraction(math.floor(low * q) + 1, q) < high for q in range(1, found.denominator))


@pytest.mark.parametrize(
    ("number", "spelling"),
    [
        (math.sqrt(2), "sqrt(2)"),
        (-math.sqrt(3) / 2, "-sqrt(3/4)"),
        (math.pi, "pi"),
        (math.pi / 3, "1/3 * pi"),
        (math.e, None),
    ],
)
def test_rounded_constants_are_recognised(number, spelling):
    assert isinstance(exact_number(number), Rounded)
    assert exact_spelling(number) == spelling


def test_claims_take_numbers_exactly():
    x = any_number(1)
    assert verdict(0.1 * x + 0.2 * x == 0.3 * x) == "proved"
    assert verdict(2 / 3 * x * 3 == 2 * x) == "proved"
    assert verdict(0.666666666666667 * x * 3 == 2 * x) == "disproved"


@pytest.mark.parametrize(
    ("exact", "rounded", "cure"),
    [(length(point(0, 0), point(1, 1)), math.sqrt(2), "sqrt(2)"), (pi, math.pi, "pi"), (sqrt(3), 3**0.5, "sqrt(3)")],
)
def test_the_report_names_a_rounded_constant_and_its_cure(exact, rounded, cure):
    c = Construction()
    c.claim(exact == rounded)
    (result,) = c.check()
    assert result.verdict == "disproved"
    assert str(rounded)[:7] in result.reason and cure in result.reason
