"""Settings as tables, so that users' text reaches SQL as data and never passes through Jinja."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from censal.errors import CensalError, InputError
from censal.settings.adjustments import Adjustments
from censal.settings.areas import Areas, FindCounty, FindTown
from censal.settings.schema import Settings
from censal.states import find_state

Row = dict[str, Any]

TARGETS = "Settings, adjustments, targets:"
CAPACITIES = "Settings, adjustments, capacities:"

_NOT_PLAIN = {
    "states",
    "preset",
    "forecast_models",
    "substitutions",
    "adjustments",
    "scenarios",
    "accepted_flags",
    "publisher",
    "tables",
    "fetch_base_url",
}


def setting_tables(
    settings: Settings,
    states: Sequence[str],
    find_county: FindCounty,
    find_town: FindTown | None = None,
) -> dict[str, list[Row]]:
    """The rows of the tables in seeds/settings that come from the settings."""
    models = [
        {"county_fips": find_county(county, "forecast_models"), "model": model}
        for county, model in settings.forecast_models.items()
    ]
    substitutions = [
        {
            "county_fips": find_county(entry.county, "substitutions"),
            "origin_race": entry.group,
            "substitute": entry.use,
        }
        for entry in settings.substitutions
    ]
    _refuse_repeats("forecast_models", [row["county_fips"] for row in models])
    _refuse_repeats(
        "substitutions", [f"{row['county_fips']} ({row['origin_race']})" for row in substitutions]
    )
    areas = Areas(states, find_county, find_town)
    adjustments = list(_adjustments(settings.adjustments.of_counties(), areas))
    towns = list(_town_targets(settings.adjustments, areas))
    _check_targets([row for row in adjustments + towns if row["component"] == "target"], settings)
    _check_capacities(towns)
    for name in settings.scenarios:
        with naming_scenario(name):
            setting_tables(under_scenario(settings, name), states, find_county, find_town)
    plain = settings.model_dump(exclude=_NOT_PLAIN)
    named = {
        find_county(name, "institutional_counties") for name in settings.institutional_counties
    }
    plain["institutional_counties"] = tuple(sorted(named))
    return {
        "scenario_runs": [],
        "scenario_ages": [],
        "settings": list(_flatten("", plain)),
        "fixed_forecast_models": models,
        "ratio_substitutions": substitutions,
        "adjustments": adjustments,
        "town_targets": towns,
    }


def under_scenario(settings: Settings, name: str) -> Settings:
    """The settings of a build whose own series is this scenario."""
    adjustments = settings.scenarios[name].added_to(settings.adjustments)
    return settings.model_copy(update={"adjustments": adjustments, "scenarios": {}})


@contextmanager
def naming_scenario(name: str) -> Iterator[None]:
    """Say which scenario a fault belongs to."""
    try:
        yield
    except CensalError as error:
        lines = str(error).splitlines()
        raise type(error)("\n".join(f'Scenario "{name}": {line}' for line in lines)) from None


def _refuse_repeats(setting: str, keys: list[str]) -> None:
    if repeated := sorted({key for key in keys if keys.count(key) > 1}):
        raise InputError(f"Settings, {setting}: county {repeated[0]} is given twice. Keep one.")


def _check_targets(targets: list[Row], settings: Settings) -> None:
    """What can be refused before a build. int_projections__targets finds the rest."""
    seen = set()
    for target in targets:
        year, county = target["year"], target.get("county_fips")
        area = f"county {county}" if county else find_state(target["state_fips"]).name
        area = target.get("town", area)
        start = f"{TARGETS} the target for {area} in {year}"
        if settings.launch_year and year <= settings.launch_year:
            raise InputError(
                f"{start} is not after the launch year, {settings.launch_year}. "
                "Remove it if its year has passed. To set an estimate, give it in a "
                f"{'special_censuses' if 'town' in target else 'county_totals'} table."
            )
        if settings.horizon_year and year > settings.horizon_year:
            raise InputError(
                f"{start} is past the horizon, {settings.horizon_year}. Raise --horizon-year."
            )
        if (area, year) in seen:
            raise InputError(f"{start} is given twice. Keep one.")
        seen.add((area, year))


def _check_capacities(towns: list[Row]) -> None:
    capacities: dict[str, int] = {}
    for row in towns:
        if row["component"] == "capacity":
            if row["town"] in capacities:
                raise InputError(f"{CAPACITIES} {row['town']} is given twice. Keep one.")
            capacities[row["town"]] = row["population"]
    for row in towns:
        if row["population"] > (most := capacities.get(row["town"], row["population"])):
            raise InputError(
                f"{TARGETS} the target of {row['population']:,} for {row['town']} in "
                f"{row['year']} is above its capacity of {most:,}. Change one of them."
            )


def _flatten(name: str, value: Any) -> Iterator[Row]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _flatten(f"{name}.{key}" if name else key, item)
    elif isinstance(value, tuple):
        for item in value:
            yield from _flatten(name, item)
    elif value is not None:
        yield {"name": name, "value": str(value)}


def _adjustments(adjustments: Adjustments, areas: Areas) -> Iterator[Row]:
    for component, entries in adjustments.model_dump().items():
        setting = f"adjustments, {component}"
        for entry in entries:
            town = areas.town(entry, setting) if entry.get("town") is not None else None
            rebound = entry.get("rebound") or {}
            for state, county in areas.counties(entry, setting, town):
                for year in entry.get("years") or [entry["year"]]:
                    yield {
                        "component": "target" if component == "targets" else component,
                        "state_fips": state,
                        "county_fips": county,
                        "place_fips": town,
                        "year": year,
                        "multiplier": entry.get("multiplier"),
                        "people": entry.get("people"),
                        "group_quarters_type": entry.get("type"),
                        "rebound_year": rebound.get("year"),
                        "rebound_share": rebound.get("share"),
                        "population": entry.get("population"),
                        "reason": entry.get("reason") or None,
                        "kept_migrants": None,
                    }


def _town_targets(adjustments: Adjustments, areas: Areas) -> Iterator[Row]:
    """The rows of town_targets, each with the `town` as a message names it."""
    for component, kind in (("target", "targets"), ("capacity", "capacities")):
        for entry in adjustments.model_dump()[kind]:
            if entry["town"] is not None:
                code = areas.town(entry, f"adjustments, {kind}")
                yield {
                    "component": component,
                    "state_fips": code[:2],
                    "place_fips": code,
                    "town": areas.town_label(code),
                    "year": entry.get("year"),
                    "population": entry["population"],
                    "reason": entry["reason"] or None,
                }
