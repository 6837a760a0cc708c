"""The cache can lose work, but never gives a wrong answer or fails a build."""

import os
import shutil
import sys

import duckdb
import pytest

from censal.caching import fingerprints
from censal.caching.store import NO_CACHE, Cache, open_cache
from censal.errors import InputError

needs_posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX permissions")


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("CENSAL_CACHE", str(tmp_path / "cache"))
    return open_cache("code", [])


def test_an_entry_comes_back_only_for_the_same_program_and_not_when_fresh(cache, tmp_path):
    (tmp_path / "figures").write_text("42")
    cache.put("key", {"people": 3}, tmp_path, ["figures"])
    assert cache.get("key", tmp_path / "again") == {"people": 3}
    assert (tmp_path / "again/figures").read_text() == "42"
    assert cache.get("another key") is None
    assert open_cache("later code", []).get("key") is None
    assert open_cache("code", [], fresh=True).get("key") is None


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: data.replace(b"12345", b"12845"),
        lambda data: data.replace(b"value", b"valve"),
        lambda data: data[: len(data) // 2],
        lambda data: b"",
    ],
)
def test_a_damaged_entry_is_a_miss_that_leaves_no_file(cache, tmp_path, damage):
    (tmp_path / "first").write_text("whole")
    (tmp_path / "second").write_text("12345")
    cache.put("key", "value", tmp_path, ["first", "second"])
    [entry] = cache.folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert cache.get("key", tmp_path / "again") is None
    assert not list(tmp_path.glob("again/*"))


def test_the_entries_longest_unused_make_room(tmp_path):
    cache = Cache(tmp_path, most_bytes=35_000)
    for age, key in enumerate("abc"):
        cache.put(key, bytes(10_000))
        os.utime(max(tmp_path.iterdir(), key=os.path.getmtime), (age, age))
    cache.get("a")
    cache.put("d", bytes(10_000))
    cache.put("too large", bytes(20_000))
    assert [key for key in [*"abcd", "too large"] if cache.get(key)] == ["a", "c", "d"]


def test_a_cache_that_vanishes_costs_nothing_else(cache):
    shutil.rmtree(cache.folder)
    cache.put("key", 1)
    assert cache.get("key") is None


@needs_posix
def test_the_cache_is_private_and_one_that_others_can_write_is_refused(cache, capsys):
    cache.folder.chmod(0o755)
    assert open_cache("code", []).folder.stat().st_mode & 0o777 == 0o700
    cache.folder.chmod(0o777)
    assert open_cache("code", []) == NO_CACHE
    assert "Other users can write in it" in capsys.readouterr().err


def test_a_cache_in_a_file_or_among_the_inputs_is_not_used(tmp_path, monkeypatch, capsys):
    (tmp_path / "file").touch()
    for place, apart in (("file", []), ("inputs/cache", [tmp_path / "inputs"])):
        monkeypatch.setenv("CENSAL_CACHE", str(tmp_path / place))
        assert open_cache("code", apart) == NO_CACHE
        assert "the cache is not used" in capsys.readouterr().err
    assert not (tmp_path / "inputs").exists()


def test_a_bad_limit_is_named(monkeypatch):
    monkeypatch.setenv("CENSAL_CACHE_MB", "2GB")
    with pytest.raises(InputError, match='CENSAL_CACHE_MB: "2GB"'):
        open_cache("code", [])


def rewrite_keeping_size_and_date(path, old, new):
    status = path.stat()
    path.write_text(path.read_text().replace(old, new))
    os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))


def test_inputs_are_known_by_their_contents_not_their_dates(tmp_path):
    (file := tmp_path / "county_totals.csv").write_text("99001,2024,10")
    before = fingerprints.of_folders([tmp_path])
    os.utime(file, (0, 0))
    assert fingerprints.of_folders([tmp_path]) == before
    rewrite_keeping_size_and_date(file, ",10", ",11")
    assert fingerprints.of_folders([tmp_path]) != before


def test_a_models_sql_or_a_librarys_version_changes_the_program(tmp_path, monkeypatch):
    (tmp_path / "models").mkdir()
    (model := tmp_path / "models/total.sql").write_text("select 1")
    monkeypatch.setattr(fingerprints, "PROJECT", tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    seen = [fingerprints.of_code()]
    rewrite_keeping_size_and_date(model, "1", "2")
    seen.append(fingerprints.of_code())
    (tmp_path / "numpy-99.0.dist-info").mkdir()
    seen.append(fingerprints.of_code())
    assert len(set(seen)) == 3
    assert fingerprints.of_code() == seen[-1]


def test_a_table_is_known_by_its_rows_in_any_order():
    def of(rows):
        database = duckdb.connect()
        database.execute(
            "create schema inputs; create table inputs.settings (name text, value text)"
        )
        database.execute(f"create table inputs.totals as from (values {rows})")
        return fingerprints.of_tables(database)

    assert of("('a', 1), ('b', 2)") == of("('b', 2), ('a', 1)")
    assert of("('a', 1), ('b', 2)") != of("('a', 2), ('b', 1)")
    assert of("('a', 0), ('b', 2)") != of("('a', null), ('b', 2)")
