"""Live figures in a real browser, moved as a reader moves them."""

import cmath
import math
import re
from itertools import combinations

import pytest
from pytest import approx

from geomorbit.geometry.points import Point

NEWTON = "Newton's Proposition XI"


def numbers(text):
    return [float(number) for number in re.findall(r"-?\d+(?:\.\d+)?(?:e[-+]\d+)?", text)]


def assert_points_agree(page):
    points = {name: P for name, P in page.construction.variables.items() if isinstance(P, Point)}
    for name, P in points.items():
        assert page.point(name) == approx(page.python(P.at.x, P.at.y), abs=1e-9), name


def test_after_dragging_and_reshaping_every_point_and_side_is_pythons(live):
    page = live(NEWTON)
    page.drag("P", -3, 3.04)
    assert page.point("P") == approx((-3, 3.04), abs=2 * page.pixel)
    page.slide("orbit: b", 2.5)
    page.slide("orbit: tilt", 0.4)
    orbit = page.construction.variables["orbit"]
    assert page.python(*orbit.params[2:]) == approx((0.4, 5, 2.5))
    assert_points_agree(page)
    for claim, sides in zip(page.construction.claims, page.texts(".sides"), strict=True):
        assert numbers(sides) == approx(page.python(*(side.scalar for side in claim.statement.sides)), rel=1e-5)
    assert page.texts(".truth") == ["holds here"] * 5


def test_the_apex_never_flips_as_b_goes_once_round_a(live):
    page = live("Equilateral")
    page.grab("B")
    for step in range(1, 25):
        wanted = cmath.rect(1.5, math.tau * step / 24)
        page.move(wanted.real, wanted.imag)
        A, B, C = (complex(*page.point(name)) for name in "ABC")
        assert approx(wanted, abs=2 * page.pixel) == B
        assert approx(cmath.rect(1, math.pi / 3)) == (C - A) / (B - A)
        assert page.texts(".truth") == ["holds here"]


def test_what_ceases_to_exist_vanishes_and_comes_back(live):
    page = live("A chord")
    before = page.point("X")
    page.drag("A", -3, 3)
    page.drag("B", 3, 3)
    assert [name for name in ("X", "Y", "M", "spoke", "ring", "A") if page.is_drawn(name)] == ["ring", "A"]
    assert len(page.label_boxes()) == 3
    assert page.texts(".truth") == ["does not exist here: it needs line AB cuts the ring"] * 2
    page.drag("A", -3, 1)
    page.drag("B", 3, 1)
    assert all(page.is_drawn(name) for name in ("X", "Y", "M", "spoke"))
    assert len(page.label_boxes()) == 6
    assert page.point("X") == approx(before, abs=3 * page.pixel)
    assert page.texts(".truth") == ["holds here"] * 2


def test_a_point_slides_on_each_kind_of_curve_and_stops_at_its_ends(live):
    page = live("Tracks")
    for name, pointer, reached in [
        ("P", (-4, -1.5 * math.sqrt(3)), (-4, -1.5 * math.sqrt(3))),
        ("Q", (3, -4), (3, -4)),
        ("U", (-5.5, -4), (-4, -3)),
        ("V", (-0.5, -4.5), (-1, -3)),
        ("W", (5, -2), (4, 0)),
        ("Z", (-3, -2), (-3, -4)),
    ]:
        page.drag(name, *pointer)
        assert page.point(name) == approx(reached, abs=2 * page.pixel), name
    assert_points_agree(page)
    assert page.texts(".truth") == ["holds here"]


def test_the_meets_of_two_conics_follow_their_own_roots(live):
    page = live("Two ellipses")
    page.slide("turned: a", 1.8)
    page.slide("turned: b", 1.2)
    last = {name: page.point(name) for name in "WXYZ"}
    # These conics cross four times at every tilt. In a whole turn each root goes through infinity.
    start, end = (float(page.tab.get_by_label("turned: tilt").get_attribute(bound)) for bound in ("min", "max"))
    for tilt in [1.5 + (end - 1.5) * step / 20 for step in range(21)] + [
        end + (start - end) * s / 40 for s in range(41)
    ]:
        page.slide("turned: tilt", tilt)
        now = {name: page.point(name) for name in last}
        assert max(math.dist(now[name], last[name]) for name in last) < 0.35
        assert [x * x / 4 + y * y for x, y in now.values()] == approx([1] * 4)
        last = now


