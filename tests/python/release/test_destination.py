"""What `--out` may name, and what becomes of the user's own files there."""

import os
from pathlib import Path

import duckdb
import pytest

from censal.errors import InputError
from censal.release import check_destination, publish_tables
from censal.release.layout import checksum, read_record
from support.paths import link
from support.releases import contents, tiny_build


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    return tiny_build(tmp_path_factory.mktemp("tiny") / "work")


@pytest.fixture
def out(build, tmp_path):
    publish_tables(build, tmp_path / "out")
    return tmp_path / "out"


@pytest.mark.skipif(os.name == "nt", reason="Windows allows no question mark in a name")
def test_a_folder_may_have_a_question_mark_in_its_name(build, tmp_path):
    publish_tables(build, out := tmp_path / "which?" / "final?")
    with duckdb.connect(out / "population.duckdb", read_only=True) as database:
        assert database.sql("from marts.tiny").fetchall() == [(1,)]


def no_hard_links(*_, **__):
    raise PermissionError


@pytest.mark.parametrize("can_link", [True, False])
def test_the_users_files_folders_and_links_are_kept(build, out, monkeypatch, can_link):
    mine = {"notes.txt": b"a", "parquet/mine.parquet": b"b", ".git/refs/main": b"c"}
    for name, content in mine.items():
        (out / name).parent.mkdir(parents=True, exist_ok=True)
        (out / name).write_bytes(content)
    (out / "empty").mkdir(mode=0o700)
    elsewhere = out.with_name("elsewhere")
    elsewhere.mkdir()
    (elsewhere / "far.txt").write_text("far")
    link(out / "link", elsewhere)
    link(out / "dangling", "nowhere")
    out.chmod(0o750)
    if not can_link:
        monkeypatch.setattr(os, "link", no_hard_links)

    publish_tables(build, out)

    assert mine.items() <= contents(out).items()
    assert (out / "empty").stat().st_mode & 0o777 == 0o700
    assert out.stat().st_mode & 0o777 == 0o750
    assert (out / "link").readlink() == elsewhere
    assert (out / "dangling").is_symlink()
    assert (elsewhere / "far.txt").read_text() == "far"
    assert {p.name for p in out.parent.iterdir() if p.is_dir()} == {"out", "elsewhere"}


def test_a_mart_that_is_no_longer_made_does_not_linger(made_up_release, build, tmp_path):
    out = tmp_path / "out"
    for name, content in contents(made_up_release).items():
        (out / name).parent.mkdir(parents=True, exist_ok=True)
        (out / name).write_bytes(content)
    publish_tables(build, out)
    assert sorted(path.name for path in out.rglob("*")) == [
        "datapackage.json",
        "parquet",
        "population.duckdb",
        "tiny.parquet",
    ]


def test_each_edit_of_a_released_file_is_kept_beside_the_new_one(build, out):
    released = out / "parquet/tiny.parquet"
    for edit in (b"first", b"second"):
        released.write_bytes(edit)
        publish_tables(build, out)
    assert checksum(released) == read_record(out)["files"]["parquet/tiny.parquet"]
    assert (out / "parquet/tiny.edited-1.parquet").read_bytes() == b"first"
    assert (out / "parquet/tiny.edited-2.parquet").read_bytes() == b"second"


def test_a_database_with_unsaved_changes_is_kept_with_its_log(build, out):
    with duckdb.connect(out / "population.duckdb") as db:
        db.execute("pragma disable_checkpoint_on_shutdown; create table mine as select 7")
    assert (out / "population.duckdb.wal").exists()
    publish_tables(build, out)
    assert not (out / "population.duckdb.wal").exists()
    with duckdb.connect(out / "population.edited-1.duckdb") as db:
        assert db.sql("from mine").fetchall() == [(7,)]


@pytest.mark.parametrize("name", ["report.html", "datapackage.json", "population.duckdb"])
def test_a_users_file_with_a_releases_name_stops_the_build_at_once(tmp_path, name):
    (tmp_path / name).write_text("{}")
    with pytest.raises(InputError, match=f"{name}: censal did not write this"):
        check_destination(tmp_path, [])


@pytest.mark.parametrize("name", ["parquet", "parquet/tiny.parquet", "population.duckdb/inside"])
def test_publishing_overwrites_nothing_of_the_users(build, tmp_path, name):
    path = tmp_path / "out" / name
    path.parent.mkdir(parents=True)
    path.write_text("mine")
    with pytest.raises(InputError, match="censal did not write this"):
        publish_tables(build, tmp_path / "out")
    assert contents(tmp_path / "out") == {name: b"mine"}


def test_a_linked_out_stays_a_link_to_the_new_release(out, tmp_path):
    link(shortcut := tmp_path / "link", out)
    check_destination(shortcut, [])
    publish_tables(tiny_build(tmp_path / "work", population=2), shortcut)
    assert shortcut.is_symlink()
    assert duckdb.read_parquet(str(out / "parquet/tiny.parquet")).fetchall() == [(2,)]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        (".", "you are working in this one"),
        ("..", "you are working in this one"),
        ("data", "is or holds the input folder"),
        ("data/nc", "is or holds the input folder"),
        ("shortcut", "is or holds the input folder"),
        ("file", "names a file"),
        ("file/release", "is a file, not a folder"),
    ],
)
def test_an_out_that_cannot_be_replaced_is_refused(tmp_path, monkeypatch, name, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "data/nc").mkdir(parents=True)
    if name == "shortcut":
        link(tmp_path / name, "data")
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match=message):
        check_destination(Path(name), [tmp_path / "data/nc"])


def test_out_may_be_new_and_inside_an_input_folder(build, tmp_path):
    out = tmp_path / "it's [new]" / "release"
    check_destination(out, [tmp_path])
    assert list(tmp_path.iterdir()) == []
    assert publish_tables(build, out) == ["tiny"]
