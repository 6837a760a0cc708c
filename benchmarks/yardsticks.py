"""What dbt, DuckDB and other libraries cost by themselves, to compare censal with."""

import io
import subprocess
import sys
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

import duckdb
import numpy as np

from benchmarks.measure import Cost, measure
from censal.methods.raking import rake
from censal.project import PROJECT


def released_source(folder: Path, commit: str) -> Path:
    """The `src` of an earlier commit, unpacked and compiled, to run on today's libraries."""
    archive = subprocess.check_output(["git", "archive", "--format=zip", commit], cwd=PROJECT)
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
    subprocess.run([sys.executable, "-m", "compileall", "-q", folder / "src"], check=True)
    return folder / "src"


def trivial_dbt(folder: Path, models: int, tests: int) -> Cost:
    """dbt building this many one-row tables and passing tests, on censal's own profile."""
    for kind in ("models", "tests"):
        (folder / kind).mkdir(parents=True)
    (folder / "dbt_project.yml").write_text(
        "name: trivial\nprofile: censal\nflags: {send_anonymous_usage_stats: false}\n"
        "models: {+materialized: table}\n"
    )
    for number in range(models):
        (folder / "models" / f"model_{number}.sql").write_text("select 1 as one")
    for number in range(tests):
        test = f"select * from {{{{ ref('model_{number}') }}}} where one != 1"
        (folder / "tests" / f"test_{number}.sql").write_text(test)
    dbt = [sys.executable, "-m", "dbt.cli.main", "build", "--log-level-file", "none"]
    return measure([*dbt, "--profiles-dir", PROJECT / "profiles"], cwd=folder)


def copy_marts(release: Path, folder: Path) -> tuple[float, int]:
    """Seconds for DuckDB to copy finished marts to a new database and Parquet; and their rows."""
    folder.mkdir()
    start, rows = time.perf_counter(), 0
    with duckdb.connect() as database:
        database.execute(f"attach '{release / 'population.duckdb'}' as old (read_only)")
        database.execute(f"attach '{folder / 'copy.duckdb'}' as new (storage_version 'v1.0.0')")
        marts = "select table_name, estimated_size from duckdb_tables() where database_name = 'old'"
        for mart, size in database.sql(marts).fetchall():
            database.execute(f"create table new.{mart} as from old.marts.{mart}")
            database.execute(f"copy old.marts.{mart} to '{folder / mart}.parquet'")
            rows += size
    return time.perf_counter() - start, rows


def raking(tables: int = 10_000) -> dict[str, float]:
    """Seconds to rake tables of 3 by 18 to 1e-8: ours at once, the libraries' table by table."""
    import humanleague
    from ipfn.ipfn import ipfn

    random = np.random.default_rng(0)
    truth = random.gamma(2, 500, (tables, 3, 18))
    seeds = truth * random.lognormal(0, 0.3, truth.shape)
    rows, columns = truth.sum(axis=2), truth.sum(axis=1)
    each = list(zip(seeds, rows, columns, strict=True))
    rakers: dict[str, Callable[[], object]] = {
        "censal": lambda: rake(seeds, rows, columns, tolerance=1e-8),
        "humanleague": lambda: [
            humanleague.ipf(seed, [[0], [1]], [row, column])[0] for seed, row, column in each
        ],
        "ipfn": lambda: [
            ipfn(
                seed.copy(), [row, column], [[0], [1]], convergence_rate=1e-8, rate_tolerance=0
            ).iteration()
            for seed, row, column in each
        ],
    }
    seconds, results = {}, {}
    for name, raker in rakers.items():
        start = time.perf_counter()
        result = raker()
        seconds[name] = time.perf_counter() - start
        results[name] = np.array(result)
        np.testing.assert_allclose(results[name], results["censal"], rtol=1e-6)
    return seconds
