"""`censal diff`, on two releases whose differences are known."""

import json
import re
import shutil
from decimal import Decimal

import duckdb
import pyarrow.parquet as pq
import pytest

from censal.cli import main
from censal.release import publish_tables
from censal.release.diff import large_moves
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
        return {
            heading: [
                re.split(r"  +", line.strip())
                for line in lines[0 if heading == "Not compared" else 2 :]
            ]
            for heading, *lines in blocks
        }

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
    assert sections["Not compared"] == [
        ["- Counties' population, counties only in the old release: Cedar County."]
    ]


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
    assert [*row[:3], row[-2]] == ["1000100", "=1+1", "2021", "+12"]


def changed(folder, tmp_path, **marts):
    """A copy of the old release, with each mart replaced by a query on it, or else removed."""
    release = shutil.copytree(folder / "old", tmp_path / f"copy-{len(list(tmp_path.iterdir()))}")
    package = json.loads((release / "datapackage.json").read_text())
    for mart, query in marts.items():
        name = f"parquet/{mart}.parquet"
        del package["censal"]["files"][name]
        if query:
            rows = pq.read_table(release / name)  # noqa: F841
            pq.write_table(duckdb.sql(query).to_arrow_table(), release / name)
            package["censal"]["files"][name] = "edited"
    (release / "datapackage.json").write_text(json.dumps(package))
    return release


def plus(people, where, column="population"):
    return f"select * replace ({column} + if({where}, {people}, 0) as {column}) from rows"


def test_it_sees_a_change_in_every_kind_of_figure(folder, diff, tmp_path):
    new = changed(
        folder,
        tmp_path,
        municipality_projections=plus(900, "place_fips = '1000200' and year = 2030"),
        municipal_projections=plus(-8, "place_fips = '1099990' and county_fips = '10001'"),
        county_households=plus(70, "county_fips = '10001' and year = 2026", "households"),
        scenario_population=plus(-60, "scenario = 'low' and county_fips = '10001' and year = 2027"),
        population_by_age_sex=plus(3, "county_fips = '10001' and age > 98 and sex = 'male'"),
        municipality_population_by_age_sex=plus(5, "age_from = 20 and sex = 'male'"),
        area_population=plus(40, "year = 2028"),
        district_enrollment=plus(30, "year = 2029", "pupils"),
        enrollment_projections=plus(30, "year = 2029 and grade = 0", "pupils"),
    )
    sections = diff(folder / "old", new)
    ash, district = ["10001", "Ash County"], '+Río "Unified" #1'
    found = {
        heading.removeprefix("Largest changes "): [[*row[:-4], row[-2]] for row in rows]
        for heading, rows in sections.items()
        if heading.startswith("Largest")
    }
    [[code, _, *rest]] = found.pop("by municipality, each in the year of its largest")
    assert [code, *rest] == ["1000200", "2030", "launch year", "+900"]
    assert found == {
        "in municipal parts and remainders": [
            ["1099990 10001", "Unincorporated, Ash County", "2023", "launch year", "-8"]
        ],
        "in households and homes needed": [[*ash, "2026", "households", "+70"]],
        "in scenarios": [[*ash, "2027", "low", "-60"]],
        "in counties' ages": [[*ash, "2018", "male", "85+", "+6"]],
        "in municipalities' ages": [["1000100", "=1+1", "2020", "male", "20-24", "+5"]],
        "in custom areas' population": [["@Water & <b>Sewer</b>", "2028", "+40"]],
        "in districts' enrollment": [[district, "2029", "+30"]],
        "in districts' enrollment by grade": [[district, "2029", "K", "+30"]],
    }
    compared = {name: rest for name, *rest in sections["Figures compared"]}
    assert compared["Municipalities' population"] == ["2020-2031", "2", "1"]
    assert compared["Counties' population"] == ["2015-2031", "5", "0"]


def test_it_says_what_it_could_not_compare_and_never_that_it_is_unchanged(folder, diff, tmp_path):
    new = changed(
        folder,
        tmp_path,
        municipality_projections=None,
        county_households=None,
        scenario_population="from rows where scenario != 'low'",
    )
    sections = diff(folder / "old", new)
    assert [line for [line] in sections["Not compared"]] == [
        "- Municipalities' population, years only in the old release: 2023-2031.",
        "- Households and homes needed: only in the old release.",
        "- Scenarios, scenarios only in the old release: low.",
    ]
    assert not [heading for heading in sections if heading.startswith("Largest")]
    assert "Households and homes needed" not in str(sections["Figures compared"])


def test_a_year_that_was_projected_is_compared_with_its_estimate(folder, diff, tmp_path):
    # The town was projected to have 226 people in 2023.
    estimated = """from rows union all by name select '1000100' as place_fips, '=1+1' as place_name,
        2023 as year, 'standard' as series, 300 as population"""
    later = "from rows where year > 2023"
    new = changed(
        folder, tmp_path, municipality_estimates=estimated, municipality_projections=later
    )
    [row] = diff(folder / "old", new)[
        "Largest changes by municipality, each in the year of its largest"
    ]
    assert row[2:] == ["2023", "launch year", "226", "300", "+74", "+32.74%"]


