"""Score the product's SQL for towns' ages on Connecticut, with each constant beside its neighbours.

    python calibration/town_ages.py FOLDER... --published PUBLISHED

The folders give the state's county totals and ages, the Bureau's towns from 2000, and the towns'
ages at the censuses of 1990 to 2010. PUBLISHED has ct-town-ages-acs-2022.csv (table B01001 for 2018
to 2022, which stands for 2020) and ct-town-projections-2012.csv (the State Data Center's).

Errors are the index of dissimilarity over 18 age groups, as a mean of the towns.
"""

import argparse
from pathlib import Path
from typing import Any

import duckdb
import numpy as np
import pandas as pd
from command import need_rows, needed, run
from past_launches import Models

from censal.builds.loading import stage
from censal.project import REFERENCE
from censal.settings import load_settings

CONSTANTS = pd.read_csv(REFERENCE / "town_age_constants.csv").to_dict("records")[0]
NEIGHBOURS = {
    "added_people": (10, 500),
    "persistence": (0.7, 0.9),
    "cohort_weight": (0.25, 0.75),
    "peak_ratio": (1.25, 99),
}
GROUPS = range(0, 90, 5)
# The five-year group of each of a sex's lines in B01001. A line of totals comes before each sex.
SURVEY_GROUPS = (0, 5, 10, 15, 15, 20, 20, 20, *range(25, 65, 5), 60, 65, 65, 70, 75, 80, 85)

Ages = pd.DataFrame  # A row for each town, and a column for each age group.


def error(ours: Ages, truth: Ages) -> float:
    shares = [ages.div(ages.sum(axis=1), axis=0) for ages in (ours.loc[truth.index], truth)]
    return round(50 * (shares[0] - shares[1]).abs().sum(axis=1).mean(), 2)


def wide(rows: pd.DataFrame) -> Ages:
    return rows.pivot_table("population", "place_fips", "age_from", "sum").astype(float)


def published(folder: Path, codes: dict[str, str]) -> tuple[Ages, Ages]:
    """The survey's ages and the state's projection, for 2020. `codes` are by each town's name."""
    survey = pd.read_csv(needed(folder / "ct-town-ages-acs-2022.csv"))
    line = (survey.variable.str[-3:].astype(int) - 3) % 24
    survey = survey[(line < len(SURVEY_GROUPS)) & (survey.variable != "B01001_001")].assign(
        age_from=line.map(dict(enumerate(SURVEY_GROUPS))),
        place_fips=survey.name.map(codes),
        population=survey.estimate,
    )
    state = pd.read_csv(needed(folder / "ct-town-projections-2012.csv"), index_col="TOWN")
    state = state.filter(regex=r"^20[MF]\d").melt(value_name="population", ignore_index=False)
    state["age_from"] = state.variable.str[3:5].astype(int).clip(upper=85)
    state["place_fips"] = state.index.astype(str).str.removesuffix(" town").map(codes)
    return wide(survey), wide(state)


