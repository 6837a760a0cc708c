"""The Bureau's estimates of cities and towns (sub-est), of any vintage.

The file lists the same people at several summary levels. What is kept is each county's finest
partition: its places within subdivisions where it has those, else its places, else the county.
"""

import re
from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError, listed
from censal.readers.layout import Layout, Phase
from censal.readers.layouts.bureau import (
    Columns,
    Series,
    by_year,
    is_unused,
    is_withheld,
    padded_code,
    series_of,
)
from censal.readers.mappings.unused_rows import excused_if, forgive, spilt_elsewhere
from censal.readers.parsing import values
from censal.readers.places.gazetteer import BALANCE as BALANCE
from censal.readers.places.geography import REMAINDER, parse_state_or_territory
from censal.readers.reading import Reading
from censal.readers.table import Table, read_table

COUNTY, SUBDIVISION, IN_SUBDIVISION, IN_COUNTY, PLACE = "050", "061", "071", "157", "162"
CONSOLIDATED, IN_CONSOLIDATED = "170", "172"
NONE = "00000"

_REFERENCES = {
    "july": "(?:popestimate|pop)YEAR",
    "base": "(?:estimatesbase|popbase)YEAR",
    "census": "(?:popcensus|census(?=.*pop$))YEAR(?:pop)?",
}
# Functional status: active, partly consolidated, consolidated, and subordinate to another.
_GOVERNS = ("A", "B", "C", "G")
_GOVERNS_BY_NAME = r"\b(?:town|township|plantation)$"  # Files before 2011 give no status.


def recognise(sheet: Sheet) -> Layout | None:
    header = sheet.row_with("sumlev", "place", "cousub")
    if header is None:
        return None
    read = partial(_read, sheet, header)
    return Layout("Census Bureau municipal estimates", read, Phase.TOWN_NAMES)


def _read(sheet: Sheet, header: int, reading: Reading) -> None:
    table = read_table(sheet, header, reading.findings, unused=spilt_elsewhere(reading))
    columns = {reference: by_year(table, pattern) for reference, pattern in _REFERENCES.items()}
    if not len(table):
        raise UnreadableError("it has no rows of towns. Download it again, or remove it.")
    table.keep(reading.in_states(table.words(table.column("STATE"), parse_state_or_territory)))
    if not len(table):
        reading.findings.note(sheet.origin, "other_states", "All its rows are of other states.")
        return
    areas = _areas(table)
    if reading.findings.has_problems(sheet.origin):
        return
    pieces = _pieces(areas)
    if not (columns["july"] and columns["base"] and pieces.level.ne(COUNTY).any()):
        detail = "It lacks the estimates base, or the towns' county parts. Use the whole file."
        reading.findings.note(sheet.origin, "passed_over", detail)
        return
    series = _series(columns)
    figures = _figures(table, columns, partial(is_unused, reading, series))
    if not figures:
        return
    latest = max(figures, key=lambda at: (at[0] == "july", at[1]))
    _check_whole(table, areas, pieces, figures[latest])

    towns = _towns(areas, pieces)
    names = areas.drop_duplicates("code").set_index("code").name
    for code in towns.drop(columns="county_fips").melt().value.dropna().unique():
        if not code.endswith(REMAINDER):
            reading.gazetteer.towns.add(code, names.get(code, code), series["vintage"])
    for other, code in _same_as_city(pieces, towns):
        reading.gazetteer.towns.add_other_code(other, code)
    inside = towns.dropna(subset="consolidated_city_fips")
    for place, city in zip(inside.place_fips, inside.consolidated_city_fips, strict=True):
        if names.get(place, "").endswith(BALANCE):
            reading.gazetteer.balances[city] = place
    rows = pd.concat(
        towns.assign(reference=reference, year=year, population=people).dropna(subset="population")
        for (reference, year), people in figures.items()
    )
    # Subdivisions that do not govern all join the remainder.
    key = [*towns.columns, "reference", "year"]
    summed = rows.reset_index(names="row").groupby(key, dropna=False, as_index=False)
    rows = summed.agg({"population": "sum", "row": "min"}).set_index("row")
    typed = rows.assign(**series).astype(dict.fromkeys(towns.columns, "category"))
    reading.store("bureau_municipal_estimates", sheet.origin, typed)


