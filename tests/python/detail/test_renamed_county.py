"""A renamed county that a table gives under both of its codes counts once."""

import pytest

from support.county_rows import own
from support.detail import own_ages
from support.models import Models

OLD, NEW = "46113", "46102"


def both(rows):
    return [row | {"county_fips": code} for code in (OLD, NEW) for row in rows]


@pytest.fixture(scope="module")
def models():
    ages = own_ages(2024, {}, each=100)
    jail = {"facility": "Jail", "type": "correctional"}
    return (
        Models()
        .give("county_totals", own(NEW, 2024, [3600], group_quarters=200))
        .give("age_sex_estimates", both(ages))
        .give("group_quarters_types", both([{"year": 2020, "type": "nursing", "population": 150}]))
        .give(
            "group_quarters_facilities",
            both([jail | {"year": y, "population": n} for y, n in ((2020, 0), (2024, 50))]),
        )
        .give("census_race", both([{"year": 2020, "races": "aian", "population": 3500}]))
        .give("census_corrections", both([{"year": 2020, "population": 20}]))
    )


def test_in_the_mix_of_group_quarters(models):
    shares = models.frame("int_detail__group_quarters_mix").set_index("type").share
    assert (shares["nursing"], shares["correctional"]) == (150 / 200, 50 / 200)


def test_in_its_ages_and_its_states(models):
    assert models.frame("int_detail__sources").population.tolist() == [3600, 3600]


def test_in_its_corrected_races(models):
    assert models.frame("int_detail__census_race").population.sum() == 3520
    assert models.frame("recoded_races_sum_to_the_census").empty