def test_the_empty_files_of_init_are_no_change_until_they_are_filled(folder, diff, tmp_path):
    def with_births(sha256, tables):
        release = changed(folder, tmp_path)
        package = json.loads((release / "datapackage.json").read_text())
        births = {"name": "a/births.csv", "sha256": sha256, "taken_for": "input table births"}
        package["censal"]["inputs"].append(births | {"tables": tables})
        (release / "datapackage.json").write_text(json.dumps(package))
        return release

    empty, filled = with_births("8", []), with_births("9", ["births"])
    assert "Inputs that changed: none." in diff(folder / "old", empty)
    assert diff(empty, filled)["Inputs that changed"] == [["a/births.csv", "added"]]


def test_a_users_own_model_counts_among_the_inputs(folder, diff, tmp_path):
    new = changed(folder, tmp_path)
    package = json.loads((new / "datapackage.json").read_text())
    package["censal"]["own_models"] = [{"name": "models/seats.sql", "sha256": "7"}]
    (new / "datapackage.json").write_text(json.dumps(package))
    assert diff(folder / "old", new)["Inputs that changed"] == [["models/seats.sql", "added"]]


def test_a_setting_that_an_earlier_censal_lacked_is_no_change_at_its_default(
    folder, diff, tmp_path
):
    earlier = changed(folder, tmp_path)
    package = json.loads((earlier / "datapackage.json").read_text())
    del package["censal"]["settings"]["migration_years"]
    (earlier / "datapackage.json").write_text(json.dumps(package))
    _, settings, aside, *_ = diff(earlier, folder / "old")
    assert settings == "Settings that changed: none."
    assert aside.endswith("at their defaults: migration_years.")
    assert ["migration_years", "(unset)", "5"] in diff(earlier, folder / "new")[
        "Settings that changed"
    ]


def sized(mart, code, people):
    """The mart, in which one area has so many people in 2030."""
    area = f"year = 2030 and '{code}' = {'county' if len(code) == 5 else 'place'}_fips"
    return {mart: f"select * replace (if({area}, {people}, population) as population) from rows"}


@pytest.mark.parametrize(
    ("mart", "code", "before", "after", "limit", "status"),
    [
        ("county_population", "10001", 1000, 1023, "2.3", 0),
        ("county_population", "10001", 1000, 976, "2.3%", 1),
        ("county_population", "10001", 100, 101, "0", 1),
        ("municipality_projections", "1000100", 1000, 1051, "5", 1),
        ("municipality_projections", "1000100", 500, 999, "5", 0),
        ("municipality_projections", "1000100", 0, 1000, "500", 1),
    ],
)
def test_fail_over_fails_on_a_county_or_a_sizeable_town_that_moves_by_more(
    folder, tmp_path, capsys, mart, code, before, after, limit, status
):
    old, new = (changed(folder, tmp_path, **sized(mart, code, n)) for n in (before, after))
    assert main(["diff", str(old), str(new), "--fail-over", limit]) == status
    printed = capsys.readouterr()
    last = printed.out.split("\n\n")[-1]
    assert f"more than {limit.rstrip('%')}%: {status}." in last
    assert (code in last, "--fail-over" in printed.err) == (bool(status), bool(status))


def test_fail_over_fails_on_a_lost_county_but_not_on_a_new_one(folder):
    old, new = folder / "old", folder / "new"
    [lost] = large_moves(old, new, Decimal(50)).rows
    assert (lost[1], lost[-1]) == ("Cedar County", -1)
    assert large_moves(new, old, Decimal(50)).rows == []


@pytest.mark.parametrize("limit", ["-1", "nan", "inf", "five", "", "5,5", "<b>5</b>"])
def test_a_limit_that_is_no_percentage_is_bad_usage(folder, capsys, limit):
    assert main(["diff", str(folder / "old"), str(folder / "old"), f"--fail-over={limit}"]) == 2
    assert "is not a percentage" in capsys.readouterr().err


def test_a_release_does_not_differ_from_itself(folder, diff):
    assert list(diff(folder / "old", folder / "old"))[1:] == [
        f"{things} that changed: none." for things in ("Settings", "Inputs", "Marts")
    ]


def test_releases_with_no_mart_in_common_are_still_compared(folder, diff, tmp_path):
    publish_tables(tiny_build(tmp_path / "work"), tmp_path / "tiny")
    assert ["tiny", "added", "1"] in diff(folder / "old", tmp_path / "tiny")["Marts that changed"]
    assert main(["diff", str(folder / "old"), str(tmp_path / "tiny"), "--fail-over", "5"]) == 2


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
