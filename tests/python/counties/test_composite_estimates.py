"""The composite estimate and its average with the modified one, on worked examples."""

import pytest

from support.county_rows import bureau, fallbacks, own, totals
from support.models import Models

A, B = "99001", "99003"
NAMES = ("vehicle_registrations", "school_enrollment", "births")


def indicator(name, county, values):
    return [
        {"county_fips": county, "indicator": name, "year": year, "value": value}
        for year, value in values.items()
    ]


def two_counties(values=(120, 110, 100), **settings):
    """Two counties of 10,000. A's indicators move to `values` per cent, B's the other way."""
    models = Models(
        **{"launch_year": 2021, "coefficients": "published", "composite_weight": 0.5} | settings
    )
    rows = [row for c in (A, B) for row in bureau(c, 2020, [10_000] * 3, group_quarters=1000)]
    series = []
    for name, value in zip(NAMES, values, strict=False):
        series += indicator(name, A, {2020: 1000, 2021: 10 * value})
        series += indicator(name, B, {2020: 1000, 2021: 10 * (200 - value)})
    return models.give("bureau_estimates", rows).give("indicators", series)


def certified(models, column):
    return models.frame("county_estimates").query("status == 'certified'")[column].tolist()


def test_the_published_equation_shares_out_the_household_population():
    # y = 0.06913 + 0.41248 * 1.2 + 0.28342 * 1.1 + 0.22999 = 1.105858 in A, and 0.884182 in B.
    # 18,000 * 1.105858 / 1.99004 + 1,000 = 11,002.5
    models = two_counties(composite_weight=0.25)
    assert certified(models, "composite_population") == pytest.approx([11_002.5, 8_997.5], abs=0.6)
    assert certified(models, "population") == pytest.approx([10_250.6, 9_749.4], abs=1)
    assert sum(certified(models, "population")) == 20_000
    assert {"methods_disagree", "indicator_jump"} <= set(models.frame("review_flags").flag)
    assert fallbacks(models, "county_estimates") == {"no_older_population"}


def test_older_residents_of_group_quarters_are_counted_once():
    models = two_counties()
    ages = [
        {"county_fips": c, "year": 2020, "sex": "male", "age_from": age, "population": people}
        for c in (A, B)
        for age, people in ((0, 400), (65, 100))
    ]
    profile = [
        {"type": "nursing", "sex": "male", "age": age, "share": share}
        for age, share in ((60, 0.25), (80, 0.75))
    ]
    models.give("age_sex_estimates", ages).give("group_quarters_ages", profile)
    models.give("group_quarters_types", own(A, 2020, [400], type="nursing"))
    segments = models.frame("int_county_estimates__segments").query("year == 2021")
    # 10,000 - 2,000 - (1,000 - 300), and with no types 3% of 2,000 in place of the 300.
    assert segments.household_under_65.tolist() == [7300, 7060]
    assert fallbacks(models, "county_estimates") == {
        "older_share_carried",
        "older_group_quarters_assumed",
    }


def test_an_indicator_missing_for_a_year_keeps_its_last_shares():
    models = two_counties(launch_year=2022)
    assert certified(models, "composite_population")[0] == pytest.approx(11_002.5, abs=0.6)
    assert "indicator_carried" in fallbacks(models, "county_estimates")


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        pytest.param((1000, 3000, 1000), 1000, id="a spike"),
        pytest.param((1000, 3000, 3000), 3000, id="a lasting change"),
        pytest.param((10, 16, 10), 16, id="a small count"),
    ],
)
def test_a_one_year_spike_in_an_indicator_is_replaced(values, expected):
    models = Models().give("bureau_estimates", bureau(A, 2020, [900] * 5))
    models.give("indicators", indicator("voters", A, dict(enumerate(values, 2019))))
    assert models.frame("int_county_estimates__indicators").value[1] == expected


def test_the_slope_of_a_missing_published_indicator_goes_to_the_others():
    models = two_counties(values=(120, 110))
    slopes = models.frame("regression_coefficients").set_index("term").coefficient
    assert slopes["vehicle_registrations"] == pytest.approx(0.41248 * 0.92589 / 0.6959, abs=1e-6)
    assert "indicator_left_out" in fallbacks(models, "county_estimates")


def test_a_zero_at_the_census_gives_no_infinity():
    counties = [f"9900{n}" for n in range(1, 6)]
    models = Models(launch_year=2021, coefficients="published")
    models.give("bureau_estimates", [r for c in counties for r in bureau(c, 2020, [1000] * 2)])
    rows = [r for c in counties for r in indicator(NAMES[0], c, {2020: (c != A) * 50, 2021: 70})]
    models.give("indicators", rows)
    assert certified(models, "composite_population") == [1000] * 5
    assert "indicator_without_base" in fallbacks(models, "county_estimates")


def test_a_county_with_no_positive_share_keeps_its_modified_estimate():
    terms = [(None, 4.0), (NAMES[0], -4.0)]
    equation = [
        {"state_fips": "99", "base_year": 2020, "indicator": name, "coefficient": value}
        for name, value in terms
    ]
    models = two_counties().give("int_county_estimates__coefficients", equation)
    assert certified(models, "composite_population") == [10_000, 10_000]
    assert "composite_not_positive" in fallbacks(models, "county_estimates")


