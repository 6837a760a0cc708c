"""School enrollment, on examples worked by hand."""

import math

import pandas as pd
import pytest

from support.models import Models

COUNTY = "99001"
CONSTANTS = {
    "pooled_years": 3,
    "added_pupils": 20,
    "break_change": 0.08,
    "years_to_full_weight": 3,
    "share_weight": 0.4,
    "band_exponent": 0.5,
    "common_error": 0.03,
    "chance_error": 0.8,
}
GROWING = {2016: [100, 90, 80], 2017: [100, 105, 90], 2018: [110, 110, 100], 2019: [120, 115, 110]}
BIRTHS = {2010: 900, 2011: 200, 2012: 200, 2013: 260, 2014: 300, 2015: 280}
LEVEL_BIRTHS = {2000: 1000}


def level(pupils, years, grades=4):
    return {year: [pupils] * grades for year in years}


def built(districts, births=LEVEL_BIRTHS, children=None, first_grade=0, **settings):
    """`children` are the county's people of every single age, by year."""
    rows = [
        {"district": name, "county_fips": COUNTY, "year": year, "grade": grade, "pupils": pupils}
        for name, years in districts.items()
        for year, grades in years.items()
        for grade, pupils in enumerate(grades, first_grade)
    ]
    ages = [
        {"county_fips": COUNTY if children else "99003", "year": year, "population": [people] * 101}
        for year, people in (children or {2000: 0}).items()
    ]
    events = [{"county_fips": COUNTY, "year": year, "births": n} for year, n in births.items()]
    return (
        Models(**settings)
        .give("enrollment_by_grade", rows)
        .give("enrollment_constants", [CONSTANTS])
        .give("int_projections__ages_by_sex", ages)
        .give("int_projections__events", events)
        .give("int_history__counties", [{"county_fips": COUNTY, "county_name": "One"}])
    )


def pupils(models, district="A"):
    rows = models.frame("enrollment_projections").query("district == @district")
    return {year: list(grades.pupils) for year, grades in rows.sort_values("grade").groupby("year")}


def fallbacks(models):
    rows = models.frame("int_enrollment__fallbacks")
    return dict(zip(rows.fallback, rows.detail.str.rpartition(": ")[2], strict=True))


def test_classes_move_up_at_pooled_ratios_and_kindergarten_follows_births():
    """Kindergarten is 330 / 660 of births. The ratios are 330 / 310 and 300 / 305."""
    models = built({"A": GROWING}, BIRTHS)
    ours = pupils(models)
    assert ours[2020] == [150, 128, 113]
    assert ours[2021] == [140, 160, 126]
    assert ours[2022] == [140, 149, 157]
    assert list(ours) == list(range(2016, 2030))
    assert fallbacks(models) == {"enrollment_without_ages": "A."}


def test_the_share_of_children_gains_its_weight_over_three_years():
    """The county's children rise by 30%, so the share gives 130 and progression 100."""
    ours = pupils(built({"A": level(100, range(2016, 2020))}, children={2010: 200, 2019: 260}))
    assert [ours[year][3] for year in range(2020, 2025)] == [104, 108, 112, 112, 112]


def test_a_high_school_district_follows_the_children_of_its_lowest_grade():
    children = {2010: 200, 2019: 300}
    ours = pupils(built({"A": level(100, range(2016, 2020), 2)}, children=children, first_grade=9))
    assert ours[2020] == [150, round(100 + 0.4 / 3 * 50)]
    assert ours[2021] == [150, 150]


def test_abnormal_years_set_no_trend_unless_the_setting_says_so():
    counts = {"A": level(1000, range(2017, 2021)) | level(940, [2021])}
    models = built(counts)
    assert pupils(models)[2025] == [1000] * 4
    assert pupils(models)[2022] == [1000, 940, 940, 940]
    # Pooled, the drop gives ratios of 2940 / 3000.
    assert pupils(built(counts, abnormal_school_years=[]))[2022] == [980, 921, 921, 921]


def test_a_merger_is_no_trend_and_the_district_that_closed_is_not_projected():
    years = range(2015, 2019)
    models = built({"A": level(300, years) | level(400, [2019]), "B": level(100, years)})
    assert pupils(models)[2029] == [400] * 4
    assert max(pupils(models, "B")) == 2018
    assert fallbacks(models).items() >= {
        ("enrollment_break", "A (2019)."),
        ("district_closed", "B."),
    }


