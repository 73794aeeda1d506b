"""The values that Ben-Ari, Karsmakers and Dorazio print."""

import numpy as np
import pytest
from numpy import radians
from numpy.testing import assert_allclose

from geomorbit import orbits


def test_eratosthenes():
    assert round(orbits.eratosthenes_radius(800, 0.131)) == 6107
    assert round(orbits.eratosthenes_radius(800, radians(7.5))) == 6112


def test_aristarchus():
    printed = [2143, 40_713, 122_140, 2_320_660]
    assert_allclose(orbits.aristarchus_sizes(6107, radians(87), radians(2)), printed, rtol=0.011)
    # The source rounds 1/cos 87° to 19 and 1/sin 1° to 57.
    assert_allclose(orbits.aristarchus_sizes(6107, np.arccos(1 / 19), 2 * np.arcsin(1 / 57)), printed, atol=0.5)


def test_copernicus():
    offset, direction = orbits.copernicus_centre(92 + 51 / 60, 93 + 14.5 / 60)
    assert offset == pytest.approx(0.03, abs=5e-6)
    assert np.degrees(direction) == pytest.approx(6.45, abs=0.005)


@pytest.mark.parametrize(("offset", "direction"), [(0.03, 0.11), (0.4, -1), (0.2, 2.5)])
def test_copernicus_finds_the_centre_that_made_the_seasons(offset, direction):
    centre = offset * np.exp(1j * direction)
    rays = np.array([-1j, 1, 1j])  # to the spring equinox, the summer solstice and the autumn equinox
    along = centre / rays
    radii = rays * (along.real + np.sqrt(1 - along.imag**2)) - centre
    spring, summer = np.angle(radii[1:] / radii[:-1]) / (2 * np.pi) * 365.25
    assert orbits.copernicus_centre(spring, summer) == pytest.approx((offset, direction))


def test_keplers_distances_of_the_earth():
    distances = orbits.kepler_earth_distance(radians([20.8, 35.8, 42.4, 3.4]), radians([32.1, 60.5, 96.4, 175]))
    assert_allclose(distances, [0.6682, 0.6721, 0.6785, 0.6805], atol=5e-5)


def test_mars_leads_by_a_whole_turn_one_synodic_period_before_opposition():
    assert orbits.angle_before_opposition(779.9) == pytest.approx(2 * np.pi, rel=1e-4)


def test_keplers_oval():
    ratio, e = orbits.kepler_oval(0.00429)
    assert round(ratio, 5) == 0.99573
    assert e == pytest.approx(np.sqrt(1 - ratio**2))


def test_gausss_constant_from_his_year_and_mass_of_the_earth():
    year, mass = 365.2563835, 1 / 354_710
    assert round(orbits.gravitational_parameter(1, year, mass_ratio=mass) ** 0.5, 11) == orbits.GAUSS_K == 0.01720209895
    assert orbits.orbital_period(1, mass_ratio=mass) == pytest.approx(year, abs=1e-7)
    assert orbits.orbital_period(4) == pytest.approx(8 * 365.2568983)


THIRD_LAW = {
    "Mercury": (0.387099, 0.205630, 87.9690, 2.9591),
    "Venus": (0.723332, 0.006773, 224.701, 2.9591),
    "Earth": (1.000000, 0.016710, 365.256, 2.9591),
    "Mars": (1.523662, 0.093412, 686.980, 2.9589),  # printed as 2.9590
    "Vesta": (2.361348, 0.089067, 1325.37, 2.9591),  # printed as Ceres
    "Ceres": (2.768134, 0.075705, 1682.21, 2.9591),  # printed as Vesta
    "Jupiter": (5.203360, 0.048393, 4332.59, 2.9629),
    "Saturn": (9.537070, 0.054151, 10759.2, 2.9583),
    "Uranus": (19.19126, 0.047168, 30685.4, 2.9635),
    "Neptune": (30.06896, 0.008586, 60189.0, 2.9627),
}


@pytest.mark.parametrize("body", THIRD_LAW)
def test_the_table_of_the_third_law(body):
    a, e, period, tabulated = THIRD_LAW[body]
    orbit = orbits.Orbit(a=a, e=e, mu=orbits.gravitational_parameter(a, period))
    assert orbit.period == pytest.approx(period)
    assert round(4 * orbit.areal_rate**2 / orbit.p * 1e4, 4) == tabulated


def test_dorazios_orbit():
    orbit = orbits.Orbit.from_axes(11e9, 7e9, perihelion_speed=1e6)
    assert round(orbit.e, 3) == 0.771
    assert_allclose([orbit.p, orbit.q, orbit.aphelion_distance], [4.455e9, 2.515e9, 19.485e9], atol=5e5)
    assert_allclose(np.linalg.norm(orbit.velocity_components(1234), axis=-1), [0.565e6, 0.435e6], atol=500)
    assert_allclose(orbit.speed([0, orbit.period / 2]), [1e6, 0.129e6], atol=500)
