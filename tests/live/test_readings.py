"""The numbers beside a live figure: right, and in sight while it moves."""

import math
from pathlib import Path

from pytest import approx

import geomorbit
from geomorbit import Construction, any_number, any_point, cos, length, limit, sin, sqrt

PROPOSITION = Path(__file__).parents[2] / "constructions/newton/proposition_xi.py"


def in_sight(locator):
    """Whether all of an element is in the window, with nothing over its middle."""
    return locator.evaluate(
        """node => {
            const box = node.getBoundingClientRect();
            const top = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
            return box.top > -1 && box.bottom <= innerHeight && node.contains(top);
        }"""
    )


def test_the_catalogues_proposition_xi_shows_the_ratio_settling_beside_one_over_l(live):
    page = live(*geomorbit.load(PROPOSITION), viewport={"width": 1280, "height": 800})
    row = page.tab.locator("#approaches .reading").last
    assert in_sight(row) and in_sight(page.tab.locator(".panel").first)
    ratio, *formulas = row.locator("title").all_text_contents()
    assert ratio == "QR/QT²" and len(formulas) == 2 and formulas[1].startswith("1/")

    page.slide("orbit: b", 3)
    assert page.texts(".formula")[-2:] == [f"= {5 / 18:.6f}"] * 2
    (anomaly,) = page.python(*page.construction.variables["P"].params)
    page.grab("Q")
    errors = []
    for offset in (0.5, 0.2, 0.08, 0.03):
        page.move(5 * math.cos(anomaly + offset), 3 * math.sin(anomaly + offset))
        errors.append(abs(float(page.texts(".approach")[-1].split()[1].rstrip(",")) / (5 / 18) - 1))
    assert errors == sorted(errors, reverse=True) and errors[-1] < 0.02 < errors[0]
    page.move(*page.point("P"))
    assert page.texts(".approach")[-1] == f"→ {5 / 18:.6f} as Q → P"


def test_a_formula_set_against_a_limit_shows_its_own_value(live):
    with Construction("Limits") as c:
        A, B, t, k = any_point(0, 0), any_point(3, 0), any_number(0.5), any_number(2)
        c.claim(limit(sin(t) / t, t, to=0) == 1)
        c.claim(length(A, B) == limit(sin(t) / t, t, to=0), expect="disproved")
        c.claim(limit(sin(t) / t, t, to=0) < sqrt(k))
    page = live(c)
    assert page.texts(".formula") == ["= 3.00000", "= 1.41421"]
    page.slide("k", -1)
    assert page.texts(".formula") == ["= 3.00000", "does not exist here"]


def test_rounding_under_the_root_of_a_zero_neither_breaks_a_claim_nor_hides_it(live):
    with Construction("A root of nothing") as c:
        A, t = any_point(0, 0), any_number(0)
        c.claim(1 + sqrt(sin(t) ** 2 + cos(t) ** 2 - 1) == 1)
        c.claim(1 + sqrt(1 - sin(t) ** 2 - cos(t) ** 2) == 1)
        c.claim(1 + sqrt(1 - sin(t) ** 2 - cos(t) ** 2) == 1.0001, expect="disproved")
        c.claim(sqrt(-t / 10**6) >= 0)
        c.draw(A)
    page = live(c)
    for step in range(1, 16):
        page.slide("t", step / 7)
        *truths, negative = page.texts(".truth")
        assert truths == ["holds here", "holds here", "fails here"]
        assert negative.startswith("does not exist here")


def test_on_a_phone_the_figure_stays_in_sight_of_each_slider_and_claim(live):
    page = live(*geomorbit.load(PROPOSITION), viewport={"width": 380, "height": 700}, has_touch=True, is_mobile=True)
    panel = page.tab.locator(".panel").first
    for part in (page.tab.get_by_label("orbit: b"), page.tab.locator(".sides").last):
        part.evaluate("node => node.scrollIntoView()")
        assert in_sight(part) and in_sight(panel)
    assert panel.bounding_box()["y"] == approx(0, abs=1) and page.tab.evaluate("scrollY") > 1000
