"""Named bundles of settings, which lie under whatever the user writes."""

from importlib.resources import files
from typing import Any, Literal

import yaml

Preset = Literal["osbm-2025", "osbm-2020", "osbm-2017"]


def preset_values(name: str) -> dict[str, Any]:
    """The settings that a preset gives, or none for an unknown name."""
    presets = yaml.safe_load(files(__package__).joinpath("presets.yml").read_bytes())
    values: dict[str, Any] = presets.get(name, {})
    return values


def over_preset(written: dict[str, Any]) -> dict[str, Any]:
    """The settings written, and for those left unset the values of the preset that they name."""
    if not isinstance(written.get("preset"), str):
        return written
    preset = preset_values(written["preset"])
    if written.get("indicators"):
        # The published equation has its own three indicators, so a choice of others asks for a fit.
        preset.pop("coefficients", None)
    return written | {name: value for name, value in preset.items() if written.get(name) is None}
