"""Households by county: the census's table of occupancy, and the survey figures in CDC's SVI."""

import re
from functools import partial

import pandas as pd

from censal.readers.decoding.census_views import label_row
from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError
from censal.readers.layout import Layout
from censal.readers.layouts import census_export
from censal.readers.layouts.bureau import NO_COUNTIES
from censal.readers.places.geography import CountyColumn
from censal.readers.reading import Reading
from censal.readers.table import read_table

# Occupancy is table H1 of the redistricting files, and H3 of the fuller ones.
_OCCUPANCY = ("H1_{:03}N", "H3_{:03}N", "H001{:03}", "H003{:03}")
_SVI_UNKNOWN = re.compile(r"-999([.,]0+)?")


def recognise(sheet: Sheet) -> Layout | None:
    if found := census_export.find(sheet, _OCCUPANCY, lines=(1, 2)):
        return Layout("Census table of occupancy", partial(_read_census, sheet, *found))
    if census_export.find(sheet, _OCCUPANCY, lines=(1,)):
        return Layout("Census table of housing units", partial(_pass_over, sheet))
    if (header := sheet.row_with("fips", "ehh", "ehu", "etotpop")) is not None:
        return Layout("CDC Social Vulnerability Index", partial(_read_svi, sheet, header))
    return None


def _read_census(sheet: Sheet, header: int, form: str, reading: Reading) -> None:
    table = read_table(sheet, header, reading.findings)
    units, occupied = table.need(form.format(1), form.format(2))
    labels = label_row(sheet)
    if labels and "vacant" in "".join(sheet.head[labels][occupied : occupied + 1]).lower():
        raise UnreadableError("its second line is not the occupied units. Download it again.")
    rows = pd.DataFrame(
        {
            "county_fips": census_export.counties(table, reading, "H1"),
            "year": census_export.year(table, form, "H1"),
            "households": table.figures(occupied, census_export.count),
            "housing_units": table.figures(units, census_export.count),
        },
        table.cells.index,
    )
    reading.store("census_households", sheet.origin, rows.dropna(subset="county_fips"))


def _pass_over(sheet: Sheet, reading: Reading) -> None:
    detail = "It has no occupied units. For households, export H3, or the redistricting files' H1."
    reading.findings.note(sheet.origin, "passed_over", detail)


def _read_svi(sheet: Sheet, header: int, reading: Reading) -> None:
    table = read_table(sheet, header, reading.findings, unwanted=r"(m|ep|spl|rpl|f(?!ips)).*")
    area, households, units = table.need("FIPS", "E_HH", "E_HU")
    if table.where(area, lambda code: code.isdigit() and len(code) > 5).any():
        raise UnreadableError("its rows are census tracts. Download the file of counties.")
    named = re.search(r"(?<!\d)20[1-9]\d(?!\d)", sheet.stem)
    if not named:
        raise UnreadableError(
            "it does not say which year it is. Put that in its name, as in SVI_2022_US_county.csv."
        )
    if not len(table):
        raise UnreadableError(NO_COUNTIES)
    # A later file may have counties that did not exist at the launch.
    if reading.is_later(int(named[0])):
        reading.findings.note(sheet.origin, "passed_over", "It is dated after the launch year.")
        return
    table.keep(reading.in_states(table.words(area, lambda code: code.zfill(5))))
    if not len(table):
        reading.findings.note(sheet.origin, "other_states", "All its rows are of other states.")
        return
    table.keep(~table.where(households, _is_unknown))
    rows = pd.DataFrame(
        {
            "county_fips": CountyColumn(table, reading.gazetteer, reading.states).read(area),
            "year": int(named[0]),
            "households": table.numbers(households),
            "housing_units": table.numbers(units, _is_unknown),
        },
        table.cells.index,
    )
    reading.store("survey_households", sheet.origin, rows.dropna(subset="county_fips"))


def _is_unknown(text: str) -> bool:
    return _SVI_UNKNOWN.fullmatch(text) is not None
