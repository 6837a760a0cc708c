"""Census table P1 (race), as data.census.gov exports it."""

from functools import partial
from itertools import combinations

import numpy as np
import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.layout import Layout
from censal.readers.layouts import census_export
from censal.readers.parsing.values import RACES_AS_REPORTED
from censal.readers.reading import Reading
from censal.readers.table import read_table

# The first line of the table for people of one race, of two, and so on. Subtotals lie between.
_FIRST_LINES = (3, 11, 27, 48, 64, 71)
_LINES = {
    "+".join(races): line
    for count, first in enumerate(_FIRST_LINES, 1)
    for line, races in enumerate(combinations(RACES_AS_REPORTED, count), first)
}
_HEADERS = ("P1_{:03}N", "P001{:03}")


def recognise(sheet: Sheet) -> Layout | None:
    found = census_export.find(sheet, _HEADERS, lines=(1, 3))
    return Layout("Census table P1, race", partial(_read, sheet, *found)) if found else None


def _read(sheet: Sheet, header: int, form: str, reading: Reading) -> None:
    table = read_table(sheet, header, reading.findings)
    total, *columns = table.need(*map(form.format, (1, *_LINES.values())))
    counties = census_export.counties(table, reading, "P1")
    people = table.figures(total, census_export.count)
    cells = [table.figures(at, census_export.count) for at in columns]
    sums = np.sum(cells, axis=0)
    table.refuse(
        np.abs(sums - people) > 0,
        lambda at: f"its races sum to {sums[at]:,.0f}, not {people[at]:,.0f}. Export it again.",
    )
    year = census_export.year(table, form, "P1")
    rows = pd.concat(
        pd.DataFrame(
            {"county_fips": counties, "year": year, "races": races, "population": cell},
            table.cells.index,
        )
        for races, cell in zip(_LINES, cells, strict=True)
    )
    reading.store("census_race", sheet.origin, rows.dropna(subset="county_fips"))
