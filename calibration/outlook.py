"""Fit the built-in national outlooks, and write seeds/reference/outlook_knots.csv.

python calibration/outlook.py CBO_FOLDER SSA_FOLDER

The first folder holds the three files of CBO's September 2025 demographic update. The second holds
Social Security's historical period life tables, PerLifeTables_{F,M}_Hist_TR2020.csv.
"""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import pandas as pd
from command import run

from censal.methods import Floats
from censal.project import REFERENCE

Knot = tuple[int, str, str, int, int | None, float]

CBO = "cbo-2025-09"
CBO_FIRST_LAUNCH = 2024
EARLIER_FIRST_LAUNCHES = (1979, 1999, 2014)
MOTHERS_AGES = (15, 20, 24, 28, 30, 45)
MORTALITY_AGES = (0, 10, 30, 50, 75, 90, 100)


def hats(points: pd.Series, knots: Sequence[int]) -> Floats:
    """The weight [point, knot] of each knot in a line through them, held level beyond the ends."""
    return np.stack([np.interp(points, knots, unit) for unit in np.eye(len(knots))], axis=1)


def surface(
    rates: pd.DataFrame, years: Sequence[int], ages: Sequence[int]
) -> Iterator[tuple[int, int, float]]:
    """Each knot's rate as a ratio to the first year's, by weighted least squares on the logs."""
    base = rates[rates.year == years[0]].set_index(["sex", "age"]).rate.rename("base")
    rates = rates[rates.year.between(years[0], years[-1])].join(base, on=["sex", "age"])
    terms = hats(rates.year, years)[:, 1:, None] * hats(rates.age, ages)[:, None, :]
    weights = np.sqrt(rates.weight.to_numpy())
    logs, *_ = np.linalg.lstsq(
        terms.reshape(len(rates), -1) * weights[:, None], np.log(rates.rate / rates.base) * weights
    )
    yield years[0], ages[0], 1.0
    for year, ratios in zip(years[1:], np.exp(logs).reshape(-1, len(ages)), strict=True):
        for age, ratio in zip(ages, ratios, strict=True):
            yield year, age, round(ratio, 3)


def cbo_knots(folder: Path) -> Iterator[Knot]:
    births = pd.read_csv(folder / "fertilityRates_byYearAgePlace.csv")
    births = births.query("place_of_birth == 'all' and 15 <= age <= 45")
    births = births.assign(sex="female", rate=births.births_per_1000_females)
    births = births.assign(weight=births.rate)
    for knot in surface(births, (2025, 2035, 2055), MOTHERS_AGES):
        yield CBO_FIRST_LAUNCH, CBO, "fertility", *knot

    deaths = pd.read_csv(folder / "mortalityRates_byYearAgeSex.csv").query("age <= 100")
    deaths = deaths.assign(rate=deaths.deaths_per_1000_people, weight=1)
    for knot in surface(deaths, (2024, 2060, 2098), MORTALITY_AGES):
        yield CBO_FIRST_LAUNCH, CBO, "mortality", *knot

    flows = pd.read_csv(folder / "grossMigration_byYearAgeSexStatusFlow.csv").query("year >= 2024")
    signs = np.where(flows.migration_flow == "immigration", 1, -1)
    net = (flows.number_of_people * signs).groupby(flows.year).sum().reset_index(name="people")
    years = (2024, 2025, 2030, 2040)
    levels, *_ = np.linalg.lstsq(hats(net.year, years), net.people)
    for year, people in zip(years, levels, strict=True):
        yield CBO_FIRST_LAUNCH, CBO, "immigration", year, None, round(people, -3)


def earlier_knots(folder: Path) -> Iterator[Knot]:
    """Mortality goes on falling, at the ages where it fell, as in the last thirty years known."""
    tables = {
        sex: pd.read_csv(folder / f"PerLifeTables_{sex}_Hist_TR2020.csv", skiprows=4)
        for sex in "FM"
    }
    deaths = pd.concat(tables, names=["sex"]).reset_index("sex")
    deaths = deaths.rename(columns={"Year": "year", "x": "age", "q(x)": "rate"})
    deaths = deaths.query("age <= 100").assign(weight=1)
    for launch in EARLIER_FIRST_LAUNCHES:
        first, last = launch - 32, launch - 2
        for year, age, ratio in surface(deaths, (first, last), MORTALITY_AGES):
            # Four times thirty years reaches past any horizon.
            ahead = 4 * (year - first)
            name = f"trend-{first}-{last}"
            yield launch, name, "mortality", launch - 1 + ahead, age, round(min(ratio, 1) ** 4, 3)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cbo", type=Path)
    parser.add_argument("social_security", type=Path)
    arguments = parser.parse_args()
    columns = ["fitted_through", "name", "component", "year", "age", "value"]
    rows = [*earlier_knots(arguments.social_security), *cbo_knots(arguments.cbo)]
    knots = pd.DataFrame(rows, columns=columns)
    knots.astype({"age": "Int64"}).to_csv(
        REFERENCE / "outlook_knots.csv", index=False, float_format="%.7g"
    )


if __name__ == "__main__":
    run(main)