def test_when_two_of_four_meets_vanish_the_others_stay_and_they_return_in_place(live):
    page = live("Two ellipses")
    before = {name: page.point(name) for name in "WXYZ"}
    page.slide("turned: y", 1.7)
    assert {name for name in before if page.point(name)} == {name for name, (_, y) in before.items() if y > 0}
    page.slide("turned: y", 0)
    for name, at in before.items():
        assert page.point(name) == approx(at)


def test_the_ratio_settles_on_its_limit_as_q_is_dragged_into_p(live):
    page = live(NEWTON)
    inverse_latus = 5 / (2 * 3.8**2)
    (anomaly,) = page.python(*page.construction.variables["P"].params)
    page.grab("Q")
    errors = []
    for offset in (0.5, 0.2, 0.08, 0.03):
        page.move(5 * math.cos(anomaly + offset), 3.8 * math.sin(anomaly + offset))
        ratio, limit = numbers(*page.texts(".approach"))
        assert ratio == approx(*page.python(page.construction.claims[3].statement.sides[0].scalar), rel=1e-5)
        assert limit == approx(inverse_latus, rel=1e-5)
        errors.append(abs(ratio / inverse_latus - 1))
    assert errors == sorted(errors, reverse=True) and errors[-1] < 0.02 < errors[0]

    page.move(*page.point("P"))
    page.tab.mouse.up()
    assert page.point("Q") == approx(page.point("P"), abs=1e-12)
    assert page.texts(".approach") == ["→ 0.173130 as Q → P"]
    assert page.texts(".sides")[1:] == ["0 = 0", "0 = 0", "", "0.173130 = 0.173130"]
    assert page.texts(".truth")[3].startswith("does not exist here")
    page.drag("Q", 0, 3.8)
    assert page.point("Q") == approx((0, 3.8), abs=2 * page.pixel)


def test_sliders_move_free_numbers_through_roots_and_limits(live):
    page = live("Numbers")
    for t, e in ((-2, 1.5), (0.1, 1), (0, 0.3)):
        page.slide("t", t)
        page.slide("e", e)
        assert page.point("T") == approx((math.cbrt(t), math.log(e) + math.atan2(1, t)))
        assert page.texts(".truth") == ["holds here"] * 6
    limits = [3, 1, 0, -1 / 5040, -1 / 98, -1 / 12]
    assert [numbers(text) for text in page.texts(".approach")] == [approx([each, 0], rel=1e-5) for each in limits]
    # Here a float keeps no digit of the fourth quantity.
    page.tab.get_by_label("t", exact=True).evaluate("input => { input.min = -0.01; input.max = 0.01 }")
    page.slide("t", 0.001)
    assert numbers(page.texts(".approach")[3])[0] == approx(-1 / 5040, rel=1e-5)


def test_a_slider_keeps_within_bounds_that_move(live):
    page = live(NEWTON)
    sizes = page.construction.variables["orbit"].params[3:]
    page.tab.get_by_label("orbit: b").press("End")
    a, b = page.python(*sizes)
    assert 4.99 < b < a == 5
    page.slide("orbit: a", 2)
    a, b = page.python(*sizes)
    assert 1.99 < b < a == 2
    assert page.texts(".truth") == ["holds here"] * 5


def test_a_broken_assumption_is_said_and_a_counterexample_can_be_shown(live, figures):
    page = live("Order", figures["Order"].check())
    assert page.texts(".verdict") == ["proved", "disproved"]
    assert page.texts("#broken") == [""]
    page.drag("P", 6, 0)
    assert page.texts("#broken") == ["This figure breaks the assumption P is between A and B."]
    assert page.texts(".truth")[0] == "fails here, outside the assumptions"
    assert numbers(page.texts(".sides")[0]) == approx([8, 4], abs=0.1) and " > " in page.texts(".sides")[0]
    page.tab.get_by_role("button", name="Show the counterexample").click()
    assert page.texts(".truth") == ["holds here", "fails here"]
    page.tab.get_by_role("button", name="Reset").click()
    assert page.point("P") == (1, 0)
    assert page.texts(".truth") == ["holds here"] * 2


