"""The Building Permits Survey's annual files by permit office (such as so2024a.txt)."""

import re
from functools import partial
from itertools import repeat, zip_longest

import numpy as np
import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError, listed, plural
from censal.readers.layout import Layout
from censal.readers.layouts.bureau import padded_code
from censal.readers.layouts.subcounty import BALANCE, NONE
from censal.readers.mappings.unused_rows import spilt_elsewhere
from censal.readers.parsing import values
from censal.readers.parsing.cells import key
from censal.readers.places.geography import (
    REMAINDER,
    TOTAL,
    CountyColumn,
    parse_state_or_territory,
)
from censal.readers.reading import Reading
from censal.readers.table import Numbers, Table, read_table

# These hold reported and imputed permits. The "rep" columns beside them hold the reported alone.
UNITS = ("1-unit Units", "2-units Units", "3-4 units Units", "5+ units Units")
_UNUSED = r"bldgs|value|.*repunits|(csa|cbsa|zip|region|division|footnote|central).*"
_COUNTY_OFFICE = re.compile(r"\b(county|parish|borough|census area)\b|\bunin", re.I)
_MARKS = re.compile(r"\s*(@\d+|[#*]+)")  # Footnotes on an office's name.
_BY_TOWN = """
    select county_fips, place_fips, year, coalesce(sum(housing_units), 0) as housing_units,
        min(months_reported) as months_reported, min("row") as "row"
    from typed group by all order by all"""


def recognise(sheet: Sheet) -> Layout | None:
    header = sheet.row_with("survey", "6digit", "1unit")
    if header is None or header + 1 == len(sheet.head):
        return None
    return Layout("Building Permits Survey", partial(_read, sheet, header))


def survey_table(sheet: Sheet, header: int, reading: Reading) -> Table:
    """The rows under the survey's header, which takes two lines."""
    pairs = zip_longest(sheet.head[header], sheet.head[header + 1], fillvalue="")
    names = [f"{above} {below}".strip() for above, below in pairs]
    unused = spilt_elsewhere(reading)
    return read_table(sheet, header + 1, reading.findings, names, unwanted=_UNUSED, unused=unused)


def survey_year(text: str) -> int:
    """Older files write 99 in place of a month, after the year's four digits or its last two."""
    if re.fullmatch(r"\d{4}(0[1-9]|1[0-2])", text):
        raise UnreadableError("it is a monthly file. Use the annual one, whose name ends in a.txt.")
    if dated := re.fullmatch(r"(\d{4}|9\d)99", text):
        text = f"19{dated[1]}"[-4:]
    return values.year(text)


def survey_units(table: Table) -> Numbers:
    """Each row's homes, in buildings of every size."""
    return sum((table.numbers(at) for at in table.need(*UNITS)), np.zeros(len(table)))


def _codes(table: Table, column: int) -> list[str]:
    codes = pd.Series(table.words(column, partial(padded_code, 5), values.is_missing), dtype=object)
    return [code if isinstance(code, str) else NONE for code in codes]


class _Served:
    """Finds the town that a permit office serves."""

    def __init__(self, reading: Reading) -> None:
        self.towns = reading.gazetteer.towns
        self.balances = [code for code in self.towns.names if self._is_balance(code)]
        self.cities: dict[str, str] = {}
        self.counties: dict[str, str] = {}
        if not self.balances:
            return
        for place, county, city, is_in_township in reading.database.execute(
            """select place_fips, county_fips, max(consolidated_city_fips), count(township_fips) > 0
            from inputs.bureau_municipal_estimates
            where place_fips in (select unnest(?::varchar[])) group by all order by all""",
            [self.balances],
        ).fetchall():
            self.cities[city] = place
            # Without townships, which could issue permits too, the county is the city.
            if not is_in_township:
                self.counties[county] = place

    def _is_balance(self, code: str) -> bool:
        return self.towns.name(code).endswith(BALANCE)

    def by(self, county: str | float, place: str, division: str, name: str) -> str | None:
        """Its code, or none. A consolidated city's office serves the city's balance."""
        if not isinstance(county, str) or county == TOTAL:
            return None
        state = county[:2]
        if place not in (NONE, REMAINDER):
            return self.cities.get(state + place, state + place)
        if place == NONE and state + division in self.towns.names:
            return state + division
        name = _MARKS.sub("", name)
        is_county = place == REMAINDER or bool(_COUNTY_OFFICE.search(name))
        if is_county and county in self.counties:
            return self.counties[county]
        named = [
            code
            for code in self.balances
            if name and code[:2] == state and key(self.towns.name(code)).startswith(key(name))
        ]
        if not named and not is_county and division == NONE:
            named = self.towns.find(name, {state})
        if len(named) == 1:
            return named[0]
        # A township that no input lists is part of the remainder.
        return state + REMAINDER if is_county or division != NONE else None


def _read(sheet: Sheet, header: int, reading: Reading) -> None:
    table = survey_table(sheet, header, reading)
    if table.find("FIPS Place Code") is None:
        detail = "It has no FIPS place codes, so its offices cannot be matched to towns."
        reading.findings.note(sheet.origin, "passed_over", detail)
        return
    date, state, county, place, months, name = table.need(
        "Survey Date",
        "State Code",
        "County Code",
        "FIPS Place Code",
        "Number of Months Rep",
        "Place Name",
    )
    table.keep(reading.in_states(table.words(state, parse_state_or_territory)))
    states = table.words(state, parse_state_or_territory)
    counties = CountyColumn(table, reading.gazetteer, reading.states).read(county, states)
    offices = np.array(table.texts(name), dtype=object)
    division = table.find("FIPS MCD Code")
    served = _Served(reading)
    places = np.array(
        [
            served.by(*office)
            for office in zip(
                np.asarray(counties, dtype=object),
                _codes(table, place),
                repeat(NONE, len(table)) if division is None else _codes(table, division),
                offices,
                strict=True,
            )
        ],
        dtype=object,
    )
    rows = pd.DataFrame(
        {
            "county_fips": np.asarray(counties),
            "place_fips": places,
            "year": table.figures(date, survey_year),
            "housing_units": survey_units(table),
            "months_reported": table.numbers(months, values.is_missing, most=12),
            "office": table.texts(table.column("6-Digit ID")),
        },
        table.cells.index,
    )
    if (unplaced := pd.isna(places) & counties.notna()).any():
        count = plural(unplaced.sum(), "office")
        detail = f"{count} with no place or county code: {listed(offices[unplaced])}."
        reading.findings.note(sheet.origin, "passed_over", detail)
    cause = "this permit office is given twice. Keep one row."
    is_repeat = rows.duplicated(["county_fips", "place_fips", "year", "office"])
    table.refuse(is_repeat.to_numpy(), lambda _: cause)
    rows = rows[pd.notna(places) & rows["year"].notna()]
    reading.store("building_permits", sheet.origin, rows, _BY_TOWN)
