import signal

import pytest
from commands import FALSE, PROBLEMS, TRUE, source, start, wait_for, write

from geomorbit.cli.watch import affected
from geomorbit.loading.search import find_files


def test_watch_follows_saves_and_survives_broken_files(tmp_path):
    good = "from _title import TITLE\n" + source(TRUE).replace("'Halves'", "TITLE")
    write(tmp_path, {"in/a.py": good, "in/_title.py": "TITLE = 'First'"})
    log, figure = tmp_path / "log", tmp_path / "out/a.svg"

    def save(name, text, expected):
        """Replace a file as an editor does, and wait for the round that follows."""
        seen = len(log.read_text())
        write(tmp_path, {"swap": text})
        (tmp_path / "swap").replace(tmp_path / "in" / name)
        wait_for(lambda: "Watching" in log.read_text()[seen:].partition(expected)[2])

    with log.open("w") as stream:
        process = start(tmp_path, "watch", "in/a.py", "-o", "out", stdout=stream, stderr=stream)
    try:
        wait_for(lambda: "Watching" in log.read_text())
        assert "1 passed" in log.read_text()
        first = figure.read_bytes()
        save("_title.py", "TITLE = 'Other'", "Other")
        save("_title.py", "TITLE = 'First'", "First")
        save("a.py", "x = = 1", "in/a.py:1: this is not valid Python")
        save("a.py", "import os; os._exit(0)", "did not finish")
        assert figure.read_bytes() == first
        save("a.py", source(FALSE).replace("4, 1", "1, 4"), "1 failed")
        assert figure.read_bytes() != first
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130
    finally:
        process.kill()
        process.wait()
    assert "Traceback" not in log.read_text()


@pytest.mark.parametrize(
    ("changed", "expected"),
    [("a.py", ["a.py"]), ("set.txt", ["set.txt"]), ("_shared.py", ["a.py", "b.py"]), ("notes.txt", [])],
)
def test_only_what_a_save_can_change_is_done_again(tmp_path, changed, expected):
    write(tmp_path, {"a.py": "", "b.py": "", "_shared.py": "", "set.txt": PROBLEMS, "notes.txt": ""})
    files = find_files([str(tmp_path)], pytest.fail)
    assert [file.relative for file in affected(files, {str(tmp_path.resolve() / changed)})] == expected


def test_a_missing_path_ends_the_watch_at_once(command):
    status, _, err = command("watch", "missing.py")
    assert status == 2
    assert "no such file" in err
