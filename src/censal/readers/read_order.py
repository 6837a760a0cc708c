"""Read the sheets phase by phase, then check the tables that they filled."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import duckdb

from censal.caching.store import Cache, digest
from censal.readers.checks import check_tables
from censal.readers.findings import listed
from censal.readers.inventory import InputFile, Inventory
from censal.readers.layout import Phase
from censal.readers.layouts import subcounty
from censal.readers.places.gazetteer import state_name
from censal.readers.reading import Reading
from censal.readers.recognition import Found, recognise_files, reporting
from censal.readers.sheet_cache import Journal
from censal.settings import Settings
from censal.states import find_state

_TOTALS = """
    select distinct county_fips from inputs.county_totals
    union select county_fips from inputs.bureau_estimates"""


def read_folders(
    database: duckdb.DuckDBPyConnection, folders: Sequence[Path], settings: Settings, cache: Cache
) -> tuple[Inventory, list[str]]:
    """Fill schema `inputs`. Returns what was found, and the problems."""
    asked = {state.strip().lower() for state in settings.states}
    chosen = {find_state(state).fips for state in settings.states if state.strip().lower() != "all"}
    states = chosen if chosen and "all" not in asked else None
    reading = Reading(database, states, settings.launch_year)
    with _memory_limit(database):
        reading.start()
        files = recognise_files(folders, settings.tables, reading)
        problems = _read_files(files, Journal(reading, cache, digest(settings)), settings)
        _store_names(reading)
        subcounty.store_names(reading)
        reading.finish()
    inventory = Inventory(
        [_describe(file, reading) for file in files],
        reading.findings.notes,
        tuple(sorted(reading.states or ())),
        reading.shapes,
    )
    return inventory, reading.findings.problems + problems


@contextmanager
def _memory_limit(database: duckdb.DuckDBPyConnection) -> Iterator[None]:
    """DuckDB spills to disk past this, which leaves room for the file being read."""
    ((before,),) = database.execute("select current_setting('memory_limit')").fetchall()
    database.execute("set memory_limit = '1GB'")
    try:
        yield
    finally:
        database.execute("set memory_limit = ?", [before])


def _read_files(files: list[Found], journal: Journal, settings: Settings) -> list[str]:
    """Read and check every sheet. Returns the problems that belong to no file."""
    reading = journal.reading
    sheets = [(file.sha256, *pair) for file in files for pair in file.layouts]
    for phase in Phase:
        for sha256, origin, layout in sorted(sheets, key=lambda sheet: sheet[2].rank):
            if layout.turn == phase:
                with reporting(origin, reading):
                    journal.read(sha256, origin, layout)
        journal.end_phase()
        if phase == Phase.COUNTY_TOTALS and (problems := _settle_states(reading, settings)):
            return problems
    check_tables(reading)
    return []


def _settle_states(reading: Reading, settings: Settings) -> list[str]:
    """Accept the counties that have totals, and take their states if the user named none."""
    codes = [code for (code,) in reading.database.execute(_TOTALS).fetchall()]
    for code in codes:
        reading.gazetteer.counties.add(code, "", 0)
    held = {code[:2] for code in codes}
    if reading.states is None:
        if len(held) > 1 and not settings.states:
            names = listed(sorted(map(state_name, held)), most=4)
            return [f"The county totals hold {names}. Choose with --state, or give --state all."]
        reading.states = held or None
    return []


def _store_names(reading: Reading) -> None:
    """Fill `counties` with each code's latest name."""
    names = {
        code: name
        for code, (_, name) in sorted(reading.gazetteer.counties.names.items())
        if name and code[:2] in (reading.states or ())
    }
    reading.database.execute("delete from inputs.counties")
    reading.database.execute(
        "insert into inputs.counties (county_fips, name) select unnest(?), unnest(?)",
        [list(names), list(names.values())],
    )


def _describe(file: Found, reading: Reading) -> InputFile:
    years = [year for origin, _ in file.layouts for year in reading.years[origin]]
    return InputFile(
        file.source.path,
        file.source.name,
        file.sha256,
        "; ".join(dict.fromkeys(layout.taken_for for _, layout in file.layouts)),
        tuple(sorted({table for origin, _ in file.layouts for table in reading.filled[origin]})),
        (min(years), max(years)) if years else None,
        tuple(sorted({s for origin, _ in file.layouts for s in reading.states_filled[origin]})),
        tuple(sorted({year for origin, _ in file.layouts for year in reading.censuses[origin]})),
    )
