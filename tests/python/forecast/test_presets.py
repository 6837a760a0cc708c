from typing import get_args

import pytest

from censal.cli import main
from censal.settings import Settings, load_settings
from censal.settings.presets import Preset


@pytest.mark.parametrize(
    ("preset", "mortality_years"), list(zip(get_args(Preset), (15, 10, 7), strict=True))
)
def test_a_preset_sets_methods_and_windows_but_no_years_or_adjustments(preset, mortality_years):
    settings = load_settings(preset=preset)
    assert (settings.forecast_rule, settings.mortality_years) == ("lowest_mape", mortality_years)
    assert (settings.launch_year, settings.horizon_year) == (None, None)
    assert settings.adjustments == Settings().adjustments


def test_a_setting_beats_the_preset_even_when_a_flag_names_it(tmp_path):
    (tmp_path / "censal.yml").write_text("preset: osbm-2017\nfertility_years: 4\nmortality_years:")
    assert load_settings([tmp_path]).mortality_years == 7
    settings = load_settings([tmp_path], preset="osbm-2025")
    assert (settings.fertility_years, settings.mortality_years) == (4, 15)
    assert settings.forecast_first_year is None


@pytest.mark.parametrize("command", ["build", "check", "backtest"])
def test_an_unknown_preset_is_refused_with_the_nearest(tmp_path, capsys, command):
    assert main([command, str(tmp_path), "--preset", "osbm2020"]) == 2
    assert '"osbm2020" is not a choice. Did you mean "osbm-2020"?' in capsys.readouterr().err


def test_a_choice_of_indicators_under_a_preset_is_fitted(tmp_path):
    assert load_settings(preset="osbm-2025").coefficients == "published"
    (tmp_path / "censal.yml").write_text("preset: osbm-2025\nindicators: [registered_voters]")
    assert load_settings([tmp_path]).coefficients == "fitted"
