"""The base of every block in censal.yml."""

from difflib import get_close_matches
from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationInfo, model_validator

FROM_FILE = {"from_file": True}

# Each of these keys narrows a setting, and this is what leaving it out means. In a file, a blank
# one is more likely a value that was forgotten.
_NARROWING = {
    "area_unit": "square miles",
    "counties": "the whole state",
    "county": "the whole state",
    "indicators": "every indicator",
    "meets_targets": "that the scenario meets the targets",
    "negative_where": "that no row is negative",
    "scale": "figures as they stand",
    "share": "all of it",
    "sheet": "any sheet",
    "state": "every state",
    "states": "the state that the files hold",
    "town": "a whole county or state",
    "where": "every row",
    "year": "every year",
}
_MOST_UNKNOWN_KEYS = 10


def nearest(given: object, choices: list[str]) -> str:
    """A sentence that offers the valid choice most like the one given."""
    near = get_close_matches(str(given), choices, n=1, cutoff=0.5)
    return f'Did you mean "{near[0]}"?' if near else f"Choose from {', '.join(choices)}."


class Section(BaseModel):
    """A block of settings, in which an unknown key is an error."""

    model_config = ConfigDict(frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_and_blank_keys(cls, block: Any, info: ValidationInfo) -> Any:
        if not isinstance(block, dict):
            return block
        known = [field.alias or name for name, field in cls.model_fields.items()]
        unknown = [key for key in block if key not in known][:_MOST_UNKNOWN_KEYS]
        if unknown:
            raise ValueError(
                " ".join(f'"{key}" is not a setting. {nearest(key, known)}' for key in unknown)
            )
        for name, field in cls.model_fields.items() if info.context == FROM_FILE else ():
            is_needed = name in _NARROWING or (field.is_required() and block.get(name) is not None)
            if is_needed and name in block and _is_blank(block[name]):
                other = "" if field.is_required() else f", or remove it to mean {_NARROWING[name]}"
                raise ValueError(f'"{name}" is blank. Fill it in{other}.')
        # Any other key with nothing under it, as a commented-out list leaves, is unset.
        return {key: value for key, value in block.items() if value is not None}


def _is_blank(value: Any) -> bool:
    return not value.strip() if isinstance(value, str) else value in (None, [])
