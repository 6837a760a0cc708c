"""The Bureau's five-year groups by sex, with no race (cc-est*-agesex, co-est00int-agesex-5yr).

They become `age_sex_estimates` in the years for which no fuller or later file has the state.
"""

import re
from functools import partial

import numpy as np
import pandas as pd

from censal.dimensions import SEXES
from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import listed
from censal.readers.layout import Layout, Phase
from censal.readers.layouts.bureau import by_year, is_withheld, read_counties
from censal.readers.layouts.vintages import identify
from censal.readers.places.geography import TOTAL
from censal.readers.reading import Reading
from censal.readers.table import Table, read_table

_GROUPS = {age: f"AGE{age}{age + 4}" for age in range(0, 85, 5)} | {85: "AGE85PLUS"}
_ENDINGS = dict(zip(SEXES, ("FEM", "MALE"), strict=True))
_SEX_CODES = {1: "male", 2: "female"}
_NAME = "Census Bureau age and sex"


def recognise(sheet: Sheet) -> Layout | None:
    if (header := sheet.row_with("county", "year", "popestimate", "age85plusfem")) is not None:
        named = re.search(r"20\d\d", sheet.stem)
        read, vintage = partial(_read_coded, sheet, header), int(named[0]) if named else 0
        return Layout(_NAME, read, Phase.GAPS, is_repeatable=False, rank=-vintage)
    if (header := sheet.row_with("county", "sex", "popestimate2000", "census2010pop")) is None:
        return None
    if "agegrp" in sheet.head_keys[header]:
        return Layout(_NAME, partial(_read_2000s, sheet, header), Phase.GAPS, is_repeatable=False)
    return Layout("Census Bureau sex and race", partial(_pass_over, sheet))


def _pass_over(sheet: Sheet, reading: Reading) -> None:
    detail = "It has no ages. Use co-est00int-alldata instead."
    reading.findings.note(sheet.origin, "passed_over", detail)


def _counties(table: Table, reading: Reading, total: int) -> pd.Categorical:
    counties = read_counties(table, reading)
    kept = np.asarray(counties != TOTAL) & ~table.where(total, is_withheld)
    table.keep(kept)
    return counties[kept]


def _read_coded(sheet: Sheet, header: int, reading: Reading) -> None:
    table = read_table(sheet, header, reading.findings, unwanted=r"median.*|.*tot")
    year, total = table.need("YEAR", "POPESTIMATE")
    groups = _GROUPS if table.find("AGE04_MALE") is not None else _GROUPS | {0: "UNDER5"}
    names = {(s, age): f"{name}_{_ENDINGS[s]}" for s in SEXES for age, name in groups.items()}
    positions = table.need(*names.values())
    counties = _counties(table, reading, total)
    codes, people = table.numbers(year, most=99), table.numbers(total)
    table.refuse(codes == 0, lambda _: 'YEAR "0" is not a year code. Download the file again.')
    cells = [table.numbers(at) for at in positions]
    sums = np.sum(cells, axis=0)
    table.refuse(
        np.abs(sums - people) > 0,
        lambda at: (
            f"POPESTIMATE is {people[at]:,.0f}, but the row's groups sum to {sums[at]:,.0f}. "
            "Download the file again."
        ),
    )
    if not len(table) or reading.findings.has_problems(sheet.origin):
        return
    totals = pd.DataFrame({"county_fips": counties, "code": codes, "people": people})
    vintage = identify(sheet, totals, reading, infants=False)
    julys = np.array([date[0] if date and "july" in date else 0 for date in vintage.dates])
    dated = {"county_fips": counties, "year": julys[codes.astype(int) - 1]}
    rows = pd.concat(
        pd.DataFrame(dated | {"sex": sex, "age_from": age, "population": cell}, table.cells.index)
        for (sex, age), cell in zip(names, cells, strict=True)
    )
    _store(table, rows[rows.year > 0], vintage.census_basis, reading)


def _read_2000s(sheet: Sheet, header: int, reading: Reading) -> None:
    """Code 0 is both sexes, or all ages."""
    table = read_table(sheet, header, reading.findings)
    sex, group = table.need("SEX", "AGEGRP")
    for column in (sex, group):
        table.keep(table.where(column, lambda text: text.strip("0") != ""))
    columns = by_year(table, "popestimateYEAR")
    cell = {
        "county_fips": _counties(table, reading, columns[2000]),
        "sex": [_SEX_CODES.get(code) for code in table.numbers(sex, most=2).tolist()],
        "age_from": table.numbers(group, most=18) * 5 - 5,
    }
    rows = pd.concat(
        pd.DataFrame(cell | {"year": year, "population": table.numbers(at)}, table.cells.index)
        for year, at in columns.items()
    )
    if len(table) and not reading.findings.has_problems(sheet.origin):
        _store(table, rows, 2010, reading)


def _store(table: Table, rows: pd.DataFrame, census_basis: int, reading: Reading) -> None:
    covered = reading.database.execute(
        """select distinct county_fips[:2], year from inputs.age_sex_estimates
        union select distinct county_fips[:2], year from inputs.bureau_detail
        where reference = 'july' and census_basis between $basis and greatest($basis, $launch)""",
        {"basis": census_basis, "launch": reading.launch_year or 9999},
    ).fetchall()
    states = rows.county_fips.astype(str).str[:2]
    is_covered = pd.MultiIndex.from_arrays([states, rows.year]).isin(covered or [("", 0)])
    if is_covered.any():
        years = listed(sorted(set(rows.year[is_covered])), most=12)
        detail = f"Its figures for {years}, whose ages a fuller or later file gives."
        reading.findings.note(table.sheet.origin, "passed_over", detail)
    rows = rows[~is_covered]
    rows = rows.assign(
        age_to=(rows.age_from + 4).where(rows.age_from < 85), census_basis=census_basis
    )
    reading.store("age_sex_estimates", table.sheet.origin, rows)
