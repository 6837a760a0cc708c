"""A private store, of bounded size, for work that a later build can use again.

An entry is one zip file, named by a digest of all that it depends on. It appears in one rename,
and the zip's checksums are checked as it is read. So a killed build, two builds at once or a
damaged disk can lose an entry, but never give a wrong one.
"""

import hashlib
import os
import pickle
import stat
import sys
import tempfile
import zipfile
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import platformdirs

from censal.errors import InputError

DEFAULT_MEGABYTES = 2000

_VALUE = ".value"


def digest(*parts: object) -> str:
    """A short hash of some values. Each must have a `repr` that shows all of its contents."""
    return hashlib.sha256(repr(parts).encode(errors="backslashreplace")).hexdigest()[:32]


@dataclass(frozen=True)
class Cache:
    """Entries in `folder`, valid for the program whose fingerprint is `code`. By default, none."""

    folder: Path | None = None
    code: str = ""
    most_bytes: int = DEFAULT_MEGABYTES * 10**6
    is_read: bool = True

    def get(self, key: str, into: Path | None = None) -> Any:
        """An entry's value, with its files copied `into` a folder. None if it cannot be had."""
        if self.folder is None or not self.is_read:
            return None
        path, written = self._path(key), []
        try:
            with zipfile.ZipFile(path) as entry:
                value, names = pickle.loads(entry.read(_VALUE))
                if into:
                    for name in names:
                        written.append(into / name)
                        entry.extract(name, into)
        except Exception:  # Damage can raise nearly anything, and all of it means the same.
            for file in written:
                file.unlink(missing_ok=True)
            return None
        with suppress(OSError):
            path.touch()
        return value

    def put(self, key: str, value: object, root: Path = Path(), names: Sequence[str] = ()) -> None:
        """Keep a value, and the named files under `root`, if they fit and can be written."""
        if self.folder is None:
            return
        with suppress(OSError):
            content = pickle.dumps((value, list(names)), pickle.HIGHEST_PROTOCOL)
            size = len(content) + sum((root / name).stat().st_size for name in names)
            if size > self.most_bytes / 2:
                return
            self._evict(self.folder, self.most_bytes - size)
            handle, draft = tempfile.mkstemp(".part", dir=self.folder)
            try:
                with os.fdopen(handle, "wb") as file, zipfile.ZipFile(file, "w") as entry:
                    entry.writestr(_VALUE, content)
                    for name in names:
                        entry.write(root / name, name)
                Path(draft).replace(self._path(key))
            finally:
                Path(draft).unlink(missing_ok=True)

    def _path(self, key: str) -> Path:
        return Path(self.folder or "", f"{digest(self.code, key)}.zip")

    @staticmethod
    def _evict(folder: Path, room: int) -> None:
        """Drop the entries longest unused, until the rest fit in `room`."""
        files = [(path.stat(), path) for path in folder.iterdir()]
        for status, path in sorted(files, key=lambda file: -file[0].st_mtime_ns):
            room -= status.st_size
            if room < 0 and path.suffix in (".zip", ".part"):
                path.unlink(missing_ok=True)


NO_CACHE = Cache()


def open_cache(code: str, apart_from: Sequence[Path], *, fresh: bool = False) -> Cache:
    """The user's cache. If it cannot be used, says why and gives one that keeps nothing.

    A `fresh` one finds no entry, and replaces those that it is given.
    """
    limit = os.environ.get("CENSAL_CACHE_MB") or str(DEFAULT_MEGABYTES)
    if not limit.isdecimal():
        raise InputError(f'CENSAL_CACHE_MB: "{limit}" is not a whole number of megabytes.')
    root = os.environ.get("CENSAL_CACHE") or platformdirs.user_cache_dir("censal", appauthor=False)
    folder = Path(os.path.realpath(root), "censal-builds")
    if obstacle := _obstacle(folder, apart_from):
        print(f"{folder}: the cache is not used. {obstacle}.", file=sys.stderr)
        return NO_CACHE
    return Cache(folder, code, int(limit) * 10**6, is_read=not fresh)


def _obstacle(folder: Path, apart_from: Sequence[Path]) -> str | None:
    if any(folder.is_relative_to(os.path.realpath(other)) for other in apart_from):
        return "It lies in an input folder or in --out; set CENSAL_CACHE to another place"
    try:
        folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        folder.mkdir(mode=0o700, exist_ok=True)
        if sys.platform != "win32":
            # An entry holds the user's data, and is trusted as code when it is read.
            status = folder.lstat()
            if status.st_uid != os.geteuid() or status.st_mode & (stat.S_IWGRP | stat.S_IWOTH):
                return "Other users can write in it; delete it, or set CENSAL_CACHE"
            if status.st_mode & (stat.S_IRWXG | stat.S_IRWXO):
                folder.chmod(0o700)
    except OSError as error:
        return error.strerror or str(error)
    return None
