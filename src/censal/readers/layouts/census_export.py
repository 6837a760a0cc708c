"""What the census tables of data.census.gov and of the Bureau's API have in common."""

import re
from collections.abc import Sequence
from functools import partial

import numpy as np
import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError
from censal.readers.layouts.bureau import read_counties
from censal.readers.parsing.cells import key
from censal.readers.parsing.numbers import NumberParser
from censal.readers.parsing.values import BadCellError
from censal.readers.places.gazetteer import Names, state_code
from censal.readers.places.geography import TOTAL, CountyColumn, digits
from censal.readers.reading import Reading
from censal.readers.table import Table

_PLACE_HEADERS = (["geoid"], ["ucgid"], ["state", "county"], ["name"])
_LABELS = ("geography", "id")
_BELOW_COUNTY = re.compile(r"tract|block.*|countysubdivision|cousub|place.*|votingdistrict")
# A year that begins a date is that of the download.
_CENSUS_YEAR = re.compile(r"(?<!\d)(?:199|20\d)0(?!\d|-\d\d-\d\d)")


def find(sheet: Sheet, forms: Sequence[str], lines: Sequence[int]) -> tuple[int, str] | None:
    """The header row that has these lines of a table, and the form of its headers."""
    for form in forms:
        names = [key(form.format(line)) for line in lines]
        for place in _PLACE_HEADERS:
            if (header := sheet.row_with(*place, *names)) is not None:
                return header, form
    return None


def counties(table: Table, reading: Reading, name: str) -> pd.Categorical:
    """Keep the rows of the chosen states' counties, and return their codes."""
    area = table.find("GEO_ID", "ucgid")
    if area is not None:
        table.keep(~table.where(area, _is_another_area))
    elif {"state", "county"} <= set(table.keys):
        for at in (at for at in table.named if _BELOW_COUNTY.fullmatch(table.keys[at])):
            table.keep(table.where(at, lambda text: not text.strip("0")))
        table.keep(table.where(table.column("county"), lambda text: text.strip("0") != ""))
    else:
        area = table.column("NAME")
        table.keep(table.where(area, partial(_names_county, reading.gazetteer.counties)))
    if not len(table):
        raise UnreadableError(
            f"it has no counties. Export {name} for all the counties of the state."
        )
    if area is None:
        return read_counties(table, reading)
    table.keep(reading.in_states(table.words(area, _state)))
    codes = CountyColumn(table, reading.gazetteer, reading.states).read(area)
    if codes.isna().any():
        reading.incomplete.add(table.sheet.origin)
    kept = np.asarray(codes != TOTAL)
    table.keep(kept)
    return codes[kept]


def _names_county(known: Names, area: str) -> bool:
    """A county is `Kent County, Delaware`. So is a town, but no county has its name."""
    name, _, state = area.partition(", ")
    code = state_code(state)
    is_county = name.endswith((" County", " Parish", " Census Area", " Planning Region"))
    return bool(code and (is_county or known.find(name, {code})))


def _is_another_area(code: str) -> bool:
    """Whether a row is plainly not a county's. A damaged code is kept, so that it is refused."""
    if "US" in code:
        return not code.startswith("0500000US")
    return len(digits(code) or code) not in (4, 5) if code[:1].isdigit() else key(code) in _LABELS


def _state(area: str) -> str:
    code = digits(area)
    if not (state := code.zfill(5)[:2] if code else state_code(area.partition(", ")[2])):
        raise BadCellError("is not the code of a county. Download the file again.")
    return state


def year(table: Table, form: str, name: str) -> int:
    """The census in the file's name. Headers like P1_001N began in 2020, and P001001 ended then."""
    if named := re.search(r"decennial[a-z\d]*?(20\d0)(?!\d)", table.sheet.stem.lower()):
        return int(named[1])
    is_recent = form.endswith("N")
    years = {int(y) for y in _CENSUS_YEAR.findall(table.sheet.stem) if (y >= "2020") == is_recent}
    if len(years) == 1:
        return years.pop()
    if not is_recent:
        raise UnreadableError(
            "it does not say which census it is, and its headers are those of one before 2020. "
            f"Put that one year in its name, as in census-2010-{name}.csv."
        )
    detail = "Taken for the 2020 census, by its headers."
    table.findings.note(table.sheet.origin, "assumed", detail)
    return 2020


def count(text: str) -> float:
    """A count that was corrected later carries a mark, as in 27155(r12345)."""
    # With no decimal mark named, 72.000 is refused and not taken for 72.
    mark = None if "." in text else "."
    return NumberParser(mark, whole=True)(re.sub(r" ?\(r\d+\)$", "", text))
