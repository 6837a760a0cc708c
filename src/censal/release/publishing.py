"""Turn a tested build into a release."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from censal.errors import CensalError
from censal.pipeline import Build
from censal.release.areas import states_of
from censal.release.datapackage import write_datapackage
from censal.release.destination import replacing
from censal.release.marts import open_marts
from censal.release.osbm_files import write_osbm_files
from censal.release.report import write_report
from censal.release.tables import write_tables
from censal.release.workbook import write_workbook


def publish(build: Build, out: Path) -> list[str]:
    """Write the whole release to `out`. Returns the names of its marts."""
    with _explaining_faults(out), replacing(out) as folder, open_marts(build) as marts:
        states = states_of(marts)
        write_report(build, marts, states, folder)
        write_workbook(marts, states, folder, build.settings.publisher)
        exports = write_osbm_files(marts, states, folder)
        write_tables(marts, folder)
        write_datapackage(build, marts, folder, exports)
    return list(marts.tables)


def publish_tables(build: Build, out: Path) -> list[str]:
    """Write only the database, Parquet and the data package. Returns the names of the marts."""
    with _explaining_faults(out), replacing(out) as folder, open_marts(build) as marts:
        write_tables(marts, folder)
        write_datapackage(build, marts, folder)
    return list(marts.tables)


@contextmanager
def _explaining_faults(out: Path) -> Iterator[None]:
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
