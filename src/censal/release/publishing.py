"""Turn a tested build into a release."""

import errno
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import duckdb

from censal.errors import CensalError
from censal.pipeline import Build
from censal.readers import capabilities
from censal.release.areas import states_of
from censal.release.datapackage import write_datapackage
from censal.release.destination import replacing
from censal.release.marts import beside, open_marts
from censal.release.osbm_files import write_osbm_files
from censal.release.ownership import entries
from censal.release.report import write_report
from censal.release.tables import write_tables
from censal.release.workbook import write_workbook


def publish(build: Build, out: Path, keep: Callable[[Path], None] | None = None) -> list[str]:
    """Write the whole release to `out`. Returns the names of its marts.

    `keep` sees the finished folder before any of the user's files are in it.
    """
    with _explaining_faults(out), replacing(out) as folder, open_marts(build) as marts:
        states = states_of(marts)
        with beside(marts, partial(write_tables, folder=folder)):
            write_report(build, marts, states, folder)
            write_workbook(marts, states, folder, build.settings.publisher)
            exports = write_osbm_files(marts, states, folder)
        write_datapackage(build, marts, folder, exports, capabilities(marts.db, build.settings))
        if keep:
            keep(folder)
    return list(marts.tables)


def publish_copy(release: Path, out: Path) -> None:
    """Put a copy of a finished release in `out`."""
    with _explaining_faults(out), replacing(out) as folder:
        for name in entries(release):
            if (release / name).is_dir():
                (folder / name).mkdir()
            else:
                shutil.copyfile(release / name, folder / name)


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
