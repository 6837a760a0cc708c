"""Stated assumptions: departures from the baseline, by component, area and year."""

import re
import unicodedata
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from censal.settings.section import Section

Year = Annotated[int, Field(ge=1900, le=2200)]
_MOST_YEARS = 301


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _years(value: Any) -> list[Any]:
    """Expand `2025`, `2025-2030`, or a list of either."""
    years: list[Any] = []
    for item in _listed(value):
        span = re.fullmatch(r"(\d{4})\s*(?:-|to)\s*(\d{4})", str(item))
        if span and span[1] > span[2]:
            raise ValueError(f'"{item}" ends before it starts. Put the earlier year first.')
        years += range(int(span[1]), int(span[2]) + 1) if span else [item]
        if len(years) > _MOST_YEARS:
            raise ValueError(f"it lists more than {_MOST_YEARS} years.")
    if len(set(map(str, years))) < len(years):
        raise ValueError("a year is listed twice.")
    return years


def _one_line(text: str) -> str:
    line = " ".join(text.split())
    if any(unicodedata.category(letter) in ("Cc", "Cs") for letter in line):
        raise ValueError("it holds a control character. Remove it.")
    return line


Names = Annotated[tuple[str, ...], BeforeValidator(_listed)]
Name = Annotated[str, Field(min_length=1, max_length=200), AfterValidator(_one_line)]
Reason = Annotated[str, AfterValidator(_one_line), Field(max_length=500)]
Years = Annotated[tuple[Year, ...], BeforeValidator(_years)]


class RateChange(Section):
    """Multiply a component in some years, in the chosen counties or else statewide."""

    years: Years = Field(min_length=1)
    multiplier: float = Field(ge=0, le=10)
    counties: Names = ()
    state: str | None = None


class Rebound(Section):
    """The share of postponed migration that takes place after all, and when."""

    year: Year
    share: float = Field(default=1, ge=0, le=1)


class MigrationChange(RateChange):
    rebound: Rebound | None = None

    @model_validator(mode="after")
    def _rebound_comes_later(self) -> Self:
        if self.rebound and self.rebound.year <= max(self.years):
            raise ValueError(f"the rebound's year must be after {max(self.years)}.")
        return self


class InternationalChange(Section):
    """People added to (or, if negative, taken from) a state's net migration in each year."""

    years: Years = Field(min_length=1)
    people: int = Field(ge=-10_000_000, le=10_000_000)
    state: str | None = None


class GroupQuartersChange(Section):
    """A facility that opens (positive) or closes (negative) by July 1 of a year, for good."""

    county: Name | None = None
    town: Name | None = None
    year: Year
    people: int = Field(ge=-1_000_000, le=1_000_000)
    type: Literal[
        "college",
        "correctional",
        "juvenile",
        "military",
        "nursing",
        "other_institutional",
        "other_noninstitutional",
    ]
    reason: Reason | None = None

    @model_validator(mode="after")
    def _has_a_place(self) -> Self:
        if self.county is None and self.town is None:
            raise ValueError("it needs a county, a town or both.")
        return self


class Target(Section):
    """The total that a town, or else a county, or else the state, reaches by July 1 of a year.

    A town's target is for the whole town. A county beside it only tells namesakes apart.
    """

    year: Year
    population: int = Field(ge=0, le=500_000_000)
    town: Name | None = None
    county: Name | None = None
    state: str | None = None
    reason: Reason | None = None

    @property
    def key(self) -> tuple[int, str, str]:
        area = (f"{self.town}, " if self.town else "") + (self.county or "")
        return self.year, area.casefold(), (self.state or "").casefold()


class Capacity(Section):
    """The most people that a whole town can hold, in any projected year."""

    town: Name
    population: int = Field(ge=0, le=500_000_000)
    county: Name | None = None
    state: str | None = None
    reason: Reason | None = None


class Adjustments(Section):
    fertility: tuple[RateChange, ...] = ()
    mortality: tuple[RateChange, ...] = ()
    net_migration: tuple[MigrationChange, ...] = ()
    international_migration: tuple[InternationalChange, ...] = ()
    group_quarters: tuple[GroupQuartersChange, ...] = ()
    targets: tuple[Target, ...] = ()
    capacities: tuple[Capacity, ...] = ()

    def of_counties(self) -> Self:
        """Without towns' targets and capacities, which change no county's figures."""
        targets = tuple(target for target in self.targets if target.town is None)
        return self.model_copy(update={"targets": targets, "capacities": ()})
