"""A release appears whole or not at all."""

import errno
import json
import multiprocessing
import os
import shutil
import signal
import subprocess
import sys
import threading
from itertools import count
from pathlib import Path

import duckdb
import pytest

from censal.cli import main
from censal.errors import CensalError
from censal.release import check_destination, destination, locking, publish_tables
from censal.release.layout import DATAPACKAGE
from support.releases import contents, tiny_build

FILE_EVENTS = {"os.rename", "os.link", "os.remove", "os.rmdir", "os.mkdir", "ctypes.dlopen"}
MINE = {"notes.txt": b"mine", "parquet/mine.txt": b"mine too"}

needs_posix = pytest.mark.skipif(sys.platform == "win32", reason="needs fork and signals")


@pytest.fixture(scope="module")
def builds(tmp_path_factory):
    folder = tmp_path_factory.mktemp("builds")
    return [tiny_build(folder / str(people), people) for people in (1, 2)]


@pytest.fixture
def out(builds, tmp_path):
    publish_tables(builds[0], tmp_path / "out")
    for name, content in MINE.items():
        (tmp_path / "out" / name).write_bytes(content)
    return tmp_path / "out"


def people_in(out):
    with duckdb.connect(out / "population.duckdb", read_only=True) as db:
        return db.sql("from marts.tiny").fetchall()[0][0]


def leftovers(out):
    return [path for path in out.parent.glob(".out.*") if path.is_dir()]


def replace_until_killed(new, out, fatal_step):
    """Die with no chance to clear up, just before the nth change to the file system."""
    steps = count()

    def hook(event, _):
        if event in FILE_EVENTS and next(steps) == fatal_step:
            os.kill(os.getpid(), signal.SIGKILL)

    sys.addaudithook(hook)
    with destination.replacing(out) as folder:
        shutil.copytree(new, folder, dirs_exist_ok=True)


@needs_posix
@pytest.mark.parametrize("can_exchange", [True, False])
def test_a_build_killed_at_any_step_leaves_one_whole_release(
    builds, out, tmp_path, monkeypatch, can_exchange
):
    new = tmp_path / "new"
    publish_tables(builds[1], new)
    old = shutil.copytree(out, tmp_path / "old")
    wholes = [contents(old), contents(new) | MINE]
    if not can_exchange:
        monkeypatch.setattr(destination, "exchange", lambda *_: False)

    outcomes, gaps = [], 0
    for step in count():
        process = multiprocessing.get_context("fork").Process(
            target=replace_until_killed, args=(new, out, step)
        )
        process.start()
        process.join()
        if out.exists():
            assert contents(out) in wholes
        else:
            gaps += 1
        check_destination(out, [])
        outcomes.append(wholes.index(contents(out)))
        assert leftovers(out) == []
        if process.exitcode != -signal.SIGKILL:
            break
        shutil.rmtree(out)
        shutil.copytree(old, out)

    assert process.exitcode == 0
    assert outcomes == sorted(outcomes)
    assert min(outcomes.count(0), outcomes.count(1)) > 3
    assert gaps == (0 if can_exchange else 1)


@needs_posix
def test_a_failed_data_test_leaves_the_previous_release(out, monkeypatch, capsys):
    """A script stands in for dbt, and answers as dbt does when a test fails."""
    result = {"name": "parts_sum", "kind": "test", "status": "fail", "seconds": 0}
    reply = json.dumps({"results": [result | {"message": "3 rows break it."}]})
    dbt, inputs = out.with_name("dbt"), out.with_name("inputs")
    dbt.write_text(f"#!/bin/sh\nread request\necho '{reply}'\n")
    dbt.chmod(0o700)
    inputs.mkdir()
    (inputs / "county_totals.csv").write_text("county_fips,year,population\n99001,2024,10\n")
    monkeypatch.setattr(sys, "executable", str(dbt))
    before = contents(out)
    assert main(["build", str(inputs), "--out", str(out)]) == 1
    assert "test parts_sum: 3 rows break it" in capsys.readouterr().err
    assert contents(out) == before


def test_a_file_saved_during_the_switch_is_kept(builds, out, monkeypatch):
    exchange = destination.exchange

    def save_then_exchange(spare, out):
        (out / "late.txt").write_text("late")
        return exchange(spare, out)

    monkeypatch.setattr(destination, "exchange", save_then_exchange)
    publish_tables(builds[1], out)
    assert (out / "late.txt").read_text() == "late"


def test_a_second_build_waits_for_the_first(builds, out, monkeypatch):
    is_waiting = threading.Event()
    monkeypatch.setattr(locking, "print", lambda *_, **__: is_waiting.set(), raising=False)
    second = threading.Thread(target=publish_tables, args=(builds[1], out))
    with destination.replacing(out) as folder:
        second.start()
        assert is_waiting.wait(timeout=60)
        assert people_in(out) == 1
        for name in ("population.duckdb", DATAPACKAGE):
            shutil.copy(out / name, folder)
    second.join()
    assert people_in(out) == 2
    assert MINE.items() <= contents(out).items()


@needs_posix
@pytest.mark.parametrize("read_only", [True, False])
def test_a_tool_that_holds_the_database_open_blocks_nothing(builds, out, read_only):
    tool = f"""
import duckdb, sys
db = duckdb.connect(sys.argv[1], read_only={read_only})
print("open", flush=True)
input()
print(db.sql("from marts.tiny").fetchall()[0][0])"""
    command = [sys.executable, "-c", tool, out / "population.duckdb"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as run:
        assert run.stdout.readline() == "open\n"
        publish_tables(builds[1], out)
        assert people_in(out) == 2
        assert run.communicate("\n")[0] == "1\n"


def test_a_full_disk_is_explained_and_changes_nothing(builds, out, monkeypatch):
    before = contents(out)

    def full(*_, **__):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(Path, "write_text", full)
    with pytest.raises(CensalError, match="The disk is full") as raised:
        publish_tables(builds[1], out)
    assert raised.value.exit_status == 1
    assert contents(out) == before
    assert leftovers(out) == []


@needs_posix
@pytest.mark.parametrize("most_bytes", [100, 20_000, 200_000])
def test_a_write_that_fails_inside_duckdb_changes_nothing(builds, out, most_bytes):
    """A limit on file size fails the first, a middle or the last write, as a full disk would."""
    resource = pytest.importorskip("resource")
    before, limits = contents(out), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes, limits[1]))
    try:
        with pytest.raises(CensalError, match="could not be written"):
            publish_tables(builds[1], out)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert contents(out) == before
    assert leftovers(out) == []
