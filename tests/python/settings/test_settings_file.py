"""Which file holds the settings, and numbers that were written in quotes."""

import pytest

from censal.cli import main
from censal.errors import InputError
from censal.settings import load_settings
from support.inputs import read, write


@pytest.mark.parametrize("name", ["censal.yaml", "censal.YML", "Censal.Yaml"])
def test_either_ending_is_read_in_any_case_and_init_adds_no_second_file(tmp_path, name):
    write(tmp_path, {name: "launch_year: 2022"})
    assert main(["init", str(tmp_path)]) == 0
    assert load_settings([tmp_path]).launch_year == 2022


def test_two_files_are_an_error_unless_one_is_chosen(tmp_path):
    write(tmp_path, {"censal.yml": "launch_year: 2021", "censal.yaml": "launch_year: 2022"})
    with pytest.raises(InputError, match=r"censal\.yaml and .*censal\.yml each hold settings"):
        load_settings([tmp_path])
    assert load_settings([tmp_path], tmp_path / "censal.yaml").launch_year == 2022


def test_settings_in_a_subfolder_are_not_passed_over_in_silence():
    (note,) = read({"old/censal.yml": "launch_year: 2022"}).notes("passed_over")
    assert note.startswith("in/old/censal.yml: Settings in a subfolder")


def test_a_number_in_quotes_is_that_number(tmp_path):
    text = """
    composite_weight: "0.25"
    launch_year: "2022"
    migration_years: '7'
    abnormal_mortality_years: ["2020"]
    adjustments: {fertility: [{years: "2030", multiplier: "0.9"}]}
    """
    quoted = load_settings([write(tmp_path, {"censal.yml": text})])
    bare = text.replace('"', "").replace("'", "")
    assert quoted == load_settings([write(tmp_path, {"censal.yml": bare})])
    assert quoted.composite_weight == 0.25


@pytest.mark.parametrize("weight", ['"25"', '"nan"', "true"])
def test_quotes_do_not_widen_what_is_allowed(tmp_path, weight):
    with pytest.raises(InputError, match="neither a number from 0 to 1"):
        load_settings([write(tmp_path, {"censal.yml": f"composite_weight: {weight}"})])
