"""What a state built alone knows of the nation."""

import pytest

from support.county_rows import bureau
from support.models import Models


def launched(year):
    """A state that had 10,000 immigrants in every year from 2021."""
    events = {"births": 0, "deaths": 0, "international_migration": 10_000}
    rows = bureau("99001", 2020, [1_000_000] * (year - 2019), **events)
    return Models(launch_year=year, horizon_year=year + 1).give("bureau_estimates", rows)


def missing(models):
    found = models.frame("int_states__fallbacks").query("fallback == 'nation_year_missing'")
    return found["detail"].tolist()


# The Bureau's net immigration to the nation since July 2020, as each vintage has it.
@pytest.mark.parametrize(("year", "nation"), [(2024, 7_150_000), (2025, 8_310_000)])
def test_the_share_of_immigration_runs_to_the_launch_year(year, nation):
    models = launched(year)
    share = models.frame("int_states__assumptions")["immigration_share"][0]
    assert share == pytest.approx(10_000 * (year - 2020) / nation, rel=0.002)
    assert not missing(models)


def test_a_year_that_the_nations_history_lacks_is_recorded():
    [detail] = missing(launched(2027))
    assert "lacks 2026 to 2027" in detail and "earlier years" in detail
