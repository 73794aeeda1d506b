"""Files, axes and TikZ."""

import os
import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
import shapely
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.image import imread
from tools import require_tool

from geomorbit import *  # noqa: F403
from geomorbit.draw import render, scene_digest
from geomorbit.draw.compose import build_scene
from geomorbit.draw.paths import Box, pairs

# ruff: noqa: F405

ROOT = Path(__file__).parents[2]
AWKWARD_TEXTS = [
    r"50% & #1 a_b ^ ~ \input{x} |{",
    '</svg><script>alert("x")</script> --> \x00',
    "costs $5",
    r"\$1 or \$2 ]; $x$",
    "α′ = 30°, P₁², é, ß, ж",
    r"$α′_1 \le \frac12 \text{a_b \input x}$",
    r"$\mathbb{R}\ \boldsymbol{v}\ \dfrac{1}{2}\ 90\degree\ \operatorname{f}\ \mathbf v$",
]


def labelled(*texts, title="Texts"):
    c = Construction(title)
    for index, text in enumerate(texts):
        c.label(point(index % 2 * 3, index), text)
    return c


def small(x=4, text="$c$", color="blue"):
    with Construction("Small") as c:
        A, B = point(0, 0), point(x, 3)
        c.draw(segment(A, B), color=color, label=text)
    return c


def python(code, **environment):
    env = os.environ | environment
    return subprocess.run([sys.executable, "-c", code], env=env, capture_output=True, check=True, text=True).stdout


@pytest.mark.parametrize(
    ("name", "start"), [("a.svg", b"<svg"), ("a.PDF", b"%PDF"), ("a.png", b"\x89PNG"), ("a.tex", b"%")]
)
def test_save_goes_by_the_suffix(tmp_path, name, start):
    small().save(tmp_path / name)
    assert (tmp_path / name).read_bytes().startswith(start)


@pytest.mark.parametrize("format", ["svg", "pdf", "png", "tikz", "html"])
def test_drawing_logs_no_warning(format, caplog):
    assert render(labelled("$P'$", r"$\alpha_1 \ne 2$", "plain words"), format)
    assert [record.getMessage() for record in caplog.records if record.levelname != "DEBUG"] == []


def test_the_bytes_are_the_same_in_another_process_and_pyplot_stays_out():
    code = (
        "import hashlib, sys, geomorbit\nfrom geomorbit.draw import render\n"
        f"c = geomorbit.load({str(Path(__file__).with_name('specimens.py'))!r})[0]\n"
        "assert 'matplotlib' not in sys.modules and 'shapely' not in sys.modules\n"
        "print([hashlib.sha256(render(c, f)).hexdigest() for f in ('svg', 'pdf', 'png', 'tikz')])\n"
        "assert 'matplotlib.pyplot' not in sys.modules"
    )
    assert python(code, PYTHONHASHSEED="1") == python(code, PYTHONHASHSEED="2", SOURCE_DATE_EPOCH="0")


@pytest.mark.parametrize("format", ["svg", "pdf", "png"])
def test_rcparams_neither_count_nor_change(format):
    plain = render(small(), format)
    theirs = {"text.usetex": True, "font.size": 30, "savefig.bbox": "tight", "svg.fonttype": "none"}
    with matplotlib.rc_context(theirs | {"path.sketch": (1, 100, 2), "axes.facecolor": "red"}):
        before = matplotlib.rcParams.copy()
        assert render(small(), format) == plain
        assert matplotlib.rcParams.copy() == before


def test_the_digest_follows_geometry_text_and_style_but_not_fonts(monkeypatch):
    digest = scene_digest(small())
    assert ElementTree.fromstring(render(small(), "svg")).get("data-scene-digest") == digest
    assert len({digest, *map(scene_digest, [small(x=4.1), small(text="$d$"), small(color="red")])}) == 4
    monkeypatch.setattr("geomorbit.draw.lettering._measure", lambda text, size: Box(0j, 30 + 20j))
    assert build_scene(small()).digest == digest


def test_an_svg_is_small_and_refers_only_to_what_it_defines(specimens):
    svg = render(specimens["A crowd"], "svg").decode()
    assert len(svg) < 30_000
    assert set(re.findall(r'href="#([^"]+)"', svg)) == set(re.findall(r' id="([^"]+)"', svg))


def test_text_stays_text_in_svg():
    title = "</title><script>&"
    root = ElementTree.fromstring(render(labelled(*AWKWARD_TEXTS, title=title), "svg"))
    assert {element.tag.rpartition("}")[2] for element in root.iter()} == {"svg", "title", "g", "defs", "path", "use"}
    assert root[0].text == title
    assert any("<script>" in element.get("aria-label", "") for element in root.iter())


def test_a_letter_that_no_font_has_is_reported_at_its_line():
    with pytest.warns(UserWarning, match="fonts lack '日'") as caught:
        render(labelled("日"), "png")
    assert [warning.filename for warning in caught] == [__file__]


