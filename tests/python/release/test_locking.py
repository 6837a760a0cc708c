"""The lock beside a release, in a folder that colleagues share."""

import os
import sys
import threading

import pytest
from filelock import FileLock, Timeout

from censal.errors import CensalError
from censal.release import locking

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no file modes")


@pytest.mark.parametrize(("folder", "expected"), [(0o2770, 0o660), (0o700, 0o600)])
def test_whoever_may_write_in_the_folder_may_open_the_lock(tmp_path, folder, expected):
    tmp_path.chmod(folder)
    before = os.umask(0o077)
    try:
        with locking.locked(tmp_path / "lock", tmp_path):
            assert (tmp_path / "lock").stat().st_mode & 0o777 == expected
    finally:
        os.umask(before)


@pytest.fixture
def colleagues_lock(tmp_path, monkeypatch):
    """A lock file that we may read but not write. No mode would stop the superuser."""

    class Unwritable(FileLock):
        def acquire(self, **_):
            raise PermissionError

    monkeypatch.setattr(locking, "FileLock", Unwritable)
    (tmp_path / "lock").touch()
    return tmp_path / "lock"


def test_a_lock_that_a_colleague_left_is_taken_and_holds_them_off(colleagues_lock, tmp_path):
    with locking.locked(colleagues_lock, tmp_path), pytest.raises(Timeout):
        FileLock(colleagues_lock).acquire(blocking=False)


def test_a_lock_that_cannot_even_be_read_is_named(colleagues_lock, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)
    with (
        pytest.raises(CensalError, match=r"lock: another user's .* Delete it"),
        locking.locked(colleagues_lock, tmp_path),
    ):
        pass


def test_a_lock_that_a_colleague_holds_is_waited_for(colleagues_lock, tmp_path, monkeypatch):
    events, waiting = [], threading.Event()
    monkeypatch.setattr(locking, "print", lambda *_, **__: waiting.set(), raising=False)

    def build():
        with locking.locked(colleagues_lock, tmp_path):
            events.append("ours")

    with FileLock(colleagues_lock):
        (thread := threading.Thread(target=build)).start()
        assert waiting.wait(30)
        events.append("theirs")
    thread.join()
    assert events == ["theirs", "ours"]
