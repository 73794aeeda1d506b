"""The ink lies on the curve, and covers all of the curve that is in the frame."""

import math
import random

import numpy as np
import pytest
import shapely

from geomorbit import *  # noqa: F403
from geomorbit.draw.compose import build_scene
from geomorbit.draw.paths import pairs
from geomorbit.scalar.arrays import evaluate

# ruff: noqa: F405


def panel_with(thing, **frame):
    c = Construction()
    c.draw(thing)
    if frame:
        c.frame(**frame)
    return build_scene(c).panels[0]


def ink(panel):
    """In the construction's coordinates."""
    return [stroke.path.flattened() / panel.scale + panel.frame.low for stroke in panel.strokes]


def random_conic(rng):
    def spot():
        return rng.uniform(-3, 3), rng.uniform(-3, 3)

    tilt, size = rng.choice([0, math.pi / 2, rng.uniform(-3, 3)]), 10 ** rng.uniform(-0.5, 1)
    focus, directrix = any_point(*spot()), line(any_point(*spot()), any_point(*spot()))
    return rng.choice(
        [
            lambda: any_ellipse(size, size * rng.uniform(0.05, 0.99), spot(), tilt),
            lambda: any_hyperbola(size, 10 ** rng.uniform(-1, 1), spot(), tilt),
            lambda: any_parabola(10 ** rng.uniform(-2, 1), spot(), tilt),
            lambda: circle(focus, radius=size),
            lambda: conic(focus, directrix, rng.choice([0.5, 0.999, 0.9999999, 1, 1.0000001, 1.001, 3])),
            lambda: conic_through(*(any_point(*spot()) for _ in range(5))),
        ]
    )()


@pytest.mark.parametrize("seed", range(120))
def test_a_conic_is_drawn_truly_and_wholly_in_any_frame(seed):
    rng = random.Random(seed)
    curve = random_conic(rng)
    P = point_on(curve, near=(rng.uniform(-3, 3), rng.uniform(-3, 3)))
    (x, y), reach = P.value, 10 ** rng.uniform(-2, 1.3)
    panel = panel_with(curve, x=(x - reach, x + 0.7 * reach), y=(y - 0.6 * reach, y + reach))
    drawn = ink(panel)
    for z in np.concatenate(drawn)[::5]:
        assert complex(z) in panel.frame.grown(0.05 / panel.scale)
        assert curve.drawn_gap(any_point(z.real, z.imag).at) * panel.scale < 0.05
    (driver,) = P.params
    turns = np.linspace(-3.14, 3.14, 500)
    values = np.concatenate([turns if curve.periodic else np.tan(turns / 2), driver.value + turns * reach / 20])
    xs, ys = evaluate([P.at.x, P.at.y], {driver: values})
    visible = [(x, y) for x, y in [P.value, *zip(xs, ys, strict=True)] if complex(x, y) in panel.frame]
    lines = shapely.MultiLineString([pairs(z) for z in drawn])
    assert shapely.distance(shapely.points(visible), lines).max() * panel.scale < 0.5


def test_a_hyperbola_shows_both_branches():
    right, left = ink(panel_with(any_hyperbola(2, 1.5)))
    assert (right.real.min(), left.real.max()) == pytest.approx((2, -2), abs=0.01)


@pytest.mark.parametrize("make", [any_ellipse, any_hyperbola, any_parabola])
@pytest.mark.parametrize("order", [1, -1])
def test_an_arc_runs_from_its_first_end_to_its_second_within_its_extent(make, order):
    curve = make(tilt=0.4)
    ends = [point_on(curve, near=(3, 3)), point_on(curve, near=(4, -1))][::order]
    part = arc(curve, *ends)
    (z,) = ink(panel_with(part))
    assert [z[0], z[-1]] == pytest.approx([complex(*P.value) for P in ends])
    assert part.within_as_drawn(any_point(z[len(z) // 2].real, z[len(z) // 2].imag).at)


def test_a_sector_is_shaded_over_its_area_even_when_cropped():
    def shaded(panel):
        return sum(shapely.Polygon(pairs(shade.path.flattened())).area for shade in panel.shades) / panel.scale**2

    ring = circle(point(0, 0), radius=2)
    three_quarters = sector(ring, ring.center, point(0, 2), point(2, 0))
    assert shaded(panel_with(three_quarters)) == pytest.approx(3 * math.pi, rel=2e-3)
    assert shaded(panel_with(three_quarters, x=(-3, 0), y=(-3, 3))) == pytest.approx(2 * math.pi, rel=2e-3)
    cap = conic_segment(ring, point(2, 0), point(0, 2))
    assert shaded(panel_with(cap)) == pytest.approx(math.pi - 2, rel=2e-3)


def test_lines_and_rays_are_cut_at_the_frame():
    P, Q, frame = point(0, 0), point(1, 2), {"x": (-4, 4), "y": (-4, 4)}
    assert list(ink(panel_with(line(P, Q), **frame))[0]) == pytest.approx([-2 - 4j, 2 + 4j])
    assert list(ink(panel_with(ray(P, Q), **frame))[0]) == pytest.approx([0, 2 + 4j])
    assert not ink(panel_with(line(point(9, 0), point(9, 1)), **frame))


def test_a_locus_is_not_joined_across_a_pole():
    t = any_number(2)
    branches = ink(panel_with(locus(point(t, 1 / (t - 1)), t), x=(-5, 5), y=(-5, 5)))
    assert len(branches) == 2
    for z in branches:
        assert (z.real - 1) * z.imag == pytest.approx(1, abs=0.02)
        assert (np.abs(z.real).max(), np.abs(z.imag).max()) == pytest.approx((5, 5))


def test_a_locus_is_not_joined_across_a_jump_or_a_gap():
    t = any_number(2, above=-3, below=3)
    steps = ink(panel_with(locus(point(t, abs(t) / t / 10), t)))
    assert [(z.imag.min(), z.imag.max()) for z in steps] == [pytest.approx((y, y)) for y in (-0.1, 0.1)]
    left, right = ink(panel_with(locus(point(t, sqrt(t * t - 1)), t)))
    assert (left[-1], right[0]) == pytest.approx((-1, 1), abs=0.005)


def test_a_closed_locus_is_framed_whole_and_has_no_seam():
    P = point_on(circle(point(0, 0), radius=4))
    (z,) = ink(panel_with(locus(midpoint(P, point(6, 0)), P)))
    assert np.abs(z - 3) == pytest.approx(2)
    assert np.abs(np.diff(z)).sum() == pytest.approx(4 * math.pi, rel=1e-3)


def test_a_locus_that_goes_round_for_ever_is_drawn_about_once():
    t = any_number(1)
    drawn = ink(panel_with(locus(point(2 * cos(t), sin(t)), t)))
    perimeter = 9.688
    assert 0.99 * perimeter < sum(np.abs(np.diff(z)).sum() for z in drawn) < 1.5 * perimeter
