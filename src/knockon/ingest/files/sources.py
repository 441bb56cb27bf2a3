"""The files that a path holds: folders are walked, and archives unpacked within limits."""

import gzip
import hashlib
import io
import os
import re
import tarfile
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from pathlib import Path, PurePosixPath

from knockon.errors import InputError
from knockon.ingest.files.unpacking import (
    ALWAYS_ALLOWED,
    MB,
    allowance,
    read_at_most,
    too_deep,
    too_large,
    unpacking,
)
from knockon.settings.ingest import IngestSettings

DEFAULTS = IngestSettings()
ZIP, _GZIP = (b"PK\x03\x04", b"PK\x05\x06"), b"\x1f\x8b"
PROTOBUF_SUFFIXES = (".pb", ".pbf", ".protobuf", ".gtfsrt")
_TAR_SUFFIXES = (".tar", ".tar.gz", ".tgz")
_DATA_SUFFIXES = {
    *("", ".csv", ".tsv", ".tab", ".txt", ".dat", ".psv", ".parquet", ".pq", ".json", ".jsonl"),
    *(".ndjson", ".xlsx", ".xlsm", ".xls", ".ods", ".xml", ".gz", ".zip", ".tar", ".tgz"),
    *(*PROTOBUF_SUFFIXES, ".bin"),
}


@dataclass(frozen=True)
class Source:
    """One file, on disk or inside an archive, or one sheet of a workbook. Read on demand."""

    name: str
    stored: Callable[[], bytes]
    settings: IngestSettings = DEFAULTS
    named: bool = True  # by the user, rather than found in a folder or an archive
    sheet: str | None = None
    parts: int = 1  # of its name, from the file on disk on

    @property
    def short_name(self) -> str:
        """Its name without the folders above it on disk."""
        return "/".join(self.name.split("/")[-self.parts :])

    @property
    def basename(self) -> str:
        return PurePosixPath(self.name).name

    @property
    def folder(self) -> str:
        return str(PurePosixPath(self.name).parent)

    @property
    def stem(self) -> str:
        """In lower case and without any suffix: stop_times for Stop_Times.txt.gz."""
        return self.basename.lower().partition(".")[0]

    @property
    def is_stray(self) -> bool:
        """A file that its name shows to be hidden, unfinished or no table."""
        return not self.named and self.sheet is None and _is_stray(self.name)

    @property
    def is_meant(self) -> bool:
        """Named on purpose, unlike the README that a shell's * brings along."""
        return self.named and not _is_stray(self.name)

    def unpacked(self) -> "Source":
        data = self.read()
        return replace(self, stored=lambda: data)

    def held(self) -> "Source":
        """The same file read once, so that its fingerprint and its rows agree."""
        stored = self.stored()
        return replace(self, stored=lambda: stored)

    def fingerprint(self) -> str:
        digest = hashlib.sha256(self.stored())
        digest.update((self.sheet or "").encode())
        return digest.hexdigest()

    def read(self) -> bytes:
        data = self.stored()
        allowed = allowance(len(data), self.settings)
        for _ in range(self.settings.max_nesting + 1):
            if not data.startswith(_GZIP):
                return data
            with unpacking(self.name), gzip.GzipFile(fileobj=io.BytesIO(data)) as packed:
                data = read_at_most(packed, allowed, self.name)
        raise too_deep(self.name, self.settings)


def sources_in(
    path: str | os.PathLike[str], settings: IngestSettings = DEFAULTS, named: bool = True
) -> list[Source]:
    """In name order. A damaged archive is one source, whose reading says what is wrong."""
    path = Path(path).expanduser()
    if not path.exists():
        raise InputError(path, "there is no such file or folder")
    return [
        source
        for file in (_walk(path) if path.is_dir() else [path])
        for source in _opened(
            Source(
                _printable(file.as_posix()),
                partial(_read, file, settings),
                settings,
                named and file == path,
            ),
            file,
        )
    ]


