"""What a live page holds as it opens."""

import re
from pathlib import Path

import pytest
import shapely
from commands import FALSE, TRUE, run, source, write
from pytest import approx

import geomorbit
from geomorbit import Construction, any_point, length, midpoint, segment
from geomorbit.draw import render
from geomorbit.draw.compose import build_scene
from geomorbit.draw.paths import pairs
from geomorbit.errors import ArgumentError, GeometryError
from geomorbit.geometry.marks import Mark

CATALOGUE = Path(__file__).parents[2] / "constructions"
FILES = sorted(path.relative_to(CATALOGUE).as_posix() for path in CATALOGUE.rglob("[!_]*.py"))
MARKUP = '</script><!--<script><b id="intruder">&amp;"'


def ink(page, selector):
    """The paths of the first panel that match, in its own coordinates."""
    outlines = (
        page.tab.locator(".panel").first.locator(selector).evaluate_all("all => all.map(e => e.getAttribute('d'))")
    )
    paths = (path.rstrip("Z").split("L") for outline in outlines for path in outline.split("M")[1:])
    return shapely.MultiLineString([[tuple(map(float, step.split())) for step in path] for path in paths])


def assert_same_ink(page):
    panel = build_scene(page.construction).panels[0]
    still = [pairs(stroke.path.flattened()) for stroke in panel.strokes if not isinstance(stroke.thing, Mark)]
    moving = ink(
        page, "path[data-kind]:not([data-kind=angle], [data-kind=ticks]), path[stroke-linecap]:not([data-kind])"
    )
    # An arrow's shaft stops under its head in one and not in the other.
    tolerance = 8 if panel.arrowheads else 0.5
    assert shapely.MultiLineString(still).buffer(tolerance).covers(moving)
    assert moving.buffer(tolerance).covers(shapely.MultiLineString(still))


@pytest.mark.parametrize(
    "title",
    ["Marks", "An orbit in three views", "Open curves", "A locus with poles", "A point far off", "Two ellipses"],
)
def test_the_page_opens_on_the_static_figure(live, title):
    page = live(title)
    assert_same_ink(page)
    panels = build_scene(page.construction).panels
    count = lambda selector: page.tab.locator(selector).count()  # noqa: E731
    assert count("circle[display=inline]") == sum(len(panel.dots) for panel in panels)
    assert count("path[fill-opacity][d^=M]") == sum(len(panel.shades) for panel in panels)
    assert count("path[fill]:not([fill-opacity])[d^=M]") == sum(len(panel.arrowheads) for panel in panels)
    assert len(page.label_boxes()) == sum(bool(label.things) for panel in panels for label in panel.labels)
    marks = [pairs(stroke.path.flattened()) for stroke in panels[0].strokes if isinstance(stroke.thing, Mark)]
    assert ink(page, "[data-kind=angle], [data-kind=ticks]").length == approx(
        shapely.MultiLineString(marks).length, 0.01
    )


def test_a_conic_that_opens_into_a_hyperbola_gets_two_branches_and_no_false_join(live):
    page = live("Numbers")
    for eccentricity, branches in ((0.6, 1), (1, 1), (1.7, 2)):
        page.slide("e", eccentricity)
        drawn = ink(page, '[data-name="curve"]')
        assert len(shapely.get_parts(shapely.line_merge(drawn))) == branches
        panel = build_scene(page.construction).panels[0]
        z = shapely.get_coordinates(drawn.segmentize(1)) @ [1, 1j] / panel.scale + panel.frame.low
        assert abs(z) == approx(eccentricity * abs(2 - z.real), abs=0.02)


def test_the_users_text_stays_text(live):
    with Construction(MARKUP) as c:
        A, B = any_point(0, 0), any_point(4, 1)
        M = midpoint(A, B)
        c.name({MARKUP: segment(A, B)})
        c.label(A, MARKUP)
        c.label(B, "$x<y$ \udc80")
        c.view(MARKUP)
        c.claim(length(A, M) == length(M, B), name=f"name {MARKUP}", source=f"source {MARKUP}")
        c.assume(geomorbit.lies_on(M, c.variables[MARKUP]))
    page = live(c, c.check())
    assert page.tab.locator("#intruder").count() == 0
    assert page.tab.title() == MARKUP
    assert page.texts("h1") == page.texts("figcaption") == [MARKUP]
    assert MARKUP in page.texts(".label")
    assert page.texts(".claims .note")[0].startswith(f"name {MARKUP} · source {MARKUP}")
    assert page.texts(".truth") == ["holds here"]


@pytest.mark.parametrize("file", FILES)
def test_a_catalogue_page_opens_with_its_points_in_place_and_its_theorems_holding(live, file):
    for construction in geomorbit.load(CATALOGUE / file):
        page = live(construction)
        dots = {
            dot.name: dot.thing.value for panel in build_scene(construction).panels for dot in panel.dots if dot.name
        }
        found = page.tab.evaluate("names => names.map(geomorbit.point)", list(dots))
        assert found == [approx(at, abs=1e-7) for at in dots.values()]
        assert page.texts("#broken") == [""]
        for claim, truth in zip(construction.claims, page.texts(".truth"), strict=True):
            assert truth == "holds here" or claim.expect == "disproved", f"line {claim.line}"


def test_saving_and_drawing_give_the_verdicts_and_the_same_bytes(tmp_path):
    write(tmp_path, {"halves.py": source(TRUE, FALSE)})
    assert run(tmp_path, "draw", "halves.py", "--format", "html", PYTHONHASHSEED="7").returncode == 0
    (construction,) = geomorbit.load(tmp_path / "halves.py")
    construction.save(tmp_path / "saved.html")
    page = (tmp_path / "saved.html").read_text(encoding="utf-8")
    assert page == (tmp_path / "halves.html").read_text(encoding="utf-8")
    assert re.findall(r'class="verdict[^>]*>([^<]*)', page) == ["proved", "disproved"]
    assert "halves.py" not in page
    assert render(construction, "html").count(b">not checked<") == 2


def test_a_counterexamples_page_opens_on_it(visit, figures, tmp_path):
    results = figures["Order"].check()
    (tmp_path / "page.html").write_bytes(
        render(figures["Order"], "html", results[1].counterexample.parameters, results)
    )
    assert visit(tmp_path / "page.html").locator(".truth").all_text_contents() == ["holds here", "fails here"]


def test_bad_requests_are_refused(figures, monkeypatch):
    with pytest.raises(ArgumentError, match="one result for each claim"):
        render(figures["Order"], "html", results=[None])
    monkeypatch.setattr("geomorbit.draw.live.graph.MAX_OPERATIONS", 20)
    with pytest.raises(GeometryError, match=r"figures.py:\d+: a live figure holds at most 20 arithmetic operations"):
        render(figures["Equilateral"], "html")
