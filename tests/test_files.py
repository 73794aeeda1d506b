import codecs
import errno
import os
import random

import pytest

from geomorbit import GeomorbitError, files
from geomorbit.files import read_text, write_atomically

TEXT = "# Apollonius’ théorème\nα = 1\n\nprint(α)\n"


def read(tmp_path, data):
    (tmp_path / "input.py").write_bytes(data)
    return read_text(tmp_path / "input.py")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\r\r\n"])
def test_unicode_as_people_save_it(tmp_path, encoding, mark, newline):
    assert read(tmp_path, (mark + TEXT.replace("\n", newline)).encode(encoding)) == TEXT


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("# -*- coding: iso-8859-7 -*-\nα = 1\n", "iso-8859-7"),
        ("#!/usr/bin/env python\n# coding=koi8-r\nж = 1\n", "koi8-r"),
        ("# Apollonius’ théorème\n", "cp1252"),
        ("# coding: utf-8\n# théorème\n", "cp1252"),
        ("# coding: utf-16\nα = 1\n", "utf-8"),
        ("# coding: latin-1\nα = 1\n", "utf-16"),
        ("x = 1\n# coding: latin-1\nα = 1\n", "utf-8"),
        ("", "utf-8"),
    ],
)
def test_declared_and_legacy_encodings(tmp_path, text, encoding):
    assert read(tmp_path, text.encode(encoding)) == text


@pytest.mark.parametrize(
    ("data", "words", "line"),
    [
        (random.Random(0).randbytes(4000), "not a text file", None),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file", None),
        ("α = 1\n\n".encode() + b"# caf\xe9\n", "not valid UTF-8", 3),
        (codecs.BOM_UTF16_LE + "a\nb".encode("utf-16-le")[:-1], "not valid UTF-16", 2),
        (b"\n# coding: klingon\n", "'klingon'", 2),
        (b"a = 1\r\nb\0 = 2\n", "U\\+0000", 2),
        (b"# coding: zip\n", "not a text encoding", 1),
    ],
    ids=["junk", "png", "mixed", "cut short", "unknown", "stray", "not text"],
)
def test_what_cannot_be_read_is_explained(tmp_path, data, words, line):
    with pytest.raises(GeomorbitError, match=words) as caught:
        read(tmp_path, data)
    assert (caught.value.file, caught.value.line) == (str(tmp_path / "input.py"), line)


def test_size_limit(tmp_path):
    with open(tmp_path / "huge.txt", "wb") as stream:
        stream.truncate(files.MAX_FILE_BYTES + 1)
    with pytest.raises(GeomorbitError, match="limit of 32 MB"):
        read_text(tmp_path / "huge.txt")


def test_writing_makes_folders_and_ordinary_permissions(tmp_path):
    write_atomically(tmp_path / "a/b/figure.svg", b"new")
    (tmp_path / "plain").write_bytes(b"")
    assert (tmp_path / "a/b/figure.svg").read_bytes() == b"new"
    assert (tmp_path / "a/b/figure.svg").stat().st_mode == (tmp_path / "plain").stat().st_mode


def test_writing_follows_a_link_and_keeps_permissions(tmp_path):
    real, link = tmp_path / "real.svg", tmp_path / "link.svg"
    real.write_bytes(b"old")
    real.chmod(0o640)
    link.symlink_to(real)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert (real.read_bytes(), real.stat().st_mode & 0o777) == (b"new", 0o640)


def test_a_failed_write_keeps_the_earlier_file(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    (tmp_path / "figure.svg").write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(GeomorbitError, match=r"figure\.svg: cannot write.*no space.*Free some"):
        write_atomically(tmp_path / "figure.svg", b"new")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"figure.svg": b"old"}


def test_a_file_in_the_way_of_the_folder(tmp_path):
    (tmp_path / "figures").write_bytes(b"")
    with pytest.raises(GeomorbitError, match="part of that path is a file"):
        write_atomically(tmp_path / "figures/figure.svg", b"new")
