"""The words that head the report, the workbook and the data package."""

from collections.abc import Sequence
from typing import Protocol

from censal.settings.presets import preset_values
from censal.settings.schema import Settings

DRAFT = "This is a draft. Its figures are under review, and may change."

_SAMPLE_STATE = "99"
_MOST_STATES_NAMED = 3


class State(Protocol):
    @property
    def fips(self) -> str: ...
    @property
    def name(self) -> str: ...


def title(states: Sequence[State], publishers: str | None = None) -> str:
    names = ", ".join(state.name for state in states)
    where = names if len(states) <= _MOST_STATES_NAMED else f"{len(states)} states"
    return publishers or f"{where}: population estimates and projections"


def notice(states: Sequence[State], publishers: str | None = None) -> str:
    """The publisher's notice, or else censal's. No publisher can make the sample official."""
    unofficial = "These are not official figures."
    if all(state.fips != _SAMPLE_STATE for state in states):
        return publishers or unofficial
    fictional = f"{unofficial} The sample state is fictional: its people are simulated."
    return f"{fictional}\n{publishers}" if publishers else fictional


def methods(settings: Settings) -> str:
    """Whose methods the settings chose: a preset's, with any that were overruled, or censal's."""
    osbm = "North Carolina's Office of State Budget and Management (OSBM)"
    if settings.preset is None:
        return (
            f"It uses censal's own methods, which build on those of {osbm} but differ from them. "
            "It is not that office's work."
        )
    unchanged = Settings(preset=settings.preset)
    changed = [
        name
        for name in preset_values(settings.preset)
        if getattr(settings, name) != getattr(unchanged, name)
    ]
    exceptions = f", with other values for {', '.join(sorted(changed))}" if changed else ""
    return (
        f"It uses the preset {settings.preset}, censal's reading of the published methods of "
        f"{osbm}{exceptions}. The fallbacks name each step that the inputs could not support. "
        "It is not that office's work."
    )
