"""What the simulator is told about a state: its counties, facilities and towns."""

from dataclasses import dataclass
from datetime import date

import numpy as np


@dataclass(frozen=True)
class Facility:
    """A campus, base or prison. Its people come from elsewhere and are replaced as they leave."""

    name: str
    type: str
    residents: dict[int, float]
    """In its group quarters on July 1 of some years; straight lines between, level outside."""
    living_out: float = 0
    """Students or troops in the county's households, per resident."""
    place_fips: str | None = None

    def size(self, year: int) -> int:
        years, sizes = zip(*self.residents.items(), strict=True)
        return round(float(np.interp(year, years, sizes)))


@dataclass(frozen=True)
class County:
    fips: str
    name: str
    people: float
    """At the start of the simulation, facilities aside."""
    net_migration: tuple[float, float]
    """Domestic, per cent a year, in 1980 and at the launch. It halves by the horizon."""
    black_share: float = 0.15
    aian_share: float = 0.006
    immigration: float = 1
    fertility: float = 1
    turnover: float = 1
    appeal: tuple[float, float, float] = (0, 0, 0)
    """To young adults, families and retirees, as log ratios to the average county."""
    facilities: tuple[Facility, ...] = ()
    land_area_sq_mi: float = 500


@dataclass(frozen=True)
class Town:
    fips: str
    name: str
    incorporated_on: date | None = None
    dissolved_on: date | None = None
    issues_permits: bool = True
    answers_survey: bool = False
    special_census: date | None = None


@dataclass(frozen=True)
class Area:
    """Land that a town holds for some time. An area without dates is the town's old core."""

    place_fips: str
    county_fips: str
    share: float
    """Per cent of the county's household population in 2020."""
    drift: float
    """Per cent a year by which it outgrows its county."""
    land_area_sq_mi: float
    annexed_on: date | None = None
    released_on: date | None = None
    reported: tuple[str, ...] = ("population", "housing_units", "land_area_sq_mi")
    """What the record of its boundary change states."""
    is_seat: bool = False
    """The county's jail and most of its nursing homes are here."""


@dataclass(frozen=True)
class District:
    """A school district. From `merged_in` on, its pupils are counted in `merged_into`."""

    name: str
    county_fips: str
    share: float
    """Of the county's children who are the age for its grades."""
    grades: range = range(13)
    first_year: int = 0
    merged_in: int = 9999
    merged_into: str = ""
