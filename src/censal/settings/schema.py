"""Every setting, with its default. docs/reference/settings.md explains them."""

from contextlib import suppress
from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from censal.settings.accepted_flags import AcceptedFlag
from censal.settings.adjustments import Adjustments, Names, Year, Years
from censal.settings.mappings import TableMapping
from censal.settings.presets import Preset, over_preset
from censal.settings.publisher import Publisher
from censal.settings.scenarios import Scenarios
from censal.settings.section import Section, nearest

ForecastModel = Literal[
    "linear_short",
    "linear_long",
    "exponential_short",
    "exponential_long",
    "share_of_growth",
    "constant_share",
    "holt",
    "damped",
    "arima",
    "combined",
]
OriginRace = Literal["hispanic", "non_hispanic_white", "non_hispanic_non_white"]
Window = Annotated[int, Field(ge=1, le=30)]
Percent = Annotated[float, Field(ge=0, le=100)]


class PublishedIndicators(Section):
    """The user's names for the three indicators in OSBM's published equation."""

    vehicles: str = "vehicle_registrations"
    school: str = "school_enrollment"
    births: str = "births"


class SomeOtherRace(Section):
    """Per cent of Some Other Race alone that goes to each race."""

    aian: Percent = 6.0
    asian: Percent = 2.0
    black: Percent = 8.0
    white: Percent = 82.0
    other: Percent = 2.0

    @model_validator(mode="after")
    def _sums_to_100(self) -> Self:
        total = sum(self.model_dump().values())
        if abs(total - 100) > 1e-6:
            raise ValueError(f"the five races sum to {total:g} per cent, not 100.")
        return self


class Substitution(Section):
    """A county's group takes the Hamilton-Perry ratios of another, or of `all` or its `state`."""

    county: str
    group: OriginRace
    use: Literal[OriginRace, "all", "state"]


class Settings(Section):
    states: Names = ()
    launch_year: Year | None = None
    horizon_year: Year | None = None
    preset: Preset | None = None

    forecast_rule: Literal["components", "combined", "lowest_mape"] = "components"
    forecast_first_year: Year | None = None
    forecast_history: Literal["bureau", "own"] = "bureau"
    forecast_scored_from: Year | None = None
    forecast_scored_on: Literal["estimates", "census_and_estimates"] = "estimates"
    forecast_models: dict[str, ForecastModel] = Field(default_factory=dict)

    coefficients: Literal["fitted", "published"] = "fitted"
    composite_weight: float | Literal["earned", "learned"] = "earned"
    indicators: Names = ()
    published_indicators: PublishedIndicators = PublishedIndicators()

    municipal_weights: Literal["earned", "osbm"] = "earned"
    late_annexations: Literal["as_reported", "carried_back"] = "as_reported"

    race_base: Literal["bureau", "osbm"] = "bureau"
    some_other_race: SomeOtherRace = SomeOtherRace()

    group_forecasts: Literal["shared_trend", "time_series"] = "shared_trend"
    infant_races: Literal["children", "survey", "mothers"] = "children"
    held_group_quarters: Literal["except_nursing_homes", "all"] = "except_nursing_homes"
    institutional_counties: Names = ()
    migration_by_age: Literal["steadied", "past_rates"] = "steadied"

    # Left unset, each is the first under `components` and the second under the other rules.
    outlook: Literal["national", "constant"] | None = None
    launch_rates: Literal["joined", "averaged"] | None = None
    infants: Literal["given", "graduated"] = "given"

    fertility_years: Window = 3
    county_fertility_years: Window = 5
    sex_ratio_years: Window = 11
    mortality_years: Window = 5
    abnormal_mortality_years: Years = (2020, 2021, 2022)
    life_table_year: Year | None = None
    migration_years: Window = 10
    migration_period: Literal["latest", "between_censuses"] = "latest"

    cohort_ratio_period: Literal["latest", "to_census"] = "latest"
    abnormal_school_years: Years = (2021, 2022)

    small_group_size: int = Field(default=500, ge=0)
    substitutions: tuple[Substitution, ...] = ()

    adjustments: Adjustments = Adjustments()
    scenarios: Scenarios = Field(default_factory=dict)
    accepted_flags: tuple[AcceptedFlag, ...] = ()
    publisher: Publisher = Publisher()
    tables: tuple[TableMapping, ...] = ()
    fetch_base_url: str = "https://www2.census.gov/programs-surveys/popest/"

    @model_validator(mode="before")
    @classmethod
    def _fill_from_preset(cls, written: Any) -> Any:
        return over_preset(written) if isinstance(written, dict) else written

    @field_validator("composite_weight", mode="before")
    @classmethod
    def _weight_is_a_share(cls, weight: Any) -> Any:
        rules = ["earned", "learned"]
        if isinstance(weight, str):
            with suppress(ValueError):
                weight = float(weight)
        if weight in rules or (type(weight) in (int, float) and 0 <= weight <= 1):
            return weight
        if isinstance(weight, list | dict):
            raise ValueError('it should be one number from 0 to 1, "earned" or "learned".')
        hint = f" {nearest(weight, rules)}" if isinstance(weight, str) else ""
        raise ValueError(
            f'"{weight}" is neither a number from 0 to 1, "earned" nor "learned".{hint}'
        )
