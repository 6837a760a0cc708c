"""Settings as a flat list of names and values, for people to read and compare."""

import json
from collections.abc import Mapping
from typing import Any


def flat_settings(settings: Mapping[str, Any], prefix: str = "") -> dict[str, str]:
    """Dotted names, such as `adjustments.net_migration.1`. What is unset or empty is left out."""
    flat: dict[str, str] = {}
    for key, value in settings.items():
        name = f"{prefix}{key}"
        if isinstance(value, dict):
            flat |= flat_settings(value, f"{name}.")
        elif isinstance(value, list) and any(isinstance(item, dict) for item in value):
            flat |= {f"{name}.{number}": _text(item) for number, item in enumerate(value, start=1)}
        elif value not in (None, []):
            flat[name] = _text(value)
    return flat


def _text(value: Any) -> str:
    if isinstance(value, dict):
        given = (f"{k}: {_text(v)}" for k, v in value.items() if v not in (None, [], {}))
        return f"({'; '.join(given)})"
    if isinstance(value, list):
        if len(value) > 3 and all(type(item) is int for item in value):
            first, last = value[0], value[-1]
            if value == list(range(first, last + 1)):
                return f"{first}-{last}"
        return ", ".join(map(_text, value))
    return value if isinstance(value, str) else json.dumps(value)
