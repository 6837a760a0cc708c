"""The setting `accepted_flags` as a table, with each area's name turned into its code."""

from collections.abc import Sequence
from difflib import get_close_matches
from typing import Any

from censal.builds.scope import CountyFinder, TownFinder
from censal.errors import InputError
from censal.settings import Settings
from censal.states import all_states


def accepted_flag_rows(
    settings: Settings, counties: CountyFinder, towns: TownFinder
) -> list[dict[str, Any]]:
    rows: dict[tuple[object, ...], dict[str, Any]] = {}
    for number, entry in enumerate(settings.accepted_flags, 1):
        start = f'Settings, accepted_flags, entry {number}: "{entry.area}"'
        code = _find_area(entry.area, settings.states, counties, towns, start)
        if (key := (code, entry.flag, entry.year)) in rows:
            raise InputError(f"{start} already has an entry for {entry.flag}. Keep one.")
        rows[key] = {"area_fips": code, **entry.model_dump(exclude={"area"})}
    return list(rows.values())


def _find_area(
    text: str, states: Sequence[str], counties: CountyFinder, towns: TownFinder, start: str
) -> str:
    found = {
        state.fips: state.name
        for state in map(all_states().__getitem__, states)
        if text.strip().casefold().zfill(2)
        in (state.fips, state.postal_code.casefold(), state.name.casefold())
    }
    found |= {code: counties.names[code] for code in counties.matches(text)}
    found |= {code: towns.name(code) for code in towns.matches(text)}
    if len(found) == 1:
        return next(iter(found))
    if found:
        choices = " or ".join(f"{name} ({code})" for code, name in list(found.items())[:8])
        raise InputError(f"{start} may be {choices}. Use its full name or its code.")
    near = get_close_matches(text.title(), [*counties.names.values(), *towns.names.values()], 1)
    hint = f'Did you mean "{near[0]}"?' if near else "Use its name or its FIPS code."
    raise InputError(f"{start} is not a state, county or town in this build. {hint}")
