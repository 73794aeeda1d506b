"""Gauss's X and its series, against Karsmakers's tables and mpmath."""

from fractions import Fraction

import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose

from geomorbit.orbits import gauss_coefficients, gauss_terms_needed, gauss_x, gauss_x_series, zeta_error_estimate

G = np.radians(np.arange(5, 90, 5))
TERMS_FOR_82 = [3, 4, 4, 5, 5, 5, 6, 7, 7, 8, 9, 10, 11, 13, 16, 21, 31]


def fractions(text):
    return [Fraction(word) for word in text.split()]


def test_series_75_and_82():
    assert gauss_coefficients("xi", 6) == [c * 4 / 3 for c in fractions("1 6/5 48/35 32/21 128/77 256/143")]
    assert gauss_coefficients("zeta", 6) == [c * 8 for c in fractions("1/6 1/5 1/35 -1/315 1/1155 -1/3003")]


def test_appendix_g():
    assert gauss_coefficients("reciprocal", 14) == fractions("""
        3/4 -9/10 9/175 26/875 6228/336875 265896/21896875 19139024/2299171875 385073504/65143203125
        2060869592128/476522530859375 9945695595904/3063359126953125 186453795500433152/74802124281650390625
        3492931512980992/1789524504345703125 87638492237288707072/56345513181721435546875
        26283191098024392546304/20879142940115665283203125""")
    assert gauss_coefficients("nu", 14) == fractions("""
        0 0 2/35 52/1575 1384/67375 59088/4379375 38278048/4138509375 770147008/117257765625
        4121739184256/857740555546875 19891391191808/5514046428515625 372907591000866304/134643823706970703125
        6985863025961984/3221144107822265625 175276984474577414144/101421923727098583984375
        52566382196048785092608/37582457292208197509765625""")


def test_the_tables_of_terms_needed():
    assert list(gauss_terms_needed(G, "zeta")) == TERMS_FOR_82
    for series in ("reciprocal", "nu"):
        assert list(gauss_terms_needed(G, series)) == [3, 4, 4, 5, 6, 6, 7, 7, 8, 9, 10, 11, 12, 13, 15, 17, 19]


def test_formula_83_is_below_the_true_error_and_gives_one_term_too_few_at_80_degrees():
    for terms in range(1, 12):
        assert zeta_error_estimate(np.pi / 3, terms) < abs(gauss_x_series(0.25, "zeta", terms) - gauss_x(0.25))
    by_83 = [next(n for n in range(1, 40) if zeta_error_estimate(g, n) < 5e-9) for g in G]
    assert by_83 == [*TERMS_FOR_82[:-2], 20, 31]


def test_x_is_the_hypergeometric_function():
    xi = np.concatenate([-np.logspace(-12, 12, 49), np.linspace(-0.2, 0.99, 120), [0, 1e-9, 1 - 1e-12]])
    with mpmath.workdps(30):
        exact = [float(mpmath.hyp2f1(1, 3, 2.5, float(x)) * 4 / 3) for x in xi]
    assert_allclose(gauss_x(xi), exact, rtol=1e-14)


def test_x_has_no_pole_at_one_half():
    assert gauss_x(0.5) == pytest.approx(np.pi, rel=1e-15)


@pytest.mark.parametrize("series", ["xi", "reciprocal", "nu", "zeta"])
def test_each_series_sums_to_the_closed_form(series):
    g = np.radians([20, 45, 75])
    assert_allclose(gauss_x_series(np.sin(g / 2) ** 2, series, 60), (2 * g - np.sin(2 * g)) / np.sin(g) ** 3, 1e-13)


def test_series_75_converges_far_from_zero():
    assert gauss_x_series(0.8, "xi", 200) == pytest.approx(gauss_x(0.8), rel=1e-13)