def given_the_counties(
    censuses: dict[int, Ages], later: Ages, year: int, county: "pd.Series[str]", **constants: float
) -> Ages:
    """The models' ages for a later year whose town totals and county ages are the true ones."""
    launch = max(censuses)
    models = Models(launch_year=launch).give("town_age_constants", [CONSTANTS | constants])
    counts = pd.concat(censuses, names=["year"]).melt(value_name="population", ignore_index=False)
    counts = counts.reset_index().astype({"age_from": int})
    counts["age_to"] = (counts.age_from + 4).where(counts.age_from < GROUPS[-1])
    years = pd.concat(censuses | {year: later}, names=["year"])
    counties = years.groupby(["year", years.index.get_level_values(1).map(county.to_dict())]).sum()
    # The trial has no sex and no single ages, so each group is halved and put at its first age.
    by_age = counties.reindex(columns=range(101), fill_value=0).astype(int)
    ages = [
        {"year": at, "county_fips": code, "sex": sex, "population": ((people + odd) // 2).tolist()}
        for (at, code), people in zip(by_age.index, by_age.to_numpy(), strict=True)
        for sex, odd in (("female", 1), ("male", 0))
    ]
    parts = years.sum(axis=1).astype(int).rename("population").reset_index()
    parts = parts.assign(county_fips=parts.place_fips.map(county), series="standard")
    parts = parts.assign(town_fips=parts.place_fips, share=1.0)
    models.give("municipal_age_sex", counts).give("int_projections__ages_by_sex", ages)
    for name in ("int_municipal__series", "int_municipal__wholes"):
        models.give(name, parts[parts.year == launch])
    models.give("int_municipal_projections__paths", parts[parts.year == year])
    no_facilities: dict[str, object] = {"county_fips": "", "place_fips": "", "year": 0}
    no_facilities |= {"by_type": [{"type": "", "people": 0}]}
    models.give("int_municipal_projections__facilities", [no_facilities])
    query = f"""select place_fips, {{{{ each_sex_and_group('population') }}}}
        from {{{{ ref('py_part_ages') }}}} where year = {year}"""
    return wide(models.db.sql(models.render(query)).df())


def projected(database: duckdb.DuckDBPyConnection, launch: int, year: int) -> tuple[Ages, Ages]:
    """The towns' ages and their counties', from a whole build as of the launch."""
    models: Any = Models(database, launch_year=launch, horizon_year=year)
    towns = models.frame("municipality_population_by_age_sex").query(f"year == {year}")
    query = f"""select county_fips as place_fips, {{{{ each_sex_and_group('population') }}}}
        from {{{{ ref('int_town_ages__counties') }}}} where year = {year}"""
    return wide(towns), wide(database.sql(models.render(query)).df())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=needed)
    parser.add_argument("--published", required=True, type=needed)
    arguments = parser.parse_args()

    database = duckdb.connect(config={"threads": 1})
    stage(database, arguments.folders, load_settings(states=["CT"]))
    need_rows(database, "municipal_age_sex", "towns' ages")
    counts = database.sql("from inputs.municipal_age_sex").df()
    truth = {int(str(year)): wide(rows) for year, rows in counts.groupby("year")}
    towns = database.sql(
        """select place_fips, regexp_replace(any_value(name), ' (town|city|borough)$', '') as name,
            arg_min(county_fips, vintage) as county
        from inputs.municipalities join (
            select unnest([place_fips, township_fips]) as place_fips, county_fips, vintage
            from inputs.bureau_municipal_estimates
        ) using (place_fips)
        semi join inputs.municipal_age_sex using (place_fips) group by all"""
    ).df()
    county = towns.set_index("place_fips").county
    truth[2020], office = published(arguments.published, dict(towns[["name", "place_fips"]].values))
    print({year: len(ages) for year, ages in truth.items()}, "towns")

    table: dict[str, dict[str, float]] = {}
    for launch, year in ((1990, 2000), (2000, 2010), (2010, 2020), (1990, 2010)):
        later, own = truth[year], truth[launch]
        counties = later.groupby(county).transform("sum")
        one = {launch: own}
        two = {launch - 10: truth[launch - 10]} | one if launch - 10 in truth else None
        rules = {
            "the town's shares": own,
            "the county's shares": counties,
            "the town's shares, moved as the county's": own
            * counties
            / own.groupby(county).transform("sum"),
            "one census": given_the_counties(one, later, year, county),
        }
        if two:
            rules["two censuses"] = given_the_counties(two, later, year, county)
            for name, value in ((name, v) for name, values in NEIGHBOURS.items() for v in values):
                varied = given_the_counties(two, later, year, county, **{name: value})
                rules[f"  with {name} {value}"] = varied
        table[f"{launch} to {year}"] = {name: error(ages, later) for name, ages in rules.items()}
    print(f"Given the counties' true ages\n{pd.DataFrame(table).replace(np.nan, '').to_string()}")

    print("\nFrom a whole build as of the launch")
    for launch, year in ((2000, 2010), (2010, 2020)):
        ours, counties = projected(database, launch, year)
        rules = {
            "censal": ours,
            "the town's shares": truth[launch],
            "the projected county's shares": counties.loc[county].set_axis(county.index),
        }
        rules |= {"the State Data Center": office} if year == 2020 else {}
        later = truth[year].loc[ours.index]
        errors = {name: float(error(ages, later)) for name, ages in rules.items()}
        print(f"{launch} to {year}, {len(later)} towns: {errors}")


if __name__ == "__main__":
    run(main)
