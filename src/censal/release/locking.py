"""Let one build at a time write a release, in a folder that several users may share."""

import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from censal.errors import CensalError

_READ_AND_WRITE = 0o666


@contextmanager
def locked(path: Path, out: Path) -> Iterator[None]:
    """Hold the lock file `path`. The system frees the lock of a build that is killed."""
    with ExitStack() as held:
        if not _take(path, held, wait=False):
            message = f"Waiting for another build to finish writing {out}."
            print(message, file=sys.stderr, flush=True)
            _take(path, held, wait=True)
        yield


def _take(path: Path, held: ExitStack, *, wait: bool) -> bool:
    # The file outlasts the build, so whoever may write in the folder must be able to open it.
    lock = FileLock(path, mode=path.parent.stat().st_mode & _READ_AND_WRITE)
    try:
        held.enter_context(lock.acquire(blocking=wait))
    except Timeout:
        return False
    except PermissionError:
        if sys.platform == "win32" or not path.exists():
            raise
        if not os.access(path, os.R_OK):
            raise CensalError(
                f"{path}: another user's lock file, which you may not read, is in the way. "
                "Delete it while no build is running, and build again."
            ) from None
        import fcntl

        # A colleague's file that we may only read takes the same lock.
        file = held.enter_context(path.open("rb"))
        try:
            fcntl.flock(file, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
        except BlockingIOError:
            return False
    return True
