"""Settings held against the inputs: the build's years, and the areas and indicators named."""

import re
from difflib import get_close_matches
from functools import cached_property
from typing import NamedTuple

import duckdb

from censal.errors import InputError
from censal.readers.findings import listed
from censal.readers.places.gazetteer import Names
from censal.settings import Settings
from censal.settings.section import nearest
from censal.states import all_states

DEFAULT_HORIZON_YEARS = 36
MOST_HORIZON_YEARS = 100

_TOTALS = """
    select county_fips, year, census_basis from inputs.county_totals
    union all select county_fips, year, census_basis from inputs.bureau_estimates"""

# Each town's counties, and the last year in which a table lists it. A township or a consolidated
# city also lies wherever the towns inside it do.
_TOWNS = """
    with mentions as (
        select unnest([place_fips, township_fips, consolidated_city_fips]) as place_fips,
            county_fips, year
        from inputs.bureau_municipal_estimates
        union all select place_fips, county_fips, year from inputs.municipal_censuses
        union all select place_fips, county_fips, year(effective_date) from inputs.annexations
        union all select place_fips, county_fips, year(census_date) from inputs.special_censuses
    )
    select place_fips, coalesce(name, place_fips), list(distinct county_fips),
        max(year) >= $1 // 10 * 10 and coalesce(min(dissolved_on) > make_date($1, 7, 1), true)
    from mentions left join inputs.municipalities using (place_fips)
    where place_fips not like '%99990' group by all order by place_fips"""

# "Union" may be Union city or Union township, and a setting must say which.
_TOWN_KINDS = re.compile(
    r"^(city|town|village|borough|township) of "
    r"| (city|town|village|borough|(charter )?township|plantation|municipality)$",
    re.I,
)


def with_years(
    database: duckdb.DuckDBPyConnection, settings: Settings, states: tuple[str, ...]
) -> Settings:
    """The settings with the launch and horizon years filled in and checked against the totals."""
    known = dict.fromkeys(states, frozenset[int]()) | {
        state: frozenset(years)
        for state, years in database.execute(
            f"""select county_fips[:2], list(distinct year) from ({_TOTALS})
            where coalesce(census_basis <= ?, true) group by all""",
            [settings.launch_year],
        ).fetchall()
    }
    launch = settings.launch_year or _latest_year(known)
    if problems := [
        _no_launch(s, years, launch) for s, years in known.items() if launch not in years
    ]:
        raise InputError(*problems)
    horizon = settings.horizon_year or launch + DEFAULT_HORIZON_YEARS
    if not launch < horizon <= launch + MOST_HORIZON_YEARS:
        raise InputError(
            f"The horizon year {horizon} must be 1 to {MOST_HORIZON_YEARS} years after the launch "
            f"year, {launch}. Change --horizon-year."
        )
    return settings.model_copy(update={"launch_year": launch, "horizon_year": horizon})


def _latest_year(known: dict[str, frozenset[int]]) -> int:
    """The year in which every state's totals end."""
    ends = {max(years): all_states()[state].name for state, years in known.items() if years}
    if not ends:
        whose = " or ".join(all_states()[state].name for state in known) or "any state"
        raise InputError(
            f"The folders hold no county totals for {whose}. Add the Census Bureau's "
            "co-est*-alldata file (`censal fetch` downloads it) or a county_totals table."
        )
    if len(ends) > 1:
        listed = " and ".join(f"in {year} for {name}" for year, name in sorted(ends.items()))
        raise InputError(
            f"County totals end {listed}. Give --launch-year {min(ends)}, or build them apart."
        )
    return max(ends)


def _no_launch(state: str, years: frozenset[int], launch: int) -> str:
    name = all_states()[state].name
    if not years:
        return f"The folders hold no county totals for {name} as of {launch}. Add them."
    earlier = [year for year in years if year < launch]
    return (
        f"The folders hold no county totals for {name} in {launch}, other than any that rest on a "
        f"later census. Add them, or give --launch-year {max(earlier) if earlier else min(years)}."
    )


def check_indicators(database: duckdb.DuckDBPyConnection, settings: Settings) -> None:
    """Refuse a chosen indicator that no input has. Births come from the vital statistics."""
    given = database.sql("select distinct indicator from inputs.indicators").fetchall()
    known = sorted({"births", *(name for (name,) in given)})
    for name in settings.indicators:
        if name not in known:
            raise InputError(f'Settings, indicators: no input has "{name}". {nearest(name, known)}')


