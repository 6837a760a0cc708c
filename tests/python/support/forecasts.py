"""The forecast models on made-up histories, with constants that make the sums easy."""

from support.models import Models

WEIGHTS = [
    {"fitted_through": 2009, "recent_weight": 0.0, "size_weight": 0.0, "long_weight": 1.0},
    {"fitted_through": 2019, "recent_weight": 0.6, "size_weight": 0.1, "long_weight": 0.4},
    {"fitted_through": 2029, "recent_weight": 0.0, "size_weight": 0.0, "long_weight": 0.0},
]
BANDS = [
    {"fitted_through": 2009, "area": area, "size_from": size, "exponent": 0.5}
    | {"lower_scale": scale, "upper_scale": 2 * scale, "evidence_years": 20}
    for area, size, scale in [("county", 0, 0.04), ("county", 10_000, 0.02), ("state", 0, 0.01)]
]
# What the components rule reads. A test of that rule inserts its rows.
NOT_GIVEN = {
    "int_states__totals": "state_fips text, year int, household_population int",
    "int_history__census_bases": "county_fips text, year int, population int",
    "int_history__county_censuses": (
        "county_fips text, year int, population int, group_quarters int"
    ),
    "int_history__series": "county_fips text, year int, bureau_household_population int",
    "int_history__source_changes": "county_fips text, year int, household_growth double",
    "int_history__components": "county_fips text, year int, international_migration int",
    "int_history__county_codes": "source_fips text, county_fips text",
    "int_history__sources": (
        "county_fips text, source text, vintage int, opening_census int, year int, population int"
    ),
}


def forecast(households, group_quarters=0, launch_year=2024, modified=None, **settings):
    """Models on each county's series, which ends in the launch year.

    With `modified` Bureau figures by year, the series are our own estimates.
    """
    rows = [
        {"state_fips": county[:2], "county_fips": county, "year": launch_year - back}
        | {"household_population": round(people), "group_quarters": group_quarters}
        | {"source": "county_estimate" if modified else "user"}
        for county, series in households.items()
        for back, people in enumerate(reversed(list(series)))
    ]
    models = Models(launch_year=launch_year, **({"forecast_rule": "combined"} | settings))
    models.give("int_county_estimates__totals", rows)
    bureau = [
        {"county_fips": "99001", "year": year, "modified_population": people, "group_quarters": 0}
        for year, people in (modified or {launch_year: 1}).items()
    ]
    models.give("int_county_estimates__averages", bureau)
    for name, columns in NOT_GIVEN.items():
        models.db.execute(f"create table {name} ({columns})")
        models.built[name] = name
    return models.give("forecast_weights", WEIGHTS).give("forecast_bands", BANDS)
