"""What the Census Bureau's population and housing files have in common."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import TypedDict

import numpy as np
import pandas as pd

from censal.readers.findings import UnreadableError
from censal.readers.mappings.unused_rows import excused_if, forgive
from censal.readers.parsing.values import BadCellError
from censal.readers.places.geography import (
    TERRITORIES,
    CountyColumn,
    digits,
    parse_state_or_territory,
)
from censal.readers.reading import Reading
from censal.readers.table import Numbers, Table

Columns = dict[str, dict[int, int]]  # Positions, by reference (july, base, census) and year.

NO_COUNTIES = "it has no rows of counties. Download it again, or remove it."


class Series(TypedDict):
    vintage: int
    series: str
    census_basis: int


def is_withheld(text: str) -> bool:
    """The Bureau's X and A: the county did not exist at that date, or was formed since."""
    return text.strip("()").upper() in ("X", "A")


def _has_no_count(text: str) -> bool:
    """Older files leave the census blank for a county formed after it."""
    return not text or is_withheld(text)


def padded_code(size: int, text: str) -> str:
    """A code of so many digits, with the leading zeros that a spreadsheet may have dropped."""
    code = digits(text)
    if code is None or len(code) > size:
        raise BadCellError(f"is not a code of {size} digits. Download the file again.")
    return code.zfill(size)


def series_of(opening: int, last: int, censuses: Iterable[int]) -> Series:
    """The series that runs from one census to the year `last`, or to the next census."""
    closing = max((year for year in censuses if year > opening), default=None)
    return {
        "vintage": closing or last,
        "series": "intercensal" if closing else "postcensal",
        "census_basis": closing or opening,
    }


def is_unused(reading: Reading, series: Series, year: int) -> bool:
    """Whether the build is as of a date before this year, or before the series' census."""
    return reading.is_later(max(year, series["census_basis"]))


def by_year(table: Table, pattern: str) -> dict[int, int]:
    """The positions of the columns whose header is the pattern, by the year in it."""
    found = (re.fullmatch(pattern.replace("YEAR", r"(\d{4})"), name) for name in table.keys)
    return {int(match[1]): table.column(match[0]) for match in found if match}


def read_counties(table: Table, reading: Reading, *, defines: bool = False) -> pd.Categorical:
    """The codes in STATE and COUNTY. Unless the file defines counties, only the chosen states'."""
    state, county = table.need("STATE", "COUNTY")
    if not len(table):
        raise UnreadableError(NO_COUNTIES)
    states = table.words(
        state, lambda text: "" if not text.strip("0") else parse_state_or_territory(text)
    )
    kept = np.asarray(states != "") & (states.notna() if defines else reading.in_states(states))
    kept &= ~states.isin(list(TERRITORIES))
    if states.notna().all() and not kept.any():
        reading.findings.note(
            table.sheet.origin, "other_states", "All its rows are of other states."
        )
    table.keep(kept)
    chosen = None if defines else reading.states
    is_chosen = reading.in_states(states[kept])
    table.excuse(~is_chosen)
    codes = CountyColumn(table, reading.gazetteer, chosen, defines).read(county, states[kept])
    if (codes.isna() & is_chosen).any() or states.isna().any():
        reading.incomplete.add(table.sheet.origin)
    table.keep(codes.notna())
    return codes[codes.notna()]


def stack(
    table: Table,
    counties: pd.Categorical,
    years: Mapping[int, Mapping[str, int]],
    unused: Callable[[int], bool] = lambda _: False,
) -> pd.DataFrame:
    """A row for each county and year, from each year's columns. The first is the main figure.

    In a year that is `unused`, a row with a fault is left out and stops nothing.
    """
    frames = []
    for year, columns in years.items():
        main = next(iter(columns.values()))
        blank = _has_no_count if "census" in table.keys[main] else is_withheld
        view = excused_if(unused(year), table)
        figures: dict[str, Numbers] = {
            name: view.numbers(at, blank, signed=name.endswith("migration"))
            for name, at in columns.items()
        }
        frame = pd.DataFrame({"county_fips": counties, "year": year, **figures}, table.cells.index)
        frames.append(frame[~(table.where(main, blank) | forgive(view))])
    return pd.concat(frames) if frames else pd.DataFrame()
