"""One list of sexes, races and origins serves the Python, and agrees with the SQL."""

import re

from censal.dimensions import ORIGINS, RACES, SEXES
from censal.project import PROJECT
from censal.sample import grids
from censal.settings.schema import SomeOtherRace


def test_the_macros_number_the_races_in_the_order_of_the_arrays():
    for name in ("race_origin.sql", "age_lists.sql"):
        (listed,) = re.findall(r"\['aian'[^]]*]", (PROJECT / "macros" / name).read_text())
        assert tuple(re.findall(r"\w+", listed))[: len(RACES)] == RACES


def test_the_simulator_and_the_settings_have_the_same_groups():
    assert sorted(grids.SEXES + grids.RACES + grids.ORIGINS) == sorted(SEXES + RACES + ORIGINS)
    assert sorted(SomeOtherRace.model_fields) == list(RACES)
