"""The data tests hold on awkward inputs, and fail on corrupted marts."""

import random
from datetime import date, timedelta

import pytest

from support.towns import count, county, julys, part, towns

SUMS = "towns_and_remainder_sum_to_their_county"
WHOLE = "whole_towns_sum_their_parts"
SERIES = "town_series_differ_only_where_a_boundary_changed"
WEIGHTS = "every_town_has_finite_methods_whose_weights_sum_to_one"


def awkward_state(state):
    """Counties that are empty or all town, blanks everywhere, and changes too large to be true."""
    draw = random.Random(state)
    names = ("censuses", "totals", "municipal_censuses", "annexations", "building_permits")
    tables = {name: [] for name in (*names, "special_censuses")}

    def size(most):
        return draw.choice([0, most, draw.randint(0, most), draw.randint(0, most // 10)])

    def figures(people, sign=1):
        columns = {"group_quarters": people, "housing_units": people, "land_area_sq_mi": 50}
        return {name: draw.choice([None, sign * size(most)]) for name, most in columns.items()}

    def day():
        return date(2008, 1, 1) + timedelta(draw.randint(0, 6_500))

    for number in range(1, 61):
        fips, people = f"{state}{number:03}", size(50_000)
        places = [f"{state}{draw.randint(1, 90) * 10 + n:05}" for n in range(draw.randint(0, 3))]
        for year in (2000, 2010, 2020):
            tables["censuses"].append(county(year, people, fips, **figures(people)))
            for place in draw.sample(places, draw.randint(0, len(places))):
                counted = size(people)
                tables["municipal_censuses"].append(
                    count(year, counted, place, fips, **figures(counted))
                )
        quarters = size(people)
        tables["totals"] += julys(
            [quarters + size(people) for _ in range(15)], fips, quarters, 2010
        )
        for place in places:
            for on in (day(), day(), date(2025, 1, 1))[: draw.randint(0, 3)]:
                sign, moved = draw.choice([1, 1, -1]), size(people)
                change = {"population": draw.choice([None, sign * moved])} | figures(moved, sign)
                tables["annexations"].append(part(place, fips, effective_date=on, **change))
            if draw.random() < 0.2:
                special = part(place, fips, census_date=day(), population=size(people))
                tables["special_censuses"].append(special)
        for place in [*places, f"{state}99990"]:
            tables["building_permits"] += [
                part(place, fips, year=year, housing_units=size(500))
                for year in range(2009, 2025)
                if draw.random() < 0.7
            ]
    return tables


@pytest.fixture(scope="module")
def both_states():
    first, second = awkward_state("98"), awkward_state("99")
    return towns(**{name: first[name] + second[name] for name in first})


@pytest.mark.parametrize("test", [SUMS, WHOLE, SERIES, WEIGHTS])
def test_data_tests_pass_on_awkward_inputs(both_states, test):
    assert both_states.frame(test).empty


def test_review_and_fallbacks_are_complete_on_awkward_inputs(both_states):
    flags = both_states.frame("int_municipal__review")
    assert flags["value"].abs().max() < float("inf")
    assert flags.notna().all(axis=None)
    assert not flags.duplicated(["county_fips", "place_fips", "year", "flag", "reason"]).any()
    assert both_states.frame("int_municipal__fallbacks")["detail"].notna().all()


def test_the_standard_series_ignores_other_states_and_later_changes(both_states):
    tables = awkward_state("99")
    tables["annexations"] = [
        row for row in tables["annexations"] if row["effective_date"] <= date(2024, 7, 1)
    ]
    standard = """
        select place_fips, county_fips, year, population from {{ ref('municipal_estimates') }}
        where series = 'standard' and county_fips like '99%' order by all"""
    assert towns(**tables).query(standard) == both_states.query(standard)


UNTOUCHED = """series = 'certified' and county_fips not in (
    select county_fips from annexations where effective_date > '2024-07-01')"""


@pytest.mark.parametrize(
    ("test", "corruption"),
    [
        (SUMS, "update municipal_estimates set population = population + 1 where year = 2022"),
        (SUMS, "delete from municipal_estimates where series = 'certified'"),
        (SUMS, "delete from municipal_estimates"),
        (WHOLE, "update municipality_estimates set population = 0"),
        (WHOLE, "delete from municipality_estimates"),
        (SERIES, f"update municipal_estimates set population = population + 1 where {UNTOUCHED}"),
        (SERIES, "delete from municipal_estimates where series = 'certified'"),
        (WEIGHTS, "update municipal_methods set weight = 0.3"),
        (WEIGHTS, "update municipal_methods set population = 'nan' where year = 2021"),
        (WEIGHTS, "delete from municipal_methods"),
    ],
)
def test_data_tests_fail_on_corrupted_marts(both_states, test, corruption):
    both_states.ref(test)
    both_states.db.begin()
    both_states.db.execute(corruption)
    del both_states.built[test]
    failures = both_states.frame(test)
    both_states.db.rollback()
    assert not failures.empty
