"""Label placement, and the measurement that judges it."""

import random
from dataclasses import replace
from pathlib import Path

import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

import geomorbit
from geomorbit import Construction, any_point, circumcircle, point, segment
from geomorbit.draw.compose import build_scene
from geomorbit.draw.legibility import measure, measure_axes, measure_scene
from geomorbit.draw.plotting import fill_figure


def faults(figure):
    return [*figure.on_labels, *figure.on_points, *figure.on_lines, *figure.astray]


def test_no_specimen_has_a_fault(specimens):
    assert {title: faults(measure(each)) for title, each in specimens.items()} == {title: [] for title in specimens}


@pytest.mark.parametrize("dpi", [72, 100, 300])
def test_proposition_xi_is_clear_at_any_resolution_with_a_leader_in_its_crowd(dpi):
    (newton,) = geomorbit.load(Path(__file__).parents[1] / "examples" / "proposition_xi.py")
    scene, figure = build_scene(newton), Figure(dpi=dpi)
    FigureCanvasAgg(figure)
    found = measure_axes(fill_figure(figure, scene), scene)
    assert len(found.labels) == 18 and not faults(found)
    assert found.led and set(found.led) <= {"$X$", "$V$"}


@pytest.mark.parametrize("seed", range(4))
def test_a_random_crowd_has_no_fault(seed):
    rng, c = random.Random(seed), Construction()
    points = [any_point(rng.gauss(0, spread), rng.gauss(0, spread)) for spread in [3] * 16 + [0.4] * 8]
    c.name({f"P{index}": P for index, P in enumerate(points)})
    c.draw((segment(*rng.sample(points, 2)) for _ in range(12)), circumcircle(*points[:3]))
    assert not faults(measure(c))


def test_the_measurement_finds_each_kind_of_fault():
    with Construction() as c:
        A, B, C = point(0, 0), point(4, 0), point(0, 3)
        c.draw(segment(A, B))
    scene = build_scene(c)
    (panel,) = scene.panels
    first, second, third = panel.labels

    def with_c_at(center):
        moved = replace(third, at=third.at + center - third.box.center)
        return measure_scene(replace(scene, panels=(replace(panel, labels=(first, second, moved)),)))

    assert not faults(with_c_at(third.box.center))
    assert with_c_at(first.box.center).on_labels == (("$A$", "$C$"),)
    assert with_c_at(panel.to_panel(complex(*C.value))).on_points == ("$C$",)
    assert with_c_at(panel.to_panel(2)).on_lines == ("$C$",)
    assert with_c_at(panel.to_panel(4 + 1j)).astray == ("$C$",)


@pytest.mark.parametrize("seed", range(3))
def test_wild_configurations_are_drawn_without_overlaps(specimens, seed):
    rng = random.Random(seed)
    for construction in specimens.values():
        params = construction.parameters()
        wild = {i: param.value * 10 ** rng.uniform(-2, 2) + rng.choice([0, 1]) for i, param in enumerate(params)}
        found = measure(construction, wild)
        assert not found.on_labels and not found.on_points, construction.title
