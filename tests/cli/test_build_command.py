import re
from html.parser import HTMLParser
from urllib.parse import unquote

from commands import FALSE, PROBLEMS, TRUE, run, source, write

from geomorbit import load
from geomorbit.draw import scene_digest


class Index(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data

    def values(self, tag, attribute):
        return [attributes.get(attribute) for name, attributes in self.tags if name == tag]


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_it_writes_each_figure_its_page_its_counterexamples_and_an_index(command, tmp_path):
    misprint = source(f"{TRUE}, source='Euclid I.10'", f"{FALSE}, expect='disproved'", title="A misprint")
    files = {"book/a.py": source(TRUE), "book/b/misprint.py": '"""What it shows."""\n' + misprint}
    write(tmp_path, files | {"book/index.py": source(), "book/sets.txt": PROBLEMS})
    ran = command("build", "book", "-o", "out", "--title", "The book")
    assert (ran.status, ran.err) == (0, "")
    assert "5 claims: 4 proved, 1 disproved. 5 passed, 0 failed.\nBuilt 5 figures." in ran.out

    names = ["a", "index-2", "sets-sets-a-midline-gex", "sets-sets-b-altitudes-gex", "b/misprint"]
    pictures, pages = [f"{name}.svg" for name in [*names, "b/misprint-counterexample-2"]], [f"{n}.html" for n in names]
    written = contents(tmp_path / "out")
    assert set(written) == {"index.html", *pictures, *pages}
    assert scene_digest(*load(tmp_path / "book/a.py")).encode() in written["a.svg"]
    assert re.findall(rb'class="verdict (\w+)', written["b/misprint.html"]) == [b"proved", b"disproved"]

    index = Index(tmp_path / "out/index.html")
    assert index.values("img", "src") == pictures
    assert index.values("a", "href") == [f"#{name}" for name in names] + pages
    assert index.values("article", "id") == names
    assert index.values("svg", "class").count("geomorbit-math") == 5
    for text in ("The book", "Euclid I.10", "counterexample: ", "provided: ", misprint, PROBLEMS.splitlines()[3]):
        assert text in index.text
    assert index.text.count("What it shows.") == 2


def test_the_output_is_the_same_wherever_and_however_it_is_built(tmp_path):
    for place, paths, jobs in (("here", "book", "1"), ("far/away", str(tmp_path / "far/away/book"), "2")):
        write(tmp_path / place, {"book/a.py": source(TRUE, FALSE)})
        assert run(tmp_path / place, "build", paths, "-o", "out", "-j", jobs, PYTHONHASHSEED=jobs).returncode == 1
    assert contents(tmp_path / "here/out") == contents(tmp_path / "far/away/out")
    assert "FAILED: expected proved" in Index(tmp_path / "here/out/index.html").text


def test_what_is_bad_is_reported_once_and_the_rest_is_built(command, tmp_path):
    files = {
        "book/broken.py": "with (",
        "book/good.py": source(TRUE),
        "book/label.py": source(TRUE) + '    c.label(A, r"$\\nothing$")\n',
        "book/sets.txt": PROBLEMS + "garbled\na b c = triangle a b c; d = nonsense d a ? coll a b d\n",
    }
    write(tmp_path, files)
    ran = command("build", "book", "-o", "out")
    assert ran.status == 2
    places = re.findall(r"^book/(\S+): ", ran.err, re.MULTILINE)
    assert sorted(places) == ["broken.py:1", "label.py:8", "sets.txt:6"]
    index = Index(tmp_path / "out/index.html")
    assert len(index.values("img", "src")) == 3
    assert "Could not be used: broken.py." in index.text
    assert index.text.count("The figure could not be drawn.") == 2


def test_with_nothing_usable_the_earlier_gallery_stays(command, tmp_path):
    write(tmp_path, {"broken.py": "with (", "out/index.html": "earlier"})
    assert command("build", "broken.py", "missing.py", "-o", "out").status == 2
    assert contents(tmp_path / "out") == {"index.html": b"earlier"}


def test_an_output_folder_that_is_a_file_is_one_error(command, tmp_path):
    write(tmp_path, {"a.py": source(TRUE), "b.py": source(TRUE), "out": "mine"})
    ran = command("build", ".", "-o", "out")
    assert (ran.status, ran.err) == (2, "out: cannot make this folder: file exists. Choose another with -o.\n")


def test_titles_names_and_sources_stay_text_and_links_reach_their_files(command, tmp_path):
    markup = '</title></code><b id="intruder">&amp;'
    text = f"'''{markup}'''\n" + source(f"{TRUE}, name={markup!r}, source={markup * 2!r}", title=markup * 3)
    write(tmp_path, {'book/<b id="intruder">/50% #1 é?.py': text})
    assert command("build", "book", "-o", "out", "--title", markup).status == 0
    index = Index(tmp_path / "out/index.html")
    assert "intruder" not in index.values("b", "id")
    assert text in index.text
    assert index.values("img", "alt") == [markup * 3]
    for address in index.values("img", "src") + index.values("a", "href")[1:]:
        assert not set("#? ") & set(address)
        assert (tmp_path / "out" / unquote(address)).is_file()
