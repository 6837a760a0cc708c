"""The files that give households, and what is refused in them."""

import pytest

from support.inputs import COUNTIES, delimited, read

TOTALS = "county_fips,year,population\n" + "".join(
    f"{county},{year},25000\n" for county in (35001, 35013, 35029) for year in range(2020, 2025)
)
SVI = [
    ["ST", "STATE", "FIPS", "E_TOTPOP", "E_HU", "M_HU", "E_HH", "F_TOTAL"],
    ["8", "Colorado", "8001", "520149", "187811", "193", "181211", "4"],
    ["35", "New Mexico", "35001", "25000", "11000", "90", "9800", "2"],
    ["35", "New Mexico", "35013", "25000", "-999", "-999", "9100", "0"],
    ["35", "New Mexico", "35029", "25000", "-999", "-999", "-999", "0"],
]
RATES = "age_group,headship_rate\n15-34,0.3\n35-64,0.54\n65+,0.62\n"


def folder(name, content):
    files = {"counties.csv": COUNTIES, "county_totals.csv": TOTALS}
    return read(files | {name: content if isinstance(content, str) else delimited(content)})


def export(*headers):
    return [
        ["GEO_ID", "NAME", *headers],
        ["Geography", "Geographic Area Name", "Total", "Total!!Occupied", "Total!!Vacant"],
        ["0400000US35", "New Mexico", "940859", "829514", "111345"],
        ["0500000US08001", "Adams County, Colorado", "186544", "178037", "8507"],
        ["0500000US35029", "Luna County, New Mexico", "11500(r123)", "9700", "1800"],
    ]


@pytest.mark.parametrize(
    ("name", "headers", "year"),
    [
        ("DECENNIALPL2020.H1-Data.csv", ("H1_001N", "H1_002N", "H1_003N"), 2020),
        ("occupancy.csv", ("H3_001N", "H3_002N", "H3_003N"), 2020),
        ("DECENNIALPL2010.H1-Data.csv", ("H001001", "H001002", "H001003"), 2010),
        ("DECENNIALSF12010.H3-Data.csv", ("H003001", "H003002", "H003003"), 2010),
    ],
)
def test_a_census_export_gives_occupied_and_all_units(name, headers, year):
    assert folder(name, export(*headers)).rows("census_households") == [
        ("35029", year, 9700, 11_500)
    ]


def test_an_export_of_housing_units_alone_is_noted_with_the_table_to_get():
    loaded = folder("DECENNIALDHC2020.H1-Data.csv", [row[:3] for row in export("H1_001N")])
    assert loaded.rows("census_households") == []
    assert "export H3" in loaded.notes("passed_over")[0]


def test_the_svi_file_gives_a_survey_and_its_mark_for_unknown_is_no_figure():
    assert folder("SVI_2022_US_county.csv", SVI).rows("survey_households") == [
        ("35001", 2022, 9800, 11_000),
        ("35013", 2022, 9100, None),
    ]


def test_headship_rates_need_no_place():
    rows = folder("headship_rates.csv", RATES).rows("headship_rates", "age_from, age_to")
    assert rows == [(15, 34), (35, 64), (65, None)]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("h1.csv", export("H001001", "H001002", "H001003"), "does not say which census"),
        ("NewMexico_county.csv", SVI, "does not say which year"),
        ("SVI_2022_US_county.csv", SVI[:1], "no rows of counties"),
        ("SVI_2022_US.csv", [SVI[0], [35, "", "35001000107", 9, 9, 9, 9, 9]], "census tracts"),
        ("census_households.csv", "county,year,households\nLuna,2021,90\n", "not a census year"),
        ("census_households.csv", "county,year,households\nLuna,2020,90000\n", "larger than all"),
        (
            "census_households.csv",
            "county,year,households,housing_units\nLuna,2020,90,80\n",
            "row 2: households 90 is above housing_units 80",
        ),
        ("headship_rates.csv", RATES.replace("0.54", "54"), 'row 3: headship_rate "54"'),
        ("headship_rates.csv", RATES.replace("35-", "45-"), "no row has ages 35 to 44"),
        ("headship_rates.csv", RATES.replace("65+", "65-74"), "Add the open group"),
    ],
)
def test_what_cannot_be_true_is_refused_with_its_cause(name, content, cause):
    problem = folder(name, content).problem
    assert name in problem
    assert cause in problem