class CountyFinder:
    """Turns the county names and codes in the settings into codes of the launch year."""

    def __init__(self, database: duckdb.DuckDBPyConnection, launch_year: int | None) -> None:
        self.names: dict[str, str] = dict(
            database.execute(
                f"""select distinct county_fips, coalesce(name, county_fips) from ({_TOTALS})
                left join inputs.counties using (county_fips)
                where year = $1 and coalesce(census_basis <= $1, true) order by all""",
                [launch_year],
            ).fetchall()
        )

    def matches(self, text: str) -> list[str]:
        """The counties that a name or code may mean."""
        if (code := text.zfill(5)) in self.names:
            return [code]
        wanted = " ".join(text.split()).casefold()
        return [
            code
            for code, name in self.names.items()
            if wanted in (name.casefold(), name.casefold().rpartition(" ")[0])
        ]

    def __call__(self, text: str, setting: str) -> str:
        found = self.matches(text)
        if len(found) == 1:
            return found[0]
        if found:
            choices = " or ".join(f"{self.names[code]} ({code})" for code in found)
            raise InputError(f'Settings, {setting}: "{text}" may be {choices}. Use its code.')
        near = get_close_matches(text.title(), self.names.values(), n=1, cutoff=0.4)
        hint = f'Did you mean "{near[0]}"?' if near else "Use its name or its 5-digit FIPS code."
        raise InputError(f'Settings, {setting}: "{text}" is not a county in this build. {hint}')


class _Town(NamedTuple):
    name: str
    counties: dict[str, str]
    is_current: bool


class TownFinder:
    """Turns the town names and 7-digit codes in the settings into codes.

    A name may have its kind or not: "Apex", "Apex town" or "Town of Apex".
    """

    def __init__(self, database: duckdb.DuckDBPyConnection, launch_year: int | None) -> None:
        self._database, self._launch_year = database, launch_year

    @cached_property
    def _towns(self) -> dict[str, _Town]:
        counties = CountyFinder(self._database, self._launch_year).names
        rows = self._database.execute(_TOWNS, [self._launch_year]).fetchall()
        return {
            code: _Town(name, {c: counties[c] for c in sorted(codes) if c in counties}, is_current)
            for code, name, codes, is_current in rows
        }

    @cached_property
    def _spellings(self) -> Names:
        spellings = Names(_TOWN_KINDS)
        for code, town in self._towns.items():
            spellings.add(code, town.name, 0)
        return spellings

    @property
    def names(self) -> dict[str, str]:
        return {code: town.name for code, town in self._towns.items()}

    def name(self, code: str) -> str:
        return self._towns[code].name

    def counties(self, code: str) -> dict[str, str]:
        """The code and name of each county that the town lies in."""
        return self._towns[code].counties

    def matches(self, text: str) -> list[str]:
        """The towns that a name or code may mean. One of today comes before one that has gone."""
        text = " ".join(text.split())
        if (code := text.zfill(7)) in self._towns:
            return [code]
        found = self._spellings.find(text, None)
        return [code for code in found if self._towns[code].is_current] or found

    def __call__(self, text: str, setting: str, within: str = "") -> str:
        """The one town meant. `within` is the code of a county or state that it must lie in."""
        start = f'Settings, {setting}: "{text}"'
        if not self._towns:
            raise InputError(
                f"{start} cannot be found, as this build has no towns. Add the Bureau's sub-est "
                "file (`censal fetch`), or remove the entry."
            )
        if not (named := self.matches(text)):
            near = self._spellings.nearest(text, None)
            hint = f'Did you mean "{near}"?' if near else "Use its name or its 7-digit code."
            raise InputError(f"{start} is not a town in this build. {hint}")
        found = [
            code
            for code in named
            if any(area.startswith(within) for area in self.counties(code) or [code[:2]])
        ]
        if len(found) == 1:
            return found[0]
        choices = listed(map(self._label, found or named), "or", 8)
        if found:
            raise InputError(f"{start} may be {choices}. Use its code.")
        area = f"county {within}" if len(within) > 2 else all_states()[within].name
        raise InputError(f"{start} is not in {area}. It may be {choices}.")

    def _label(self, code: str) -> str:
        town = self._towns[code]
        return f"{town.name} in {listed(town.counties.values()) or 'a former county'} ({code})"
