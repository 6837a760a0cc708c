"""Made-up counties for worked examples of the town projections."""

import numpy as np
import pandas as pd

from support.models import Models
from support.towns import COUNTY, REMAINDER

CONSTANTS = {
    "half_weight_population": 1000,
    "remainder_half_weight_population": 7000,
    "lead_limit": 0.05,
    "fade_years": 20,
    "shift_limit": np.log(2),
    "persistence": 0.5,
    "small_town_drift": -0.01,
    "county_detachment": 0.5,
    "remainder_persistence": 0.8,
    "remainder_drift": 0,
    "lower_scale": 0.1,
    "upper_scale": 0.2,
    "size_exponent": -0.25,
    "evidence_years": 20,
}
# With these, every part keeps its share of its county.
CONSTANT_SHARES = {"small_town_drift": 0, "county_detachment": 0}


def projected_towns(parts, totals, *, leads=None, quarters=None, inside=(), **given):
    """The models, from `parts` in 2024 and each county's `totals` by year, before any facilities.

    A part is a place, or a place and its county. `leads` are some parts' past yearly leads, and
    `quarters` their counted group quarters. `inside` has a township, a village and its share.
    Other keywords are constants of the rule, or tables as lists of rows.
    """
    tables = {name: given.pop(name) for name in [*given] if name not in CONSTANTS}
    launch = pd.DataFrame([key if isinstance(key, tuple) else (key, COUNTY) for key in parts])
    keys = launch.set_axis(["place_fips", "county_fips"], axis=1)
    launch = keys.assign(population=[*parts.values()], year=2024, series="standard")
    counted = keys.assign(year=2024, group_quarters=[(quarters or {}).get(key, 0) for key in parts])
    past = [[float(lead) for lead in (leads or {}).get(key, [0] * 10)] for key in parts]

    members = pd.concat(
        [launch[launch.place_fips != REMAINDER].assign(town_fips=launch.place_fips, share=1.0)]
        + [launch[launch.place_fips == v].assign(town_fips=t, share=s) for t, v, s in inside]
    )
    counties = keys[["county_fips"]].drop_duplicates()
    years = counties.merge(pd.DataFrame({"year": [*totals]}), how="cross")
    years["population"] = years.year.map(totals)
    stated = pd.DataFrame(tables.pop("closures", None) or [{"people": 0, "year": 0}]).reindex(
        columns=["place_fips", "year", "people", "group_quarters_type"]
    )
    stated = stated.astype({"place_fips": "string", "group_quarters_type": "string"})
    changes = [stated.people[stated.year <= year].sum() for year in years.year]
    tables = {
        "int_municipal__series": launch,
        "municipal_estimates": launch.assign(place_name="", county_name=""),
        "int_municipal__members": members[["town_fips", "place_fips", "county_fips", "share"]],
        "int_municipal__wholes": members.assign(population=members.share * members.population),
        "int_municipal__group_quarters": counted,
        "int_municipal__parts": counted.drop(columns="year").assign(is_current=True),
        "int_municipal__counts": counted.assign(is_group_quarters_inferred=quarters is None),
        "int_municipal__history": keys.assign(yearly_leads=past, years_before=[*map(len, past)]),
        "int_history__counties": counties.assign(county_name="Ash County"),
        "int_history__group_quarters_facilities": counted.head(1).assign(
            facility="none", type="none", population=0
        ),
        "int_projections__assumptions": stated.assign(
            county_fips=COUNTY, component="group_quarters", obstacle=None
        ),
        "int_projections__totals": years.assign(population=years.population + changes),
        "int_forecast__totals": years.assign(
            lower_ratio=np.exp(-0.04), upper_ratio=np.exp(0.08), band_extrapolated=False
        ),
        "town_projections": [CONSTANTS | given],
    } | tables
    models = Models()
    for name, rows in tables.items():
        models.give(name, rows)
    return models


def by_year(models, place_fips, column="population", mart="municipal_projections"):
    rows = models.frame(mart)
    return rows[rows.place_fips == place_fips].groupby("year")[column].sum().to_dict()
