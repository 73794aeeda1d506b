import pytest
from commands import FALSE, PROBLEMS, TRUE, source, write

from geomorbit import load
from geomorbit.cli.naming import OutputNames
from geomorbit.draw import FORMATS, render
from geomorbit.loading import read_inputs
from geomorbit.loading.search import find_files


def made(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def several(*titles):
    return "".join(source(title=title) for title in titles)


@pytest.mark.parametrize(
    ("files", "paths", "expected"),
    [
        ({"in/a.v2.py": source()}, ["in/a.v2.py"], ["a.v2"]),
        ({"in/a.py": source(), "in/sub/a.py": source()}, ["in"], ["a", "sub/a"]),
        (
            {"x/in/a.py": source(), "y/in/a.py": source(), "y/in/b.py": source()},
            ["x/in", "y/in"],
            ["x/in/a", "y/in/a", "b"],
        ),
        ({"a.py": source(), "a.txt": PROBLEMS[: PROBLEMS.index("sets/b")]}, ["."], ["a", "a-2"]),
        ({"x/a.py": source(), "y/A.py": source()}, ["x", "y"], ["x/a", "y/A"]),
        (
            {"a.py": several("Newton's Law", "newtons law", "../..", "")},
            ["."],
            ["a-newtons-law", "a-newtons-law-2", "a-figure", "a-figure-2"],
        ),
        ({"a.py": several("b", "é" * 500), "a-b.py": source()}, ["a.py", "a-b.py"], ["a-b-2", "a-" + "é" * 50, "a-b"]),
        ({"set.txt": PROBLEMS}, ["."], ["set-sets-a-midline-gex", "set-sets-b-altitudes-gex"]),
    ],
)
def test_output_names(command, tmp_path, files, paths, expected):
    write(tmp_path, files)
    found = find_files(paths, pytest.fail)
    entries = read_inputs(found, pytest.fail)
    assert list(map(OutputNames(found, entries).of, entries)) == expected


def test_a_folder_is_drawn_in_spite_of_a_broken_file(command, tmp_path):
    write(tmp_path, {"in/a.py": source(FALSE), "in/b.py": "1 / 0", "in/sub/set.txt": PROBLEMS, "out/b.svg": "earlier"})
    status, out, err = command("draw", "in", "-o", "out")
    problems = ["sub/set-sets-a-midline-gex.svg", "sub/set-sets-b-altitudes-gex.svg"]
    assert (status, made(tmp_path / "out")) == (2, ["a.svg", "b.svg", *problems])
    assert out.split() == [f"out/{name}" for name in ("a.svg", *problems)]
    assert err.startswith("in/b.py:1: ")
    assert (tmp_path / "out/b.svg").read_text() == "earlier"
    assert (tmp_path / "out/a.svg").read_bytes() == render(load("in/a.py")[0], "svg")


@pytest.mark.parametrize("format", FORMATS)
def test_the_template_draws_in_each_format(command, tmp_path, format):
    assert command("new", "theorem.py").status == 0
    assert command("draw", "theorem.py", "--format", format)[:2] == (0, f"theorem{FORMATS[format]}\n")
    assert (tmp_path / f"theorem{FORMATS[format]}").stat().st_size > 500


def test_bad_format_and_unwritable_folder(command, tmp_path):
    write(tmp_path, {"a.py": source(), "taken": ""})
    for arguments, words in ((["--format", "jpeg"], "Choose from svg"), (["-o", "taken"], "taken/a.svg: cannot write")):
        status, _, err = command("draw", "a.py", *arguments)
        assert status == 2
        assert words in err


def test_counterexamples(command, tmp_path):
    write(tmp_path, {"a.py": source(TRUE, FALSE), "b.py": source(FALSE), "c.py": source(TRUE)})
    assert command("draw", ".", "--counterexample", "-o", "out").status == 0
    assert made(tmp_path / "out") == ["a-counterexample-2.svg", "b-counterexample.svg"]
    (construction,) = load("b.py")
    parameters = construction.check()[0].counterexample.parameters
    assert (tmp_path / "out/b-counterexample.svg").read_bytes() == render(construction, "svg", parameters)
    assert "No claim is disproved" in command("draw", "c.py", "--counterexample").out


def test_new_passes_check_and_never_overwrites(command, tmp_path):
    assert command("new", "work/theorem").status == 0
    status, out, _ = command("check", "work/theorem.py")
    assert (status, out.splitlines()[-1]) == (0, "3 claims: 3 proved. 3 passed, 0 failed.")
    write(tmp_path, {"work/theorem.py": "mine"})
    assert [command("new", name).status for name in ("work/theorem.py", "work/theorem", "work", "a.svg")] == [2] * 4
    assert made(tmp_path) == ["work/theorem.py"]
    assert (tmp_path / "work/theorem.py").read_text() == "mine"
