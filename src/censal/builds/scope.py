"""Settings held against the inputs: the build's years, and the counties and indicators named."""

from difflib import get_close_matches

import duckdb

from censal.errors import InputError
from censal.settings import Settings
from censal.settings.section import nearest
from censal.states import all_states

DEFAULT_HORIZON_YEARS = 36
MOST_HORIZON_YEARS = 100

_TOTALS = """
    select county_fips, year, census_basis from inputs.county_totals
    union all select county_fips, year, census_basis from inputs.bureau_estimates"""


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

    def __call__(self, text: str, setting: str) -> str:
        if (code := text.zfill(5)) in self.names:
            return code
        wanted = " ".join(text.split()).casefold()
        found = [
            code
            for code, name in self.names.items()
            if wanted in (name.casefold(), name.casefold().rpartition(" ")[0])
        ]
        if len(found) == 1:
            return found[0]
        if found:
            choices = " or ".join(f"{self.names[code]} ({code})" for code in found)
            raise InputError(f'Settings, {setting}: "{text}" may be {choices}. Use its code.')
        near = get_close_matches(text.title(), self.names.values(), n=1, cutoff=0.4)
        hint = f'Did you mean "{near[0]}"?' if near else "Use its name or its 5-digit FIPS code."
        raise InputError(f'Settings, {setting}: "{text}" is not a county in this build. {hint}')
