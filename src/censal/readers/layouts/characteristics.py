"""The Bureau's county detail: by age group, sex, race and origin, or by single age and sex."""

from collections.abc import Iterable
from functools import partial

import numpy as np
import pandas as pd

from censal.dimensions import ORIGINS, RACES, SEXES
from censal.readers.decoding.sheets import Sheet
from censal.readers.layout import Layout
from censal.readers.layouts.bureau import is_withheld, read_counties
from censal.readers.layouts.vintages import identify
from censal.readers.mappings.unused_rows import spilt_elsewhere
from censal.readers.parsing.cells import Mask, categorical
from censal.readers.parsing.values import age
from censal.readers.places.geography import TOTAL
from censal.readers.reading import Reading
from censal.readers.table import Table, read_table

_ORIGIN_CODES = {"non_hispanic": "NH", "hispanic": "H"}
_RACE_CODES = {"white": "WA", "black": "BA", "aian": "IA", "asian": "AA NA", "other": "TOM"}
_CELLS = {
    f"{sex} {race} {origin}": [
        f"{_ORIGIN_CODES[origin]}{code}_{sex.upper()}" for code in _RACE_CODES[race].split()
    ]
    for sex in SEXES
    for origin in ORIGINS
    for race in RACES
}
# Races of both origins, races in combination, and origins of all races.
_OVERLAPPING = r"(wa|ba|ia|aa|na|tom|n?h|n?h?[a-z]ac)(fe)?male"
_SERIES = "county_fips, vintage, series, census_basis, year, reference"


def recognise(sheet: Sheet) -> Layout | None:
    for header, row in enumerate(sheet.head_keys):
        if row & {"ctyname", "county"} and row & {"totpop", "totmale"}:
            if "agegrp" in row or "nhwamale" in row:
                read = partial(_read_groups, sheet, header)
                return Layout("Census Bureau age, sex, race and origin", read)
            if "age" in row:
                read = partial(_read_single_ages, sheet, header)
                return Layout("Census Bureau single ages", read)
    return None


def _start(
    sheet: Sheet, header: int, reading: Reading, *columns: str
) -> tuple[Table, pd.DataFrame]:
    """The chosen states' rows that have figures, with their county, YEAR code and total."""
    table = read_table(
        sheet, header, reading.findings, unwanted=_OVERLAPPING, unused=spilt_elsewhere(reading)
    )
    year, total, *_ = table.need("YEAR", "TOT_POP", *columns)
    counties = read_counties(table, reading)
    kept = np.asarray(counties != TOTAL) & ~table.where(total, is_withheld)
    table.keep(kept)
    if (name := table.find("CTYNAME")) is not None:
        names = pd.DataFrame({"code": counties[kept], "name": table.cells[name].array})
        for code, text in names.drop_duplicates().itertuples(index=False):
            reading.gazetteer.counties.add(code, text, 1, lists_state=False)
    codes = table.numbers(year, most=99)
    table.refuse(codes == 0, lambda _: 'YEAR "0" is not a year code. Download the file again.')
    rows = {"county_fips": counties[kept], "code": codes, "people": table.numbers(total)}
    return table, pd.DataFrame(rows, table.cells.index)


def _check_sum(table: Table, reading: Reading, rows: pd.DataFrame, cells: Iterable[str]) -> None:
    """Each of the dated rows that the build uses has cells that sum to its total."""
    if rows.empty:
        return
    used = np.maximum(rows.year, rows.census_basis) <= (reading.launch_year or np.inf)
    figures = pd.DataFrame({"sums": sum(rows[cell] for cell in cells), "people": rows.people})
    sums, people = figures[used].reindex(table.cells.index).to_numpy().T
    table.refuse(
        np.abs(sums - people) > 0,
        lambda at: (
            f"TOT_POP is {people[at]:,.0f}, but the row's groups sum to {sums[at]:,.0f}. "
            "Download the file again."
        ),
    )


