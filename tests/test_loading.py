import gc
import io
import os
import sys
import weakref

import pytest
from commands import PROBLEMS, TRUE, source, write

import geomorbit
from geomorbit import GeomorbitError, load
from geomorbit.loading import read_entries, read_inputs
from geomorbit.loading.search import find_files

START = "from geomorbit import *\nwith Construction() as c:\n"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def titles(path):
    return [construction.title for construction in load(path)]


def failure(tmp_path, text):
    write(tmp_path, {"bad.py": text})
    with pytest.raises(GeomorbitError) as caught:
        load("bad.py")
    return caught.value


def test_constructions_come_in_order_however_they_are_held(tmp_path):
    text = """
        from dataclasses import dataclass
        from geomorbit import Construction
        @dataclass
        class Settings:
            title: "str" = "in a function"
        def make():
            with Construction(Settings().title):
                pass
        with Construction("first") as c: pass
        make()
        for n in range(2):
            with Construction(f"loop {n}") as c: pass
        Construction("never bound")
        if __name__ == "__main__":
            Construction("guarded")
    """
    write(tmp_path, {"many.py": text})
    assert titles(tmp_path / "many.py") == ["first", "in a function", "loop 0", "loop 1", "never bound"]


@pytest.mark.parametrize("ending", ["", "1 / 0"])
def test_nothing_is_left_behind(tmp_path, ending):
    meddling = "import io, os, sys\nos.chdir('..')\nsys.path.append('x')\nsys.stdout = io.StringIO()\n"
    write(tmp_path, {"a.py": f"import helper\n{source(TRUE)}{meddling}{ending}", "helper.py": ""})
    before = (sys.path[:], sys.argv, sys.stdout, os.getcwd(), sys.dont_write_bytecode)
    errors = []
    read_inputs(find_files(["a.py"], errors.append), errors.append)
    assert len(errors) == bool(ending)
    assert (sys.path, sys.argv, sys.stdout, os.getcwd(), sys.dont_write_bytecode) == before
    assert not {"helper", "__geomorbit__"} & set(sys.modules)
    later = weakref.ref(geomorbit.Construction())
    gc.collect()
    assert later() is None


@pytest.mark.parametrize(("helper", "module"), [("shared.py", "shared"), ("parts/shared.py", "parts.shared")])
def test_each_file_gets_its_own_neighbour_as_it_is_now(tmp_path, helper, module):
    main = f"from geomorbit import Construction\nfrom {module} import TITLE\nConstruction(TITLE)"
    write(tmp_path, {"a/main.py": main, f"a/{helper}": "TITLE = 'a'", "b/main.py": main, f"b/{helper}": "TITLE = 'b'"})
    assert titles("a/main.py") + titles("b/main.py") == ["a", "b"]
    write(tmp_path, {f"a/{helper}": "TITLE = 'c'"})
    assert titles("a/main.py") == ["c"]


def test_a_file_that_rewraps_standard_output_does_not_close_it(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO()))
    write(tmp_path, {"a.py": "import io, sys\nsys.stdout = io.TextIOWrapper(sys.stdout.buffer)\nprint(1)\n" + source()})
    load("a.py")
    assert sys.stdout.buffer.getvalue() == b"1\n"


def test_an_imported_construction_belongs_to_its_own_file_unless_it_is_taken_up(tmp_path):
    files = {
        "base.py": source(TRUE, title="base"),
        "borrows.py": "from base import *\nConstruction('own')",
        "extends.py": f"from base import *\nc.claim({TRUE})\nConstruction('own')",
        "renames.py": "from base import c",
    }
    write(tmp_path, files)
    assert [titles(name) for name in files] == [["base"], ["own"], ["base", "own"], ["base"]]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_saved_on_windows_with_greek_names(tmp_path, encoding):
    (tmp_path / "a.py").write_bytes(source(TRUE).replace("M", "Ω").replace("\n", "\r\n").encode(encoding))
    (construction,) = load("a.py")
    assert list(construction.variables) == ["A", "B", "Ω"]
    assert construction.claims[0].line == 6


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ("A = any_point(0, 0", "not valid Python: '(' was never closed"),
        ("A' = point(0, 0)", "A_ prints as A′"),
        ("x = 2 − 1", "Retype that character"),
        ("1 / 0", "ZeroDivisionError: division by zero"),
        ("raise GeomorbitError('mine')", "mine"),
        ("import sys; sys.exit(0)", "sys.exit(0)"),
        ("import json; json.loads('{')", "JSONDecodeError"),
        ("eval('1 +')", "SyntaxError"),
        ("f = lambda: f(); f()", "Give the recursion an end"),
        ("midpoint(point(0, 0), 3)", "needs a point"),
        ("midpoint(point(0, 0))", "The call is midpoint(P, Q)"),
        ("meet(line(point(0, 0), point(1, 0)), line(point(0, 1), point(1, 1)))", "parallel"),
        ("meet(line(point(0, 0), point(1, 0)), circle(point(0, 0), radius=1))", "near="),
        ("meet(line(point(0, 5), point(1, 5)), circle(point(0, 0), radius=1))", "meet"),
        ("tangents(circle(point(0, 0), radius=2), point(1, 0))", "inside"),
        ("P = point(1, 1); line(P, P)", "coincide"),
        ("any_point(float('nan'), 0)", "finite"),
        ("any_ellipse(2, 1).centre", "Did you mean .center?"),
        ("any_ellipse(2, 1).tangent", "tangent is a function"),
        ("line = line(point(0, 0), point(1, 0)); line(1, 2)", "hides the function line()"),
        ("claim(1)", "write c.claim(...)"),
        ("intersect(1, 2)", "Did you mean meet?"),
        ("orbit = 1; orbti", "Did you mean orbit?"),
        ("Z", "Define Z before this line"),
        ("del midpoint; midpoint", "Add: from geomorbit import midpoint"),
        ("del midpoint; mid_point", "Did you mean midpoint? Then add: from geomorbit import midpoint"),
        ("from geomorbit import any_elipse", "Did you mean any_ellipse?"),
        ("from geomorbit import Ellipse", "Did you mean ellipse?"),
        ("import geomorbit; geomorbit.colinear", "Did you mean collinear?"),
        ("import geomorbits", "from geomorbit import"),
        ("from . import helper", "with no dot"),
        ("import no_such_library", "Install no_such_library"),
    ],
)
def test_errors_give_the_place_the_cause_and_the_fix(tmp_path, step, words):
    error = failure(tmp_path, f"{START}    {step}\n")
    assert (error.file, error.line) == ("bad.py", 3)
    assert words in error.message
    assert "Traceback" not in error.message


