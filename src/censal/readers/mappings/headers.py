"""Which of a user's columns is which column of an input table."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError, listed, quoted
from censal.readers.mappings import across, years
from censal.readers.mappings.across import Spread
from censal.readers.parsing.cells import key
from censal.readers.specs import Spec
from censal.readers.table import Table

# Other headers for a column, in the order in which they are preferred.
_ALSO = {
    "county_fips": "county_fips_code fips fips_code county_code geoid county county_name "
    "geographic_area_name",
    "place_fips": "place_fips_code place_code place municipality town place_name",
    "state_fips": "state_code state state_name",
    "population": "pop total_population",
    "group_quarters": "group_quarters_population gq",
    "households": "total_households occupied_housing_units",
    "headship_rate": "rate",
    "sex": "gender",
    "district": "district_name school_district lea_name",
    "pupils": "enrollment students",
    "grade": "grade_level",
    "year": "school_year",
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
    "municipal_age_sex",
)
# Headers of figures that are worked out from the counts, or are not estimates.
_DERIVED = re.compile(
    r"%|change|chg|growth|percent|pct|\brate|\brank|share|densit|proj|forecast", re.I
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
    """The year or date that is all that a header says."""
    bare = re.sub(rf"^(y|x|yr|year|pop|{spec.measure})[ _]?(?=\d)", "", header, flags=re.I)
    return bare if years.is_year(bare, spec) else None


def is_derived(header: str) -> bool:
    return _DERIVED.search(header) is not None


def year_patterns(names: Iterable[str], spec: Spec) -> list[str]:
    """The forms, such as `{year} Estimate`, in which several years' figures may be headed."""
    forms: dict[str, list[str]] = {}
    for name in map(across.plain, names):
        found = years.within(name)
        if len(found) == 1 and years.is_year(found[0], spec) and not is_derived(name):
            form = name.replace(found[0], "{year}")
            forms.setdefault(form.lower(), []).append(form)
    return [same[0] for same in forms.values() if len(same) > 1 or len(forms) == 1]


def years_across(table: Table, spec: Spec, found: dict[str, list[int]]) -> dict[str, list[Spread]]:
    """The columns of a table that gives its one figure under each year's header, if it does."""
    if "year" not in spec.types or spec.measure is None or {"year", spec.measure} & set(found):
        return {}
    taken = {at for positions in found.values() for at in positions}
    free = {at: name for at, name in enumerate(table.headers) if at not in taken}
    bare: Spread = {}
    for at, name in free.items():
        if (year := year_of(name, spec)) and bare.setdefault((("year", year),), at) != at:
            raise UnreadableError(f"it has two columns for {year}. Keep one.")
    if bare:
        if table.is_mapped and (left := _dated_but_unread(free, bare)):
            table.findings.note(table.sheet.origin, "assumed", left.strip())
        return {spec.measure: [bare]}
    patterns = year_patterns(free.values(), spec)
    if len(patterns) > 1:
        raise UnreadableError(
            f"years run across its columns as {listed(map(quoted, patterns), most=4)}. Choose in "
            f"its mapping, as in `columns: {{{spec.measure}: {quoted(patterns[0])}}}`."
        )
    if not patterns or not (columns := across.spread(table, patterns[0], spec, taken)):
        return {}
    detail = f"The columns {quoted(patterns[0])} were taken for {spec.measure} in each year."
    table.findings.note(table.sheet.origin, "assumed", detail + _dated_but_unread(free, columns))
    return {spec.measure: [columns]}


def _dated_but_unread(free: dict[int, str], read: Spread) -> str:
    left = [quoted(n) for at, n in free.items() if at not in read.values() and years.within(n)]
    return f" Not read: {listed(left, most=4)}." if left else ""


def stack_years(table: Table, spec: Spec, found: dict[str, list[int]]) -> None:
    """Turn years across the columns into a column of years. An empty cell gives no row."""
    if spreads := years_across(table, spec, found):
        across.drop_empty(table, across.stack(table, spec, found, spreads))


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
                "rename it, or map it in censal.yml: "
                f"`columns: {{{column}: {quoted(spelt[near[0]])}}}`."
            )
        elif is_required:
            keys = "`columns` names its header" + ", or `constants` gives its one value" * (
                column not in spec.amounts
            )
            keys += ", or `year_from` takes it from the file's name" * (column == "year")
            causes.append(
                f"column {quoted(column)} is missing. {spec.name} needs {listed(spec.required)}. "
                f"In a mapping, {keys}."
            )
    if causes:
        for cause in causes[:-1]:
            table.findings.problem(table.sheet.origin, cause)
        raise UnreadableError(causes[-1])
    known = {key(name) for column in found for name in spellings(column)}
    if not mapped and (unread := [name for name in unread if key(name) not in known]):
        detail = f"Columns that {spec.name} does not have: {listed(map(quoted, unread))}."
        table.findings.note(table.sheet.origin, "passed_over", detail)
