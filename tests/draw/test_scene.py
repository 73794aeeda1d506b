"""What a figure shows, and in what frame."""

import math

import pytest

from geomorbit import *  # noqa: F403
from geomorbit.draw.compose import build_scene
from geomorbit.views import PALETTE

# ruff: noqa: F405, F841, RUF059


def panel_of(construction, parameters=None):
    return build_scene(construction, parameters).panels[0]


def texts(panel):
    return sorted(label.text for label in panel.labels)


def stroked(panel):
    return {id(stroke.thing) for stroke in panel.strokes}


def test_named_points_show_once_each_and_an_underscore_hides():
    with Construction() as c:
        A_, P1, alpha, _hidden = point(0, 0), point(4, 0), point(0, 3), point(1, 1)
        again = P1
    panel = panel_of(c)
    assert texts(panel) == ["$A'$", "$P_{1}$", r"$\alpha $"]
    assert len(panel.dots) == 3


def test_coincident_points_share_a_label():
    with Construction() as c:
        A, B = any_point(0, 0), any_point(4, 1)
        P, Q = midpoint(A, B), midpoint(B, A)
    assert texts(panel_of(c)) == ["$A$", "$B$", "$P$ = $Q$"]


def test_label_overrides_and_empty_text_keeps_the_dot():
    with Construction() as c:
        A, B, C = point(0, 0), point(4, 0), point(0, 3)
        c.label(A, "Sun")
        c.label(B, "")
        c.hide(C)
    panel = panel_of(c)
    assert texts(panel) == ["Sun"]
    assert [dot.name for dot in panel.dots] == ["A", "B"]


def test_named_curves_show_until_something_is_drawn():
    with Construction() as c:
        A, B = any_point(0, 0), any_point(4, 1)
        ring, join, _helper = circle(A, B), line(A, B), circle(B, A)
    assert stroked(panel_of(c)) == {id(ring), id(join)}
    c.draw(join)
    assert stroked(panel_of(c)) == {id(join)}


def test_failing_named_curves_the_claims_say_what_to_join():
    with Construction() as c:
        A, B, C = any_point(0, 0), any_point(4, 0), any_point(1, 3)
        c.claim(length(A, B) + length(B, C) >= length(A, C))
    sides = {frozenset(map(id, stroke.thing.vertices)) for stroke in panel_of(c).strokes}
    assert sides == {frozenset(map(id, pair)) for pair in ((A, B), (B, C), (A, C))}


def test_a_chain_of_ten_thousand_steps_has_a_figure():
    with Construction() as c:
        A, B = any_point(0, 0), any_point(3, 1)
        P = A
        for step in range(10_000):
            P = midpoint(P, A if step % 2 else B)
        c.claim(collinear(A, P, B))
    panel = panel_of(c)
    assert texts(panel) == ["$A$", "$B$", "$P$"] and 0 < len(panel.strokes) < 5


def test_a_segment_written_twice_is_one_object():
    with Construction() as c:
        A, B, C = point(0, 0), point(4, 0), point(0, 3)
        c.draw(segment(A, B), segment(A, C), segment(B, C))
        c.draw(segment(B, A), color="red", dashed=True)
        c.hide(segment(C, A))
    styles = [(stroke.style.color, stroke.style.dash) for stroke in panel_of(c).strokes]
    assert styles == [("#000000", "solid"), (PALETTE["red"], "dashed")]


def test_labelling_draws_an_object_but_not_over_a_dashed_line():
    with Construction() as c:
        A, B, C = point(0, 0), point(4, 0), point(0, 3)
        c.draw(line(A, B), dashed=True)
        c.label(segment(A, B), "$c$")
        c.label(segment(A, C), "$b$")
    panel = panel_of(c)
    assert [stroke.style.dash for stroke in panel.strokes] == ["dashed", "solid"]
    assert {"$b$", "$c$"} < set(texts(panel))


def test_a_far_point_gets_an_arrow_and_leaves_the_frame_alone(specimens):
    panel = panel_of(specimens["A point far off"])
    assert panel.frame.width < 6
    assert "$Z$" in texts(panel) and "Z" not in [dot.name for dot in panel.dots]
    (head,) = panel.arrowheads
    assert head.path.flattened().real.min() > panel.frame.width * panel.scale


def test_close_points_do_not_crop_the_curve_that_they_are_on():
    with Construction() as c:
        orbit = any_ellipse(5, 3)
        P, Q = point_on(orbit, near=(3, 2.4)), point_on(orbit, near=(3.05, 2.4))
    frame = panel_of(c).frame
    assert -5 - 3j in frame and 5 + 3j in frame


def test_a_huge_circle_is_cropped():
    with Construction() as c:
        A, B, C = any_point(0, 0), any_point(2, 0.001), any_point(4, 0)
        c.draw(circumcircle(A, B, C))
    panel = panel_of(c)
    assert panel.frame.size < 6 and len(panel.strokes) == 1


@pytest.mark.parametrize("size", [1e-9, 1.5e11])
def test_the_page_does_not_depend_on_the_unit(size):
    def page(unit):
        with Construction() as c:
            orbit = any_ellipse(5 * unit, 3 * unit)
            S, H = orbit.foci
        scene = build_scene(c)
        return scene.width, scene.height, scene.digest

    assert page(size) == page(1)


