"""Census table P12 (sex by age) for places or county subdivisions."""

import re
from functools import partial

import numpy as np
import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import listed, plural
from censal.readers.layout import Layout, Phase
from censal.readers.layouts import census_export
from censal.readers.parsing.cells import key
from censal.readers.places.gazetteer import Names, state_code
from censal.readers.reading import Reading
from censal.readers.table import Table, read_table

_HEADERS = ("P12_{:03}N", "P012{:03}")
_FIRST_LINES = {"male": 3, "female": 27}
# The five-year group of each of a sex's lines. The table divides the groups at 15, 20, 60 and 65.
_GROUPS = (0, 5, 10, 15, 15, 20, 20, 20, *range(25, 65, 5), 60, 65, 65, 70, 75, 80, 85)
_PLACE = re.compile(r"(?:1[67]00000US)?(\d{6,7})")
_SUBDIVISION = re.compile(r"(?:0600000US)?(\d\d?)\d{3}(\d{5})")
_NOT_YET_GIVEN = "from typed anti join inputs.municipal_age_sex using (place_fips, year)"


def recognise(sheet: Sheet) -> Layout | None:
    found = census_export.find(sheet, _HEADERS, lines=(1, 3, 49))
    for form in () if found else _HEADERS:  # The API gives places under two columns of codes.
        if (header := sheet.row_with("state", "place", key(form.format(49)))) is not None:
            found = header, form
    if found is None:
        return None
    # A city may be listed as a subdivision too, though not always whole. Places are read first.
    has_subdivisions = "countysubdivision" in sheet.head_keys[found[0]] or any(
        _SUBDIVISION.fullmatch(cell) for row in sheet.head for cell in row[:2]
    )
    read = partial(_read, sheet, *found, _NOT_YET_GIVEN if has_subdivisions else "")
    return Layout(
        "Census table P12, sex by age", read, Phase.GAPS if has_subdivisions else Phase.REST
    )


def _read(sheet: Sheet, header: int, form: str, query: str, reading: Reading) -> None:
    table = read_table(sheet, header, reading.findings)
    areas = _keep_towns(table, reading)
    if not len(table):
        return
    year = census_export.year(table, form, "P12")
    people = table.figures(table.column(form.format(1)), census_export.count)
    cells = [
        (sex, age, table.figures(table.column(form.format(line)), census_export.count))
        for sex, first in _FIRST_LINES.items()
        for line, age in enumerate(_GROUPS, first)
    ]
    sums = np.sum([counts for *_, counts in cells], axis=0)
    table.refuse(
        np.abs(sums - people) > 0,
        lambda at: f"its ages sum to {sums[at]:,.0f}, not {people[at]:,.0f}. Export it again.",
    )
    table.refuse(areas.area.duplicated().to_numpy(), lambda _: "it is given twice. Keep one row.")
    if reading.findings.has_problems(sheet.origin):
        return
    lines = pd.concat(areas.assign(sex=s, age_from=age, population=n) for s, age, n in cells)
    # A township has a row for each of its counties.
    by_group = lines.reset_index(names="row").groupby(["place_fips", "sex", "age_from"])
    rows = by_group.agg({"population": "sum", "row": "min"}).reset_index().set_index("row")
    rows = rows.assign(year=year, age_to=(rows.age_from + 4).where(rows.age_from < _GROUPS[-1]))
    typed = rows.astype({"place_fips": "category", "sex": "category"})
    reading.store("municipal_age_sex", sheet.origin, typed, query)


def _keep_towns(table: Table, reading: Reading) -> pd.DataFrame:
    """Keep the rows of the chosen states' towns. Returns their areas as written, and codes."""
    written = _written_areas(table)
    towns = reading.gazetteer.towns
    areas = pd.DataFrame(
        [(area, *_town(towns, area)) for area in written],
        table.cells.index,
        ["area", "state", "place_fips", "is_place"],
    )
    is_chosen = areas.state.isin(reading.states) if reading.states else areas.state.notna()
    is_town = is_chosen & areas.place_fips.isin(list(towns.names))
    is_repeat = ~areas.is_place.astype(bool) & areas.place_fips.isin(
        areas.place_fips[areas.is_place.astype(bool)]
    )
    origin, note = table.sheet.origin, reading.findings.note
    if not areas.state.notna().any():
        note(
            origin, "unrecognised", "Not read, since P12 is read only for places and subdivisions."
        )
    elif not is_chosen.any():
        note(origin, "other_states", "All its rows are of other states.")
    elif not is_town.any():
        detail = "Not read, since no input lists these towns. Add the Bureau's sub-est file."
        note(origin, "unrecognised", detail)
    elif (others := is_chosen & ~is_town).any():
        name = table.find("NAME")
        names = areas.area[others] if name is None else table.cells[name][others]
        detail = (
            f"{plural(int(others.sum()), 'row')} of statistical places and others with no "
            f"government in the inputs: {listed((n.partition(',')[0] for n in names), most=3)}."
        )
        note(origin, "passed_over", detail)
    kept = (is_town & ~is_repeat).to_numpy()
    table.keep(kept)
    return areas.loc[kept, ["area", "place_fips"]]


def _written_areas(table: Table) -> list[str]:
    """Each row's GEO_ID, or the same digits from the API's columns, or else its name."""
    if (at := table.find("GEO_ID", "ucgid")) is not None:
        return table.texts(at)
    for sizes in ({"state": 2, "county": 3, "countysubdivision": 5}, {"state": 2, "place": 5}):
        if set(sizes) <= set(table.keys):
            parts = [[t.zfill(n) for t in table.texts(table.column(c))] for c, n in sizes.items()]
            return ["".join(codes) for codes in zip(*parts, strict=True)]
    return [""] * len(table) if (at := table.find("NAME")) is None else table.texts(at)


def _town(towns: Names, area: str) -> tuple[str | None, str | None, bool]:
    """The state and code of a place or subdivision, and whether it is a place."""
    if place := _PLACE.fullmatch(area):
        return place[1].zfill(7)[:2], place[1].zfill(7), True
    if subdivision := _SUBDIVISION.fullmatch(area):
        state = subdivision[1].zfill(2)
        return state, towns.listed_as(state + subdivision[2]), False
    # `Apex town, North Carolina`, or with the county between. Namesakes need their codes.
    name, *around = re.split(r"[,;] ", area)
    if not around or not (code := state_code(around[-1])) or name.endswith(" County"):
        return None, None, False
    found = [] if name.endswith(" CDP") else towns.find(name, {code})
    return code, found[0] if len(found) == 1 else None, len(around) == 1
