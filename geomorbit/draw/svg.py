"""A scene as a small SVG file: matplotlib's, tidied."""

from __future__ import annotations

import re
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from geomorbit.draw.lettering import printable
from geomorbit.draw.plotting import exported
from geomorbit.draw.scene import Scene

_NUMBER = re.compile(r"-?\d+\.\d+")


def svg(scene: Scene) -> bytes:
    """Letters are outlines, so no font is needed. Each label keeps its text in an aria-label."""
    root = ElementTree.fromstring(exported(scene, "svg", dict.fromkeys(["Creator", "Date", "Format", "Type"])))
    texts = {
        f"label-{number}-{index}": label.text
        for number, panel in enumerate(scene.panels)
        for index, label in enumerate(panel.labels)
    }
    values = " ".join(f"{place}:{value!r}" for place, value in scene.parameters)
    configuration = f' data-parameters="{values}"' if values else ""
    lines = [
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'width="{scene.width:g}pt" height="{scene.height:g}pt" viewBox="0 0 {scene.width:g} {scene.height:g}" '
        f'stroke-linejoin="round" data-scene-digest="{scene.digest}"{configuration}>',
        f"<title>{escape(printable(scene.title))}</title>",
        *(line for child in root for line in _tidied(child, texts)),
        "</svg>\n",
    ]
    return "\n".join(lines).encode()


def _tidied(element: ElementTree.Element, texts: dict[str, str]) -> list[str]:
    """An element's lines, less idle groups, digits and spaces, and the style sheet that would leak into a page."""
    tag, attributes = element.tag.rpartition("}")[2], dict(element.attrib)
    inner = [line for child in element for line in _tidied(child, texts)]
    if tag == "g" and (name := attributes.pop("id", None)) in texts:
        attributes["aria-label"] = printable(texts[name])
    if tag in ("style", "metadata") or (tag in ("g", "defs") and not inner):
        return []
    if tag == "g" and not attributes:
        return inner
    written = "".join(map(_attribute, attributes.items()))
    return [f"<{tag}{written}>{''.join(inner)}</{tag}>" if inner else f"<{tag}{written}/>"]


def _attribute(item: tuple[str, str]) -> str:
    name, value = item
    if name in ("d", "x", "y"):
        value = _NUMBER.sub(lambda number: f"{round(float(number[0]), 2) + 0.0:g}", value)
        value = re.sub(r"\s*([A-Za-z])\s*", r"\1", " ".join(value.split())).replace(" -", "-")
    elif name == "style":
        value = value.replace(": ", ":").replace("; ", ";")
    elif name == "transform":
        value = re.sub(r"(\d{2,}\.\d\d)\d+", r"\1", value)
    value = escape(value, {'"': "&quot;"})
    return f' {re.sub("{.*}", "xlink:", name)}="{value}"'
