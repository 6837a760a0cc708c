"""`censal explain`: finding the area, and what it says of it."""

import json
import re
import shutil

import pytest

from censal.cli import main
from censal.errors import InputError
from censal.release import publish
from censal.release.explain import finding
from censal.release.explain.finding import Area, find_area
from censal.release.explain.page import Page, Row
from support.builds import open_marts
from support.releases import made_up_build

AREAS = [
    Area("01000", "Alabama"),
    Area("01001", "Autauga County"),
    Area("35013", "Doña Ana County"),
    Area("37063", "Durham County"),
    Area("3719000", "Durham city", (("37063", "Durham County"), ("37183", "Wake County"))),
    Area("37091", "Hertford County"),
    Area("3730900", "Hertford", (("37143", "Perquimans County"),)),
    Area("3775000", "Winston-Salem city", (("37067", "Forsyth County"),)),
    Area("1234132", "Islamorada, Village of Islands village", (("12087", "Monroe County"),)),
    Area("4752006", "Nashville-Davidson metropolitan government (balance)", (("47037", "D"),)),
    Area("5544250", "Lincoln town", (("55001", "Adams County"),)),
    Area("5544275", "Lincoln town", (("55007", "Bayfield County"),)),
    Area("2339475", "Lincoln town", (("23019", "Penobscot County"),)),
]


@pytest.fixture
def find(monkeypatch):
    monkeypatch.setattr(finding, "_areas", lambda _: AREAS)
    return lambda text: find_area((), text).fips


@pytest.mark.parametrize(
    ("text", "fips"),
    [
        ("1001", "01001"),
        ("1", "01000"),
        ("al", "01000"),
        ("3719000", "3719000"),
        (" DONA  ANA", "35013"),
        ("durham county, NC", "37063"),
        ("Durham, Wake", "3719000"),
        ("Hertford town", "3730900"),
        ("Winston Salem", "3775000"),
        ("Islamorada, Village of Islands, Florida", "1234132"),
        ("Nashville-Davidson", "4752006"),
        ("Lincoln, Bayfield County, WI", "5544275"),
        ("Lincoln town, Maine", "2339475"),
    ],
)
def test_an_area_is_found_by_its_code_or_as_people_name_it(find, text, fips):
    assert find(text) == fips


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Durham", r"any of 2 areas(?s:.*)\(37063\)\n.*Wake County, NC \(3719000\)"),
        ("Lincoln town, WI", r"any of 2 areas(?s:.*)Adams County(?s:.*)Bayfield County"),
        ("Hertford", "any of 2 areas"),
        ("Autaga", r"Did you mean Autauga County, AL \(01001\)\?"),
        ("37999", "is not a state, county or town of this release. Give its name"),
        ("", "is not a state, county or town"),
    ],
)
def test_a_name_in_doubt_is_never_guessed(find, text, message):
    with pytest.raises(InputError, match=message):
        find(text)


@pytest.fixture
def run(capsys):
    def explain(*arguments):
        status = main(["explain", *map(str, arguments)])
        return status, "".join(capsys.readouterr())

    return explain


def numbers(text):
    return [int(n.replace(",", "")) for n in re.findall(r"^ *([+-]?[\d,]+)  ", text, re.MULTILINE)]


def test_a_town_has_its_steps_its_certified_figure_and_only_its_own_notes(made_up_release, run):
    status, text = run(made_up_release, "1000100")
    assert (status, numbers(text)) == (0, [216, 11, -7, 220])
    assert "Census of 2020" in text
    assert "weight 75%" in text
    assert "July 1, 2023: 222 (+2)" in text
    assert "Grew" in text
    assert "unknown building" not in text
    _, other = run(made_up_release, "1000200")
    assert "  - Years of unknown building take the mean of the known years.\n" in other
    assert "Grew" not in other


