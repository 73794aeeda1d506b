import subprocess
import sys
from xml.etree import ElementTree

import pytest
from commands import FALSE, PROBLEMS, STUCK, TRUE, source, write


@pytest.fixture
def run_pytest(tmp_path):
    files = {
        "book/halves.py": source(TRUE, f"{FALSE}, name='wrong::one'", *[f"{TRUE}, name='twin'"] * 2),
        "book/deep/halves.py": source(TRUE),
        "book/set.txt": PROBLEMS,
        "book/_private/broken.py": "1 / 0",
        "book/test_plain.py": "def test_plain(): pass",
        "pytest.ini": "",
    }
    write(tmp_path, files)

    def run(*arguments):
        command = [sys.executable, "-m", "pytest", "-q", "-p", "no:hypothesispytest", *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", timeout=120).stdout

    return run


def test_without_the_flag_nothing_is_collected_or_imported(run_pytest, tmp_path):
    spy = """
        import sys
        def test_light():
            assert "geomorbit.pytest_plugin" in sys.modules
            assert not {"numpy", "flint", "sympy", "z3", "matplotlib", "geomorbit.running"} & set(sys.modules)
    """
    write(tmp_path, {"book/test_spy.py": spy})
    assert run_pytest("book").splitlines()[-1].startswith("2 passed")


def test_each_claim_is_a_test_under_xdist_with_junit(run_pytest, tmp_path):
    assert "1 failed, 7 passed" in run_pytest("--geomorbit", "book", "-n", "2", "--junitxml=report.xml")
    cases = list(ElementTree.parse(tmp_path / "report.xml").iter("testcase"))
    assert len({(case.get("classname"), case.get("name")) for case in cases}) == 8
    (failed,) = (case for case in cases if case.find("failure") is not None)
    assert failed.get("name") == "Halves: wrong:one"
    assert "counterexample: A = " in failed.find("failure").get("message")


def test_selecting_by_word_in_files_that_are_named(run_pytest):
    out = run_pytest("--geomorbit", "book/halves.py", "book/deep/halves.py", "book/set.txt", "-k", "twin or midline")
    assert "3 passed, 4 deselected" in out


def test_a_broken_file_and_a_claim_that_runs_out_of_time(run_pytest, tmp_path):
    write(tmp_path, {"more/broken.py": "\nmidpoint", "more/slow.py": source(TRUE) + STUCK})
    out = run_pytest("--geomorbit", "more", "--geomorbit-timeout=0.2", "--continue-on-collection-errors")
    assert "more/broken.py:2: NameError" in out
    assert "the time limit of 0.2 s ran out" in out
    assert "1 failed, 1 error" in out
    assert "script.py" not in out
