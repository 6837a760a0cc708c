"""The 2019 estimates of real towns, against the 2020 census."""

import shutil

import pandas as pd
import pytest

from censal.project import REFERENCE
from censal.settings import Settings
from support.calibration import script
from support.paths import DATA, needs_real_data

pytestmark = needs_real_data


def test_the_2019_estimates_beat_the_bureaus(tmp_path):
    shutil.copy(DATA / "towns" / "sub-est2019_37.csv", tmp_path)
    folders = [DATA / "federal", DATA / "nc-municipal", tmp_path]
    errors = script("score_municipal_estimates").town_errors(folders, Settings(states=("NC",)))
    errors = errors.abs()

    assert errors["censal"].count() == 550
    assert errors["censal"].mean() < errors["bureau"].mean()
    # Both were worked out apart from this project.
    assert errors["constant_share"].mean() == pytest.approx(12.8, abs=0.1)
    assert errors["bureau"].mean() == pytest.approx(11.4, abs=0.1)


def test_the_constants_are_those_that_the_calibration_fits():
    calibration = script("fit_partitioned_change")
    fitted = calibration.fit(calibration.core_rates(DATA / "nc-municipal"))
    assert pd.read_csv(REFERENCE / "partitioned_change.csv").iloc[0].to_dict() == fitted
