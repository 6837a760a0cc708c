"""`censal diff`, on two releases whose differences are known."""

import json
import re
import shutil

import pytest

from censal.cli import main
from censal.release import publish_tables
from censal.release.settings_list import flat_settings
from support.builds import open_marts
from support.releases import made_up_build, tiny_build

# 500 more people move to Ash County in 2025, a town gains 12, and Vermont is dropped.
SCENARIO = """
    update county_population set population = population + 500
    where county_fips = '10001' and year >= 2025;
    update components_of_change set net_migration = net_migration + 500
    where county_fips = '10001' and year = 2025;
    update municipality_estimates set population = population + 12
    where place_fips = '1000100' and year = 2021;
    delete from county_population where state_fips = '50';
    delete from review_flags;
"""
OLD_INPUTS = {"a/kept.csv": "1", "a/edited.csv": "2", "a/dropped.csv": "3"}
NEW_INPUTS = {"b/moved.csv": "1", "b/edited.csv": "4", "b/fresh.csv": "5"}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("diff [it's]")
    adjustments = {"net_migration": [{"years": [2025], "multiplier": 1.5}]}
    old = made_up_build(folder / "a", inputs=OLD_INPUTS)
    new = made_up_build(
        folder / "b", SCENARIO, inputs=NEW_INPUTS, migration_years=5, adjustments=adjustments
    )
    publish_tables(old, folder / "old")
    publish_tables(new, folder / "new")
    return folder


@pytest.fixture
def diff(capsys):
    def sections(old, new):
        """Each section's rows of cells, by its heading."""
        assert main(["diff", str(old), str(new)]) == 0
        blocks = [block.splitlines() for block in capsys.readouterr().out.split("\n\n")]
        return {b[0]: [re.split(r"  +", line.strip()) for line in b[3:]] for b in blocks}

    return sections


def test_it_names_the_settings_inputs_and_marts_that_changed(folder, diff):
    sections = diff(folder / "old", folder / "new")
    assert sections["Settings that changed"] == [
        ["migration_years", "10", "5"],
        ["adjustments.net_migration.1", "(unset)", "(years: 2025; multiplier: 1.5)"],
    ]
    assert sections["Inputs that changed"] == [
        ["a/dropped.csv", "removed"],
        ["b/edited.csv", "changed"],
        ["b/fresh.csv", "added"],
    ]
    marts = {row[0]: row[1] for row in sections["Marts that changed"]}
    assert (marts["components_of_change"], marts["review_flags"]) == ("changed", "removed")
    assert "population_by_age_sex" not in marts
    assert "Counties only in the old release, and not compared: 50001." in sections


def test_it_finds_the_changes_by_county_year_and_component(folder, diff):
    with open_marts(folder / "old") as db:
        [(county, shared)] = db.sql("""
            select sum(population) filter (county_fips = '10001'), sum(population)
            from county_population where year = 2025 and state_fips != '50'""").fetchall()
    sections = diff(folder / "old", folder / "new")

    def sides(people):
        return [f"{people:,}", f"{people + 500:,}", "+500", f"+{500 / people:.2%}"]

    side_by_side = sections["Population of the counties in both, side by side"]
    assert [row[0] for row in side_by_side] == ["2015", "2020", "2022", "2025", "2030", "2031"]
    assert [row[3] for row in side_by_side] == ["0", "0", "0", "+500", "+500", "+500"]
    assert side_by_side[3] == ["2025", *sides(shared)]
    assert sections["Largest changes by year, in the sum of those counties"][0] == side_by_side[3]
    assert sections["Largest changes by county, in people, each in the year of its largest"] == [
        ["10001", "Ash County", "2025", *sides(county)]
    ]
    components = sections["Components of change, summed over the counties and years in both"]
    assert {r[0]: r[-1] for r in components} == {
        "births": "0",
        "deaths": "0",
        "net migration": "+500",
    }
    [row] = sections["Largest changes by county, year and component"]
    assert [*row[:4], row[-1]] == ["10001", "Ash County", "2025", "net migration", "+500"]
    [row] = sections["Largest changes by municipality, each in the year of its largest"]
    assert [*row[:3], row[-1]] == ["1000100", "=1+1", "2021", "+12"]


def test_a_release_does_not_differ_from_itself(folder, diff):
    assert list(diff(folder / "old", folder / "old"))[1:] == [
        f"{things} that changed: none." for things in ("Settings", "Inputs", "Marts")
    ]


def test_releases_with_no_mart_in_common_are_still_compared(folder, diff, tmp_path):
    publish_tables(tiny_build(tmp_path / "work"), tmp_path / "tiny")
    assert ["tiny", "added", "1"] in diff(folder / "old", tmp_path / "tiny")["Marts that changed"]


def from_a_later_censal(release):
    package = json.loads((release / "datapackage.json").read_text())
    package["censal"]["format_version"] = 2
    (release / "datapackage.json").write_text(json.dumps(package))


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (shutil.rmtree, "no such folder"),
        (lambda release: (release / "datapackage.json").write_text("[]"), "is not a release"),
        (lambda release: (release / "parquet/fallbacks.parquet").write_text(""), "damaged"),
        (from_a_later_censal, "its format is version 2"),
    ],
)
def test_what_is_no_release_is_bad_input(folder, tmp_path, capsys, spoil, message):
    spoil(shutil.copytree(folder / "old", tmp_path / "spoilt"))
    assert main(["diff", str(folder / "old"), str(tmp_path / "spoilt")]) == 2
    assert message in capsys.readouterr().err


def test_a_long_run_of_years_is_shown_as_it_is_written():
    settings = {"run": [2026, 2027, 2028, 2029], "gap": [2026, 2027, 2028, 2030]}
    assert flat_settings(settings) == {"run": "2026-2029", "gap": "2026, 2027, 2028, 2030"}
