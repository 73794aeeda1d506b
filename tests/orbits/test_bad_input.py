"""Bad input raises an error that names the argument and its range, and nothing returns NaN."""

import contextlib
import inspect

import numpy as np
import pytest

from geomorbit import orbits
from geomorbit.orbits import Orbit

ELLIPSE = Orbit(a=1, e=0.5)
TRANSFER = {"r1": 1, "r2": 1.2, "angle": 0.5, "dt": 0.6, "mu": 1}
ELEMENTS = {"e": 0.5, "mu": 1, "perihelion_time": 0, "perihelion_longitude": 0}
TIMED = ["position", "velocity", "velocity_components", "radius", "speed", "true_anomaly", "swept_area"]
GOOD_CALLS = [
    (orbits.eccentric_anomaly, {"M": 1, "e": 0.5}),
    (orbits.true_from_mean, {"M": 1, "e": 0.5}),
    (orbits.mean_from_eccentric, {"E": 1, "e": 0.5}),
    (orbits.true_from_eccentric, {"E": 1, "e": 0.5}),
    (orbits.eccentric_from_true, {"theta": 1, "e": 0.5}),
    (orbits.mean_from_true, {"theta": 1, "e": 0.5}),
    (orbits.hyperbolic_anomaly, {"M": 1, "e": 2}),
    (orbits.parabolic_anomaly, {"M": 1}),
    (orbits.kepler_fixed_point, {"M": 1, "e": 0.5, "start": 1, "tolerance": 1e-9, "max_steps": 20}),
    (orbits.kepler_newton, {"M": 1, "e": 0.5, "start": 1, "tolerance": 1e-9, "max_steps": 20}),
    (orbits.gauss_iteration, {**TRANSFER, "start": 0, "max_steps": 20}),
    (orbits.gauss_newton, {**TRANSFER, "start": 0, "max_steps": 20}),
    (orbits.gauss_curves, {**TRANSFER, "xi": 0.1}),
    (orbits.orbit_from_two_positions, {**TRANSFER, "t1": 0}),
    (orbits.sector_triangle_ratio, TRANSFER),
    (orbits.orbit_from_true_anomalies, {"r1": 1, "r2": 1.2, "theta1": 0, "theta2": 2, "mu": 1, "t1": 0}),
    (orbits.gauss_coefficients, {"series": "xi", "terms": 3}),
    (orbits.gauss_x, {"xi": 0.1}),
    (orbits.gauss_x_series, {"xi": 0.1, "series": "zeta", "terms": 3}),
    (orbits.gauss_terms_needed, {"g": 1, "series": "xi", "tolerance": 1e-6}),
    (orbits.zeta_error_estimate, {"g": 1, "terms": 3}),
    (orbits.lagrange_points, {"mass_ratio": 0.1}),
    (orbits.hill_radius, {"mass_ratio": 0.1}),
    (orbits.orbital_period, {"a": 1, "mu": 1, "mass_ratio": 0}),
    (orbits.gravitational_parameter, {"a": 1, "period": 1, "mass_ratio": 0}),
    (orbits.eratosthenes_radius, {"distance": 800, "shadow_angle": 0.1}),
    (orbits.aristarchus_sizes, {"earth_radius": 1, "half_moon_angle": 1.5, "moon_angular_diameter": 0.03}),
    (orbits.copernicus_centre, {"spring": 92, "summer": 93, "year": 365}),
    (orbits.kepler_earth_distance, {"angle_at_mars": 0.4, "angle_at_earth": 1}),
    (orbits.angle_before_opposition, {"days": 9, "earth_year": 365, "mars_year": 687}),
    (orbits.kepler_oval, {"excess": 0.1}),
    *((Orbit, {size: 1, **ELEMENTS}) for size in "apq"),
    (Orbit.from_axes, {"a": 2, "b": 1, "perihelion_speed": 1}),
    (ELLIPSE.time_at, {"theta": 1}),
    *((getattr(Orbit(q=1, e=e, mu=9), method), {"t": 1}) for method in TIMED for e in (0.5, 1, 2)),
]
every_call = pytest.mark.parametrize(("function", "good"), GOOD_CALLS, ids=[f.__name__ for f, _ in GOOD_CALLS])


def test_every_public_function_is_listed():
    public = {value for value in vars(orbits).values() if inspect.isfunction(value)}
    assert public <= {function for function, _ in GOOD_CALLS}


