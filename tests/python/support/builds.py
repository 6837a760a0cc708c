"""Whole builds, through the command line as a user runs them."""

import subprocess
import sys

import duckdb
from filelock import FileLock

from support.paths import SHARED


def censal(*arguments, **options):
    command = [sys.executable, "-m", "censal", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=False, **options)


def shared_folder(tmp_path_factory):
    """The temporary folder that pytest's workers have in common."""
    base = tmp_path_factory.getbasetemp()
    return base.parent if base.name.startswith("popen-gw") else base


def build_once(tmp_path_factory, name, *arguments):
    """A folder with a build's `release`, `work` and `summary.txt`, shared by pytest's workers."""
    folder = shared_folder(tmp_path_factory) / name
    with FileLock(f"{folder}.lock"):
        if not (folder / "summary.txt").exists():
            run = censal(
                "build", *arguments, "--out", folder / "release", "--work", folder / "work"
            )
            assert run.returncode == 0, run.stderr
            (folder / "summary.txt").write_text(run.stdout)
    return folder


def open_marts(release):
    database = duckdb.connect(release / "population.duckdb", read_only=True)
    database.execute("use marts")
    return database


def outside_check(release):
    """The lines of the outside checker that say a check failed or was absent."""
    command = [sys.executable, SHARED / "tools" / "check_release.py", release]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert " ok, " in run.stdout, run.stderr
    return [line for line in run.stdout.splitlines() if line.startswith(("FAILED", "absent"))]


def differing_marts(first, second):
    """The marts of one database whose rows are not those of the same mart in another."""
    database = duckdb.connect()
    for name, path in (("first_", first), ("second_", second)):
        database.execute(
            f"attach '{str(path).replace(chr(39), chr(39) * 2)}' as {name} (read_only)"
        )
    marts = database.sql("select table_name from duckdb_tables() where database_name = 'first_'")
    names = [name for (name,) in marts.fetchall()]
    assert "county_population" in names
    return [
        name
        for name in names
        if database.sql(
            f"""(from first_.marts.{name} except all from second_.marts.{name})
            union all (from second_.marts.{name} except all from first_.marts.{name}) limit 1"""
        ).fetchall()
    ]
