"""One list of sexes, races and origins serves the Python, and agrees with the SQL."""

import re

from censal.dimensions import ORIGINS, RACES, SEXES
from censal.project import PROJECT
from censal.sample import grids
from censal.settings.schema import SomeOtherRace
from support.models import Models


def test_the_macros_number_the_races_in_the_order_of_the_arrays():
    (listed,) = re.findall(r"\['aian'[^]]*]", (PROJECT / "macros/race_origin.sql").read_text())
    assert tuple(re.findall(r"\w+", listed))[: len(RACES)] == RACES


def test_the_sum_of_races_takes_every_race_or_the_one_row_for_all():
    by_race = [{"area": "a", "people": [10**n, 2]} for n in range(len(RACES))]
    models = Models().give("lists", [*by_race, {"area": "b", "people": [7, 0]}])
    query = "select area, {{ sum_of_races('people') }} from {{ ref('lists') }} group by all"
    assert dict(models.query(query)) == {"a": [11111, 10], "b": [7, 0]}


def test_the_simulator_and_the_settings_have_the_same_groups():
    assert sorted(grids.SEXES + grids.RACES + grids.ORIGINS) == sorted(SEXES + RACES + ORIGINS)
    assert sorted(SomeOtherRace.model_fields) == list(RACES)
