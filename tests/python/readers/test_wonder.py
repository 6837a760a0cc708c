"""CDC WONDER exports count whom their notes say."""

import pytest

from support.inputs import COUNTIES, read

BY_STATE = '"Notes"\t"State"\t"State Code"\tDeaths\n\t"New Mexico"\t"35"\t900\n"Total"\t\t\t900\n'
BY_SEX = '"Notes"\t"Sex"\t"Sex Code"\tDeaths\n\t"Female"\t"F"\t400\n'
COLUMNS = "state_fips, county_fips, first_year, year, sex, race, age_from, age_to, deaths"


def export(table, *parameters, dataset="Underlying Cause of Death, 2018-2023, Single Race"):
    notes = ["---", f"Dataset: {dataset}", "Query Parameters:", *parameters, "---", "Caveats:"]
    text = table + "".join(f'"{line}"\n' for line in notes)
    return read({"counties.csv": COUNTIES, "export.txt": text}, states=["NM"])


def test_filters_in_the_notes_become_columns():
    loaded = export(
        BY_STATE,
        "Title:",
        "Weekday: All",
        "Sex: Female",
        "Population Option: Default intercensal populations for years 2007-2009",
        "Ten-Year Age Groups: 65-74 years; 75-84",
        "years; 85+ years",
        "Single Race 6: Asian; Native Hawaiian or Other Pacific Islander",
        "Year/Month: 2021; 2022",
        "Group By: State",
    )
    assert loaded.rows("deaths", COLUMNS) == [
        ("35", None, 2021, 2022, "female", "asian", 65, None, 900)
    ]


def test_the_place_may_be_a_filter_and_the_years_the_whole_data_set():
    loaded = export(BY_SEX, "States: Luna County, NM (35029)", "Group By: Sex")
    assert loaded.rows("deaths", COLUMNS) == [
        ("35", "35029", 2018, 2023, "female", None, None, None, 400)
    ]


def test_pacific_islanders_join_asians_and_a_suppressed_part_blanks_the_sum():
    islander = "Native Hawaiian or Other Pacific Islander"
    table = (
        "Notes,Year,Year Code,Single Race 6,Single Race 6 Code,Deaths\n"
        f",2021,2021,Asian,A,100\n,2021,2021,{islander},NHOPI,12\n"
        f",2022,2022,Asian,A,110\n,2022,2022,{islander},NHOPI,Suppressed\n"
    )
    loaded = export(table, "States: New Mexico (35)", "Group By: Year; Single Race 6")
    assert loaded.rows("deaths", "year, race, deaths") == [
        (2021, "asian", 112),
        (2022, "asian", None),
    ]


@pytest.mark.parametrize(
    ("table", "parameters", "reason"),
    [
        (BY_SEX, ["Group By: Sex"], "for the whole nation"),
        (BY_SEX, ["States: Arizona (04); New Mexico (35)", "Group By: Sex"], "several places"),
        (BY_STATE, ["ICD-10 Codes: U07.1 (COVID-19)", "Group By: State"], "counts only"),
        (BY_STATE, ["Hispanic Origin: Hispanic or Latino", "Group By: State"], "Hispanic origins"),
        (BY_STATE, ["Year/Month: 2019; 2021", "Group By: State"], "do not follow"),
        (BY_STATE, ["Year/Month: Jan., 2021", "Group By: State"], "part of a year"),
        (
            BY_STATE,
            ["States: Luna County, NM (35029)", "Group By: State"],
            "some of their counties",
        ),
        (BY_STATE, ["Single Race 6: Asian", "Group By: State"], "not one of censal's five"),
    ],
)
def test_a_query_that_is_not_of_all_residents_is_not_used(table, parameters, reason):
    loaded = export(table, *parameters)
    assert loaded.rows("deaths") == []
    assert reason in loaded.notes("passed_over")[0]


def test_an_export_without_its_notes_is_refused():
    assert "notes at its foot are missing" in read({"x.txt": BY_STATE}, states=["NM"]).problem


