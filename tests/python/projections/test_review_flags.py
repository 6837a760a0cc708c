"""Flags on projections, and the setting that accepts a flag."""

import re
from typing import get_args

import duckdb
import pytest

from censal.builds.loading import stage, stage_settings
from censal.errors import InputError
from censal.project import SAMPLE
from censal.release.summary import summarise_release
from censal.settings import Settings, load_settings
from censal.settings.accepted_flags import Flag
from support.models import Models, model_files
from support.tables import grid

TOWN = {"town_fips": "9900100", "place_fips": "9900100", "county_fips": "99001", "share": 1.0}


def path(launch, past, future, years):
    return [
        {"year": year, "population": launch + (year - 2024) * (past if year <= 2024 else future)}
        for year in years
    ]


def flags(county=(50_000, 0, 0), town=(1_000, 0, 0)):
    """A county and a town, each as its people in 2024 and its yearly change before and after."""
    past, future = range(2014, 2025), range(2025, 2045)
    others = (5_000_000, 0, 0)

    def counties(years):
        both = (("99001", county), ("99003", others))
        return [row | {"county_fips": c} for c, trend in both for row in path(*trend, years)]

    models = (
        Models(horizon_year=2044)
        .give("int_county_estimates__totals", counties(past))
        .give("int_projections__totals", counties(future))
        .give(
            "int_municipal__wholes", [TOWN | r | {"series": "standard"} for r in path(*town, past)]
        )
        .give("int_municipal__members", [TOWN])
        .give("int_municipal_projections__paths", [TOWN | row for row in path(*town, future)])
    )
    figures = dict.fromkeys(("year", "rate", "first_year", "lowest", "highest"), 0)
    models.give("int_projections__unprecedented_migration", [figures | {"county_fips": "99003"}])
    found = models.frame("int_review__projections").query("county_fips != '99003'")
    return {row.flag: round(row.value, 2) for row in found.itertuples()}


@pytest.mark.parametrize(
    ("trends", "expected"),
    [
        ({}, {}),
        ({"county": (50_000, -110, 110)}, {"trend_reversed": 2.2}),
        ({"county": (50_000, -110, 90)}, {}),
        ({"county": (50_000, 500, 200)}, {"step_at_launch": 0.4}),
        ({"county": (50_000, 500, 300)}, {}),
        ({"town": (1_000, 50, 50)}, {"town_doubles": 100}),
        ({"town": (1_000, 49, 49)}, {}),
        ({"town": (400, 20, 20)}, {}),
        ({"town": (1_000, -30, -30)}, {"town_halves": -60}),
        ({"town": (8_000, 0, 120)}, {"step_at_launch": 1.5}),
    ],
)
def test_each_flag_is_raised_past_its_limit_and_not_before(trends, expected):
    assert flags(**trends) == expected


def test_an_entry_accepts_its_own_area_kind_and_year_and_an_idle_one_is_recorded(sample_build):
    models = Models().reuse(sample_build)
    raised = grid(
        state_fips="99", county_fips=["99001", "99003"], year=[2022, 2023], flag="unusual_change"
    )
    models.give("int_county_estimates__review", [r | {"value": 1, "reason": "R"} for r in raised])
    entries = [
        ("99001", "unusual_change", None, "Every year"),
        ("99001", "unusual_change", 2023, "<b>{year}</b>"),
        ("99003", "negative_slope", None, "Idle"),
    ]
    columns = ("area_fips", "flag", "year", "note")
    models.give("accepted_flags", [dict(zip(columns, entry, strict=True)) for entry in entries])
    del models.built["review_flags"], models.built["fallbacks"]

    assert models.query(
        """select county_fips, year, is_accepted, note from {{ ref('review_flags') }}
        where reason = 'R' order by all"""
    ) == [
        ("99001", 2022, True, "Every year"),
        ("99001", 2023, True, "<b>{year}</b>"),
        ("99003", 2022, False, None),
        ("99003", 2023, False, None),
    ]
    [idle] = models.frame("fallbacks").query("step == 'review'").detail
    assert "negative_slope on Burgeon County (99003)" in idle


def test_the_summary_counts_open_flags(sample_release):
    count = len(duckdb.read_parquet(str(sample_release / "parquet/review_flags.parquet")))
    assert f"{count} still open, and 0 in accepted_flags" in summarise_release(sample_release)


@pytest.fixture(scope="module")
def accept():
    database = duckdb.connect()
    inventory, _ = stage(database, [SAMPLE], load_settings([SAMPLE]))
    database.execute("update inputs.municipalities set name = 'Burgeon town' where name ^@ 'Speck'")

    def accept(*areas):
        entries = [{"area": area, "flag": "trend_reversed", "note": "Seen"} for area in areas]
        stage_settings(database, inventory, Settings(accepted_flags=entries))
        return [
            code
            for (code,) in database.sql("select area_fips from inputs.accepted_flags").fetchall()
        ]

    return accept


def test_an_area_is_a_state_county_or_town(accept):
    state, county, town = accept("99", "Burgeon County", "quillhaven")
    assert (state, county, len(town)) == ("99", "99003", 7)


@pytest.mark.parametrize(
    ("areas", "message"),
    [
        (["Amberfeld"], 'is not a state, county or town in this build. Did you mean "Amberfold'),
        (["Burgeon"], r"may be Burgeon County \(99003\) or Burgeon town"),
        (["99003", "Burgeon County"], "entry 2: .* already has an entry"),
    ],
)
def test_an_unknown_ambiguous_or_repeated_area_is_refused(accept, areas, message):
    with pytest.raises(InputError, match=message):
        accept(*areas)


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("flag: trend_reverse, note: Seen", 'Did you mean "trend_reversed"'),
        ("flag: trend_reversed", "note: this setting is required"),
        ('flag: trend_reversed, note: "\\e[2J"', "control character"),
        ("flag: trend_reversed, note: Seen, year: ", '"year" is blank'),
    ],
)
def test_a_bad_entry_is_refused(tmp_path, entry, message):
    (tmp_path / "censal.yml").write_text(f"accepted_flags: [{{area: Hyde, {entry}}}]")
    with pytest.raises(InputError, match=message):
        load_settings([tmp_path])


def test_the_setting_knows_every_flag_that_a_model_raises():
    sql = "".join(path.read_text() for name, path in model_files().items() if "review" in name)
    choices = re.findall(r"('\w+'|if\([^()]*\)|case(?:(?!case).)*?end)\s+as flag", sql, re.DOTALL)
    assert set(re.findall(r"'([a-z]+_[a-z_]+)'", " ".join(choices))) == set(get_args(Flag))
