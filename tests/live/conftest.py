import os
from pathlib import Path

import pytest
from tools import require_tool

import geomorbit
from geomorbit.draw import render
from geomorbit.scalar.arrays import evaluate

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]
TESTS = Path(__file__).parents[1]


@pytest.fixture(scope="session")
def figures():
    files = ("live/figures.py", "draw/specimens.py", "examples/proposition_xi.py")
    return {each.title: each for file in files for each in geomorbit.load(TESTS / file)}


# Playwright keeps an event loop running, which must be gone before other modules' tests start theirs.
@pytest.fixture(scope="module")
def browser():
    program = require_tool("chromium")
    from playwright.sync_api import sync_playwright

    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=QUIET + ["--no-sandbox"] * as_root)
        yield browser
        browser.close()


@pytest.fixture
def visit(browser):
    """Opens a local file. The test fails if its script raises an error, or if it asks for anything but files."""
    tabs, problems = [], []

    def open_file(path, **device):
        if device or not tabs:
            tabs.append(browser.new_page(**{"viewport": {"width": 1200, "height": 900}, "offline": True} | device))
            tab = tabs[-1]
            tab.on("pageerror", lambda error: problems.append(f"{tab.url}: {error.stack}"))
            tab.on("console", lambda message: message.type == "error" and problems.append(f"{tab.url}: {message.text}"))
            tab.on("request", lambda request: request.url.startswith("file:") or problems.append(request.url))
        tabs[-1].goto(path.as_uri())
        return tabs[-1]

    yield open_file
    for tab in tabs:
        tab.close()
    assert not problems


@pytest.fixture
def live(visit, figures, tmp_path):
    """Opens the live page of a construction, or of the test figure with that title."""

    def open_live(construction, results=(), **device):
        construction = figures.get(construction, construction)
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.html"
        path.write_bytes(render(construction, "html", results=results))
        return Live(construction, visit(path, **device))

    return open_live


class Live:
    """A page, handled in the construction's own coordinates. They are mapped by the frame that it starts with."""

    def __init__(self, construction, tab):
        self.construction, self.tab = construction, tab
        frame, scale = tab.evaluate(
            "() => { const [p] = JSON.parse(document.getElementById('figure').text).panels; return [p.frame, p.scale] }"
        )
        zoom, x, y = tab.evaluate(
            "() => { const m = document.querySelector('.panel g').getScreenCTM(); return [m.a, m.e, m.f] }"
        )
        self.pixel = 1 / (scale * zoom)
        self._origin = x - frame[0] / self.pixel, y + frame[1] / self.pixel

    def on_screen(self, x, y):
        return self._origin[0] + x / self.pixel, self._origin[1] - y / self.pixel

    def point(self, name):
        at = self.tab.evaluate("name => geomorbit.point(name)", name)
        return at and tuple(at)

    def handle(self, name):
        return self.tab.locator(f'.handle[aria-label^="{name},"]').first

    def grab(self, name):
        self.tab.mouse.move(*self.on_screen(*self.point(name)))
        self.tab.mouse.down()

    def move(self, x, y):
        self.tab.mouse.move(*self.on_screen(x, y))

    def drag(self, name, x, y):
        self.grab(name)
        self.move(x, y)
        self.tab.mouse.up()

    def slide(self, name, value):
        script = "(input, value) => { input.value = value; input.dispatchEvent(new Event('input')) }"
        self.tab.get_by_label(name, exact=True).evaluate(script, value)

    def python(self, *scalars):
        """Python's values for the parameters that the page has now."""
        values = dict(zip(self.construction.parameters(), self.tab.evaluate("geomorbit.parameters()"), strict=True))
        return tuple(map(float, evaluate(scalars, values)))

    def texts(self, selector):
        return [text.replace("−", "-") for text in self.tab.locator(selector).all_text_contents()]

    def is_drawn(self, name):
        script = "node => node.getAttribute('display') !== 'none' && node.getAttribute('d') !== ''"
        return self.tab.locator(f'[data-name="{name}"]').first.evaluate(script)

    def label_boxes(self):
        return self.tab.evaluate(
            "[...document.querySelectorAll('.label:not([hidden])')].map(each => each.getBoundingClientRect().toJSON())"
        )
