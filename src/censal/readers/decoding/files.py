"""The files in the input folders and in their archives, within the limits on size."""

import gzip
import hashlib
import os
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from io import BytesIO
from pathlib import Path, PurePosixPath

from censal.errors import InputError
from censal.readers.findings import Findings, Origin, UnreadableError
from censal.running.dbt_runner import DATABASE
from censal.settings.loading import settings_files

MOST_FILE_BYTES = 1024**3
MOST_UNPACKED_BYTES = 1024**3
MOST_FILES = 10_000

# What censal itself writes: a folder that holds one of these is a result, not an input.
_RESULTS = ("population.duckdb", DATABASE)
_SYSTEM_FILES = ("thumbs.db", "desktop.ini", "__macosx")
_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


@dataclass(frozen=True)
class Source:
    """A file, or a member of an archive. `name` is its path from its folder's own name down."""

    path: Path
    name: str
    read: Callable[[], bytes]
    is_packed: bool = False

    @property
    def stem(self) -> str:
        return PurePosixPath(self.name.removesuffix(".gz")).stem


def list_files(folders: Sequence[Path], findings: Findings) -> list[Source]:
    """Every file that may be an input, once, in a fixed order."""
    if missing := [folder for folder in folders if not folder.is_dir()]:
        raise InputError(*(f"{name}: this is not a folder. Name a folder." for name in missing))
    found: dict[Path, Source] = {}
    for folder in folders:
        label = _label(folder, folders)
        for path in _walk(folder, label, findings, set()):
            name = _printable(label / path.relative_to(folder).as_posix())
            found.setdefault(path.resolve(), Source(path, name, path.read_bytes))
            if len(found) > MOST_FILES:
                raise InputError(
                    f"{folder}: it holds over {MOST_FILES:,} files, which is the limit. "
                    "Name a folder that holds only the inputs."
                )
    return list(found.values())


def _label(folder: Path, folders: Sequence[Path]) -> PurePosixPath:
    """A folder's own name, with as many parents as tell it from the others."""
    parts = folder.resolve().parts[1:]
    others = {other.resolve().parts[1:] for other in folders} - {parts}
    depth = 1
    while depth < len(parts) and any(other[-depth:] == parts[-depth:] for other in others):
        depth += 1
    return PurePosixPath(*parts[-depth:])


def _printable(name: PurePosixPath) -> str:
    return os.fsencode(name).decode(errors="replace")


def _walk(
    folder: Path, label: PurePosixPath, findings: Findings, seen: set[Path]
) -> Iterator[Path]:
    origin = Origin(_printable(label))
    seen.add(folder.resolve())
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        findings.problem(origin, f"{error.strerror}. Make the folder readable.")
        return
    if any(path.name in _RESULTS for path in paths):
        findings.note(origin, "passed_over", "This folder holds censal's results, not inputs.")
        return
    for path in paths:
        if _is_hidden(path.name) or path.suffix.lower() in (".yml", ".yaml"):
            continue
        if path.is_dir():
            if path.resolve() not in seen:
                for file in settings_files(path):
                    detail = "Settings in a subfolder are read only if --config names them."
                    name = _printable(label / path.name / file.name)
                    findings.note(Origin(name), "passed_over", detail)
                yield from _walk(path, label / path.name, findings, seen)
        elif path.is_file() or not path.exists():
            yield path


def _is_hidden(name: str) -> bool:
    """Hidden files, and the lock files of spreadsheets and editors."""
    lock = name.startswith("~$") or name.endswith(("~", ".lock"))
    return lock or name.startswith(".") or name.lower() in _SYSTEM_FILES


def checksum(source: Source) -> str:
    """The file's SHA-256, once its size is known to be within the limit."""
    _within(source.path.stat().st_size, MOST_FILE_BYTES, "it is")
    with source.path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _within(size: int, limit: int, verb: str) -> None:
    if size > limit:
        raise UnreadableError(
            f"{verb} over the limit of {limit // 1024**2:,} MB. Split it by state, "
            "or move it out of the folder."
        )


@contextmanager
def unpacking() -> Iterator[None]:
    """Word any failure to unpack an archive for the user."""
    try:
        yield
    except _DAMAGED:
        raise UnreadableError(
            "it is damaged, cut short or locked by a password. Download or save it again."
        ) from None


def zip_names(data: bytes) -> list[str]:
    """The members of a zip, which a workbook is too, if they unpack within the limit."""
    with unpacking(), zipfile.ZipFile(BytesIO(data)) as archive:
        members = archive.infolist()
    _within(sum(m.file_size for m in members), MOST_UNPACKED_BYTES, "unpacked, it is")
    if len(members) > MOST_FILES:
        raise UnreadableError(f"it holds over {MOST_FILES:,} files, the limit. Unpack the inputs.")
    return [member.filename for member in members if not member.is_dir()]


def is_workbook(names: Sequence[str]) -> bool:
    return any(name.startswith("xl/workbook.") or name == "content.xml" for name in names)


def sheet_openings(data: bytes) -> Iterator[bytes]:
    """The first bytes of each sheet of an xlsx workbook."""
    with unpacking(), zipfile.ZipFile(BytesIO(data)) as archive:
        for name in archive.namelist():
            if name.startswith("xl/worksheets/") and name.endswith(".xml"):
                with archive.open(name) as sheet:
                    yield sheet.read(4096)


def unpack(source: Source) -> list[Source]:
    """The members of an archive, or the file itself."""
    with source.path.open("rb") as file:
        magic = file.read(4)
    if magic.startswith(b"\x1f\x8b"):
        return [Source(source.path, source.name, partial(_gunzip, source.path), True)]
    if magic != b"PK\x03\x04":
        return [source]
    names = zip_names(source.read())
    if is_workbook(names) or "[Content_Types].xml" in names:
        return [source]
    return [
        Source(source.path, f"{source.name}/{name}", partial(_unzip, source.path, name), True)
        for name in sorted(names)
        if not any(_is_hidden(part) for part in PurePosixPath(name).parts)
        and shapefile_of(name) not in names
    ]


def shapefile_of(name: str) -> str | None:
    """The .shp file that a file of this name would accompany."""
    part = re.fullmatch(r"(.+?)\.(dbf|shx|prj|cpg|sbn|sbx|qix|shp\.[a-z.]*xml)", name, re.I)
    return f"{part[1]}.{'SHP' if part[2].isupper() else 'shp'}" if part else None


def _unzip(path: Path, name: str) -> bytes:
    with unpacking(), zipfile.ZipFile(path) as archive, archive.open(name) as member:
        return member.read(archive.getinfo(name).file_size)


def _gunzip(path: Path) -> bytes:
    with unpacking(), gzip.open(path) as file:
        data = file.read(MOST_UNPACKED_BYTES + 1)
    _within(len(data), MOST_UNPACKED_BYTES, "unpacked, it is")
    return data
