"""Tell the user's files in a release folder from censal's, and carry them to the next release."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

from censal.errors import InputError
from censal.release.layout import DATABASE, DATAPACKAGE, checksum, listed_files
from censal.release.permissions import copy_access

# DuckDB replays this log into whatever database lies beside it, so it must follow its own.
_LOG = f"{DATABASE}.wal"


def entries(folder: Path, prefix: str = "") -> Iterator[str]:
    """Every path under a folder, each folder before its contents. Links are not followed."""
    for path in sorted(folder.iterdir()):
        yield prefix + path.name
        if _is_folder(path):
            yield from entries(path, f"{prefix}{path.name}/")


def refuse_clashes(out: Path, names: Iterable[str]) -> None:
    """Raise if writing these files would overwrite something that censal did not write."""
    listed = listed_files(out)
    clashes = set()
    for name in names:
        folder = (out / name).parent
        if folder != out and os.path.lexists(folder) and not _is_folder(folder):
            clashes.add(folder)
        elif _is_folder(out / name) or (name not in listed and os.path.lexists(out / name)):
            clashes.add(out / name)
    if clashes:
        raise InputError(
            *(
                f"{path}: censal did not write this, and needs its name."
                for path in sorted(clashes)
            ),
            "Move it, or choose another --out. Nothing was written.",
        )


def link_users_files(old: Path, new: Path) -> None:
    """Give each of the user's files a second name in the new release, so none is ever missing."""
    written = _unchanged(old)
    ours = {Path(name).parent.as_posix() for name in listed_files(old)}
    for name in entries(old):
        source = old / name
        if _is_folder(source):
            if name not in ours:
                _make_folder(source, new / name)
        elif name not in written:
            target = _place(name, old, new)
            target.parent.mkdir(exist_ok=True)
            # Where the file system has no hard links, `retire` moves the file after the switch.
            with suppress(OSError, NotImplementedError):
                os.link(source, target, follow_symlinks=False)


def retire(old: Path, out: Path) -> None:
    """Remove a replaced release. What is the user's, and is not yet in `out`, moves there."""
    written = _unchanged(old)
    names = list(entries(old))
    for name in names:
        source = old / name
        if name not in written and not _is_folder(source):
            target = _place(name, old, out)
            if not os.path.lexists(target):
                target.parent.mkdir(parents=True, exist_ok=True)
                source.rename(target)
    # The data package says which files are censal's, so it goes last.
    for name in sorted(names, key=lambda name: (name != DATAPACKAGE, name), reverse=True):
        if _is_folder(old / name):
            (old / name).rmdir()
        else:
            (old / name).unlink(missing_ok=True)
    old.rmdir()


def _unchanged(folder: Path) -> set[str]:
    """The files that censal wrote and that nobody has edited since."""
    return {
        name
        for name, recorded in listed_files(folder).items()
        if (path := folder / name).is_file()
        and not path.is_symlink()
        and (recorded is None or recorded == checksum(path))
        and not (name == DATABASE and (folder / _LOG).exists())
    }


def _place(name: str, old: Path, new: Path) -> Path:
    """Where a user's file goes: its own name, or `name.edited-1.ext` if a release needs that."""
    plain = new / name
    stem, dot, suffixes = plain.name.partition(".")
    is_reserved = name == _LOG or name in listed_files(old)
    for number in count(int(is_reserved)):
        target = plain.with_name(f"{stem}.edited-{number}{dot}{suffixes}") if number else plain
        if not os.path.lexists(target):
            is_promised = number and os.path.lexists(old / target.relative_to(new))
            if not is_promised:
                break
        elif _is_same(target, old / name):
            break
    return target


def _is_same(first: Path, second: Path) -> bool:
    """Whether one may go because the other stays.

    Some drives give every file one inode, so an inode counts only where the folder's is another.
    """
    one, two = first.lstat(), second.lstat()
    if os.path.samestat(one, two) and one.st_ino not in (0, first.parent.lstat().st_ino):
        return True
    if first.is_symlink() or second.is_symlink():
        return first.is_symlink() and second.is_symlink() and first.readlink() == second.readlink()
    is_alike = first.is_file() and second.is_file() and one.st_size == two.st_size
    return is_alike and checksum(first) == checksum(second)


def _is_folder(path: Path) -> bool:
    return path.is_dir() and not path.is_symlink()


def _make_folder(source: Path, target: Path) -> None:
    target.mkdir(parents=True, exist_ok=True)
    copy_access(source, target, may_inherit=False)
