"""Scenarios' names and entries are checked before anything is built, and so is their mart."""

import pytest

from censal.cli import main
from support.models import Models

LOW = "{adjustments: {fertility: [{years: 2030, multiplier: 0.8}]}}"


@pytest.mark.parametrize(
    ("scenarios", "message"),
    [
        (f"{{Baseline: {LOW}}}", "the name of the release's own series"),
        (f"{{low: {LOW}, LOW: {LOW}}}", '"LOW" is given twice'),
        (f'{{"a\\nb": {LOW}}}', "cannot name a scenario"),
        ("{low: {}}", '"low" has no adjustments'),
        ("{low: {fertility: []}}", '"fertility" is not a setting'),
        (f"{{low: {LOW.replace('0.8', '-1')}}}", "scenarios, low, adjustments, fertility, entry 1"),
        (f"{{low: {LOW.replace('years', 'counties: Oz, years')}}}", 'Scenario "low": Settings'),
    ],
)
def test_a_bad_scenario_is_named(tmp_path, capsys, scenarios, message):
    (tmp_path / "county_totals.csv").write_text("county_fips,year,population\n99001,2024,10\n")
    (tmp_path / "censal.yml").write_text(f"scenarios: {scenarios}")
    assert main(["check", str(tmp_path)]) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("runs", "broken_years"),
    [
        ({2024: 10, 2025: 12}, []),
        ({2024: 10}, [2025]),
        ({2024: 9, 2025: 12}, [2024]),
        ({2024: 10, 2025: -1}, [2025]),
        ({2024: 10, 2025: 12, 2026: 12}, [2026]),
    ],
)
def test_the_data_test_finds_a_scenario_with_a_hole_or_another_past(runs, broken_years):
    county = {"county_fips": "99001"}
    own = county | {"state_fips": "99", "county_name": "Ash", "population": 10}
    models = Models().give(
        "county_population",
        [own | {"year": 2024, "kind": "estimate"}, own | {"year": 2025, "kind": "projection"}],
    )
    rows = [county | {"scenario": "low", "year": y, "population": n} for y, n in runs.items()]
    found = models.give("scenario_runs", rows).frame(
        "scenarios_are_whole_and_start_from_the_estimates"
    )
    assert found.year.tolist() == broken_years
