"""Review flags that the office has looked at, each with what it concluded."""

from typing import Annotated, Literal

from pydantic import Field

from censal.settings.adjustments import Reason, Year
from censal.settings.section import Section

Flag = Literal[
    "annexed_population_inferred",
    "base_differs_from_bureau",
    "housing_jump",
    "indicator_jump",
    "large_boundary_change",
    "methods_disagree",
    "migration_unprecedented",
    "missing_from_census",
    "moved_by_control",
    "negative_slope",
    "step_at_launch",
    "step_between_sources",
    "town_doubles",
    "town_halves",
    "trend_reversed",
    "unusual_change",
]


class AcceptedFlag(Section):
    """One kind of flag on a state, county or town, in one year or else in all."""

    area: str
    flag: Flag
    note: Annotated[Reason, Field(min_length=1)]
    year: Year | None = None
