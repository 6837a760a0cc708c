"""One table of the workbook, and the years that it shows."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any, Literal

Kind = Literal["text", "year", "people", "percent", "ratio"]

AREA: dict[str, Kind] = {"FIPS": "text", "County": "text"}
STATE_ROWS = "A code that ends in 000 is a state's total."
STATES_LAST = "left(fips, 2), ends_with(fips, '000'), fips"
# With more figures than this a year, the years between the five-year steps are left to the marts.
_MOST_CELLS_A_YEAR = 2500


@dataclass(frozen=True)
class Sheet:
    """Years in `folded` are on the sheet, but hidden and not printed until a reader asks for them.

    They are the columns whose headings start with such a year, or the rows whose "July 1" is one.
    """

    name: str
    note: str
    columns: dict[str, Kind]
    rows: list[tuple[Any, ...]]
    title: str = ""
    folded: Collection[int] = ()


@dataclass(frozen=True)
class Years:
    """Each year of a release, and whether it is an estimate or a projection."""

    kinds: dict[int, str]

    @property
    def launch(self) -> int:
        return max(year for year, kind in self.kinds.items() if kind == "estimate")

    @property
    def horizon(self) -> int:
        return max(self.kinds)

    def steps(self, step: int = 5) -> list[int]:
        """The launch, every fifth year after it (2025, 2030 and so on), and the horizon."""
        launch, horizon = self.launch, self.horizon
        return [y for y in self.kinds if y in (launch, horizon) or (y > launch and y % step == 0)]

    @property
    def between(self) -> set[int]:
        """The years that a printed table leaves out. Of the past it keeps each tenth year."""
        return {year for year in self.kinds if year % 10} - set(self.steps())

    def kept(self, cells_a_year: int) -> list[int]:
        """The years that a sheet of this size holds, whether folded away or not."""
        if cells_a_year <= _MOST_CELLS_A_YEAR:
            return list(self.kinds)
        launch, horizon = self.launch, self.horizon
        return [year for year in self.kinds if year % 5 == 0 or year in (launch, horizon)]

    def headings(self, years: Iterable[int]) -> dict[str, Kind]:
        return {f"{year} {self.kinds[year]}": "people" for year in years}


def across(years: Iterable[int], column: str = "population") -> str:
    """In SQL, a column for each year."""
    return ", ".join(f"map(list(year), list({column}))[{year}]" for year in years)
