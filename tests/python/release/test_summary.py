"""What a build prints: its progress, and the summary of its release."""

import io
import re
import sys

import pytest

from censal.console.progress import Progress
from censal.release import publish
from censal.release.advice import fallbacks, tasks
from censal.release.opening import reading
from censal.release.summary import summarise_release
from support.builds import open_marts
from support.releases import made_up_build

# One state, in which all that can go wrong has, at length.
TROUBLE = """
    delete from state_population where state_fips != '10';
    insert into fallbacks by name
    select '10' as state_fips, '10001' as county_fips, step, fallback,
        repeat('Something ' || chr(27) || '[2J went wrong. ', 30) as detail
    from main.fallback_messages where cause is null and step != 'inputs';
    insert into fallbacks by name
    select 'inputs' as step, 'unrecognised' as fallback, repeat('x', 40) || range || ': ?' as detail
    from range(50);
    insert into scenario_population
    select series.* replace (scenario || range as scenario)
    from scenario_population as series, range(5)"""


def test_a_state_takes_25_lines_however_much_went_wrong_and_verbose_has_the_rest(tmp_path):
    build = made_up_build(tmp_path / "work", TROUBLE, states=["10"])
    build.inventory.states = ("10",)
    publish(build, tmp_path / "release")
    summary, whole = (summarise_release(tmp_path / "release", each) for each in (False, True))
    *lines, where = summary.splitlines()
    assert len(lines) < 25
    assert max(map(len, lines)) <= 100
    assert str(tmp_path / "release") in where
    assert "Worth doing next" in summary
    assert "and 48 more" in " ".join(summary.split())
    assert "\x1b" not in summary + whole
    for rest in ("town_group_quarters_inferred", "municipal_estimates", "x49", "Scenario low4"):
        assert rest in whole
        assert rest not in summary


def test_the_summary_has_the_totals_what_is_missing_and_the_publishers_notice(made_up_release):
    summary = summarise_release(made_up_release)
    with open_marts(made_up_release) as db:
        totals = db.sql("""select population from state_population
            where state_fips = '10' and year in (2022, 2030, 2031) order by year""").fetchall()
    row = re.search("^Delaware.*", summary, re.MULTILINE)[0].split()
    assert row == ["Delaware", "3", "2", *(f"{people:,}" for (people,) in totals)]
    assert "Age and sex detail" in summary.partition("Left out")[2]
    assert "not read: data/notes.csv." in summary
    assert "Adopted <i>May 4</i>" in summary
    assert "not official" not in summary


def test_what_several_states_lack_is_said_once_with_their_names(tmp_path):
    change = """insert into fallbacks by name
        select unnest(['50', '10']) as state_fips, 'county_estimates' as step,
            'no_composite' as fallback, 'No composite.' as detail"""
    publish(made_up_build(tmp_path / "work", change), tmp_path / "release")
    left_out = summarise_release(tmp_path / "release", True).partition("Worth doing next")[0]
    assert re.findall(".*No composite.*", left_out) == ["  - Delaware, Vermont: No composite."]


def test_tasks_are_ranked_by_the_people_whom_they_touch(made_up_release):
    with reading(made_up_release) as release:
        ranked = tasks(release, fallbacks(release))
        [(everyone, delaware)] = release.rows("""select sum(population),
            sum(population) filter (state_fips = '10') from county_population where year = 2022""")
    assert ranked[0].people == everyone
    # The towns have two parts each, of 210 and of 110 people.
    assert [(task.people, *task.cause.split()[:3]) for task in ranked[-4:]] == [
        (delaware, "A", "model", "life"),
        (420, "1", "town:", "Years"),
        (220, "1", "figure", "in"),
        (None, "data/notes.csv:", "No", "reader"),
    ]


def test_ties_are_broken_and_what_no_figure_rests_on_comes_after_the_rest(tmp_path):
    """All are for the whole state, whose made-up estimates start in 2020 and use no indicators."""
    change = """
        delete from fallbacks;
        insert into fallbacks by name
        select '10' as state_fips, step, fallback, fallback as detail, year
        from main.fallback_messages inner join (values
            ('age_carried', null), ('annexed_population_unknown', 2010),
            ('town_group_quarters_inferred', 2020), ('town_without_bureau_estimate', null),
            ('older_census_as_base', 2010), ('indicator_carried', 2022), ('age_interpolated', null)
        ) as given (fallback, year) using (fallback)"""
    publish(made_up_build(tmp_path / "work", change), tmp_path / "release")
    with reading(tmp_path / "release") as release:
        ranked = [task for task in tasks(release, fallbacks(release)) if "_" in task.cause]
    assert [(task.cause, task.people > 0) for task in ranked] == [
        ("older_census_as_base", True),
        ("town_without_bureau_estimate", True),
        ("town_group_quarters_inferred", True),
        ("age_carried", True),
        ("annexed_population_unknown", False),
        ("indicator_carried", False),
        ("age_interpolated", False),
    ]
    assert "indirectly  indicator_carried" in summarise_release(tmp_path / "release", True)


class Terminal(io.StringIO):
    def isatty(self):
        return True


def shown_on(stream, monkeypatch):
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setenv("TERM", "xterm")
    with pytest.raises(KeyError), Progress() as progress:
        progress.step("Building")
        for done in range(1, 9):
            progress.count(done, 8, "towns")
        raise KeyError
    return stream.getvalue()


def test_a_terminal_has_one_line_with_a_bar_and_the_stage_which_a_fault_clears(monkeypatch):
    shown = shown_on(Terminal(), monkeypatch)
    assert "\n" not in shown
    assert re.search(r"\r 50% \|.{16}\| .*Building: towns", shown)
    assert re.search(r"\r +\r$", shown)


def test_a_log_has_plain_lines(monkeypatch):
    lines = [line.partition(" s  ")[2] for line in shown_on(io.StringIO(), monkeypatch).split("\n")]
    assert lines == ["Building", *(f"  {n} of 8 models and tests" for n in (2, 4, 6, 8)), ""]
