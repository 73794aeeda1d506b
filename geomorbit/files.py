"""Reading text as people save it, and writing files so that a failure loses nothing."""

from __future__ import annotations

import codecs
import contextlib
import errno
import os
import re
import stat

from geomorbit.errors import GeomorbitError

MAX_FILE_BYTES = 32 * 2**20

# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
# PEP 263: in a comment on the first line, or on the second after a comment or a blank line.
_COOKIE = re.compile(rb"(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1a]")
_WRITING_FIXES = {
    errno.ENOSPC: "Free some space, or choose another disk.",
    errno.EISDIR: "Choose another name, or move that folder away.",
    errno.ENAMETOOLONG: "Choose a shorter name.",
    errno.ENOTDIR: "A part of that path is a file: choose another folder.",
    errno.EEXIST: "A part of that path is a file: choose another folder.",
}


def read_text(path: str | os.PathLike[str]) -> str:
    """A file's text, with plain newlines and no byte-order mark.

    It reads UTF-8, UTF-16, UTF-32 and any encoding that a `coding:` comment names, and takes the rest as Windows-1252.
    """
    file = os.fspath(path)
    try:
        with open(file, "rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        fix = "Check its permissions." if isinstance(error, PermissionError) else "Check the path."
        raise GeomorbitError(f"cannot read this file: {cause_of(error)}. {fix}", file) from error
    if len(data) > MAX_FILE_BYTES:
        raise GeomorbitError(f"this file is over the limit of {MAX_FILE_BYTES >> 20} MB. Split it into several.", file)
    # Some editors pad a file, or end it with Ctrl-Z.
    text = _decode(data, file).lstrip("\ufeff").rstrip("\0\x1a")
    text = re.sub(r"\r\r\n|\r\n?", "\n", text)
    if control := _CONTROL.search(text):
        if len(_CONTROL.findall(text, 0, control.start() + 4096)) > 2:
            raise _not_text(file)
        message = f"this line holds the control character U+{ord(control[0]):04X}. Delete it, or retype the line."
        raise GeomorbitError(message, file, text.count("\n", 0, control.start()) + 1)
    return text


def _decode(data: bytes, file: str) -> str:
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None) or _wide_encoding(data)
    encoding = marked or _declared_encoding(data, file) or "utf-8"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        start = error.start
    lenient = data.decode(encoding, "ignore")
    if _CONTROL.search(lenient.rstrip("\0\x1a")):
        raise _not_text(file)
    # Where some letters do read in the expected encoding, the file is damaged, and Windows-1252 would garble them.
    if not marked and lenient.isascii():
        with contextlib.suppress(UnicodeDecodeError):
            return data.decode("cp1252")
    line = data[:start].decode(encoding, "ignore").count("\n") + 1
    raise GeomorbitError(f"this line is not valid {encoding.upper()}. Save the file as UTF-8.", file, line)


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32 with no mark, known by where the zero bytes of its ASCII characters fall."""
    head = data[:4096]
    zeros = "".join("0" if head[place::4].count(0) * 8 > len(head) else "x" for place in range(4))
    return {"x000": "utf-32-le", "000x": "utf-32-be", "x0x0": "utf-16-le", "0x0x": "utf-16-be"}.get(zeros)


def _declared_encoding(data: bytes, file: str) -> str | None:
    match = _COOKIE.match(data[:4096])
    if match is None:
        return None
    name = re.sub(r"-(unix|dos|mac)$", "", match[1].decode())
    try:
        # The comment was read as ASCII, so it is out of date if its own encoding would read it otherwise.
        return name if b"coding".decode(name, "replace") == "coding" else None
    except (LookupError, UnicodeError):
        message = f"the coding comment names {name!r}, which is not a text encoding. Remove it, and save as UTF-8."
        raise GeomorbitError(message, file, match[0].count(b"\n") + 1) from None


def _not_text(file: str) -> GeomorbitError:
    return GeomorbitError("this is not a text file. Give a Python construction or a JGEX problem file, as text.", file)


def write_atomically(path: str | os.PathLike[str], data: bytes) -> None:
    """Write a file whole or not at all, making its folders. An earlier file keeps its permissions."""
    target = os.path.realpath(path)
    folder = os.path.dirname(target)
    temporary = os.path.join(folder, f".geomorbit-{os.urandom(8).hex()}.tmp")
    if os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path)):
        raise GeomorbitError("cannot replace a device or a pipe. Give the name of a file.", os.fspath(path))
    try:
        os.makedirs(folder, exist_ok=True)
        try:
            with open(temporary, "xb") as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            with contextlib.suppress(OSError):
                earlier = os.stat(target).st_mode
                if stat.S_ISREG(earlier):
                    os.chmod(temporary, stat.S_IMODE(earlier))
            os.replace(temporary, target)
        except BaseException:
            with contextlib.suppress(OSError):
                os.unlink(temporary)
            raise
    except OSError as error:
        fix = _WRITING_FIXES.get(error.errno or 0, "Choose a folder that you can write to.")
        raise GeomorbitError(f"cannot write this file: {cause_of(error)}. {fix}", os.fspath(path)) from error


def cause_of(error: OSError) -> str:
    """The system's reason, worded for the middle of a sentence."""
    reason = error.strerror or str(error)
    return reason[:1].lower() + reason[1:]
