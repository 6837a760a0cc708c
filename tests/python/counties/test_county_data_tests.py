"""Each dbt data test of the history and the estimates passes on the sample, and can fail."""

import pytest

from support.models import Models

COMPLETE = "every_county_has_each_year_to_the_launch"
UNCHANGED = "own_totals_of_the_launch_year_are_published_unchanged"
SUMS = "county_estimates_sum_to_the_modified_state_total"
PRECEDENCE = "county_estimates_are_the_totals_unless_the_user_has_their_own"
TOTALS = "int_county_estimates__totals"


@pytest.fixture(scope="module")
def sample():
    models = Models(sample=True)
    models.db.execute(
        f"insert into {models.ref('county_totals')} (county_fips, year, population) "
        "values ('99015', 2024, 2300)"
    )
    models.ref("county_estimates")
    models.ref(TOTALS)
    return models


@pytest.mark.parametrize(
    ("test", "corruption"),
    [
        (COMPLETE, f"delete from {TOTALS} where year = 2005"),
        (COMPLETE, f"delete from {TOTALS}"),
        (COMPLETE, f"update {TOTALS} set household_population = -1 where year = 2005"),
        (UNCHANGED, f"update {TOTALS} set population = population + 1"),
        (UNCHANGED, f"delete from {TOTALS}"),
        (SUMS, "update county_estimates set population = population + 1 where year = 2022"),
        (SUMS, "update county_estimates set composite_population = null"),
        (SUMS, "delete from county_estimates"),
        (PRECEDENCE, f"update {TOTALS} set population = population + 1 where year = 2022"),
        (PRECEDENCE, f"delete from {TOTALS}"),
    ],
)
def test_a_corrupted_table_fails(sample, test, corruption):
    def failures():
        sample.built.pop(test, None)
        return len(sample.frame(test))

    assert failures() == 0
    sample.db.begin()
    sample.db.execute(corruption)
    found = failures()
    sample.db.rollback()
    assert found > 0


def test_empty_inputs_pass():
    models = Models()
    assert all(models.frame(test).empty for test in (COMPLETE, UNCHANGED, SUMS, PRECEDENCE))
