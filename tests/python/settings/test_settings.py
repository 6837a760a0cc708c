import csv

import duckdb
import pytest

from censal.builds.loading import stage
from censal.errors import InputError
from censal.project import PROJECT
from censal.settings import Settings, load_settings
from censal.settings.tables import setting_tables


def written(tmp_path, text):
    (tmp_path / "censal.yml").write_text(text)
    return load_settings([tmp_path])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("forcast_rule: combined", 'is not a setting. Did you mean "forecast_rule"?'),
        (
            "forecast_rule: lowest-mape",
            'forecast_rule: "lowest-mape" is not a choice. Did you mean "lowest_mape"?',
        ),
        ("forecast_models: {37183: hollt}", 'Did you mean "holt"?'),
        ("composite_weight: 2", "neither a number from 0 to 1"),
        ("fertility_years: 0", "greater than or equal to 1"),
        ("some_other_race: {white: 90}", "sum to 108 per cent"),
        ("adjustments: {fertilty: []}", 'Did you mean "fertility"?'),
        (
            "adjustments: {fertility: [{years: 2030}]}",
            "fertility, entry 1, multiplier: this setting is required",
        ),
        ("adjustments: {fertility: [{years: 2030-2025, multiplier: 1}]}", "ends before it starts"),
        ("adjustments: {mortality: [{years: 2030, multiplier: .nan}]}", "multiplier"),
        (
            "adjustments: {net_migration: [{years: 2030, multiplier: 0, rebound: {year: 2030}}]}",
            "must be after 2030",
        ),
        ("launch_year: 2019\nlaunch_year: 2020", 'line 2: "launch_year" is given twice'),
        ("launch_year: [", "line 1"),
        ("- a list", "lines of `name: value`"),
    ],
)
def test_a_bad_setting_names_the_file_the_place_and_the_mend(tmp_path, text, message):
    with pytest.raises(InputError) as raised:
        written(tmp_path, text)
    assert str(raised.value).startswith(str(tmp_path / "censal.yml"))
    assert message in str(raised.value)


def test_a_flag_beats_the_file_and_a_code_keeps_its_zero(tmp_path):
    written(tmp_path, "launch_year: 2019\nhorizon_year: 2030\nforecast_models: {01001: holt}")
    settings = load_settings([tmp_path], launch_year=2020, horizon_year=None)
    assert (settings.launch_year, settings.horizon_year) == (2020, 2030)
    assert settings.forecast_models == {"01001": "holt"}


def test_the_settings_seed_holds_the_defaults():
    rows = setting_tables(Settings(launch_year=2024, horizon_year=2060), ["99"], None)["settings"]
    with (PROJECT / "seeds/settings/settings.csv").open() as file:
        assert list(csv.DictReader(file)) == rows


def staged(tmp_path, text, more_totals=""):
    totals = "".join(f"{c},{y},1000\n" for c in ("51159", "51760") for y in (2023, 2024))
    (tmp_path / "county_totals.csv").write_text(
        f"county_fips,year,population\n{totals}{more_totals}"
    )
    (tmp_path / "counties.csv").write_text(
        "county_fips,name\n51159,Richmond County\n51760,Richmond city\n10001,Kent County\n"
    )
    database = duckdb.connect()
    return database, stage(database, [tmp_path], written(tmp_path, text))[1]


def test_years_default_to_the_latest_totals_and_36_more(tmp_path):
    _, settings = staged(tmp_path, "")
    assert (settings.states, settings.launch_year, settings.horizon_year) == (("51",), 2024, 2060)


def test_adjustments_become_a_row_per_county_and_year(tmp_path):
    text = (
        "adjustments: {fertility: [{years: 2025-2026, multiplier: 0.9, counties: RICHMOND CITY}]}"
    )
    database, _ = staged(tmp_path, text)
    rows = database.sql("select county_fips, year, multiplier from inputs.adjustments").fetchall()
    assert rows == [("51760", 2025, 0.9), ("51760", 2026, 0.9)]


KENT = "10001,2023,500\n"


@pytest.mark.parametrize(
    ("text", "more_totals", "message"),
    [
        (
            "forecast_models: {Richmond: holt}",
            "",
            r"may be Richmond County \(51159\) or Richmond city",
        ),
        ("forecast_models: {Richmund County: holt}", "", 'Did you mean "Richmond County"'),
        ("forecast_models: {51760: holt, Richmond city: arima}", "", "51760 is given twice"),
        ("indicators: [brths]", "", 'Did you mean "births"'),
        ("launch_year: 2030", "", "no county totals for Virginia in 2030.*--launch-year 2024"),
        ("horizon_year: 2024", "", "1 to 100 years after"),
        ("horizon_year: 2125", "", "1 to 100 years after"),
        ("states: all", KENT, "in 2023 for Delaware and in 2024 for Virginia"),
        (
            "states: all\nlaunch_year: 2023\n"
            "adjustments: {international_migration: [{years: 2025, people: 5}]}",
            KENT,
            "Add `state:`",
        ),
    ],
)
def test_settings_that_do_not_fit_the_inputs_are_refused(tmp_path, text, more_totals, message):
    with pytest.raises(InputError, match=message):
        staged(tmp_path, text, more_totals)
