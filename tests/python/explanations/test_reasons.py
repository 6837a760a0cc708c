"""The sentences beside the steps, held to figures from the sample's inputs and other marts."""

import re

import pytest

from censal.release.explain import explain
from support.builds import open_marts
from support.models import Models


@pytest.fixture(scope="module")
def marts(sample_release):
    with open_marts(sample_release) as database:
        yield database


def said(release, area, year):
    return " ".join(explain(release, area, year, verbose=True).split())


def test_a_states_steps_are_its_components_each_with_its_assumption(sample_release, marts):
    text = said(sample_release, "99", 2030)
    [sums] = marts.sql(
        """select sum(births), -sum(deaths), sum(international_migration), sum(domestic_migration)
        from state_components_of_change where year between 2025 and 2030"""
    ).fetchall()
    labels = ("Births", "Deaths", "International migration", "Domestic migration")
    for people, label in zip(sums, labels, strict=True):
        assert f"{people:+,} {label}." in text
    [(fertility, moves)] = marts.sql(
        """select (select total_fertility_rate from state_vital_rates where year = 2060),
        (select domestic_migration from state_components_of_change where year = 2025)"""
    ).fetchall()
    assert f"and {fertility:.2f} in 2060" in text and "sum of its counties" not in text
    stated = re.search(r"start from (\S+) a year, and go toward (\S+)\. ", text).groups()
    start, end = (int(number.replace(",", "")) for number in stated)
    assert 0.85 * start + 0.15 * end == pytest.approx(moves, abs=2)


def county_reasons(model):
    """A county that grew 1% a year to 2022 and then 3%, and whose trend is cut by a tenth."""
    people = [1e6 * 1.01 ** min(n, 28) * 1.03 ** max(n - 28, 0) for n in range(31)]
    county = {"county_fips": "99001"}
    terms = dict.fromkeys(("size", "permits", "closure", "immigration"), -1.0)
    terms |= {"size_rate": -0.001, "permits_rate": -0.002, "closure_rate": 0.001}
    trend = [people[-1] * 1.02, people[-1] * 1.02 * 1.005]
    forecast = {"state_fips": "99", "year": [2025, 2026], "model": model, "group_quarters": 0}
    forecast |= {"trend_population": trend, "population": [trend[0], 0.9 * trend[1]]}
    return (
        Models(horizon_year=2026)
        .give(
            "int_forecast__history",
            county | {"year": range(1994, 2025), "household_population": people},
        )
        .give("int_forecast__totals", county | forecast)
        .give(
            "int_forecast__terms",
            [county | terms | {"immigration_rate": 1e-4, "recent_years": 2, "long_years": 30}],
        )
        .frame("int_explanations__county_reasons")
        .set_index("step")
        .reason
    )


def test_a_county_is_told_its_past_rates_and_what_the_state_does_to_it():
    reasons = county_reasons("components")
    assert reasons["trend"] == (
        "Its household population changed by +3.0% a year since 2022 and +1.1% a year since 1994. "
        "Recent growth fades, so the trend runs from +2.0% in 2025 to +0.5% in 2026. "
        "It is raised for a census below its estimates. "
        "It is lowered for its size against larger counties and few building permits."
    )
    assert re.search("fewer people than .* lowered by 10.0%", reasons["state_control"])


def test_another_model_is_named_and_is_given_none_of_the_rules_terms():
    [reason] = county_reasons("linear_short")
    assert "+1.4% a year since 2014" in reason and 'the model "linear short"' in reason
    assert "lowered" not in reason


def test_a_town_is_shown_the_bureaus_figure_for_all_its_parts(sample_release, marts):
    [(code, ours)] = marts.sql(
        """select place_fips, population from municipality_estimates
        where place_name = 'Straddlewick' and year = 2024 and series = 'standard'"""
    ).fetchall()
    given = Models(sample=True).frame("bureau_municipal_estimates")
    parts = given.query("place_fips == @code and year == 2024 and reference == 'july'")
    theirs = parts.population.sum()
    assert len(parts) == 2
    direction = "lower" if ours < theirs else "higher"
    text = said(sample_release, code, 2024)
    assert f"own figure is {theirs:,}. Ours is {abs(ours - theirs):,} {direction}, since" in text
    assert "ertified" not in text
