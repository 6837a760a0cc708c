"""Drives that number no file, refuse chmod, or grant access by a list."""

import errno
import os
import struct

import pytest

from censal.release import check_destination, destination, publish_copy, publish_tables
from support.releases import contents, tiny_build

ACCESS, DEFAULT = "system.posix_acl_access", "system.posix_acl_default"
EDITED = "parquet/tiny.parquet"


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    folder = tmp_path_factory.mktemp("finished")
    publish_tables(tiny_build(folder / "work"), folder / "release")
    return folder / "release"


@pytest.fixture
def out(finished, tmp_path):
    publish_copy(finished, tmp_path / "out")
    return tmp_path / "out"


@pytest.fixture
def rebuild(finished, out):
    def run():
        check_destination(out, [])
        publish_copy(finished, out)

    return run


def refuse(*_, **__):
    raise PermissionError(errno.EPERM, os.strerror(errno.EPERM))


def give_every_file_the_inode(number, monkeypatch):
    def renumbered(real):
        def stat(*arguments, **options):
            fields, named = real(*arguments, **options).__reduce__()[1]
            return os.stat_result((fields[0], number, *fields[2:]), named)

        return stat

    for name in ("stat", "lstat", "fstat"):
        monkeypatch.setattr(os, name, renumbered(getattr(os, name)))


@pytest.mark.parametrize("can_link", [True, False])
@pytest.mark.parametrize("inode", [0, 2**64 - 1])
def test_every_edit_is_kept_once_where_all_files_have_one_inode(
    finished, out, rebuild, monkeypatch, inode, can_link
):
    give_every_file_the_inode(inode, monkeypatch)
    if not can_link:
        monkeypatch.setattr(os, "link", refuse)
        monkeypatch.setattr(destination, "exchange", lambda *_: False)
    (out / "notes.txt").write_bytes(b"mine")
    for edit in (b"one", b"two"):
        (out / EDITED).write_bytes(edit)
        os.utime(out / EDITED, (0, 0))
        rebuild()
    rebuild()
    assert contents(out) == contents(finished) | {
        "notes.txt": b"mine",
        "parquet/tiny.edited-1.parquet": b"one",
        "parquet/tiny.edited-2.parquet": b"two",
    }


@pytest.mark.parametrize("is_private", [False, True])
def test_a_drive_that_refuses_chmod_takes_a_rebuild(out, rebuild, monkeypatch, capsys, is_private):
    (out / "mine").mkdir()
    (out / "mine/notes.txt").write_bytes(b"mine")
    if is_private:
        out.chmod(0o701)
    before = contents(out)
    for name in ("chmod", "fchmod", "chown", "listxattr"):
        monkeypatch.setattr(os, name, refuse, raising=False)
    rebuild()
    assert contents(out) == before
    assert ("permissions could not be kept" in capsys.readouterr().err) == is_private


def grant(path, name=ACCESS):
    """What `setfacl -m u:4321:rx` stores: a version, then each entry's tag, rights and user."""
    entries = [(1, 7, -1), (2, 5, 4321), (4, 0, -1), (16, 5, -1), (32, 0, -1)]
    try:
        os.setxattr(path, name, b"\2\0\0\0" + b"".join(struct.pack("<HHi", *e) for e in entries))
    except (OSError, AttributeError):
        pytest.skip("this file system has no POSIX access control lists")


def is_granted(path, name=ACCESS):
    return name in os.listxattr(path) and struct.pack("<HHi", 2, 5, 4321) in os.getxattr(path, name)


def test_access_granted_throughout_the_folder_outlives_a_rebuild(out, rebuild):
    (out / "mine").mkdir()
    paths = [out, *out.rglob("*")]
    for path in paths:
        grant(path)
    rebuild()
    assert [path for path in paths if not is_granted(path)] == []


def test_new_files_inherit_the_folders_default_list(out, rebuild):
    grant(out, DEFAULT)
    rebuild()
    assert is_granted(out, DEFAULT) and is_granted(out / "population.duckdb")
    assert is_granted(out / "parquet") and is_granted(out / EDITED)


def test_access_that_the_folder_lacks_is_not_inherited_from_above(out, rebuild):
    grant(out.parent, DEFAULT)
    rebuild()
    assert not is_granted(out) and not is_granted(out / "population.duckdb")


def test_a_list_that_cannot_be_kept_is_reported(out, rebuild, monkeypatch, capsys):
    grant(out)
    monkeypatch.setattr(os, "setxattr", refuse)
    rebuild()
    assert "access control list could not be kept" in capsys.readouterr().err