def test_a_step_names_its_files_and_a_projection_its_assumptions(made_up_release, run):
    assumed = "2025: times 0.5"
    _, text = run(made_up_release, "10003", "--year", 2026)
    assert re.search(r"Own trend.*\n +from data/county_totals.csv\n", text)
    assert "county_totals.csv" not in run(made_up_release, "Cedar", "--year", 2026)[1]
    assert assumed in text
    assert "Target in the state, 2030: 60,000 people. A <b>new</b> port" in text
    assert f"{43 + 44 + 45 + 46} births, {4 * 35} deaths" in text
    assert assumed not in run(made_up_release, "10003", "--year", 2024)[1]
    assert assumed not in run(made_up_release, "Ash", "--year", 2026)[1]


def test_a_towns_target_and_capacity_go_by_its_name_and_only_where_they_bear(tmp_path, run):
    target = """insert into assumptions by name
        select 'target' as component, '10' as state_fips, '1000100' as place_fips,
            'Elm' as place_name, 2030 as year, 300 as population, true as is_applied"""
    publish(made_up_build(tmp_path / "work", target), tmp_path / "release")
    town, state, county = (
        run(tmp_path / "release", area, "--year", 2026, "--verbose")[1]
        for area in ("1000100", "10", "10001")
    )
    for note in ("Target in Elm, 2030: 300 people.", "Capacity in =1+1: 400 people. Built"):
        assert (note in town, note in state) == (True, True)
    assert "300 people" not in county


# A town with ten steps to its estimate, and with a great deal to say of it.
CROWDED = """
    delete from explanations where area_fips = '1000100' and year = 2022;
    insert into explanations by name
    select area_type, '1000100' as area_fips, 2022 as year, 2020 as base_year, step_order, step,
        label as step_name, 100000 + step_order as people
    from main.explanation_steps where area_type = 'municipality' and step_order < 13;
    insert into review_flags
    select flags.* replace (repeat('It grew. ', 30) || 'Flag ' || range as reason)
    from review_flags as flags, range({flags})"""


@pytest.mark.parametrize("flags", [0, 12])
def test_a_crowded_figure_fits_on_a_screen_with_every_step_and_verbose_has_the_rest(
    tmp_path, run, flags
):
    publish(made_up_build(tmp_path / "work", CROWDED.format(flags=flags)), tmp_path / "release")
    text, whole = (run(tmp_path / "release", "1000100", *more)[1] for more in ([], ["--verbose"]))
    assert len(text.splitlines()) < 24
    assert max(map(len, text.splitlines())) <= 80
    assert numbers(text)[:-1] == [100_000 + order for order in (1, *range(4, 13))]
    assert "Flagged for review" in text
    assert ("--verbose" in text) == bool(flags)
    assert " ".join(whole.split()).count("Flag ") == flags


def test_files_are_gathered_below_where_each_step_has_no_room_for_its_own():
    steps = [Row("+1", "Step", "Its meaning.", [f"{n}.csv", "all.csv"]) for n in range(10)]
    page = Page("Title", steps, Row("10", "Total"), [], {"Fallbacks": ["One."]})
    assert page.whole().count("from ") == 10
    assert "Input files: 0.csv, 1.csv" in page.fitted()
    assert page.fitted().endswith("9.csv, all.csv\n\nFallbacks:\n  - One.")


@pytest.mark.parametrize("year", [2015, 2024, 2060])
def test_the_samples_state_is_the_sum_of_its_steps(sample_release, run, year):
    *steps, total = numbers(run(sample_release, "99", "--year", year)[1])
    with open_marts(sample_release) as db:
        published = db.sql(f"select population from state_population where year = {year}")
        assert [(sum(steps),)] == [(total,)] == published.fetchall()


def test_a_year_or_a_release_with_no_explanation_says_what_to_do(made_up_release, run, tmp_path):
    status, text = run(made_up_release, "Ash", "--year", 2090)
    assert (status, text.partition(" has ")[2]) == (
        2,
        "no figure for 2090. Give a --year from 2020 to 2031.\n",
    )
    assert "is not a release" in run(tmp_path, "Ash")[1]

    older = shutil.copytree(made_up_release, tmp_path / "older")
    package = json.loads((older / "datapackage.json").read_text())
    del package["censal"]["files"]["parquet/explanations.parquet"]
    (older / "datapackage.json").write_text(json.dumps(package))
    status, text = run(older, "Ash")
    assert status == 2
    assert "no mart `explanations`" in text
