"""Codes, names, words, numbers and dates as people write them."""

from datetime import date

import pytest

from censal.readers.parsing import values
from censal.readers.parsing.dates import DateParser, proven_order
from support.inputs import COUNTIES, delimited, read, workbook

VIRGINIA = "fips,name\n51159,Richmond County\n51760,Richmond city\n51095,James City County\n"
TOWN = {"counties.csv": COUNTIES, "municipalities.csv": "place_fips,name\n3520270,Deming city\n"}


def totals(*counties):
    return delimited([["county", "year", "population"], *[(c, 2020, 10) for c in counties]])


def codes(names, *counties, **flags):
    loaded = read({"counties.csv": names, "county_totals.csv": totals(*counties)}, **flags)
    return loaded.problems or [code for (code,) in loaded.rows("county_totals", "county_fips")]


def test_codes_regain_their_zeros():
    names = "fips,name\n1001,Autauga County\n1003,Baldwin County\n01073,Jefferson County\n"
    assert codes(names, "1001", "1003.0", "0500000US01073") == ["01001", "01003", "01073"]


def test_short_codes_are_read_only_in_a_way_that_fits_them_all():
    assert codes(COUNTIES, "351", "3513", "3529") == ["35001", "35013", "35029"]
    assert codes(COUNTIES, "1", "13", states=["NM"]) == ["35001", "35013"]
    (problem,) = codes(COUNTIES, "35001", "351", states=["NM"])
    assert 'row 3: county "351" is not a county of New Mexico' in problem


def test_a_name_that_a_city_and_a_county_share_is_refused():
    assert codes(VIRGINIA, "Richmond City", "richmond co.", "James City") == [
        "51095",
        "51159",
        "51760",
    ]
    (problem,) = codes(VIRGINIA, "Richmond")
    assert "may be Richmond County (51159) or Richmond city (51760)" in problem


def test_a_state_total_is_told_from_the_county_of_that_name():
    names = "fips,name\n36001,Albany County\n36061,New York County\n"
    assert codes(names, "Albany", "New York") == ["36001", "36061"]
    assert codes(names, "Albany County", "New York County", "New York") == ["36001", "36061"]


def test_an_unknown_county_gets_the_nearest_name():
    problems = codes(COUNTIES, "Bernalilo", "Deming", "35003", "99999", states=["NM"])
    assert [problem.partition(": ")[2] for problem in problems] == [
        'county "Bernalilo" is not a county of New Mexico. Did you mean "Bernalillo County"?',
        *(
            f'county "{text}" is not a county of New Mexico. Use its name or its 5-digit FIPS code.'
            for text in ("Deming", "35003", "99999")
        ),
    ]


def test_old_and_new_codes_are_both_known():
    assert codes("fips,name\n46102,Oglala Lakota County\n", "46113", "46102") == ["46102", "46113"]


def test_sexes_and_age_groups_in_words():
    rows = "Luna,2020,{0},Under 5,1\nLuna,2020,{0},5 to 84 years,2\nLuna,2020,{0},85+,3\n"
    text = "County,Year,Gender,Age group,Population\nLuna,2020,Both sexes,Total,12\n"
    loaded = read(
        {**TOWN, "age_sex_estimates.csv": text + rows.format("M") + rows.format("Female")}
    )
    assert loaded.rows("age_sex_estimates", "sex, age_from, age_to, population") == [
        (sex, *group)
        for sex in ("female", "male")
        for group in ((0, 4, 1), (5, 84, 2), (85, None, 3))
    ]


@pytest.mark.parametrize(
    ("text", "span"),
    [("<1", (0, 0)), ("7.0", (7, 7)), ("05\u201309", (5, 9)), ("Age 85 and over", (85, None))],
)
def test_age_spans(text, span):
    assert values.age_span(text) == span


def test_an_age_group_that_became_a_date_is_named_as_such():
    with pytest.raises(values.BadCellError, match="turned it into a date"):
        values.age_span("9-May")


def test_one_indicator_spelt_two_ways_is_one_series():
    text = "county,year,indicator,value\nLuna,2019,Voters,1\nLuna,2020,voters,2\nLuna,2021,voters,3"
    assert read({**TOWN, "indicators.csv": text}).rows("indicators", "distinct indicator") == [
        ("voters",)
    ]


def test_suppressed_events_are_unknown_not_zero():
    text = "county,year,births\nLuna,2019,Suppressed\nLuna,2020,<10\nLuna,2021,*\nLuna,2022,0\n"
    loaded = read({**TOWN, "births.csv": text})
    assert loaded.rows("births", "year, births") == [
        (2019, None),
        (2020, None),
        (2021, None),
        (2022, 0),
    ]


@pytest.mark.parametrize(
    "text",
    [
        *("2019-03-04", "2019/3/4", "20190304", "2019-03-04T01:00:00+00:00", "04-Mar-2019"),
        *("March 4, 2019", "Mar. 4th 2019", "4 March 2019", "04MAR2019", "Monday, March 4, 2019"),
    ],
)
def test_date_spellings(text):
    assert DateParser(None)(text) == "2019-03-04"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("03/04/2019", "month or its day first"),
        ("3/14/19", "century"),
        ("43528", "date serial"),
        ("2019-02-30", "not a date"),
    ],
)
def test_doubtful_dates_are_refused(text, cause):
    with pytest.raises(values.BadCellError, match=cause):
        DateParser(None)(text)


def test_two_digits_give_the_year_of_a_recent_date():
    parse = DateParser(None, recent=True)
    assert [parse("3/14/19"), parse("4-Mar-86")] == ["2019-03-14", "1986-03-04"]


def test_dates_that_prove_both_orders_prove_neither():
    assert proven_order(["13/04/2019", "04/13/2019"]) is None


def annexations(dates, areas, delimiter=","):
    header = ["place", "county", "effective_date", "land_area_sq_mi"]
    rows = [("City of Deming", "Luna", *cells) for cells in zip(dates, areas, strict=True)]
    return read({**TOWN, "annexations.csv": delimited([header, *rows], delimiter)})


def test_other_rows_settle_the_order_of_dates_and_the_decimal_mark():
    loaded = annexations(["03/04/2019", "25.12.2019"], ["1,250", "(0,5)"], ";")
    assert loaded.rows("annexations", "place_fips, effective_date, land_area_sq_mi") == [
        ("3520270", date(2019, 4, 3), 1.25),
        ("3520270", date(2019, 12, 25), -0.5),
    ]


def test_without_a_clue_dates_and_numbers_are_refused():
    when, area = annexations(["03/04/2019"], ["1,250"], ";").problems
    assert 'row 2: effective_date "03/04/2019" may have its month or its day first' in when
    assert 'row 2: land_area_sq_mi "1,250" may be 1.25 or 1250' in area


def test_a_workbook_keeps_its_dates_and_fractions():
    rows = [
        ["place_fips", "county_fips", "effective_date", "land_area_sq_mi"],
        [3520270, 35029, date(2019, 3, 4), 1.234],
    ]
    loaded = read({**TOWN, "annexations.xlsx": workbook(S=rows)})
    assert loaded.rows("annexations", "effective_date, land_area_sq_mi") == [
        (date(2019, 3, 4), 1.234)
    ]