def test_plot_fits_a_subplot_in_the_constructions_coordinates(specimens):
    figure = Figure(figsize=(8, 4))
    FigureCanvasAgg(figure)
    other, ax = figure.subplots(1, 2)
    before = matplotlib.rcParams.copy()
    assert specimens["Marks"].plot(ax) is ax
    figure.canvas.draw()
    assert matplotlib.rcParams.copy() == before and not other.has_data() and figure.axes == [other, ax]
    boxes = {text.get_text(): text.get_window_extent() for text in ax.texts}
    for name, at in {"$A$": (0, 0), "$B$": (6, 0), "$C$": (2, 4)}.items():
        assert 0 < shapely.box(*boxes[name].extents).distance(shapely.Point(ax.transData.transform(at))) < 12
    assert all(box.count_overlaps(list(boxes.values())) == 1 for box in boxes.values())
    assert all(ax.bbox.contains(*box.min) and ax.bbox.contains(*box.max) for box in boxes.values())


def test_plot_without_axes_makes_a_pyplot_figure():
    from matplotlib import pyplot

    ax = small().plot()
    assert pyplot.gca() is ax and sorted(text.get_text() for text in ax.texts) == ["$A$", "$B$", "$c$"]
    pyplot.close(ax.figure)


def test_tikz_has_named_coordinates_and_native_curves(specimens):
    tex = render(specimens["An orbit in three views"], "tikz").decode()
    assert tex.count(r"\begin{tikzpicture}") == 1
    for wanted in (
        r"\coordinate (P2') at",
        "ellipse[x radius=",
        "(P) arc[start angle=",
        "(R) -- (Q) -- (T)",
        "]S) {$S$}",
    ):
        assert wanted in tex


def test_text_stays_text_in_tex(pdflatex):
    pdf = pdflatex({"texts": render(labelled(*AWKWARD_TEXTS, title="two\nlines \\end{document}"), "tikz").decode()})
    printed = subprocess.run([require_tool("pdftotext"), pdf, "-"], capture_output=True, check=True).stdout.decode()
    assert "50% & #1" in printed and "input{x}" in printed and "</script>" in printed


def test_extreme_curves_never_overflow_tex(pdflatex):
    with Construction() as c:
        A, B, C = any_point(0, 0), any_point(2, 1e-5), any_point(4, 0)
        c.draw(circumcircle(A, B, C), any_parabola(1e-5, tilt=1.5), any_hyperbola(1, 1e4), any_ellipse(1e5, 1))
        c.draw(segment(A, point(1e9, 1e8)), circle(point(0, -19), radius=20), dashed=True)
        c.draw(triangle(A, point(1e7, 1), point(1e7, 1e7)), fill=True)
        c.frame(x=(-3, 5), y=(-3, 3))
    tex = render(c, "tikz").decode()
    assert tex.count(r"\draw") >= 8
    assert pdflatex({"extremes": tex}).exists()


def test_a_picture_shrinks_to_a_narrow_line_and_never_grows(pdflatex):
    def printed_width(linewidth):
        pdf = pdflatex({"small": render(small(), "tikz").decode()}, linewidth)
        info = subprocess.run([require_tool("pdfinfo"), pdf], capture_output=True, check=True, text=True).stdout
        return float(re.search(r"Page size: +([\d.]+)", info)[1])

    assert 130 < printed_width("150bp") <= 150
    assert 200 < printed_width("20cm") == printed_width("\\maxdimen") <= build_scene(small()).width


def test_tex_puts_the_ink_where_the_scene_has_it(pdflatex, tmp_path):
    """Rotated ellipses and arcs are where TikZ's conventions could differ from the scene's."""
    with Construction() as c:
        _orbit = any_ellipse(5, 2, tilt=0.5)
        _P, _Q = point_on(_orbit, near=(3, 3)), point_on(_orbit, near=(-1, -2))
        c.draw(any_ellipse(3, 1, tilt=-1), any_hyperbola(1, 2, tilt=0.3), any_parabola(0.5, tilt=2))
        c.draw(sector(_orbit, point(1, 0), _P, _Q), fill=False)
        c.draw(polygon(point(-6, -5), point(6, -5), point(6, 5), point(-6, 5)))
        c.frame(x=(-6, 6), y=(-5, 5))
    pdf = pdflatex(
        {
            "curves": render(c, "tikz")
            .decode()
            .replace("inner sep=0pt]", "inner sep=0pt]\\clip (0,0) rectangle (13.5,11.3);")
        }
    )
    subprocess.run([require_tool("pdftoppm"), "-r", "144", "-png", "-singlefile", pdf, tmp_path / "page"], check=True)
    image = imread(tmp_path / "page.png")[::-1, :, 0]
    inked = shapely.points((np.argwhere(image < 0.7)[:, ::-1] + 0.5) / 2)
    lines = shapely.MultiLineString([pairs(stroke.path.flattened()) for stroke in build_scene(c).panels[0].strokes])
    assert shapely.distance(inked, lines).max() < 1.5
    along = shapely.line_interpolate_point(lines, np.linspace(0, 1, 300), normalized=True)
    assert shapely.distance(along, shapely.multipoints(inked)).max() < 1.5


def test_the_manuals_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    namespace = {}
    for example in re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "figures.md").read_text("utf-8"), re.DOTALL):
        exec(example, namespace)
    assert (tmp_path / "tangent.svg").read_bytes().startswith(b"<svg")
    assert len(build_scene(namespace["c"]).panels) == 3
