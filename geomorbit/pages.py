"""What the gallery and the live figures share: the frame of a page, and a claim with its verdict."""

from __future__ import annotations

from dataclasses import replace
from html import escape
from importlib.resources import files

from geomorbit.reporting import details, own_name
from geomorbit.results import Result


def document(title: str, style: str, body: str) -> str:
    """A whole page, which can be written as UTF-8 whatever the user's texts hold."""
    shared = compacted(files("geomorbit").joinpath("pages.css").read_text(encoding="utf-8"))
    page = (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width,initial-scale=1"><link rel="icon" href="data:,">\n'
        f"<title>{escape(title)}</title>\n<style>\n{shared}{style}</style></head>\n<body>{body}</body></html>\n"
    )
    return page.encode(errors="replace").decode()


def compacted(source: str) -> str:
    """A script or a style sheet without its indentation, blank lines and whole-line comments."""
    lines = (line.strip() for line in source.splitlines())
    return "".join(f"{line}\n" for line in lines if line and not line.startswith(("//", "/*")))


def claim_html(statement: str, result: Result | None, extra: str = "") -> str:
    """An item for an `<ol class="claims">`. `statement` and `extra` are HTML. It names no file, and gives no time."""
    if result is None:
        return f'<li><b class="verdict">not checked</b><div><div class="statement">{statement}</div>{extra}</div></li>'
    name = own_name(result)
    about = [f"<b>{escape(name)}</b>"] if name else []
    about += [f"<cite>{escape(result.source)}</cite>"] if result.source else []
    notes = [" · ".join(about)] if about else []
    notes += [f"<i>{label}:</i> {escape(text)}" for label, text in details(replace(result, file=None))]
    return (
        f'<li{"" if result.passed else " class=failed"}><b class="verdict {result.verdict}">{result.verdict}</b>'
        f'<div><div class="statement">{statement}</div>{extra}<div class="note">{"<br>".join(notes)}</div></div></li>'
    )