def test_steady_fast_growth_is_not_taken_for_mergers():
    counts = {year: [1000, 1200, 1440] for year in range(2015, 2020)}
    assert "enrollment_break" not in fallbacks(built({"A": counts}))


def test_a_new_district_progresses_at_the_states_ratios():
    counts = {year: [1000, 900] for year in range(2016, 2020)}
    models = built({"A": counts, "New": {2019: [50, 50]}})
    assert pupils(models, "New")[2020] == [50, 45]
    assert fallbacks(models)["enrollment_state_ratios"] == "New."


def test_a_district_that_reports_early_closes_no_other():
    years = range(2016, 2020)
    models = built({"A": level(300, years), "Early": level(50, [*years, 2020])})
    assert (max(pupils(models)), max(pupils(models, "Early"))) == (2029, 2030)


def test_a_district_of_a_former_county_follows_the_one_that_took_most_of_its_people():
    """Most of Fairfield County, Connecticut, is now in the Western Connecticut planning region."""
    row = {"district": "A", "county_fips": "09001", "year": 2020, "grade": 0, "pupils": 9}
    regions = [{"county_fips": f"091{digit}0"} for digit in range(1, 10)]
    models = Models().give("enrollment_by_grade", [row]).give("int_history__counties", regions)
    assert models.frame("int_enrollment__counts").county_fips.item() == "09190"


def test_a_year_of_blanks_does_not_close_a_district():
    assert max(pupils(built({"A": level(100, range(2016, 2020)) | level(None, [2020])}))) == 2029


def test_a_grade_that_has_closed_stays_empty():
    counts = level(100, range(2016, 2019)) | {2019: [100, 100, 100, 0]}
    assert pupils(built({"A": counts}))[2025] == [100, 100, 100, 0]


def test_a_suppressed_count_is_unknown_and_not_zero():
    models = built({"A": level(100, range(2016, 2019)) | {2019: [100, None, 100, 100]}})
    assert pupils(models)[2020] == [100] * 4
    filled = models.frame("enrollment_projections").query("is_filled")
    assert filled[["year", "grade", "pupils"]].to_numpy().tolist() == [[2019, 1, 100]]
    assert "enrollment_suppressed" in fallbacks(models)


@pytest.mark.parametrize(("named", "last"), [({}, 2025), ({"as_of_year": 2024}, 2024)])
def test_a_count_after_the_launch_is_used_unless_the_launch_was_named(named, last):
    totals = built({"A": level(100, range(2022, 2026))}, **named).frame("district_enrollment")
    assert totals.query("kind == 'estimate'").year.max() == last
    assert totals.year.max() == last + 10


def test_the_band_and_the_backtest():
    """Four years ahead of 400 pupils, the spread is 2 * sqrt(0.03^2 + 0.04^2) = 0.1."""
    counts = level(100, range(2011, 2015)) | level(125, [2018])
    models = built({"A": counts}, launch_year=2014, as_of_year=2014)
    scored = models.frame("int_backtest__enrollment").set_index("method")
    band = [math.floor(400 * math.exp(-0.1)), math.ceil(400 * math.exp(0.1))]
    columns = ["year", "population", "later_population", "lower_80", "upper_80"]
    assert list(scored.loc["projection", columns]) == [2018, 400, 500, *band]
    assert scored.population["no_change"] == 400
    assert pd.isna(scored.lower_80["no_change"])


def test_a_fertility_assumption_reaches_kindergarten_five_years_later(sample_build):
    """Those born in the year ending July 2026 start school in the fall of 2031."""
    usual = Models().reuse(sample_build)
    fewer = {"component": "fertility", "state_fips": "99", "multiplier": 0.8}
    models = Models().reuse(sample_build)
    models.give("adjustments", [fewer | {"year": year} for year in range(2026, 2036)])
    for name in [name for name in models.built if "projec" in name or "enrollment__" in name]:
        del models.built[name]
    before, after = (pupils(m, "Amberfold City Schools") for m in (usual, models))
    assert after[2031][0] == pytest.approx(before[2031][0], rel=0.01)
    assert after[2032][0] == pytest.approx(0.8 * before[2032][0], rel=0.02)
    # Older grades move only with the ages of the county's migrants.
    assert after[2032][1:] == pytest.approx(before[2032][1:], rel=0.02)