def store_names(reading: Reading) -> None:
    """Add the Bureau's towns to `municipalities`. The user's own rows stand."""
    if not reading.used("bureau_municipal_estimates"):
        return
    names = reading.gazetteer.towns.names
    reading.database.execute(
        """insert into inputs.municipalities (place_fips, name)
        select place_fips, name
        from (select unnest($1::varchar[]) as place_fips, unnest($2::varchar[]) as name)
        semi join (
            select distinct unnest([place_fips, township_fips, consolidated_city_fips])
                as place_fips
            from inputs.bureau_municipal_estimates where coalesce(census_basis <= $3, true)
        ) using (place_fips)
        anti join inputs.municipalities using (place_fips) order by all""",
        [list(names), [name for _, name in names.values()], reading.launch_year],
    )


def _has_no_count(text: str) -> bool:
    return values.is_missing(text) or is_withheld(text)


def _series(columns: Columns) -> Series:
    opening, last = min(columns["base"]), max(columns["july"])
    if opening % 10 or min(columns["july"]) < opening or last > opening + 10:
        raise UnreadableError("its years span more than one series. Use the files as published.")
    if missing := sorted(set(range(opening, last)) - set(columns["july"])):
        raise UnreadableError(f"it has no estimate for {listed(missing)}. Download the file again.")
    return series_of(opening, last, columns["census"])


def _figures(
    table: Table, columns: Columns, unused: Callable[[int], bool]
) -> dict[tuple[str, int], "pd.Series[float]"]:
    """The people at each date. An unused year with a fault is left out whole, as it is summed."""
    figures = {}
    for reference, found in columns.items():
        for year, at in found.items():
            view = excused_if(unused(year), table)
            people = view.numbers(at, _has_no_count if reference == "census" else is_withheld)
            if not forgive(view).any():
                figures[reference, year] = pd.Series(people, table.cells.index)
    return figures


def _areas(table: Table) -> pd.DataFrame:
    """Each row's level, codes, name and status. `code` is that of the government that it names."""

    def codes(header: str, size: int) -> "pd.Series[str]":
        words = table.words(table.column(header), partial(padded_code, size), values.is_missing)
        return pd.Series(words, table.cells.index, dtype=object).fillna("0" * size)

    state = np.asarray(table.words(table.column("STATE"), parse_state_or_territory), dtype=object)
    status = table.find("FUNCSTAT")
    areas = pd.DataFrame(
        {
            "level": codes("SUMLEV", 3),
            "state": state,
            "county": state + codes("COUNTY", 3),
            "place": codes("PLACE", 5),
            "subdivision": codes("COUSUB", 5),
            "city": NONE if table.find("CONCIT") is None else codes("CONCIT", 5),
            "name": [re.sub(r" \(pt\.\)", "", n) for n in table.texts(table.column("NAME"))],
            "status": "" if status is None else table.texts(status),
        }
    )
    key = ["level", "county", "place", "subdivision", "city"]
    is_repeated = areas.duplicated(key) & ~areas.level.isin([CONSOLIDATED, IN_CONSOLIDATED])
    table.refuse(is_repeated.to_numpy(), lambda _: "this area is given twice. Keep one row.")
    own = areas.place.where(areas.place != NONE, areas.subdivision)
    return areas.assign(code=state + own.where(own != NONE, areas.city))


def _pieces(areas: pd.DataFrame) -> pd.DataFrame:
    """The rows that partition each county. Recent files mark the same rows by PRIMGEO_FLAG."""
    level, subdivision = areas.level, areas.county + areas.subdivision
    is_divided = areas.county.isin(areas.county[level.isin([SUBDIVISION, IN_SUBDIVISION])])
    has_places = areas.county.isin(areas.county[level == IN_COUNTY])
    return areas[
        (level == IN_SUBDIVISION)
        | ((level == SUBDIVISION) & ~subdivision.isin(subdivision[level == IN_SUBDIVISION]))
        | ((level == IN_COUNTY) & ~is_divided)
        | ((level == COUNTY) & ~is_divided & ~has_places)
    ]


