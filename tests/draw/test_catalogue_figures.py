"""Every figure of the catalogue can be read, and compiles as TikZ."""

from functools import cache
from pathlib import Path

import pytest

import geomorbit
from geomorbit.draw.compose import build_scene
from geomorbit.draw.legibility import measure_scene
from geomorbit.draw.tikz import tikz

CATALOGUE = Path(__file__).parents[2] / "constructions"
FILES = sorted(path.relative_to(CATALOGUE).as_posix() for path in CATALOGUE.rglob("[!_]*.py"))


@cache
def scenes(file):
    return [build_scene(construction) for construction in geomorbit.load(CATALOGUE / file)]


@cache
def measured(file):
    return [measure_scene(scene) for scene in scenes(file)]


@pytest.mark.parametrize("file", FILES)
def test_no_label_overlaps_a_label_or_a_point_or_strays_from_its_own(file):
    for figure in measured(file):
        assert figure.labels
        assert (figure.on_labels, figure.on_points, figure.astray) == ((), (), ())


def test_under_two_in_a_hundred_labels_touch_a_line():
    labels = sum(len(figure.labels) for file in FILES for figure in measured(file))
    touching = [(file, text) for file in FILES for figure in measured(file) for text in figure.on_lines]
    assert len(touching) < 0.02 * labels, touching


def test_every_figure_compiles_with_pdflatex(pdflatex):
    pictures = {(file, number): tikz(scene).decode() for file in FILES for number, scene in enumerate(scenes(file))}
    assert pdflatex(pictures).read_bytes().startswith(b"%PDF")
