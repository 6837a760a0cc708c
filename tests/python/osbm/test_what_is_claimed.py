"""What a release and the page on OSBM's methods say of them is true."""

import re
from typing import get_args

import pytest
import yaml

from censal.project import PROJECT
from censal.release.wording import methods
from censal.settings import Settings, load_settings
from censal.settings.presets import Preset, preset_values
from censal.settings.tables import setting_tables
from support.models import Models, model_files, seed_types

PAGE = (PROJECT / "docs/methods/osbm.md").read_text(encoding="utf-8")
NAMED = set(re.findall(r"`([^`]+)`", PAGE))
PRESET_VALUES = [item for name in get_args(Preset) for item in preset_values(name).items()]


def test_every_model_setting_test_table_and_fallback_on_the_page_exists():
    sources = "".join(path.read_text("utf-8") for path in (PROJECT / "tests/python").rglob("*.py"))
    known = {
        *model_files(),
        *seed_types(),
        *Settings.model_fields,
        *Models().frame("fallback_messages").fallback,
        *re.findall(r"^def (test_\w+)", sources, flags=re.MULTILINE),
        "examples",
    }
    names = {name for name in NAMED if re.fullmatch(r"\w+", name)}
    assert len(names) > 100
    assert names - known == set()


def test_the_page_gives_each_value_that_a_preset_sets_and_no_other():
    stated = [item for name in NAMED if ": " in name for item in yaml.safe_load(name).items()]
    assert [item for item in PRESET_VALUES if item not in stated] == []
    assert [name for name, value in stated if (name, value) not in PRESET_VALUES] == ["indicators"]


def test_a_default_release_does_not_claim_osbms_methods(sample_build):
    footer = (sample_build / "release/report.html").read_text("utf-8").split("<footer>")[1]
    assert "own methods, which build on" in footer
    assert "published methods" not in footer.split("</footer>")[0]


def test_a_preset_is_named_with_the_settings_that_overrule_it():
    assert "preset osbm-2020" in methods(Settings(preset="osbm-2020"))
    assert "other values" not in methods(Settings(preset="osbm-2020", composite_weight=0.5))
    overruled = Settings(preset="osbm-2020", forecast_rule="combined", horizon_year=2040)
    assert "with other values for forecast_rule." in methods(overruled)


@pytest.mark.parametrize("vintage", [2017, 2020, 2025])
def test_each_example_names_twelve_counties_which_reach_sql_as_codes(vintage):
    settings = load_settings(config=PROJECT / f"examples/osbm-{vintage}.yml")
    rows = setting_tables(settings, ["37"], lambda name, _: f"code of {name}")["settings"]
    codes = [row["value"] for row in rows if row["name"] == "institutional_counties"]
    assert len(codes) == 12
    assert "code of New Hanover" in codes
