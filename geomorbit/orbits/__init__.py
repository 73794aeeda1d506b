"""Kepler, Gauss and Lagrange: planar orbits in plain NumPy. Angles are in radians; arguments are scalars or arrays."""

from geomorbit.orbits.anomalies import (
    eccentric_anomaly,
    eccentric_from_true,
    hyperbolic_anomaly,
    mean_from_eccentric,
    mean_from_true,
    parabolic_anomaly,
    true_from_eccentric,
    true_from_mean,
)
from geomorbit.orbits.history import (
    OrbitCentre,
    Oval,
    SunAndMoon,
    angle_before_opposition,
    aristarchus_sizes,
    copernicus_centre,
    eratosthenes_radius,
    kepler_earth_distance,
    kepler_oval,
)
from geomorbit.orbits.iterations import (
    ConvergenceError,
    GaussIteration,
    Iteration,
    gauss_curves,
    gauss_iteration,
    gauss_newton,
    kepler_fixed_point,
    kepler_newton,
)
from geomorbit.orbits.lagrange import hill_radius, lagrange_points
from geomorbit.orbits.orbit import Orbit, VelocityComponents
from geomorbit.orbits.series import gauss_coefficients, gauss_terms_needed, gauss_x, gauss_x_series, zeta_error_estimate
from geomorbit.orbits.third_law import GAUSS_K, SUN_MU, gravitational_parameter, orbital_period
from geomorbit.orbits.two_positions import orbit_from_true_anomalies, orbit_from_two_positions, sector_triangle_ratio

__all__ = [
    "GAUSS_K",
    "SUN_MU",
    "ConvergenceError",
    "GaussIteration",
    "Iteration",
    "Orbit",
    "OrbitCentre",
    "Oval",
    "SunAndMoon",
    "VelocityComponents",
    "angle_before_opposition",
    "aristarchus_sizes",
    "copernicus_centre",
    "eccentric_anomaly",
    "eccentric_from_true",
    "eratosthenes_radius",
    "gauss_coefficients",
    "gauss_curves",
    "gauss_iteration",
    "gauss_newton",
    "gauss_terms_needed",
    "gauss_x",
    "gauss_x_series",
    "gravitational_parameter",
    "hill_radius",
    "hyperbolic_anomaly",
    "kepler_earth_distance",
    "kepler_fixed_point",
    "kepler_newton",
    "kepler_oval",
    "lagrange_points",
    "mean_from_eccentric",
    "mean_from_true",
    "orbit_from_true_anomalies",
    "orbit_from_two_positions",
    "orbital_period",
    "parabolic_anomaly",
    "sector_triangle_ratio",
    "true_from_eccentric",
    "true_from_mean",
    "zeta_error_estimate",
]