def test_the_keyboard_reaches_and_moves_a_free_point(live):
    page = live("Equilateral")
    for key in ("Tab", "Tab", "ArrowUp", "ArrowUp", "ArrowLeft", "Shift+ArrowLeft"):
        page.tab.keyboard.press(key)
    assert page.point("B") == approx((2 - 6.6 * page.pixel, 12 * page.pixel), abs=1e-3)
    assert page.tab.evaluate("document.activeElement.ariaLabel").startswith("B, a free point, at (1.9")
    assert_points_agree(page)


def test_the_keyboard_crosses_to_the_other_branch_and_lands_on_a_limit(live):
    page = live("Tracks")
    page.handle("P").focus()
    for _ in range(60):
        page.tab.keyboard.press("ArrowRight")
    assert -6 < page.point("P")[0] < -2

    page = live(NEWTON)
    page.handle("Q").focus()
    readings = []
    for _ in range(30):
        page.tab.keyboard.press("ArrowLeft")
        readings += page.texts(".approach")
    assert readings.count("→ 0.173130 as Q → P") == 1 and readings[-1].startswith("= ")


def test_a_finger_drags_a_point_on_a_phone_without_scrolling(live):
    page = live(NEWTON, viewport={"width": 380, "height": 600}, has_touch=True, is_mobile=True)
    session = page.tab.context.new_cdp_session(page.tab)
    for kind, places in (
        ("touchStart", [page.point("P")]),
        ("touchMove", [(5, 0)]),
        ("touchMove", [(3, -3.04)]),
        ("touchEnd", []),
    ):
        fingers = [dict(zip("xy", page.on_screen(*at), strict=True)) for at in places]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    page.tab.wait_for_function("geomorbit.point('P')[1] < -2")
    assert page.point("P") == approx((3, -3.04), abs=2 * page.pixel)
    assert page.tab.evaluate("[scrollY, document.documentElement.scrollWidth]") == [0, 380]
    assert min(box["height"] for box in page.label_boxes()) >= 9


def test_the_frame_widens_for_a_point_dropped_outside_it(live):
    page = live("Marks")
    page.drag("B", 8, 1)
    assert page.point("B") == approx((8, 1), abs=2 * page.pixel)
    assert page.is_drawn("B")


def test_an_enlargement_follows_its_objects(live):
    page = live("An orbit in three views")
    page.drag("P", 0, -3.8)
    page.drag("Q", 1, -3.7)
    near = page.tab.locator(".panel").nth(1)
    assert [near.locator(f'circle[data-name="{name}"]').is_visible() for name in "PQRTS"] == [True] * 4 + [False]


@pytest.mark.parametrize(("title", "name", "radii"), [("A crowd", "C", (2.5, 4.5)), (NEWTON, "Q", (5, 3.8))])
def test_labels_keep_clear_of_each_other_and_of_points_while_moving(live, title, name, radii):
    page = live(title)
    page.grab(name)
    for step in range(12):
        page.move(radii[0] * math.cos(0.25 * step + 0.2), radii[1] * math.sin(0.25 * step + 0.2))
        boxes = page.label_boxes()
        dots = page.tab.evaluate(
            "[...document.querySelectorAll('circle[display=inline]')].map(dot => dot.getBoundingClientRect().toJSON())"
        )
        assert len(boxes) >= len(dots) > 5
        for a, b in [*combinations(boxes, 2), *((box, dot) for box in boxes for dot in dots)]:
            assert min(a["right"], b["right"]) <= max(a["left"], b["left"]) or (
                min(a["bottom"], b["bottom"]) <= max(a["top"], b["top"])
            )
