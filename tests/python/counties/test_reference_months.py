"""County totals for April 1 or January 1."""

import pytest

from support.county_rows import bureau, history, own
from support.inputs import read
from support.models import Models

COUNTY = "35001"
MAPPING = "tables: [{file: office.csv, table: county_totals, columns: {population: Estimate}%s}]"


def months(text):
    return read({"county_totals.csv": text}).rows("county_totals", "year, reference_month")


def test_a_column_or_the_dates_give_the_month():
    header = "county_fips,year,population,reference_month\n"
    assert months(f"{header}35001,2022,10,April 1\n35001,2023,10,\n") == [
        (2022, "april"),
        (2023, None),
    ]
    assert months('county,4/1/2020,1/1/2021,"Jan. 1, 2022"\n35001,10,10,10\n') == [
        (2020, "april"),
        (2021, "january"),
        (2022, "january"),
    ]


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        ("35001,7/1/2023,10,april", 'row 2: the date "7/1/2023" is not in its reference_month'),
        ("35001,2023,10,october", '"october" is not known. Use july, april or january.'),
    ],
)
def test_a_month_that_is_unknown_or_contradicted_is_refused(row, problem):
    text = f"county_fips,year,population,reference_month\n{row}\n"
    assert problem in read({"county_totals.csv": text}).problem


@pytest.mark.parametrize(
    ("title", "constants", "named"),
    [
        ("April 1, 2023 county populations", "", "April 1"),
        ("Population as of 1/1/2023", "", "January 1"),
        ("April 1, 2023 county populations", ", constants: {reference_month: april}", None),
        ("Estimates, April 1, 2020 to July 1, 2023", "", None),
        ("Revised April 15", "", None),
    ],
)
def test_a_title_with_another_date_is_noted_until_the_table_says_its_month(title, constants, named):
    office = f'"{title}",,\n,,\ncounty,year,Estimate\n35001,2023,1000\n'
    loaded = read({"office.csv": office, "censal.yml": MAPPING % constants})
    assert loaded.rows("county_totals", "population") == [(1000,)]
    opening = f"in/office.csv: The title dates these figures {named}, but county_totals is July 1"
    assert [note[: len(opening)] for note in loaded.notes("doubtful")] == [opening] * bool(named)


def moved(models):
    notes = models.frame("int_history__fallbacks").query("fallback == 'totals_moved_to_july'")
    assert models.frame("own_totals_of_the_launch_year_are_published_unchanged").empty
    return history(models, COUNTY), notes.detail.item()


def test_january_totals_are_moved_half_a_year_along_their_own_series():
    """The years grow by 21% and then 44%, so their halves by 10% and 20%."""
    rows = own(COUNTY, 2022, [10_000, 12_100, 17_424], reference_month="january")
    totals, note = moved(Models().give("county_totals", rows))
    assert totals == {2022: 11_000, 2023: 14_520, 2024: 20_909}
    assert note.startswith("Your totals for January 1 of 2022 to 2024 are moved to July 1")


def test_a_single_april_total_is_moved_a_quarter_year_at_the_bureaus_rate():
    """The Bureau's year to July 2023 grows by 1.1 to the fourth power."""
    models = Models().give("bureau_estimates", bureau(COUNTY, 2022, [10_000, 14_641, 14_641]))
    totals, note = moved(
        models.give("county_totals", own(COUNTY, 2023, [13_000], reference_month="april"))
    )
    assert totals == {2022: 10_000, 2023: 14_300, 2024: 14_641}
    assert "the Bureau's growth rate" in note


def test_with_no_rate_a_total_stands_and_the_release_says_so():
    models = Models().give("county_totals", own(COUNTY, 2024, [500], reference_month="april"))
    totals, note = moved(models)
    assert totals == {2024: 500}
    assert "stand for July 1 unchanged" in note


def test_a_backtest_scores_against_july_too():
    rows = own(COUNTY, 2022, [10_000, 12_100, 14_641], reference_month="january")
    models = Models(launch_year=2023).give("county_totals", rows)
    assert models.frame("int_backtest__later_totals").population.tolist() == [16_105]
