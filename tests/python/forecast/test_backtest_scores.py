"""Worked examples of the backtest's later figures, baselines and scores."""

import pytest

from censal.backtest import score_tables
from support.models import Models

COUNTY = {"state_fips": "99", "county_fips": "99001"}
CELLS = [{"sex": sex, "age_from": age} for sex in ("female", "male") for age in range(0, 90, 5)]


def backtest(launch_year=2019, counties=("99001",), **settings):
    codes = [{"source_fips": code, "county_fips": code} for code in counties]
    names = [
        {"state_fips": code[:2], "county_fips": code, "county_name": code} for code in counties
    ]
    models = Models(launch_year=launch_year, **({"horizon_year": 2029} | settings))
    return models.give("int_history__county_codes", codes).give("int_history__counties", names)


def bureau(year, population, vintage, census_basis, series="postcensal", county_fips="99001"):
    return locals()


def test_the_later_figure_is_the_users_then_the_latest_censuss():
    models = backtest(2015).give(
        "bureau_estimates",
        [
            bureau(2015, 1, 2020, 2010),
            bureau(2016, 2, 2020, 2010),
            bureau(2016, 3, 2020, 2020, "intercensal"),
            bureau(2021, 4, 2023, 2020),
            bureau(2021, 5, 2024, 2020),
            bureau(2022, 6, 2024, 2020),
        ],
    )
    models.give("county_totals", [{"county_fips": "99001", "year": 2022, "population": 7}])
    later = models.frame("int_backtest__later_totals")
    assert later[["year", "population"]].to_numpy().tolist() == [[2016, 3], [2021, 5], [2022, 7]]


def test_a_county_is_not_scored_after_its_territory_changes():
    # Bedford city joined Bedford County in 2013, and the series since 2010 hold both.
    rows = [bureau(year, 9, 2020, 2010, county_fips="51019") for year in (2009, 2010, 2015)]
    models = backtest(2005, ["51019"]).give("bureau_estimates", rows)
    assert models.frame("int_backtest__later_totals")["year"].tolist() == [2009]


def test_plain_hamilton_perry():
    before = [COUNTY | cell | {"year": 2014, "population": 100} for cell in CELLS]
    sizes = {0: 140, 15: 120, 85: 50}
    launch = [
        COUNTY | cell | {"year": 2019, "population": sizes.get(cell["age_from"], 100)}
        for cell in CELLS
    ]
    frame = backtest().give("int_detail__age_groups", before + launch)
    men = frame.frame("int_backtest__hamilton_perry").query("sex == 'male'")
    men = men.set_index(["year", "age_from"])["population"]
    assert men[2024, 5] == pytest.approx(140)
    assert men[2024, 85] == pytest.approx((100 + 50) * 50 / 200)
    # Women 15 to 49: 720 at the launch, and 120 + 120 + 500 five years on.
    assert men[2024, 0] == pytest.approx(140 * 740 / 720)
    assert men[2021, 5] == pytest.approx(100 + 40 * 2 / 5)
    assert men[2029, 10] == pytest.approx(140)


def test_index_of_dissimilarity():
    ages = [
        COUNTY | {"year": year, "sex": cell["sex"], "age": cell["age_from"] + 1, "population": 50}
        for year in (2019, 2024)
        for cell in CELLS
    ]
    # Twice as many people, with 36 of the 3,600 in another cell. The old vintage is not used.
    later = [
        {"county_fips": "99001", "year": 2024, "census_basis": 2020, "vintage": vintage}
        | {"series": "postcensal", "reference": "july", "sex": cell["sex"]}
        | {"age": cell["age_from"], "population": 100 + {0: moved, 1: -moved}.get(place, 0)}
        for vintage, moved in [(2025, 36), (2024, 90)]
        for place, cell in enumerate(CELLS)
    ]
    models = backtest().give("population_by_age_sex", ages).give("bureau_single_ages", later)
    models.give("int_county_estimates__totals", [COUNTY | {"year": 2019, "population": 1800}])
    groups = [COUNTY | cell | {"year": 2019, "population": 50} for cell in CELLS]
    errors = models.give("int_detail__age_groups", groups).frame("backtest_age_errors")
    assert errors.set_index("method")["dissimilarity"].to_dict() == {
        "no_change": 1,
        "projection": 1,
    }