def _walk(folder: Path) -> list[Path]:
    files: list[Path] = []
    for parent, folders, names in os.walk(folder, onerror=_refuse_folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        files += [Path(parent, name) for name in names if Path(parent, name).is_file()]
    return sorted(files, key=lambda file: _natural(file.as_posix()))


def _refuse_folder(error: OSError) -> None:
    raise InputError(error.filename, f"cannot be read: {error.strerror}")


def _natural(name: str) -> list[str]:
    # Later files correct earlier ones, so day-10 must follow day-9.
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", name)]


def _printable(name: str) -> str:
    return name.encode(errors="replace").decode()


def _is_stray(name: str) -> bool:
    path = PurePosixPath(name)
    return (
        path.name.startswith((".", "~$"))
        or "__MACOSX" in path.parts
        or path.stem.lower() in ("readme", "license", "licence")
        or path.suffix.lower() not in _DATA_SUFFIXES
    )


def _read(file: Path, settings: IngestSettings) -> bytes:
    try:
        if file.stat().st_size > settings.max_unpacked_mb * MB:
            raise too_large(str(file), settings.max_unpacked_mb * MB)
        return file.read_bytes()
    except OSError as error:
        raise InputError(file, f"cannot be read: {error.strerror}") from None


def _opened(source: Source, file: Path) -> list[Source]:
    try:
        is_tar = source.name.lower().endswith(_TAR_SUFFIXES)
        if source.is_stray or not (is_tar or _starts_like_zip(file)):
            return [source]
        # An archive may hold many files, so only its ratio bounds their total.
        total = max(ALWAYS_ALLOWED, file.stat().st_size * source.settings.max_packing_ratio)
        return list((_tar_members if is_tar else _members)(source, [total], depth=1))
    except InputError as error:
        return [replace(source, stored=partial(_raise, error))]


def _starts_like_zip(file: Path) -> bool:
    try:
        with file.open("rb") as opened:
            return file.is_file() and opened.read(4) in ZIP
    except OSError:
        return False  # Reading it will say why.


def _raise(error: InputError) -> bytes:
    raise error


def _members(archive: Source, allowed: list[int], depth: int) -> Iterator[Source]:
    """`allowed` holds the bytes left to the outermost archive."""
    if depth > archive.settings.max_nesting:
        raise too_deep(archive.name, archive.settings)
    opened = _zip_file(archive.name, archive.stored)
    entries = [entry for entry in opened.infolist() if not entry.is_dir()]
    if (size := sum(entry.file_size for entry in entries)) > allowed[0]:
        raise too_large(archive.name, allowed[0])
    allowed[0] -= size
    if {"xl/workbook.xml", "META-INF/manifest.xml"} & set(opened.namelist()):
        yield from _sheets(archive, opened)
        return
    for entry in sorted(entries, key=lambda entry: _natural(entry.filename)):
        yield from _member(
            archive, entry.filename, partial(_read_member, archive, entry), allowed, depth
        )


def _tar_members(archive: Source, allowed: list[int], depth: int) -> Iterator[Source]:
    """A tar is packed as a whole, so it is unpacked as a whole."""
    data = archive.read()
    with unpacking(archive.name), tarfile.open(fileobj=io.BytesIO(data), mode="r:") as opened:
        entries = [entry for entry in opened if entry.isreg()]
    for entry in sorted(entries, key=lambda entry: _natural(entry.name)):
        read = partial(_cut_out, data, entry.offset_data, entry.size)
        yield from _member(archive, _printable(entry.name).removeprefix("./"), read, allowed, depth)


def _member(
    archive: Source, path: str, read: Callable[[str], bytes], allowed: list[int], depth: int
) -> Iterator[Source]:
    name = f"{archive.name}/{path}".replace("\\", "/")
    parts = archive.parts + name.count("/") - archive.name.count("/")
    member = Source(name, partial(read, name), archive.settings, named=False, parts=parts)
    if not member.is_stray and name.lower().endswith((".zip", ".xlsx", ".xlsm", ".ods")):
        yield from _members(member, allowed, depth + 1)
    else:
        yield member


def _cut_out(data: bytes, start: int, size: int, _name: str) -> bytes:
    return data[start : start + size]


def _sheets(workbook: Source, opened: zipfile.ZipFile) -> Iterator[Source]:
    from knockon.ingest.files.workbooks import sheet_names

    with unpacking(workbook.name):
        sheets = sheet_names(workbook.name, workbook.stored(), opened)
    if len(sheets) < 2:
        yield workbook
        return
    for sheet in sheets:
        yield replace(
            workbook,
            name=f"{workbook.name}/{sheet}",
            sheet=sheet,
            named=False,
            parts=workbook.parts + 1,
        )


# A year of archives must not be in memory together.
@lru_cache(maxsize=2)
def _zip_file(name: str, stored: Callable[[], bytes]) -> zipfile.ZipFile:
    with unpacking(name):
        return zipfile.ZipFile(io.BytesIO(stored()))


def _read_member(archive: Source, entry: zipfile.ZipInfo, name: str) -> bytes:
    if entry.file_size > (allowed := archive.settings.max_unpacked_mb * MB):
        raise too_large(name, allowed)
    with unpacking(name), _zip_file(archive.name, archive.stored).open(entry) as member:
        return read_at_most(member, allowed, name)
