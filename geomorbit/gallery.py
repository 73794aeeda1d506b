"""The gallery: one offline page with every figure, its claims and its source."""

from __future__ import annotations

import ast
import os
import posixpath
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape
from importlib.resources import files
from urllib.parse import quote

from geomorbit.pages import claim_html, compacted, document
from geomorbit.reporting import Totals, counted
from geomorbit.results import Result
from geomorbit.typeset import Typesetter


@dataclass(frozen=True)
class Exhibit:
    """A construction in the gallery. Names are paths from the page, without a suffix.

    `drawn` and `live` say whether its SVG and its live page were written. A claim that met an error has None for a
    result, and `counterexamples` names the figures that break claims, by the claims' places.
    """

    title: str
    name: str
    results: Sequence[Result | None]
    drawn: bool
    live: bool
    counterexamples: Mapping[int, str]
    file: str
    source: str


def gallery(title: str, exhibits: Sequence[Exhibit], unusable: Sequence[str] = ()) -> str:
    """The page, grouped by folder. `unusable` names the files that gave no exhibit."""
    folders: dict[str, list[Exhibit]] = {}
    for exhibit in sorted(exhibits, key=lambda each: posixpath.dirname(each.name).split("/")):
        folders.setdefault(posixpath.dirname(exhibit.name), []).append(exhibit)
    typesetter = Typesetter()
    contents, sections = [], []
    for folder, group in folders.items():
        heading = f"<h2>{escape(folder)}</h2>" if folder else ""
        contents.append(f"<div>{heading}<ol>{''.join(map(_listed, group))}</ol></div>")
        sections.append(f"<section>{heading}\n{''.join(_article(each, typesetter) for each in group)}</section>")
    totals = Totals.of(result for exhibit in exhibits for result in exhibit.results if result)
    left_out = f'<p class="disproved">Could not be used: {escape(", ".join(unusable))}.</p>' if unusable else ""
    body = (
        f"<h1>{escape(title)}</h1><p>{counted(len(exhibits), 'construction')}. {totals}</p>{left_out}\n"
        f'<nav aria-label="Contents">{"".join(contents)}</nav>\n'
        f"<main>{''.join(sections)}</main>{typesetter.definitions()}"
    )
    return document(title, compacted(files("geomorbit").joinpath("gallery.css").read_text(encoding="utf-8")), body)


def _address(name: str) -> str:
    return quote(os.fsencode(name))


def _listed(exhibit: Exhibit) -> str:
    sound = exhibit.drawn and all(result and result.passed for result in exhibit.results)
    flag = "" if sound else ' <b class="verdict disproved">failed</b>'
    return f'<li><a href="#{_address(exhibit.name)}">{escape(exhibit.title or exhibit.name)}</a>{flag}</li>'


def _image(name: str, description: str) -> str:
    return f'<img src="{_address(name)}.svg" alt="{escape(description)}">'


def _article(exhibit: Exhibit, typesetter: Typesetter) -> str:
    address = _address(exhibit.name)
    picture = _image(exhibit.name, exhibit.title) if exhibit.drawn else "<p>The figure could not be drawn.</p>"
    if exhibit.live:
        picture += f'<figcaption><a href="{address}.html">Open the live figure</a></figcaption>'
    claims = []
    for number, result in enumerate(exhibit.results):
        statement = typesetter.math(result.tex, result.statement) if result else f"Claim {number + 1} met an error."
        name = exhibit.counterexamples.get(number)
        example = f"<figure>{_image(name, 'A counterexample')}</figure>" if name else ""
        claims.append(claim_html(statement, result, example))
    return (
        f'<article id="{address}"><h3>{escape(exhibit.title)}</h3>{_introduction(exhibit)}'
        f'<div class="columns"><figure>{picture}</figure><ol class="claims">{"".join(claims)}</ol></div>'
        f"<details><summary>Source: {escape(exhibit.file)}</summary>"
        f"<pre><code>{escape(exhibit.source)}</code></pre></details></article>\n"
    )


def _introduction(exhibit: Exhibit) -> str:
    """A Python file's docstring."""
    try:
        with warnings.catch_warnings(action="ignore"):
            text = ast.get_docstring(ast.parse(exhibit.source)) or ""
    except (SyntaxError, ValueError, RecursionError):
        return ""
    return "".join(f"<p>{escape(paragraph)}</p>" for paragraph in text.split("\n\n") if paragraph)
