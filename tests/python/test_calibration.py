"""The scripts that measure accuracy name what they lack, and score the product's own models."""

import sys

import pandas as pd
import pytest

from support.calibration import script


@pytest.mark.parametrize(
    ("name", "arguments", "missing"),
    [
        ("forecast_accuracy", [".", "--published", "."], "state-office-projections.csv"),
        ("compare_osbm", [".", "."], "osbm-vintage-2025.csv"),
        ("compare_nation", [".", "."], "population.duckdb"),
        ("households", ["counts.csv"], "counts.csv"),
        ("town_projections", ["places.csv", "2009.csv", "."], "places.csv"),
    ],
)
def test_a_missing_file_is_named(name, arguments, missing, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "argv", [name, *arguments])
    with pytest.raises(SystemExit) as stop:
        script(name).run(script(name).main)
    assert stop.value.code == 2
    assert capsys.readouterr().err.startswith(f"{missing}: there is no such file.")


def test_the_town_rule_that_is_fitted_is_the_one_that_the_models_run():
    towns = script("town_projections")
    places = pd.DataFrame(
        {"county": "99001", "scale": 1.0, "past_decade": [0.9, 1.1, 1.6]}
        | {"known2010": [320, 4_000, 30_000], "known2019": [300, 4_300, 45_000], "later2024": 1},
        index=pd.Index(["9900100", "9900200", "9900300"], name="place_fips"),
    )
    counties = pd.DataFrame(
        [
            (2009, "estimate", 80_000, None, None),
            (2019, "estimate", 100_000, None, None),
            (2024, "projection", 110_000, 104_000, 117_000),
        ],
        columns=["year", "kind", "population", "lower_80", "upper_80"],
    ).assign(county_fips="99001")
    rows = towns.trials(places, counties).reset_index().assign(group=0)

    constants = pd.read_csv(towns.SEED).iloc[0].to_dict()
    mart = towns.projected(rows)
    assert len(mart) == 3
    assert mart.population.to_numpy() == pytest.approx(towns.project(rows, constants), abs=2)