def test_a_frame_by_limits_or_round_points():
    with Construction() as c:
        A, B, C = point(0, 0), point(2, 2), point(9, 9)
        c.frame(x=(-1, 3), y=(-2, 4))
    assert panel_of(c).frame.bounds == (-1, -2, 3, 4)
    assert texts(panel_of(c)) == ["$A$", "$B$"]
    c.frame(B, C, margin=1 / 7)
    assert panel_of(c).frame.bounds == pytest.approx((1, 1, 10, 10))


def test_views_are_panels_with_their_own_contents(specimens):
    scene = build_scene(specimens["An orbit in three views"])
    whole, near, bare = scene.panels
    assert near.scale > 3 * whole.scale
    assert {dot.name for dot in near.dots} == {"P", "Q", "R", "T"}
    assert {dot.name for dot in bare.dots} == {"S", "H", "P", "P1"}
    assert stroked(near) - stroked(whole) and not stroked(bare) & stroked(whole)
    assert "Near $P$" in texts(near)
    for panel in scene.panels:
        for label in panel.labels:
            left, bottom, right, top = label.box.moved(panel.offset).bounds
            assert 0 < left < right < scene.width and 0 < bottom < top < scene.height


def test_another_configuration_leaves_out_what_does_not_exist_there():
    with Construction() as c:
        A, B = any_point(0, 0), any_point(3, 0)
        first, second = circle(A, radius=2), circle(B, radius=2)
        P = meet(first, second, near=(1.5, 1))
        c.draw(first, second, segment(A, P))
    index = c.parameters().index(B.params[0])
    closer = panel_of(c, {index: 2.0})
    assert {dot.name: dot.at for dot in closer.dots}["P"] == pytest.approx(closer.to_panel(complex(1, math.sqrt(3))))
    apart = panel_of(c, {index: 5.0})
    assert texts(apart) == ["$A$", "$B$"] and stroked(apart) == {id(first), id(second)}


def test_marks_that_are_false_in_another_configuration_are_left_out():
    with Construction() as c:
        A, B, C = any_point(2, 0), any_point(0, 0), any_point(0, 2)
        shape = triangle(A, B, C)
        c.draw(shape, right_angle_mark(A, B, C), equal_marks(segment(A, B), segment(B, C), ticks=2))
    assert len(panel_of(c).strokes) == 1 + 1 + 4
    assert stroked(panel_of(c, {c.parameters().index(C.params[0]): 1.0})) == {id(shape)}


@pytest.mark.parametrize(("reflex", "sweep"), [(False, 45), (True, 315)])
@pytest.mark.parametrize("order", [1, -1])
def test_an_angle_mark_spans_its_angle(reflex, sweep, order):
    with Construction() as c:
        c.draw(angle_mark(*[point(1, 0), point(0, 0), point(1, 1)][::order], arcs=2, reflex=reflex))
    outer, inner = (stroke.path.pieces[0] for stroke in panel_of(c).strokes)
    assert (math.degrees(outer.start), math.degrees(outer.end - outer.start)) == pytest.approx((45 * reflex, sweep))
    assert inner.a < outer.a


@pytest.mark.parametrize("foot_height", [-1, 0])
def test_ticks_keep_off_a_line_that_meets_their_segment(foot_height):
    with Construction() as c:
        side = segment(point(0, 0), point(4, 0))
        marks = equal_marks(side, segment(point(0, 2), point(4, 2)))
        c.draw(side, segment(point(2, foot_height), point(2, 1)), marks)
    panel = panel_of(c)
    lower, upper = (stroke.path.flattened().mean() for stroke in panel.strokes if stroke.thing is marks)
    assert abs(lower - panel.to_panel(2)) > 7
    assert upper == pytest.approx(panel.to_panel(2 + 2j))


@pytest.mark.parametrize(("arms", "nested"), [([(1, 1), (-1, 1)], True), ([(0, 1), (-1, 0)], False)])
def test_right_angle_marks_nest_only_where_they_would_cross(arms, nested):
    with Construction() as c:
        O = point(0, 0)
        c.draw(right_angle_mark(point(1, 0), O, point(0, 1)), right_angle_mark(point(*arms[0]), O, point(*arms[1])))
    panel = panel_of(c)
    first, second = (abs(stroke.path.flattened() - panel.to_panel(0)) for stroke in panel.strokes)
    assert second.min() > first.max() if nested else second == pytest.approx(first)


@pytest.mark.parametrize("name", PALETTE)
def test_a_label_is_darker_than_its_object_only_if_that_is_pale(name):
    with Construction() as c:
        c.draw(segment(point(0, 0), point(4, 0)), color=name, label="$r$")
    (label,) = panel_of(c).labels
    assert (label.color == PALETTE[name]) == (name in ("black", "blue", "red", "green", "gray"))
    # The contrast with white, as the Web Content Accessibility Guidelines define it.
    red, green, blue = (((byte / 255 + 0.055) / 1.055) ** 2.4 for byte in bytes.fromhex(label.color[1:]))
    assert 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05) > 3.2


def test_an_arrowhead_is_at_the_tip_and_only_if_that_is_in_the_frame():
    with Construction() as c:
        c.draw(vector(point(0, 0), point(4, 3)))
    panel = panel_of(c)
    assert panel.arrowheads[0].path.flattened()[0] == pytest.approx(panel.to_panel(4 + 3j))
    c.frame(x=(-1, 2), y=(-1, 2))
    assert panel_of(c).strokes and not panel_of(c).arrowheads


def test_an_empty_construction_and_a_lone_point_have_figures():
    assert not panel_of(Construction()).labels
    with Construction() as c:
        P = point(3, 4)
    assert texts(panel_of(c)) == ["$P$"]
