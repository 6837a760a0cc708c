"""Settings as tables, so that users' text reaches SQL as data and never passes through Jinja."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from censal.errors import CensalError, InputError
from censal.settings.adjustments import Adjustments
from censal.settings.schema import Settings
from censal.states import find_state

Row = dict[str, Any]
FindCounty = Callable[[str, str], str]  # A county's name or code, and the setting: its code.

TARGETS = "Settings, adjustments, targets:"

_NOT_PLAIN = {
    "states",
    "preset",
    "forecast_models",
    "substitutions",
    "adjustments",
    "scenarios",
    "publisher",
    "tables",
    "fetch_base_url",
}


def setting_tables(
    settings: Settings, states: Sequence[str], find_county: FindCounty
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
    adjustments = list(_adjustments(settings.adjustments, states, find_county))
    _check_targets([row for row in adjustments if row["component"] == "target"], settings)
    for name in settings.scenarios:
        with naming_scenario(name):
            setting_tables(under_scenario(settings, name), states, find_county)
    plain = settings.model_dump(exclude=_NOT_PLAIN)
    named = {
        find_county(name, "institutional_counties") for name in settings.institutional_counties
    }
    plain["institutional_counties"] = tuple(sorted(named))
    return {
        "scenario_runs": [],
        "settings": list(_flatten("", plain)),
        "fixed_forecast_models": models,
        "ratio_substitutions": substitutions,
        "adjustments": adjustments,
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
        year, county = target["year"], target["county_fips"]
        area = f"county {county}" if county else find_state(target["state_fips"]).name
        start = f"{TARGETS} the target for {area} in {year}"
        if settings.launch_year and year <= settings.launch_year:
            raise InputError(
                f"{start} is not after the launch year, {settings.launch_year}. "
                "To set an estimate, give it in a county_totals table."
            )
        if settings.horizon_year and year > settings.horizon_year:
            raise InputError(
                f"{start} is past the horizon, {settings.horizon_year}. Raise --horizon-year."
            )
        if (area, year) in seen:
            raise InputError(f"{start} is given twice. Keep one.")
        seen.add((area, year))


def _flatten(name: str, value: Any) -> Iterator[Row]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _flatten(f"{name}.{key}" if name else key, item)
    elif isinstance(value, tuple):
        for item in value:
            yield from _flatten(name, item)
    elif value is not None:
        yield {"name": name, "value": str(value)}


def _adjustments(
    adjustments: Adjustments, states: Sequence[str], find_county: FindCounty
) -> Iterator[Row]:
    for component, entries in adjustments.model_dump().items():
        setting = f"adjustments, {component}"
        for entry in entries:
            names = (
                [entry["county"]] if entry.get("county") is not None else entry.get("counties", ())
            )
            counties = sorted({find_county(name, setting) for name in names})
            areas: list[tuple[str, str | None]] = [(code[:2], code) for code in counties]
            areas = areas or [(state, None) for state in _states_meant(entry, states, setting)]
            if counties and component == "targets":
                _check_county_is_in_state(counties[0], entry["state"], setting)
            rebound = entry.get("rebound") or {}
            for state, county in areas:
                for year in entry.get("years") or [entry["year"]]:
                    yield {
                        "component": "target" if component == "targets" else component,
                        "state_fips": state,
                        "county_fips": county,
                        "year": year,
                        "multiplier": entry.get("multiplier"),
                        "people": entry.get("people"),
                        "group_quarters_type": entry.get("type"),
                        "rebound_year": rebound.get("year"),
                        "rebound_share": rebound.get("share"),
                        "population": entry.get("population"),
                        "reason": entry.get("reason") or None,
                    }


def _states_meant(entry: Row, states: Sequence[str], setting: str) -> Sequence[str]:
    """The states of a statewide entry. A number of people can belong to only one."""
    if entry["state"]:
        state = find_state(entry["state"])
        if state.fips not in states:
            raise InputError(
                f"Settings, {setting}: {state.name} is not in this build. "
                "Add it with --state, or remove the entry."
            )
        return [state.fips]
    if {"people", "population"} & entry.keys() and len(states) > 1:
        raise InputError(f"Settings, {setting}: several states are being built. Add `state:`.")
    return states


def _check_county_is_in_state(county: str, named: str | None, setting: str) -> None:
    if named and (state := find_state(named)).fips != county[:2]:
        raise InputError(f"Settings, {setting}: county {county} is not in {state.name}.")