@every_call
def test_what_is_no_real_number_is_refused_by_name(function, good):
    function(**good)
    for name in good:
        for bad in (np.nan, np.inf, -np.inf, [0.5, np.nan], "1", 1j, [[1], [1, 2]], 10**400):
            with pytest.raises(ValueError, match=f"^{name} must be"):
                function(**{**good, name: bad})


def numbers_in(answer):
    if isinstance(answer, Orbit):
        return [answer.a, answer.b, answer.p, answer.e, answer.period, answer.perihelion_time, answer.areal_rate]
    if isinstance(answer, orbits.Iteration):
        return [answer.iterates, getattr(answer, "eta", 0)]
    return answer


@every_call
@pytest.mark.filterwarnings("error")
def test_extreme_values_give_numbers_or_an_error_and_no_warning(function, good):
    rng = np.random.default_rng(1)
    extremes = [0, 5e-324, 1e-300, 1e-150, 1e-17, 1 - 1e-16, 1, 1e17, 1e150, 1e300, 1.7e308, -1, -1.7e308]
    names = [name for name in good if name not in ("series", "terms", "max_steps")]
    changes = [{name: value} for name in names for value in extremes]
    changes += [{name: rng.choice(extremes) for name in names if rng.random() < 0.5} for _ in range(40)]
    for change in changes:
        with contextlib.suppress(ValueError):
            answer = numbers_in(function(**{**good, **change}))
            parts = answer if isinstance(answer, list | tuple) else [answer]
            assert not any(np.isnan(np.asarray(part, dtype=float)).any() for part in parts), change


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("eccentric_anomaly(1, -0.1)", "e must be in the range 0 <= e < 1"),
        ("eccentric_anomaly(1, [0.5, 1])", "got e = 1.0 at index [1]"),
        ("eccentric_anomaly([1, 2], [0, 0, 0])", "M has shape (2,), e has shape (3,)"),
        ("hyperbolic_anomaly(1, 1)", "1 < e < inf"),
        ("orbit_from_two_positions(-1, 1, 1, 1)", "0 < r1 < inf"),
        ("orbit_from_two_positions(1, 0, 1, 1)", "0 < r2 < inf"),
        ("orbit_from_two_positions(1, 1, 0, 1)", "0 < angle < pi"),
        ("orbit_from_two_positions(1, 1, 3.141592653589793, 1)", "0 < angle < pi"),
        ("orbit_from_two_positions(1, 1, 60, 1)", "angle must be in radians"),
        ("orbit_from_two_positions(1, 1, 1, 0)", "0 < dt < inf"),
        ("orbit_from_two_positions(1, 1, 1, 1, 0)", "0 < mu < inf"),
        ("orbit_from_two_positions([1, 2], [1, 2, 3], 1, 1)", "r1 has shape (2,), r2 has shape (3,)"),
        ("orbit_from_two_positions(1, 1, 1, 1, method='izzo')", 'method must be "safeguarded", "gauss" or'),
        ("orbit_from_true_anomalies(1, 1, -1, 1)", "must have different cosines"),
        ("orbit_from_true_anomalies(2, 1, 0, 1)", "fit no orbit"),
        ("lagrange_points(0)", "0 < mass_ratio <= 1"),
        ("lagrange_points(81)", "the small mass over the large"),
        ("Orbit(a=1, e=-0.1)", "0 <= e < inf"),
        ("Orbit(a=1, e=1)", "a parabola takes p or q"),
        ("Orbit(a=1, e=2)", "negative for e > 1"),
        ("Orbit(e=0.5)", "exactly one of a, p and q; got none"),
        ("Orbit(a=1, q=1, e=0.5)", "got a and q"),
        ("Orbit(p=[1, 2], e=0).position([1, 2, 3])", "t has shape (3,), the orbit has shape (2,)"),
        ("Orbit(p=1, e=2).time_at(2.2)", "|theta| < arccos(-1/e)"),
        ("Orbit.from_axes(1, 2, perihelion_speed=1)", "0 < b <= a"),
        ("gauss_x(1)", "xi < 1"),
        ("gauss_x_series(0.6, 'zeta', 5)", "xi <= 1/2"),
        ("gauss_coefficients('xi', 10**9)", "1 <= terms <= 200"),
        ("gauss_iteration(1, 1, 1, 1, start=-5)", "-lambda < start < 1"),
        ("copernicus_centre(200, 200)", "less than the year"),
        ("kepler_earth_distance(2, 2)", "less than pi"),
    ],
)
def test_the_message_gives_the_range(call, message):
    with pytest.raises(ValueError) as error:
        eval(call, dict(vars(orbits)))
    assert message in str(error.value)