HIDDEN = ("States: Luna County, NM (35029)", "Year/Month: 2023", "Show Suppressed: False")


def test_a_race_that_suppression_hides_is_unknown_and_so_is_a_sum_with_it():
    table = "Notes,Single Race 6,Single Race 6 Code,Deaths\n,Asian,A,14\n,White,W,1400\n"
    loaded = export(table, *HIDDEN, "Group By: Single Race 6")
    assert dict(loaded.rows("deaths", "race, deaths")) == {
        "white": 1400,
        **dict.fromkeys(("aian", "asian", "black", "other")),
    }
    assert "4 counts suppressed" in loaded.notes("suppressed")[0]
    assert not loaded.notes("assumed")
    shown = export(table, *HIDDEN[:2], "Show Suppressed: True", "Group By: Single Race 6")
    assert shown.rows("deaths", "race, deaths") == [("asian", 14), ("white", 1400)]


def test_hidden_ages_are_unknown_within_the_ages_queried():
    table = (
        "Notes,Sex,Sex Code,Ten-Year Age Groups,Ten-Year Age Groups Code,Deaths\n"
        ",Male,M,65-74 years,65-74,30\n,Male,M,85+ years,85+,50\n,Female,F,85+ years,85+,60\n"
    )
    query = (*HIDDEN, "Group By: Sex; Ten-Year Age Groups")
    unknown = export(table, *query).rows("deaths", "sex, age_from, age_to", "deaths is null")
    assert unknown == [
        ("female", 0, 64),
        ("female", 65, 74),
        ("female", 75, 84),
        ("male", 0, 64),
        ("male", 75, 84),
    ]
    chosen = export(table, *query, "Ten-Year Age Groups: 65-74 years; 85+ years")
    assert chosen.rows("deaths", "sex, age_from", "deaths is null") == [("female", 65)]


def test_bridged_race_is_noted_and_its_asians_are_whole():
    table = "Notes,Race,Race Code,Deaths\n,Asian or Pacific Islander,A-PI,14\n"
    loaded = export(
        table, *HIDDEN, "Group By: Race", dataset="Underlying Cause of Death, 1999-2020"
    )
    assert loaded.rows("deaths", "race, deaths")[1:] == [
        ("asian", 14),
        ("black", None),
        ("white", None),
    ]
    assert "races are bridged" in loaded.notes("assumed")[0]


def test_older_notes_part_their_lists_with_commas():
    older = ("Year/Month: 2019, 2020", "Age Group: 75-84 years, 85+ years", "Race: All")
    loaded = export(BY_SEX, *older, "States: Luna County, NM (35029)", "Group By: Sex")
    assert loaded.rows("deaths", COLUMNS) == [
        ("35", "35029", 2019, 2020, "female", None, 75, None, 400)
    ]
    two = "States: Bernalillo County, NM (35001), Luna County, NM (35029)"
    assert "several places" in export(BY_SEX, two, "Group By: Sex").notes("passed_over")[0]


def test_months_are_summed_unless_one_is_hidden():
    table = "Notes,Year,Year Code,Month,Month Code,Births\n" + "".join(
        f",{year},{year},{month},{month},10\n"
        for year, first in ((2012, 1), (2013, 2))
        for month in range(first, 13)
    )
    query = ("Year: All, 2007 to 2013", HIDDEN[0], HIDDEN[2], "Group By: Year, Month")
    loaded = export(table, *query, dataset="Natality, 2007-2013")
    assert loaded.rows("births", "year, births") == [(2012, 120), (2013, None)]


def test_the_youngest_single_age_of_mother_is_open_below():
    table = (
        "Notes,Age of Mother Year,Age of Mother Year Code,Births\n"
        ",12 years and under,12,11\n,13 years,13,20\n"
    )
    loaded = export(table, HIDDEN[0], "Group By: Age of Mother Year", dataset="Natality, 2016-2024")
    assert loaded.rows("births", "age_from, age_to, births") == [(10, 12, 11), (13, 13, 20)]
