"""Which of a user's columns is which column of an input table."""

import re
from difflib import get_close_matches

import numpy as np
import pandas as pd
from pandas.api.types import union_categoricals

from censal.readers import values
from censal.readers.cells import categorical, filled, key
from censal.readers.findings import UnreadableError, listed, quoted
from censal.readers.sheets import Sheet
from censal.readers.specs import Spec
from censal.readers.table import Table

# Other headers for a column, in the order in which they are preferred.
_ALSO = {
    "county_fips": "county_fips_code fips fips_code county_code geoid county county_name",
    "place_fips": "place_fips_code place_code place municipality town place_name",
    "state_fips": "state_code state state_name",
    "population": "pop total_population",
    "group_quarters": "group_quarters_population gq",
    "households": "total_households occupied_housing_units",
    "headship_rate": "rate",
    "sex": "gender",
    "hispanic_origin": "origin ethnicity",
    "name": "county_name place_name county municipality",
    "age_group": "ages age",
}
_APRIL_TABLES = (
    "county_censuses",
    "census_age_sex",
    "census_race",
    "mars",
    "municipal_censuses",
    "census_households",
)
_JULY_TABLES = ("county_totals", "age_sex_estimates", "bureau_estimates")


def months(spec: Spec) -> tuple[int, ...]:
    """The months whose first day a table's years may be written as."""
    return (4,) if spec.name in _APRIL_TABLES else (7,) if spec.name in _JULY_TABLES else (4, 7)


def columns_of(spec: Spec) -> list[str]:
    """A table's columns, and those that may stand in for or qualify them."""
    extra = ["age_group"] if "age_from" in spec.types else []
    return list(dict.fromkeys([*spec.types, *extra, "state_fips"]))


def spellings(column: str) -> list[str]:
    return [column, *_ALSO.get(column, "").split()]


def header_row(sheet: Sheet, names: list[list[str]]) -> int | None:
    """The first row that has the most of these columns, each by any of its names."""
    wanted = [{key(name) for name in column} for column in names]
    scores = [sum(bool(row & column) for column in wanted) for row in sheet.head_keys]
    return scores.index(max(scores)) if any(scores) else None


def find_columns(table: Table, spec: Spec, given: dict[str, list[int]]) -> dict[str, list[int]]:
    """Each column's position: as given, else by its header."""
    found = dict(given)
    for column in columns_of(spec):
        if column in found or (column == "age_group" and "age_from" in found):
            continue
        taken = {table.keys[at] for positions in found.values() for at in positions}
        position = table.find(*(name for name in spellings(column) if key(name) not in taken))
        if position is not None:
            found[column] = [position]
    return found


def year_of(header: str, spec: Spec) -> str | None:
    bare = re.sub(rf"^(y|x|yr|year|pop|{spec.measure})[ _]?(?=\d)", "", header, flags=re.I)
    try:
        values.year_and_month(bare)
    except values.BadCellError:
        return None
    return bare


def stack_years(table: Table, spec: Spec, found: dict[str, list[int]]) -> None:
    """Turn years across the columns into a column of years. An empty cell gives no row."""
    years = {i: year for i, header in enumerate(table.headers) if (year := year_of(header, spec))}
    if not years or "year" not in spec.types or spec.measure is None:
        return
    if "year" in found or spec.measure in found:
        return
    if undated := [column for column in found if column in spec.amounts]:
        raise UnreadableError(
            f"years run across the columns, so {listed(undated)} has no year. "
            "Give a row for each year."
        )
    cells = union_categoricals([pd.Categorical(table.cells[i]) for i in years])
    labels = categorical(list(years.values()), np.repeat(range(len(years)), len(table)))
    rows = np.tile(np.arange(len(table)), len(years))
    table.cells = table.cells.drop(columns=list(years)).iloc[rows]
    table.headers = ["" if i in years else name for i, name in enumerate(table.headers)]
    found["year"] = [table.add_column("year", labels)]
    found[spec.measure] = [table.add_column(spec.measure, cells)]
    table.cells = table.cells.sort_index(kind="stable")
    table.keep(filled(table.cells[found[spec.measure][0]]))


def check_columns(table: Table, spec: Spec, found: dict[str, list[int]], *, mapped: bool) -> None:
    """Refuse a missing or misspelt column, and note those that are not read."""
    used = {at for positions in found.values() for at in positions}
    unread = [name for i, name in enumerate(table.headers) if name and i not in used]
    have = {*found, *(("age_from", "age_to") if "age_group" in found else ())}
    causes = []
    for column in spec.types:
        if column in have:
            continue
        is_required = column in spec.required
        spelt = {key(name): name for name in unread}
        near = get_close_matches(key(column), spelt, n=1, cutoff=0.6 if is_required else 0.85)
        if near and (is_required or not mapped):
            causes.append(
                f"column {quoted(column)} is missing. If {quoted(spelt[near[0]])} is that column, "
                "rename it or map it in censal.yml."
            )
        elif is_required:
            causes.append(
                f"column {quoted(column)} is missing. {spec.name} needs {listed(spec.required)}."
            )
    if causes:
        for cause in causes[:-1]:
            table.findings.problem(table.sheet.origin, cause)
        raise UnreadableError(causes[-1])
    known = {key(name) for column in found for name in spellings(column)}
    if not mapped and (unread := [name for name in unread if key(name) not in known]):
        detail = f"Columns that {spec.name} does not have: {listed(map(quoted, unread))}."
        table.findings.note(table.sheet.origin, "passed_over", detail)