@pytest.mark.parametrize("line", ["1 / 0", "x = = 1", "from geomorbit import point; point(0, 'y')"])
def test_an_error_in_a_neighbour_names_both_files(tmp_path, line):
    write(tmp_path, {"helper.py": f"\n\n{line}\n"})
    error = failure(tmp_path, "\nimport helper")
    assert (os.path.basename(error.file), error.line) == ("helper.py", 3)
    assert error.message.endswith("Reached from bad.py:2.")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "with Construction"),
        ("if __name__ == '__main__':\n    pass", "outside it"),
        ("x = " + "1 + " * 100_000 + "y", "named steps"),
    ],
    ids=["empty", "guarded", "deep"],
)
def test_errors_of_a_whole_file(tmp_path, text, words):
    error = failure(tmp_path, text)
    assert error.file == "bad.py"
    assert words in error.message


def test_a_file_that_never_ends_is_stopped(tmp_path):
    write(tmp_path, {"loop.py": "import time\ntry:\n    time.sleep(100)\nexcept Exception:\n    pass"})
    with pytest.raises(GeomorbitError, match=r"loop\.py:3: the file was still running"):
        read_entries("loop.py", time_limit=0.3)


def test_problem_files(tmp_path):
    write(tmp_path, {"set.txt": PROBLEMS, "set.jgex": PROBLEMS, "notes.md": "# Notes", "empty.txt": ""})
    assert titles("set.txt") == titles("set.jgex") == ["sets/a/midline.gex", "sets/b/altitudes.gex"]
    for name, words in (("notes.md", "neither Python nor JGEX"), ("empty.txt", "no problem"), (".", "folder")):
        with pytest.raises(GeomorbitError, match=words):
            load(name)


def test_folders_are_searched_in_order(tmp_path):
    wanted = ["top/a.py", "top/b/deep.py", "top/c.py", "top/set.txt", "top/wide.txt"]
    passed_over = [".hidden/a.py", "_private/a.py", "_a.py", ".a.py", "conftest.py", "env/pyvenv.cfg", "env/a.py"]
    write(tmp_path, dict.fromkeys(reversed(wanted), PROBLEMS) | {f"top/{name}": "" for name in passed_over})
    write(tmp_path, {"top/requirements.txt": "numpy>=2\n", "top/notes.txt": "Is x = y? Nobody knows for sure.\n"})
    (tmp_path / "top/wide.txt").write_bytes(PROBLEMS.encode("utf-16"))
    (tmp_path / "top/b/loop").symlink_to(tmp_path / "top")
    assert [file.path for file in find_files(["top", "top/c.py"], pytest.fail)] == wanted


def test_missing_paths_and_empty_folders(tmp_path):
    write(tmp_path, {"ellipse.py": "", "empty/README": ""})
    errors = []
    assert [file.path for file in find_files(["elipse.py", "empty", "ellipse.py"], errors.append)] == ["ellipse.py"]
    assert [error.file for error in errors] == ["elipse.py", "empty"]
    assert "Did you mean ellipse.py?" in errors[0].message


def test_in_a_folder_only_an_imported_module_may_have_no_construction(tmp_path):
    write(tmp_path, {"main.py": "import helper\n" + source(TRUE), "helper.py": "", "stray.py": ""})
    errors = []
    assert len(read_inputs(find_files(["."], errors.append), errors.append)) == 1
    assert [error.file for error in errors] == ["stray.py"]
