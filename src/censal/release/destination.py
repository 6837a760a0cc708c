"""Put a finished folder in the place of OUT, whole or not at all.

The work is done beside OUT, in hidden folders whose names tell a later build what they hold:

    .OUT.censal-draft      a release being written; all of it is censal's
    .OUT.censal-spare      a whole release just before or after the switch, with the user's files
    .OUT.censal-previous   OUT itself, between two renames, where folders cannot be exchanged
"""

import errno
import os
import shutil
import sys
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

import duckdb

from censal.errors import CensalError, InputError
from censal.release.exchange import exchange
from censal.release.layout import DATABASE, DATAPACKAGE, REPORT, WORKBOOK
from censal.release.locking import locked
from censal.release.ownership import entries, link_users_files, refuse_clashes, retire
from censal.release.permissions import copy_access

_PURPOSES = ("draft", "spare", "previous")


def check_destination(out: Path, folders: Sequence[Path]) -> None:
    """Refuse an OUT that cannot take a release, before the build spends any time."""
    target = Path(os.path.realpath(out))
    inside = f"Name a folder of its own, such as --out {out / 'release'}."
    if os.path.lexists(target) and not target.is_dir():
        raise InputError(f"{out}: --out names a file. Name a folder.")
    if Path.cwd().is_relative_to(target):
        raise InputError(
            f"{out}: a build replaces its --out folder, and you are working in this one. {inside}"
        )
    for folder in folders:
        if folder.resolve().is_relative_to(target):
            raise InputError(f"{out}: --out is or holds the input folder {folder}. {inside}")
    # `ismount` alone takes every folder for one on a drive that gives them all one inode.
    if os.path.ismount(target) and target.stat().st_dev != target.parent.stat().st_dev:
        raise InputError(f"{out}: a mount point cannot be replaced in one step. {inside}")

    parent = next(path for path in target.parents if os.path.lexists(path))
    if not parent.is_dir():
        raise InputError(f"{out}: {parent} is a file, not a folder. Choose another --out.")
    for folder in (parent, target):
        if folder.exists() and not os.access(folder, os.W_OK | os.X_OK):
            raise InputError(f"{out}: you may not write in {folder}. Choose another --out.")

    if any(_beside(target, purpose).exists() for purpose in _PURPOSES):
        with _lock(target):
            _recover(target)
    refuse_clashes(target, [DATABASE, DATAPACKAGE, REPORT, WORKBOOK])


def publish_copy(release: Path, out: Path) -> None:
    """Put a copy of a finished release in `out`."""
    with explaining_faults(out), replacing(out) as folder:
        for name in entries(release):
            if (release / name).is_dir():
                (folder / name).mkdir()
            else:
                shutil.copyfile(release / name, folder / name)


@contextmanager
def explaining_faults(out: Path) -> Iterator[None]:
    """Turn a failure to write into a message for the user."""
    try:
        yield
    except (OSError, duckdb.OperationalError, duckdb.FatalException) as error:
        cause = str(error).splitlines()[0]
        if getattr(error, "errno", None) == errno.ENOSPC or "No space left" in cause:
            cause = "The disk is full. Free some space, or choose another --out"
        raise CensalError(
            f"{out}: the release could not be written. {cause.rstrip('.')}.\n"
            "Any previous release there is as it was."
        ) from error


@contextmanager
def replacing(out: Path) -> Iterator[Path]:
    """An empty folder to write in. It becomes OUT when the block ends without an error."""
    out = Path(os.path.realpath(out))
    out.parent.mkdir(parents=True, exist_ok=True)
    draft = _beside(out, "draft")
    with _lock(out):
        _recover(out)
        try:
            draft.mkdir()
            if out.exists():
                # Done first, so that the files inherit the folder's group and default list.
                copy_access(out, draft, may_inherit=False)
            yield draft
            _switch(draft, out)
        finally:
            _tidy(out)


def _switch(draft: Path, out: Path) -> None:
    files = [name for name in entries(draft) if (draft / name).is_file()]
    for name in files:
        with (draft / name).open("rb+") as file:
            os.fsync(file.fileno())
    if not out.exists():
        draft.rename(out)
        return
    refuse_clashes(out, files)
    for name in entries(draft):
        if (out / name).exists():
            copy_access(out / name, draft / name)
    spare = draft.rename(_beside(out, "spare"))
    link_users_files(out, spare)
    if not exchange(spare, out):
        out.rename(_beside(out, "previous"))
        spare.rename(out)


def _recover(out: Path) -> None:
    """Finish or undo whatever a build began, from any point at which it could have stopped."""
    draft, spare, previous = (_beside(out, purpose) for purpose in _PURPOSES)
    if draft.exists():
        shutil.rmtree(draft)
    if previous.exists() and not out.exists():
        previous.rename(out)
    for folder in (previous, spare):
        if folder.exists():
            retire(folder, out)


def _tidy(out: Path) -> None:
    """Clear up after a switch. A failure here changes no outcome, and the next build retries."""
    try:
        _recover(out)
    except OSError as error:
        print(f"{error.filename}: could not be removed ({error.strerror}).", file=sys.stderr)


def _lock(out: Path) -> AbstractContextManager[None]:
    return locked(_beside(out, "lock"), out)


def _beside(out: Path, purpose: str) -> Path:
    return out.with_name(f".{out.name}.censal-{purpose}")