def test_without_a_usable_indicator_the_bureau_stands():
    models = two_counties(coefficients="fitted")
    assert models.frame("county_estimates").empty
    assert fallbacks(models, "county_estimates") == {"no_composite", "indicator_left_out"}


def test_three_year_births_prefer_the_births_table_and_never_sum_a_suppressed_cell():
    models = Models().give("indicators", indicator("voters", A, {2024: 1}))
    models.give(
        "bureau_estimates", bureau(A, 2020, [900] * 5, births=[2, 10, 20, 30, 40], deaths=1)
    )
    recorded = [
        {"county_fips": A, "year": year, "sex": sex, "births": births}
        for year, sex, births in [
            (2021, None, 11),
            (2021, "male", 6),
            (2022, "male", 10),
            (2022, "female", 12),
            (2023, None, 33),
            (2024, "male", 25),
            (2024, "female", None),
        ]
    ]
    models.give("births", recorded)
    found = models.frame("int_county_estimates__indicators").query("indicator == 'births'")
    assert found.set_index("year").value.loc[2023:].tolist() == [11 + 22 + 33, 20 + 30 + 40]


def after_a_trial(actual, rule):
    """In 2020 the Bureau had A at 1,000 of 2,000 and the composite at 1,100. It had `actual`."""

    def rows(base_year, year, people):
        keys = {"state_fips": "99", "base_year": base_year, "is_trial": base_year == 2010}
        return own(A, year, [people], **keys) + own(B, year, [2000 - people], **keys)

    models = Models(composite_weight=rule)
    models.give("int_county_estimates__modified", rows(2010, 2020, 1000) + rows(2020, 2024, 1000))
    models.give("int_county_estimates__composites", rows(2010, 2020, 1100) + rows(2020, 2024, 1000))
    series = own(A, 2020, [2 * actual]) + own(B, 2020, [2 * (2000 - actual)])
    return models.give("int_history__series", series)


@pytest.mark.parametrize(("actual", "weight"), [(1025, 0.25), (900, 0), (1200, 1)])
def test_the_learned_weight_is_the_one_that_would_have_hit_the_last_census(actual, weight):
    weights = after_a_trial(actual, "learned").frame("int_county_estimates__weights")
    assert weights.composite_weight.tolist() == [weight]


@pytest.mark.parametrize(("actual", "weight"), [(900, 0), (1045, 0.05), (1080, 0.3), (1100, 0.5)])
def test_the_composite_earns_more_than_a_little_only_by_beating_the_bureau(actual, weight):
    weights = after_a_trial(actual, "earned").frame("int_county_estimates__weights")
    assert weights.composite_weight.tolist() == [weight]


def two_decades(rule, *, with_indicators=True):
    """The 2020 census found A 10% above its estimate, and B 10% below."""
    rows = [row for c in (A, B) for row in bureau(c, 2010, [100_000] * 11)]
    rows += bureau(A, 2020, [110_000] * 5) + bureau(B, 2020, [90_000] * 5)
    models = Models(coefficients="published", composite_weight=rule).give("bureau_estimates", rows)
    if with_indicators:
        level = [r for c in (A, B) for r in indicator(NAMES[0], c, {2020: 50, 2024: 50})]
        models.give("indicators", level)
    return models


def test_an_earned_weight_takes_back_part_of_the_last_error_of_closure():
    # 4.25 years of 10 are gone: 110,000 * 1.1 ^ -0.03825 = 109,599.7 and 90,000 * 0.9 ^ -0.03825
    # = 90,363.4. Scaled to 200,000, A has 109,620, and 0.95 * 109,620 + 0.05 * 110,000 = 109,639.
    models = two_decades("earned")
    assert certified(models, "closure_adjustment") == [-380, 380]
    assert certified(models, "population") == [109_639, 90_361]
    assert "weight_untried" in fallbacks(models, "county_estimates")


def test_a_stated_weight_takes_nothing_back():
    assert certified(two_decades(0), "population") == [110_000, 90_000]


def test_without_county_data_of_the_users_the_totals_are_the_bureaus():
    models = two_decades("earned", with_indicators=False)
    assert [totals(models, county)[2024] for county in (A, B)] == [110_000, 90_000]


def test_a_weight_that_cannot_be_learned_is_a_half():
    models = two_counties(composite_weight="learned")
    assert certified(models, "composite_weight") == [0.5, 0.5]
    assert "weight_not_learned" in fallbacks(models, "county_estimates")


def test_a_step_from_the_users_series_to_the_bureaus_is_flagged():
    models = Models().give("bureau_estimates", bureau(A, 2020, [10_000] * 5))
    flags = models.give("county_totals", own(A, 2015, [10_500] * 8)).frame("review_flags")
    assert flags.query("county_fips == @A")[["year", "flag"]].to_numpy().tolist() == [
        [2023, "step_between_sources"]
    ]
    assert flags.reason[0].endswith("totals that you gave to the Bureau's postcensal estimates.")
