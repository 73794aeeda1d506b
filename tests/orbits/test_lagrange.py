"""The five points balance gravity against the rotation."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geomorbit.orbits import hill_radius, lagrange_points

EARTH, AU = 3.0034896e-6, 149_597_870.7


def test_the_earths_points_beside_the_cube_root_estimate():
    earth, sun = 1 / (1 + EARTH), -EARTH / (1 + EARTH)
    L1, L2, L3 = lagrange_points(EARTH)[:3, 0]
    assert round((earth - L1) * AU) == 1_491_551
    assert round((L2 - earth) * AU) == 1_501_532
    assert round(hill_radius(EARTH) * AU) == 1_496_559
    assert (1 - (sun - L3)) / EARTH == pytest.approx(7 / 12, rel=1e-5)


def test_forces_balance_and_the_points_are_in_order():
    ratio = np.logspace(-20, 0, 500)
    points = lagrange_points(ratio)
    assert points.shape == (500, 5, 2)
    z = points[..., 0] + 1j * points[..., 1]
    small = (ratio / (1 + ratio))[:, None]
    from_large, from_small = z + small, z - (1 - small)
    force = z - (1 - small) * from_large / abs(from_large) ** 3 - small * from_small / abs(from_small) ** 3
    assert_allclose(force, 0, atol=1e-14)
    assert (np.sign(from_large.real[:, :3]) == [1, 1, -1]).all()
    assert (np.sign(from_small.real[:, :3]) == [-1, 1, -1]).all()
    assert (np.sign(z.imag) == [0, 0, 0, 1, -1]).all()


def test_equal_masses():
    far, high = 1.19840614455492, 3**0.5 / 2
    assert_allclose(lagrange_points(1), [[0, 0], [far, 0], [-far, 0], [0, high], [0, -high]], atol=1e-14)
