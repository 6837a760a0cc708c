"""The state, county and town of each row of a user's table."""

from dataclasses import replace

import numpy as np
import pandas as pd

from censal.readers.findings import Findings, plural
from censal.readers.mappings import unused_rows
from censal.readers.parsing import values
from censal.readers.parsing.cells import Mask, categorical
from censal.readers.places.geography import (
    REMAINDER,
    TERRITORIES,
    TOTAL,
    CountyColumn,
    parse_state_or_territory,
    read_towns,
)
from censal.readers.reading import Reading
from censal.readers.specs import Spec
from censal.readers.table import Table

_OF_WHOLE_CITIES = ("land_areas", "bureau_municipal_estimates")


def read_places(
    table: Table, spec: Spec, reading: Reading, found: dict[str, list[int]]
) -> tuple[dict[str, pd.Categorical], Mask]:
    """Keep the chosen states' rows. Returns their codes, and the rows whose place was refused."""
    codes: dict[str, pd.Categorical] = {}
    if "state_fips" in found:
        at = found["state_fips"][0]
        states = table.words(
            at,
            lambda text: "" if _is_nation(text) else parse_state_or_territory(text),
            values.is_missing,
        )
        codes["state_fips"] = states
        if (unread := states.isna() & ~table.where(at, values.is_missing)).any():
            reading.incomplete.add(table.sheet.origin)
            codes = _keep(table, codes, ~unread)
        codes["state_fips"] = _without(codes["state_fips"], "")
    if "county_fips" in found:
        table.excuse(unused_rows.of_other_states(table, reading, found))
        column = CountyColumn(table, reading.gazetteer, reading.states, spec.name == "counties")
        blank = spec.may_be_blank("county_fips")
        codes["county_fips"] = column.read(
            found["county_fips"][0], codes.get("state_fips"), blank=blank
        )
        is_total = np.asarray(codes["county_fips"] == TOTAL)
        if spec.name == "county_totals" and is_total.any():
            _compare_with_total_rows(table, reading, found, is_total)
        codes = _pass_over(table, codes, is_total, "of totals")
    # Every state's county names are kept, since they show which rows are of other states.
    codes = _keep_chosen(table, codes, reading, every_state=spec.name == "counties")
    if "place_fips" in found:
        codes["place_fips"] = read_towns(
            table,
            found["place_fips"][0],
            _states_of(table, codes),
            reading.gazetteer.towns,
            blank=spec.may_be_blank("place_fips"),
            must_be_listed=spec.name not in ("municipalities", "building_permits"),
        )
        if "county_fips" in spec.types and spec.name not in _OF_WHOLE_CITIES:
            codes["place_fips"] = _as_balances(table, codes["place_fips"], reading)
        places = pd.Series(codes["place_fips"], dtype=object).fillna("")
        is_rest = places.str.endswith(REMAINDER) & (spec.name == "municipal_censuses")
        what = "of totals or unincorporated remainders, which censal works out"
        codes = _pass_over(table, codes, (is_rest | (places == TOTAL)).to_numpy(), what)
        codes = _keep_chosen(table, codes, reading)

    refused = np.zeros(len(table), dtype=bool)
    for name in {"county_fips", "place_fips"} & set(codes):
        refused |= codes[name].isna()
    codes = {name: _without(column, "") for name, column in codes.items() if name in spec.types}
    if spec.name in ("births", "deaths"):
        states = _states_of(table, codes)
        cause = "it names neither a county nor a state. Give county_fips or state_fips."
        table.refuse(states.isna() & ~refused, lambda _: cause)
        refused |= states.isna()
        codes["state_fips"] = states
    return codes, refused


def _as_balances(table: Table, places: pd.Categorical, reading: Reading) -> pd.Categorical:
    """A consolidated city is no part of a county: its balance and its inner towns are."""
    towns, balances = reading.gazetteer.towns, reading.gazetteer.balances
    for city in sorted(balances.keys() & set(places.categories)):
        detail = f"Rows of {towns.label(city)} were taken for {towns.label(balances[city])}."
        table.findings.note(table.sheet.origin, "assumed", detail)
    return categorical([*(balances.get(c, c) for c in places.categories), None], places.codes)


def _is_nation(text: str) -> bool:
    return text.lower() in ("us", "usa", "united states", "0", "00") or values.is_total(text)


def _without(column: pd.Categorical, value: str) -> pd.Categorical:
    return column.remove_categories([value]) if value in column.categories else column


def _keep(table: Table, codes: dict[str, pd.Categorical], rows: Mask) -> dict[str, pd.Categorical]:
    table.keep(rows)
    return codes if rows.all() else {name: column[rows] for name, column in codes.items()}


def _pass_over(
    table: Table, codes: dict[str, pd.Categorical], rows: Mask, what: str
) -> dict[str, pd.Categorical]:
    if rows.any():
        detail = f"{plural(table.cells.index[rows].nunique(), 'row')} {what}."
        table.findings.note(table.sheet.origin, "passed_over", detail)
    return _keep(table, codes, ~rows)


def _compare_with_total_rows(
    table: Table, reading: Reading, found: dict[str, list[int]], is_total: Mask
) -> None:
    """A state's row that is not its counties' sum hints at a county left out or mistyped."""
    quiet = replace(table, findings=Findings())
    years = quiet.figures(found["year"][0], values.year)
    people = np.sum([quiet.numbers(at) for at in found["population"]], axis=0)
    rows = pd.DataFrame({"people": people * ~is_total, "totals": is_total}).groupby(years)
    sums, totals = (rows[column].transform("sum").to_numpy() for column in ("people", "totals"))
    # Counties rounded one by one may each be half a person off.
    differs = is_total & (totals == 1) & (np.abs(sums - people) > rows.people.transform("size") / 2)
    differs &= years <= (reading.launch_year or np.inf)
    for at in np.flatnonzero(differs)[:3].tolist():
        detail = (
            f"the total for {years[at]:.0f} is {people[at]:,.0f}, but the counties sum to "
            f"{sums[at]:,.0f}. Check for one left out or mistyped."
        )
        table.findings.note(table.sheet.origin, "doubtful", detail, int(table.cells.index[at]))


def _states_of(table: Table, codes: dict[str, pd.Categorical]) -> pd.Categorical:
    """Each row's state, by any of its codes. It is missing where none says."""
    states = np.zeros(len(table), dtype=np.int8)
    for column in codes.values():
        numbers = [int(code[:2]) if code[:2].isdigit() else 0 for code in column.categories]
        states = np.where(states > 0, states, np.array([*numbers, 0], dtype=np.int8)[column.codes])
    return categorical([None, *(f"{number:02}" for number in range(1, 100))], states)


def _keep_chosen(
    table: Table, codes: dict[str, pd.Categorical], reading: Reading, *, every_state: bool = False
) -> dict[str, pd.Categorical]:
    states = _states_of(table, codes)
    kept = (reading.in_states(states) | states.isna() | every_state) & ~states.isin(
        list(TERRITORIES)
    )
    if others := len(kept) - int(kept.sum()):
        detail = f"{plural(others, 'row')} of other states."
        table.findings.note(table.sheet.origin, "other_states", detail)
    return _keep(table, codes, kept)