def scored(launch_year=2019):
    """Three counties and a town. Each county has gained a hundredth of its size a year."""
    sizes = {"99001": 1_000, "99003": 2_000, "99005": 200_000}
    history = [
        {"state_fips": "99", "county_fips": code, "year": launch_year - back, "group_quarters": 0}
        | dict.fromkeys(["population", "household_population"], size - back * size // 100)
        | {"source": "user"}
        for code, size in sizes.items()
        for back in range(11)
    ]
    later = [
        bureau(2024, people, 2024, 2020, county_fips=code)
        for code, people in zip(sizes, [800, 2_500, 200_000], strict=True)
    ]
    town = {"place_fips": "9912345", "county_fips": "99001"}
    launch = {"year": launch_year, "population": 1_000}
    tables = {
        "int_county_estimates__totals": history,
        "bureau_estimates": later,
        "forecast_bands": [  # About 10% each way in 2024.
            {"fitted_through": 2009, "area": "county", "size_from": 0, "exponent": 1}
            | {"lower_scale": 0.02, "upper_scale": 0.02}
        ],
        "int_states__totals": [{"state_fips": "99", "year": 2024, "household_population": 223_630}],
        "int_projections__totals": [COUNTY | {"year": 2024, "population": 880}],
        "int_detail__age_groups": [COUNTY | CELLS[0] | launch],
        "population_by_age_sex": [COUNTY | launch | {"sex": "male", "age": 0}],
        "int_history__county_censuses": [
            COUNTY | {"year": 2010, "population": 900, "group_quarters": 0}
        ],
        "county_censuses": [{"county_fips": "99001", "year": 2020, "population": 1_200}],
        "county_estimates": [
            COUNTY
            | launch
            | {"county_name": "A", "composite_population": 1_100, "census_bureau_population": 900}
        ],
        "municipal_censuses": [
            town | {"year": year, "population": people}
            for year, people in [(2000, 700), (2010, 1_000), (2020, 1_250)]
        ],
        "municipality_estimates": [town | launch | {"place_name": "B", "series": "certified"}],
    }
    models = backtest(launch_year, list(sizes))
    for name, rows in tables.items():
        models.give(name, rows)
    # Enrollment is scored in its own tests, and would need whole tables of ages here.
    models.built["int_backtest__enrollment"] = "(select '' as subject where false)"
    return models


@pytest.fixture(scope="module")
def models():
    return scored()


def score(models, subject, method, size_class="all"):
    scores = models.frame("backtest_scores").set_index(["subject", "method", "size_class"])
    return scores.loc[subject, method, size_class]


def test_scores_of_totals(models):
    # No change errs by +25, -20 and 0 per cent; the line by +31.25, -16 and +5.
    measures = ["areas", "horizon", "mape", "median_error", "bias"]
    assert list(score(models, "county_total", "no_change")[measures]) == [3, 5, 15, 20, 1.667]
    assert list(score(models, "county_total", "linear_trend")[measures]) == [3, 5, 17.417, 16, 6.75]
    assert score(models, "county_total", "no_change", "under 2,500")["mape"] == 22.5
    assert score(models, "state_total", "no_change")["bias"] == round(100 * -300 / 203_300, 3)
    assert score(models, "county_total", "combined")["coverage"] == 33.333
    assert score(models, "state_total", "components")["bias"] == 10


def test_estimates_are_carried_to_census_day(models):
    errors = (
        models.frame("backtest_errors").set_index(["subject", "method"])["population"].to_dict()
    )
    assert errors["county_estimate", "estimate"] == round(900 * (1_000 / 900) ** (10 / 9.25))
    assert errors["county_estimate", "bureau"] == 900
    assert score(models, "municipal_estimate", "estimate")["bias"] == -20
    assert score(models, "municipal_estimate", "linear_trend")["bias"] == 4


def test_the_bureaus_towns_are_a_baseline_and_its_next_base_stands_for_a_missing_count():
    def bureau(place, reference, year, population, vintage, township=None):
        codes = {"place_fips": place, "county_fips": "99001", "township_fips": township}
        series = {"vintage": vintage, "series": "postcensal", "census_basis": year // 10 * 10}
        return codes | series | {"reference": reference, "year": year, "population": population}

    models = scored()
    [(town,)] = models.query("select place_fips from {{ ref('municipality_estimates') }}")
    figures = [("base", 2010, 500, 2019), ("july", 2019, 500, 2019), ("base", 2020, 750, 2024)]
    # The user's counts stand for the town's own part. Only the Bureau has the village inside it.
    rows = [bureau("9977000", *figure, township=town) for figure in figures]
    rows += [bureau(town, "july", 2019, 1_000, 2019), bureau(town, "july", 2019, 5, 2020)]
    rows += [bureau(town, "base", 2020, 9, 2024)]
    models.give("bureau_municipal_estimates", rows)
    assert score(models, "municipal_estimate", "bureau")["bias"] == -25


def test_the_configured_projection_is_scored_only_when_it_can_differ(models):
    assert "configured" not in set(models.frame("backtest_scores")["method"])
    fixed = scored().give("fixed_forecast_models", [{"county_fips": "99001", "model": "holt"}])
    assert score(fixed, "county_total", "configured")["bias"] == 10


def test_the_printed_tables(models):
    lines = [line.split() for line in score_tables(models.frame("backtest_scores")).splitlines()]
    assert ["no_change", "3", "15.00", "20.00", "1.67", "22.50", "0.00"] in lines
    assert lines[-1][-2:] == ["age_structure,", "enrollment."]
