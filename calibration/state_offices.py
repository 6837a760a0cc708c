"""Score state offices' past projections beside ours from the same launch year."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd
from past_launches import as_of

YEARS = [2020, 2024]
OURS = ["components", "combined", "linear_trend"]
OSBM = "North Carolina OSBM"
FILES = OFFICES_FILE, OSBM_FILE = (
    "state-office-projections.csv",
    "osbm-vintage-2019-projections.xls",
)


def published_by_offices(published: Path) -> pd.DataFrame:
    """Each county's figure in YEARS. A year between two published ones is on their growth rate."""
    rows = pd.read_csv(published / OFFICES_FILE, dtype={"county_fips": str})
    wide = rows.pivot(
        index=["office", "launch_year", "county_fips"], columns="year", values="population"
    )
    logs = wide.apply(np.log).reindex(columns=sorted({*wide.columns, *YEARS}))
    filled = logs.interpolate(method="index", axis="columns", limit_area="inside")[YEARS]
    figures: pd.DataFrame = filled.apply(np.exp)
    return figures.melt(ignore_index=False, value_name="office_figure").reset_index()


def published_by_osbm(published: Path, errors: pd.DataFrame) -> pd.DataFrame:
    """Its Vintage 2019, which gives counties by name."""
    path = published / OSBM_FILE
    wide = pd.read_excel(path, header=2, index_col=0, engine="calamine")
    counties = errors.loc[errors["state_fips"] == "37", ["county_fips", "area_name"]]
    names = counties.drop_duplicates().set_index("county_fips")["area_name"]
    figures = {
        year: names.str.removesuffix(" County").map(wide[f"July {year}"].dropna()) for year in YEARS
    }
    long: pd.DataFrame = pd.concat(figures, names=["year"]).reset_index(name="office_figure")
    return long.assign(office=OSBM, launch_year=2018)


def beside_offices(folders: Sequence[Path], published: Path) -> pd.DataFrame:
    """County MAPE and the error of the counties' sum, in the counties that both have."""
    offices = published_by_offices(published)
    launches = sorted({2018, *offices["launch_year"]})
    states = sorted({"37", *offices["county_fips"].str[:2]})
    builds = as_of(folders, states, [(launch, YEARS[-1]) for launch in launches])
    errors = pd.concat(
        models.frame("backtest_errors").assign(launch_year=launch)
        for launch, models in zip(launches, builds, strict=True)
    ).rename(columns={"area_fips": "county_fips"})
    errors = errors[(errors["subject"] == "county_total") & errors["method"].isin(OURS)]

    ours = errors.merge(pd.concat([offices, published_by_osbm(published, errors)]).dropna())
    theirs = ours[ours["method"] == OURS[0]].assign(
        method="office", population=lambda rows: rows["office_figure"]
    )
    both = pd.concat([ours, theirs])
    both["absolute"] = 100 * abs(both["population"] / both["later_population"] - 1)
    runs = both.groupby(["office", "launch_year", "year", "method"])
    scores = {
        "counties": runs.size().unstack()[["office"]],
        "county MAPE": runs["absolute"].mean().unstack()[["office", *OURS]],
        "state's error": (
            100 * (runs["population"].sum() / runs["later_population"].sum() - 1)
        ).unstack()[["office", *OURS]],
    }
    return pd.DataFrame(pd.concat(scores, axis="columns").astype(float))