def _dated(
    sheet: Sheet, reading: Reading, rows: pd.DataFrame, kept: Mask, *, infants: bool = False
) -> pd.DataFrame:
    """The rows kept, with their YEAR codes turned into a series, a year and a reference."""
    readable = rows.code.gt(0) & rows.age.notna()
    if not readable.all():
        reading.incomplete.add(sheet.origin)
    rows = rows[kept & readable.to_numpy()]
    if rows.empty:
        return rows
    totals = rows.groupby(["county_fips", "code"], observed=True, as_index=False)[["people"]].sum()
    vintage = identify(sheet, totals, reading, infants=infants)
    dates = [date or (0, "") for date in vintage.dates]
    positions = rows.code.to_numpy(int) - 1
    rows = rows.assign(
        vintage=vintage.year,
        series=categorical([vintage.series], np.zeros_like(positions)),
        census_basis=vintage.census_basis,
        year=np.array([year for year, _ in dates])[positions],
        reference=categorical([reference for _, reference in dates], positions),
    )
    return rows[rows.year > 0]


def _read_groups(sheet: Sheet, header: int, reading: Reading) -> None:
    names = [name for columns in _CELLS.values() for name in columns]
    table, rows = _start(sheet, header, reading, "AGEGRP", *names)
    groups = table.numbers(table.column("AGEGRP"), most=99)
    cause = "is not an age code from 0 to 18. Download the file again."
    unknown = (groups > 18) & (groups != 99)
    table.refuse(unknown, lambda at: f'AGEGRP "{groups[at]:.0f}" {cause}')
    cells = {
        cell: np.sum([table.numbers(at) for at in table.need(*columns)], axis=0)
        for cell, columns in _CELLS.items()
    }

    # Group 0 is the total, except in the 2000s intercensal files: there it is age 0, 1 is ages 1
    # to 4, and 99 is the total. Without those rows, a total is still never below its parts.
    people = rows.people.to_numpy()
    is_part = np.nansum(people[groups == 0]) < np.nansum(people[groups == 1])
    infants = bool((groups == 0).any() and (is_part or (groups == 99).any()))
    rows = rows.assign(age=np.where(unknown, np.nan, np.maximum(groups - 1, 0) * 5), **cells)
    rows = rows.assign(code_of_age=groups)
    rows = _dated(sheet, reading, rows, (groups != 99) & (infants | (groups != 0)), infants=infants)
    _check_sum(table, reading, rows, _CELLS)
    if infants and not rows.empty:
        rows = _merge_infants(table, rows)
    apart = " ".join(f"when '{cell}' then \"infants {cell}\"" for cell in _CELLS)
    labels = ", ".join(f'"{cell}"' for cell in _CELLS)
    query = f"""
        select {_SERIES}, split_part(cell, ' ', 1) as sex, split_part(cell, ' ', 2) as race,
            split_part(cell, ' ', 3) as hispanic_origin, age as age_from, population, "row",
            {f"case cell {apart} end" if infants else "null"} as infants
        from typed unpivot include nulls (population for cell in ({labels}))"""
    reading.store("bureau_detail", sheet.origin, rows, query)


def _merge_infants(table: Table, rows: pd.DataFrame) -> pd.DataFrame:
    """Add age 0 to ages 1 to 4, and keep it beside them too."""
    young = rows[rows.age == 0]
    groups = young.groupby(["county_fips", "code"], observed=True)
    unpaired = (groups.code_of_age.transform("sum") != 1) | (groups.age.transform("size") != 2)
    cause = "its county and YEAR need one row each for AGEGRP 0 and 1. Download the file again."
    table.refuse(table.cells.index.isin(young.index[unpaired]), lambda _: cause)
    merged = young.assign(**{cell: groups[cell].transform("sum") for cell in _CELLS})
    merged = merged.assign(**{f"infants {cell}": merged[cell] - young[cell] for cell in _CELLS})
    return pd.concat([merged[merged.code_of_age == 1], rows[rows.age > 0]])


def _read_single_ages(sheet: Sheet, header: int, reading: Reading) -> None:
    table, rows = _start(sheet, header, reading, "AGE", "TOT_MALE", "TOT_FEMALE")
    sexes = {sex: table.numbers(table.column(f"TOT_{sex}")) for sex in SEXES}
    column = table.column("AGE")
    is_total = table.where(column, lambda text: text == "999")
    rows = rows.assign(age=table.figures(column, lambda t: 0 if t == "999" else age(t)), **sexes)
    query = f"""
        select {_SERIES}, sex, age, population, "row"
        from typed unpivot include nulls (population for sex in (male, female))"""
    rows = _dated(sheet, reading, rows, ~is_total)
    _check_sum(table, reading, rows, SEXES)
    reading.store("bureau_single_ages", sheet.origin, rows, query)
