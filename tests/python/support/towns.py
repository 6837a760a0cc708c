"""Small counties and towns for worked examples of the municipal estimates."""

import pandas as pd

from support.models import Models

COUNTY, TOWN, OTHER, REMAINDER = "99001", "9910000", "9920000", "9999990"

CENSUS_COLUMNS = {"group_quarters": "Int64", "housing_units": "Int64", "land_area_sq_mi": "Float64"}

# What the county areas would say of corrections and facilities: nothing, unless a test gives it.
UNUSED = {
    "int_history__census_bases": (
        "county_fips text, year int, correction int, unseen_correction int"
    ),
    "int_county_estimates__facility_changes": "county_fips text, year int, change int",
}


def county(year, population, county_fips=COUNTY, group_quarters=0, **columns):
    """A county's census or July 1 total."""
    keys = {"state_fips": county_fips[:2], "county_fips": county_fips, "year": year}
    return keys | {"population": population, "group_quarters": group_quarters} | columns


def julys(populations, county_fips=COUNTY, group_quarters=0, first_year=2020):
    return [
        county(year, population, county_fips, group_quarters)
        for year, population in enumerate(populations, first_year)
    ]


def part(place_fips=TOWN, county_fips=COUNTY, **columns):
    """A row of any input table about a town."""
    return {"place_fips": place_fips, "county_fips": county_fips} | columns


def count(year, population, place_fips=TOWN, county_fips=COUNTY, group_quarters=0, **columns):
    figures = {"year": year, "population": population, "group_quarters": group_quarters}
    return part(place_fips, county_fips, **figures, **columns)


def towns(censuses, totals, **tables):
    """The models, from county censuses, July totals that end at the launch, and input tables."""
    totals = pd.DataFrame(totals)
    totals["household_population"] = totals["population"] - totals["group_quarters"]
    censuses = pd.DataFrame(censuses).reindex(columns=[*county(0, 0), *list(CENSUS_COLUMNS)[1:]])
    counties = totals[["state_fips", "county_fips"]].drop_duplicates()
    fips = counties["county_fips"]

    models = Models(launch_year=totals["year"].max())
    models.give("int_county_estimates__totals", totals)
    models.give("int_history__county_censuses", censuses.astype(CENSUS_COLUMNS))
    models.give("int_history__counties", counties.assign(county_name=fips))
    codes = tables.pop("codes", {}) | dict(zip(fips, fips, strict=True))
    models.give(
        "int_history__county_codes", {"source_fips": [*codes], "county_fips": [*codes.values()]}
    )
    for name, columns in UNUSED.items():
        if name not in tables:
            models.db.execute(f"create table {name} ({columns})")
            models.built[name] = name
    for name, rows in tables.items():
        models.give(name, rows)
    return models


def by_method(models, place_fips=TOWN, year=2024, county_fips=COUNTY, column="population"):
    rows = models.frame("municipal_methods").set_index(["place_fips", "county_fips", "year"])
    rows = rows.loc[[(place_fips, county_fips, year)]]
    return dict(zip(rows["method"], rows[column], strict=True))


def estimates(models, series="standard", year=2024, county_fips=COUNTY):
    rows = models.frame("municipal_estimates")
    rows = rows[(rows.series == series) & (rows.year == year) & (rows.county_fips == county_fips)]
    return dict(zip(rows["place_fips"], rows["population"], strict=True))


def fallbacks(models):
    return set(models.frame("int_municipal__fallbacks")["fallback"])


# With these, a core grows at its county's rate, so Method II agrees with Method I.
NO_LAG = [
    {
        "core_drift": 0.0,
        "core_lag": 0.0,
        "half_weight_population": 0.0,
        "persistence": 0.0,
        "rate_limit": 0.05,
    }
]
