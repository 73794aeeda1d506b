"""The manual's examples run, their claims pass, they print what they say, and its links lead somewhere."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import geomorbit
from geomorbit.construction import on_construction
from geomorbit.draw import scene_digest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PROBLEMS = "Thales\na b = segment a b; o = midpoint o a b; c = on_circle c o a ? perp c a c b\n"


def blocks(page, *languages):
    found = re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)
    return [(language, text) for language, text in found if language in languages]


def examples(page):
    """An indented block continues the one before it."""
    joined = []
    for _, text in blocks(page, "python"):
        joined.append(joined.pop() + text if text.startswith(" ") else text)
    return joined


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda page: page.name)
def test_the_examples_run_and_their_claims_pass(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    Path("problems.txt").write_text(PROBLEMS)
    scope, made = {}, []
    token = on_construction.set(made.append)
    try:
        for example in examples(page):
            # An example may go on to change its construction, so each is checked as its `with` block leaves it.
            head = re.match(r"(?s).*^with Construction[^\n]*\n(?:(?: [^\n]*)?\n)*", example, re.MULTILINE)
            cut = head.end() if head else 0
            exec(example[:cut], scope)
            while made:
                report = made.pop().check()
                assert report.passed, report
            exec(example[cut:], scope)
            promised = re.findall(r"^print\(.*  # (.*)$", example, re.MULTILINE)
            assert [line for line in capsys.readouterr().out.splitlines() if line in promised] == promised
    finally:
        on_construction.reset(token)


def test_the_tutorial_shows_what_its_commands_print_and_draw(tmp_path):
    source = ""
    for language, text in blocks(ROOT / "docs" / "tutorial.md", "python", "console"):
        if language == "python":
            source += text
            continue
        (tmp_path / "chord.py").write_text(source, encoding="utf-8")
        command, *shown = text.splitlines()
        arguments = [sys.executable, "-X", "utf8", "-m", *shlex.split(command.removeprefix("$ "))]
        printed = subprocess.run(arguments, cwd=tmp_path, capture_output=True, encoding="utf-8", check=True).stdout
        shown = [line for line in shown if line != "..."]
        assert shown
        assert [line for line in shown if line not in printed.splitlines()] == []
    (construction,) = geomorbit.load(tmp_path / "chord.py")
    assert scene_digest(construction) in (ROOT / "docs" / "tutorial.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"))
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)$", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
