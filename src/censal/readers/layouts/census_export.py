"""What the census tables that data.census.gov exports have in common."""

import re
from collections.abc import Sequence

import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError
from censal.readers.layouts.bureau import read_counties
from censal.readers.parsing.cells import key
from censal.readers.parsing.numbers import NumberParser
from censal.readers.places.geography import CountyColumn
from censal.readers.reading import Reading
from censal.readers.table import Table


def find(sheet: Sheet, forms: Sequence[str], lines: Sequence[int]) -> tuple[int, str] | None:
    """The header row that has these lines of a table, and the form of its headers."""
    for form in forms:
        names = [key(form.format(line)) for line in lines]
        for place in (["geoid"], ["state", "county"]):
            if (header := sheet.row_with(*place, *names)) is not None:
                return header, form
    return None


def counties(table: Table, reading: Reading, name: str) -> pd.Categorical:
    """Keep the rows of the chosen states' counties, and return their codes."""
    if table.find("GEO_ID") is None and table.keys[-1] == "county":
        # The API puts the codes of a row's geography last, from the largest area to the smallest.
        return read_counties(table, reading)
    area = table.column("GEO_ID")
    table.keep(table.where(area, lambda text: text.startswith("0500000US")))
    if not len(table):
        raise UnreadableError(
            f"it has no counties. Export {name} for all the counties of the state."
        )
    table.keep(reading.in_states(table.words(area, lambda text: text[9:11])))
    codes = CountyColumn(table, reading.gazetteer, reading.states).read(area)
    if codes.isna().any():
        reading.incomplete.add(table.sheet.origin)
    return codes


def year(table: Table, form: str, name: str) -> int:
    """The census in the file's name. Without one, only 2020 has headers like P1_001N."""
    if named := re.search(r"decennial[a-z]*1?(20\d0)", table.sheet.stem.lower()):
        return int(named[1])
    if not form.endswith("N"):
        raise UnreadableError(
            "it does not say which census it is. Give it its name from data.census.gov, such as "
            f"DECENNIALPL2010.{name}-Data.csv."
        )
    detail = "Taken for the 2020 census, by its headers."
    table.findings.note(table.sheet.origin, "assumed", detail)
    return 2020


def count(text: str) -> float:
    """A count that was corrected later carries a mark, as in 27155(r12345)."""
    return NumberParser(".", whole=True)(re.sub(r" ?\(r\d+\)$", "", text))
