"""Settings that name towns, and scenarios that can change nothing, as `censal check` sees them."""

import duckdb
import pytest

from censal.builds.idle_scenarios import idle_notes
from censal.builds.scope import CountyFinder, TownFinder
from censal.cli import main
from censal.errors import InputError
from censal.readers import load_inputs
from censal.release.settings_list import flat_settings
from censal.settings import load_settings
from censal.settings.tables import setting_tables, under_scenario

MARKUP = "<script>alert(1)</script> {{ 1 / 0 }} '); drop table x; -- & =SUM(A1)"
FILES = {
    "counties": ["county_fips,name", "99001,Ash County", "99003,Elm County"],
    "county_totals": ["county_fips,year,population"]
    + [f"{county},{year},5000" for county in (99001, 99003) for year in range(2020, 2025)],
    "municipalities": [
        "place_fips,name",
        *("9910000,Union city", "9920000,Union township", "9930000,St. Anne", "9940000,Span"),
    ],
    "municipal_censuses": [
        "place_fips,county_fips,year,population",
        *("9910000,99001,2020,100", "9920000,99003,2020,100", "9930000,99001,2020,100"),
        *("9940000,99001,2020,100", "9940000,99003,2020,100"),
    ],
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("towns")
    for name, lines in FILES.items():
        (folder / f"{name}.csv").write_text("\n".join(lines))
    return folder


@pytest.fixture(scope="module")
def database(folder):
    database = duckdb.connect()
    load_inputs(database, [folder], load_settings())
    return database


def written(tmp_path, text):
    (tmp_path / "censal.yml").write_text(text)
    years = {"launch_year": 2024, "horizon_year": 2060}
    return load_settings(config=tmp_path / "censal.yml", states=["99"], **years)


def tables(database, settings):
    finders = CountyFinder(database, 2024), TownFinder(database, 2024)
    return setting_tables(settings, ["99"], *finders)


@pytest.mark.parametrize(
    ("town", "code"),
    [
        ("town: 9920000", "9920000"),
        ("town: saint anne", "9930000"),
        ("town: City of Union", "9910000"),
        ("town: Union township", "9920000"),
        ("town: Union, county: Elm", "9920000"),
    ],
)
def test_a_town_is_its_name_or_its_code(database, tmp_path, town, code):
    settings = written(tmp_path, f"adjustments: {{capacities: [{{{town}, population: 500}}]}}")
    assert [row["place_fips"] for row in tables(database, settings)["town_targets"]] == [code]


TARGET, CLOSURE = "year: 2040, population: 500", "year: 2030, people: -5, type: college"


@pytest.mark.parametrize(
    ("entries", "why"),
    [
        (f"targets: [{{town: Spam, {TARGET}}}]", '"Spam" is not a town in this build'),
        (f"targets: [{{town: 9999990, {TARGET}}}]", "is not a town in this build"),
        (f'targets: [{{town: "{MARKUP}", {TARGET}}}]', "is not a town in this build"),
        (f'targets: [{{town: "a\\e[2J", {TARGET}}}]', "control character"),
        (f"targets: [{{town: ' ', {TARGET}}}]", '"town" is blank'),
        (f"targets: [{{town: Union, {TARGET}}}]", "may be Union city in Ash County (9910000) or"),
        (f"targets: [{{town: St. Anne, county: Elm, {TARGET}}}]", "is not in county 99003"),
        (f"targets: [{{town: Span, {TARGET}}}, {{town: 9940000, {TARGET}}}]", "given twice"),
        ("targets: [{town: Span, year: 2024, population: 9}]", "special_censuses"),
        ("capacities: [{population: 9}]", "town: this setting is required"),
        ("capacities: [{town: Span, population: -1}]", "population"),
        (f"capacities: [{{town: Span, {TARGET}}}]", '"year" is not a setting'),
        ("capacities: [{town: Span, population: 9}, {town: span, population: 8}]", "given twice"),
        (
            f"capacities: [{{town: Span, population: 499}}], targets: [{{town: Span, {TARGET}}}]",
            "is above its capacity of 499",
        ),
        (f"group_quarters: [{{{CLOSURE}}}]", "it needs a county, a town or both"),
        (
            f"group_quarters: [{{town: Span, {CLOSURE}}}]",
            "Ash County and Elm County. Add `county:`",
        ),
    ],
)
def test_a_bad_entry_is_refused_before_the_build(database, tmp_path, entries, why):
    with pytest.raises(InputError) as raised:
        tables(database, written(tmp_path, f"adjustments: {{{entries}}}"))
    assert why in str(raised.value)


def test_entries_reach_their_tables_and_the_list_of_settings_with_their_text(database, tmp_path):
    settings = written(
        tmp_path,
        f"""
        adjustments:
          targets: [{{town: Span, {TARGET}, reason: "{MARKUP}"}}]
          capacities: [{{town: Span, population: 600, reason: "{MARKUP}"}}]
          group_quarters: [{{town: St. Anne, {CLOSURE}, reason: "{MARKUP}"}}]""",
    )
    found = tables(database, settings)
    [closure] = found["adjustments"]
    assert (closure["county_fips"], closure["place_fips"]) == ("99001", "9930000")
    assert [row["reason"] for row in (closure, *found["town_targets"])] == [MARKUP] * 3
    listed = flat_settings(settings.model_dump(mode="json"))
    assert listed["adjustments.capacities.1"] == f"(town: Span; population: 600; reason: {MARKUP})"


def test_a_scenario_that_does_not_meet_the_targets_has_only_its_own(database, tmp_path):
    settings = written(
        tmp_path,
        """
        adjustments: {targets: [{year: 2040, population: 1}]}
        scenarios:
          high: {meets_targets: false, adjustments: {targets: [{year: 2050, population: 3}]}}""",
    )
    rows = tables(database, under_scenario(settings, "high"))["adjustments"]
    assert [row["year"] for row in rows] == [2050]


ABROAD = "international_migration: [{years: %s, people: %d}]"


@pytest.mark.parametrize(
    ("entries", "note"),
    [
        (ABROAD % (2030, 5), None),
        (ABROAD % (2030, 0), "changes nothing: its change in international migration is of no"),
        (
            ABROAD % (2061, 5),
            "changes nothing: its change in international migration has years past",
        ),
        (ABROAD % ("2024-2025", 5), "applies only in part"),
        (f"targets: [{{town: Span, {TARGET}}}]", "changes nothing: its targets and capacities for"),
    ],
)
def test_a_scenario_is_said_to_change_nothing_only_if_it_does_not(
    database, tmp_path, entries, note
):
    settings = written(tmp_path, f"scenarios: {{low: {{adjustments: {{{entries}}}}}}}")
    assert [note in found for found in idle_notes(database, settings)] == [True] * bool(note)


def test_check_says_that_lower_fertility_changes_nothing_without_ages(folder, tmp_path, capsys):
    written(
        tmp_path, "scenarios: {low: {adjustments: {fertility: [{years: 2030, multiplier: 0}]}}}"
    )
    assert main(["check", str(folder), "--config", str(tmp_path / "censal.yml")]) == 0
    said = "The scenario low changes nothing: its change in fertility needs population by age"
    assert said in capsys.readouterr().out
