"""A key that is left blank or misspelt never makes a setting reach further than was written."""

import copy

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from censal.errors import InputError
from censal.settings import Settings, load_settings
from censal.settings.adjustments import Target

VALID = yaml.safe_load("""
states: [DE]
preset: osbm-2025
indicators: [births]
substitutions: [{county: Kent, group: hispanic, use: state}]
adjustments: &all
  fertility: [{years: 2030, multiplier: 0.9, counties: [Kent], state: DE}]
  mortality: [{years: 2030-2035, multiplier: 1.1, counties: Kent}]
  net_migration: [{years: 2030, multiplier: 0.5, rebound: {year: 2032, share: 0.5}}]
  international_migration: [{years: 2030, people: -100, state: DE}]
  group_quarters: [{county: Kent, year: 2030, people: -50, type: college}]
  targets: [{county: Kent, year: 2040, population: 215000, reason: A new town}]
scenarios:
  low: {adjustments: {targets: [{state: DE, year: 2040, population: 900000}]}}
publisher: {name: Office of Planning}
tables:
  - file: land.xlsx
    table: annexations
    sheet: Approved
    where: {Status: Adopted}
    area_unit: acres
    columns: {population: People}
""")

# Without one of these there is less to do, or other words to print, but nothing reaches further.
HARMLESS = {"preset", "substitutions", "adjustments", "scenarios", "tables", "columns", "rebound"}
HARMLESS |= {"publisher", "name", "reason", *VALID["adjustments"]}
# The keys under these are the user's own names, which the readers check against the files.
NAMES = ("scenarios", "where", "columns")


def paths(node, above=()):
    for key, child in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(key, str):
            yield (*above, key)
        if isinstance(child, dict | list):
            yield from paths(child, (*above, key))


KEYS = list(paths(VALID))


def copy_and_block(path):
    block = written = copy.deepcopy(VALID)
    for step in path[:-1]:
        block = block[step]
    return written, block


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    path = tmp_path_factory.mktemp("settings") / "censal.yml"

    def load(written):
        path.write_text(yaml.safe_dump(written), encoding="utf-8")
        return load_settings(config=path)

    load(VALID)
    return load


@settings(max_examples=4 * len(KEYS))
@given(path=st.sampled_from(KEYS), blank=st.sampled_from([None, "", " ", []]))
def test_a_blank_key_is_an_error_or_widens_nothing(load, path, blank):
    written, block = copy_and_block(path)
    block[path[-1]] = blank
    try:
        load(written)
    except InputError as error:
        assert "censal.yml" in str(error)
    else:
        # A filter or column of empty text matches less, not more.
        assert path[-1] in HARMLESS or (path[-2] in NAMES and isinstance(blank, str))


@given(
    path=st.sampled_from([path for path in KEYS if len(path) < 2 or path[-2] not in NAMES]),
    place=st.integers(0, 30),
    letters=st.sampled_from(["", "x", "Q", " "]),
)
def test_a_misspelt_key_is_an_error(load, path, place, letters):
    written, block = copy_and_block(path)
    key = path[-1]
    at = place % len(key)
    block[key[:at] + letters + key[at + 1 :] + "_" * (letters == key[at])] = block.pop(key)
    with pytest.raises(InputError, match="is not a setting"):
        load(written)


def test_a_blank_county_says_how_to_mean_the_state(load):
    message = (
        'targets, entry 1: "county" is blank. Fill it in, or remove it to mean the whole state'
    )
    with pytest.raises(InputError, match=message):
        load({"adjustments": {"targets": [{"county": None, "year": 2040, "population": 1}]}})


def test_a_program_may_still_pass_none_and_reload_what_it_dumped(load):
    assert Target(year=2040, population=1, county=None).county is None
    assert Settings.model_validate(load(VALID).model_dump()) == load(VALID)
