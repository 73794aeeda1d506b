"""The gallery in a real browser."""

import pytest
from commands import FALSE, TRUE, run, source, write

MARKUP = '</script><b id="intruder">'
LONG = " + ".join(["length(A, M)"] * 12) + " == 6 * length(A, B)"


@pytest.fixture(scope="module")
def index(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("gallery")
    text = source(TRUE, LONG, f"{FALSE}, expect='disproved'", title=MARKUP) + f"    c.label(M, {MARKUP!r})\n"
    write(folder, {"book/part #1/halves.py": text})
    assert run(folder, "build", "book", "-o", "out").returncode == 0
    return folder / "out/index.html"


def test_it_shows_figures_verdicts_and_source_offline_and_leads_to_the_live_page(visit, index):
    tab = visit(index)
    assert tab.evaluate("[...document.images].map(image => image.naturalWidth > 0)") == [True, True]
    assert tab.locator(".verdict").all_text_contents() == ["proved", "proved", "disproved"]
    assert tab.locator("h3").text_content() == MARKUP and not tab.locator("#intruder").count()
    assert tab.locator(".statement g").evaluate_all("all => all.every(g => g.getBBox().width > 0)")
    tab.get_by_text("Source: part #1/halves.py").click()
    assert f"c.claim({TRUE})" in tab.locator("pre").inner_text()
    tab.locator("nav a").click()
    assert tab.locator("article:target").count() == 1
    tab.get_by_role("link", name="Open the live figure").click()
    tab.wait_for_function("window.geomorbit")
    assert tab.locator(".truth").all_text_contents() == ["holds here", "holds here", "fails here"]


def test_it_fits_a_phone_and_a_long_statement_keeps_its_size(visit, index):
    heights = "all => all.map(svg => Math.round(svg.getBoundingClientRect().height))"
    wide = visit(index, viewport={"width": 1600, "height": 900}).locator(".statement svg").evaluate_all(heights)
    tab = visit(index, viewport={"width": 340, "height": 700}, is_mobile=True)
    tab.locator("summary").click()
    assert tab.evaluate("document.documentElement.scrollWidth") == 340
    assert tab.locator(".statement svg").evaluate_all(heights) == wide
    scrolls = tab.locator(".statement").evaluate_all("all => all.map(each => each.scrollWidth > each.clientWidth)")
    assert scrolls == [False, True, False]
