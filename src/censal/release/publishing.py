"""Turn a tested build into a release."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from censal.builds.pipeline import Build
from censal.readers import capabilities
from censal.release.areas import states_of
from censal.release.datapackage import write_datapackage
from censal.release.destination import explaining_faults, replacing
from censal.release.marts import beside, open_marts
from censal.release.osbm_files import write_osbm_files
from censal.release.report import write_report
from censal.release.tables import write_tables
from censal.release.workbook import write_workbook


def publish(build: Build, out: Path, keep: Callable[[Path], None] | None = None) -> list[str]:
    """Write the whole release to `out`. Returns the names of its marts.

    `keep` sees the finished folder before any of the user's files are in it.
    """
    with explaining_faults(out), replacing(out) as folder, open_marts(build) as marts:
        states = states_of(marts)
        with beside(marts, partial(write_tables, folder=folder)):
            write_report(build, marts, states, folder)
            write_workbook(marts, states, folder, build.settings.publisher)
            exports = write_osbm_files(marts, states, folder)
            parts = capabilities(marts.db, build.settings)
        write_datapackage(build, marts, folder, exports, parts)
        if keep:
            keep(folder)
    return list(marts.tables)


def publish_tables(build: Build, out: Path) -> list[str]:
    """Write only the database, Parquet and the data package. Returns the names of the marts."""
    with explaining_faults(out), replacing(out) as folder, open_marts(build) as marts:
        write_tables(marts, folder)
        write_datapackage(build, marts, folder)
    return list(marts.tables)