def _towns(areas: pd.DataFrame, pieces: pd.DataFrame) -> pd.DataFrame:
    """Each piece's own government, and the township and consolidated city that it also lies in."""
    is_place = ~pieces.place.isin([NONE, REMAINDER]) & ~pieces.name.str.endswith(" CDP")
    subdivision = pieces.county + pieces.subdivision

    listed_ones = areas[areas.level == SUBDIVISION]
    keys = listed_ones.county + listed_ones.subdivision
    governs = listed_ones.status.isin(_GOVERNS) | (
        (listed_ones.status == "") & listed_ones.name.str.contains(_GOVERNS_BY_NAME)
    )
    # A town that is one government with the city that fills it is listed once, as the city.
    is_city = listed_ones.status.isin(["C", ""]) & ~keys.isin(subdivision[~is_place])
    is_city &= (listed_ones.status == "C") | keys.map(subdivision.value_counts()).eq(1)
    # A township has one code in all its counties. If it governs in any, it keeps every part.
    governing = (listed_ones.state + listed_ones.subdivision)[governs & ~is_city]
    township = pieces.state + pieces.subdivision
    township = township.where(township.isin(governing))

    place = pieces.code.where(is_place, township.fillna(pieces.state + REMAINDER))
    return pd.DataFrame(
        {
            "place_fips": place,
            "county_fips": pieces.county,
            "township_fips": township.where(township != place),
            "consolidated_city_fips": (pieces.county + place).map(_consolidated(areas, pieces)),
        }
    )


def _same_as_city(pieces: pd.DataFrame, towns: pd.DataFrame) -> list[tuple[str, str]]:
    """The subdivisions that are all of one city and nothing else, each with that city's code."""
    city = towns.consolidated_city_fips.astype(object)
    pairs = pd.DataFrame(
        {
            "own": pieces.state + pieces.subdivision,
            "city": city.where(city.notna(), towns.place_fips),
        }
    )[pieces.subdivision != NONE].drop_duplicates()
    is_alone = ~pairs.own.duplicated(keep=False) & ~pairs.city.duplicated(keep=False)
    same = pairs[is_alone & (pairs.own != pairs.city)]
    return [(own, city) for own, city in same.to_numpy() if not city.endswith(REMAINDER)]


def _consolidated(areas: pd.DataFrame, pieces: pd.DataFrame) -> dict[str, str]:
    """The consolidated city of each county and place. It takes in its own county's parts only."""
    members = areas[(areas.level == IN_CONSOLIDATED) & (areas.city != NONE)]
    cities: dict[str, str] = {}
    for city, group in members.groupby(members.state + members.city):
        balance = group.code[group.name.str.endswith(BALANCE)]
        for county in pieces.county[pieces.code.isin(balance)]:
            cities |= dict.fromkeys(county + group.code, str(city))
    return cities


def _check_whole(
    table: Table, areas: pd.DataFrame, pieces: pd.DataFrame, people: "pd.Series[float]"
) -> None:
    """Towns without parts, or parts that miss their county's total, show a file cut or altered."""
    lost = (areas.level == PLACE) & (people > 0) & ~areas.code.isin(pieces.code)
    if lost.any():
        raise UnreadableError(
            f"it has no county parts for {listed(areas.name[lost], most=3)}, so it was cut short "
            "or filtered. Download it again.",
            int(areas.index[lost][0]),
        )
    counties = areas[areas.level == COUNTY]
    sums = counties.county.map(people.groupby(pieces.county).sum())
    totals = people[counties.index]
    for row in counties.index[(sums - totals).abs() > 0][:3]:
        detail = (
            f"the last estimate for {areas.name[row]} is {totals[row]:,.0f}, but its parts sum to "
            f"{sums[row]:,.0f}. The parts' figures were used. If you did not remove or change a "
            "row, download the file again."
        )
        table.findings.note(table.sheet.origin, "doubtful", detail, int(row))
