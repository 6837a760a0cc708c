"""What a table of pupils needs beyond other tables: its grades, and its districts' counties."""

import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import Findings, listed, plural, quoted
from censal.readers.parsing.grades import is_outside_grades
from censal.readers.places.gazetteer import state_code
from censal.readers.table import Table, read_table
from censal.settings.mappings import Lookup

_BUREAU_LIST = ("State Postal Code", "School District Name", "County Names")


def keep_district_names(table: Table, given: dict[str, list[int]]) -> None:
    """Where one column gives both district and county, a `lookup` of it changes only the county."""
    if given.get("district") and given["district"] == given.get("county_fips"):
        names = pd.Categorical(table.cells[given["district"][0]])
        given["district"] = [table.add_column("the district", names)]


def drop_other_grades(table: Table, found: dict[str, list[int]]) -> None:
    for at in found.get("grade", ()):
        if (others := table.where(at, is_outside_grades)).any():
            names = listed(map(quoted, sorted(set(table.cells[at][others]))), most=4)
            detail = f"{plural(int(others.sum()), 'count')} of {names}, which are not projected."
            table.findings.note(table.sheet.origin, "passed_over", detail)
            table.keep(~others)


def district_counties(sheet: Sheet, findings: Findings, states: set[str] | None) -> Lookup | None:
    """The Census Bureau's list of school districts and their counties as a lookup, if it is that.

    The list does not say which of a district's counties holds most pupils. The one in its name is
    taken, or else the first. A name that several of the states have is left out.
    """
    header = sheet.row_with(*(name.replace(" ", "").lower() for name in _BUREAU_LIST))
    if header is None:
        return None
    table = read_table(sheet, header, findings)
    listed_in: dict[str, dict[str, list[str]]] = {}
    for state, name, county in zip(*map(table.texts, table.need(*_BUREAU_LIST)), strict=True):
        if states is None or state_code(state) in states:
            listed_in.setdefault(name, {}).setdefault(state, []).append(county)
    lookup: Lookup = {}
    guessed = []
    for name, by_state in listed_in.items():
        (state, counties), *others = by_state.items()
        if not others:
            named = [county for county in counties if county.rpartition(" ")[0] in name]
            lookup[name] = f"{(named or counties)[0]}, {state}"
            guessed += [name] * (len(counties) > 1)
    if guessed:
        detail = (
            "A district in several counties was put in the one that its name has, or else the "
            f"first listed: {listed(guessed, most=4)}."
        )
        findings.note(sheet.origin, "assumed", detail)
    return lookup
