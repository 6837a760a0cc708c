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
        ("town_ages", ["towns", "--published", "."], "towns"),
        ("enrollment", [".", "--fit", "CT", "ct.yml", "--score", "NC", "nc.yml"], "ct.yml"),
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
    sizes, growth = pd.Series([320, 4_000, 30_000]), pd.Series([0.99, 1.01, 1.05])
    places = pd.DataFrame(
        {f"known{year}": sizes * growth ** (year - 2010) for year in range(2010, 2020)}
        | {f"later{year}": sizes for year in towns.OUTCOMES}
        | {"closed2009": 0.8 * sizes}
    ).round()
    places = places.assign(county="99001", scale=1.0, has_true_remainder=True)
    places.index = pd.Index(["9900100", "9900200", "9900300"], name="place_fips")
    years = pd.Series(range(2009, 2025))
    counties = pd.DataFrame({"year": years, "population": 80_000 + 2_000 * (years - 2009)}).assign(
        county_fips="99001",
        kind=(years > 2019).map({False: "estimate", True: "projection"}),
        lower_80=104_000,
        upper_80=117_000,
    )
    rows = towns.trials(places, counties, counties).assign(group=0)
    rows["lead"] = rows.yearly_leads.map(towns.steady_lead)

    constants = pd.read_csv(towns.SEED).iloc[0].to_dict()
    mart = towns.projected(rows)
    assert len(mart) == 4
    assert mart.population.to_numpy() == pytest.approx(towns.project(rows, constants), abs=2)
