"""The states, counties and town that an adjustment applies to."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from censal.errors import InputError
from censal.states import find_state

Entry = Mapping[str, Any]
FindCounty = Callable[[str, str], str]  # A county's name or code, and the setting: its code.


class FindTown(Protocol):
    """What builds.scope.TownFinder does."""

    def __call__(self, text: str, setting: str, within: str = "") -> str: ...

    def counties(self, code: str) -> dict[str, str]: ...

    def name(self, code: str) -> str: ...


@dataclass(frozen=True)
class Areas:
    """The areas of one build."""

    states: Sequence[str]
    find_county: FindCounty
    find_town: FindTown | None

    def town(self, entry: Entry, setting: str) -> str:
        """The code of an entry's town, which must lie in its county or state if it gives one."""
        if self.find_town is None:
            raise InputError(f"Settings, {setting}: this build has no towns. Remove `town:`.")
        within = self._named_counties(entry, setting) or self._named_state(entry, setting)
        return self.find_town(entry["town"], setting, *within)

    def town_label(self, code: str) -> str:
        return f"{self.find_town.name(code)} ({code})" if self.find_town else code

    def counties(
        self, entry: Entry, setting: str, town: str | None = None
    ) -> list[tuple[str, str | None]]:
        """Each state and county that an entry applies to. No county means the whole state."""
        counties = self._named_counties(entry, setting)
        if town and not counties and self.find_town:
            around = self.find_town.counties(town)
            if len(counties := list(around)) != 1:
                raise InputError(
                    f"Settings, {setting}: {self.town_label(town)} lies in "
                    f"{' and '.join(around.values()) or 'a former county'}. Add `county:`."
                )
        if counties:
            return [(county[:2], county) for county in counties]
        states = self._named_state(entry, setting) or self.states
        if {"people", "population"} & entry.keys() and len(states) > 1:
            raise InputError(f"Settings, {setting}: several states are being built. Add `state:`.")
        return [(state, None) for state in states]

    def _named_counties(self, entry: Entry, setting: str) -> list[str]:
        if entry.get("county") is None:
            return sorted({self.find_county(name, setting) for name in entry.get("counties", ())})
        county = self.find_county(entry["county"], setting)
        if entry.get("state") and (state := find_state(entry["state"])).fips != county[:2]:
            raise InputError(f"Settings, {setting}: county {county} is not in {state.name}.")
        return [county]

    def _named_state(self, entry: Entry, setting: str) -> list[str]:
        if not entry.get("state"):
            return []
        state = find_state(entry["state"])
        if state.fips not in self.states:
            raise InputError(
                f"Settings, {setting}: {state.name} is not in this build. "
                "Add it with --state, or remove the entry."
            )
        return [state.fips]
