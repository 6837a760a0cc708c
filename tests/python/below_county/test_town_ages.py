"""Towns' ages, on examples worked by hand. The county has as many people in every group."""

import numpy as np
import pytest

from support.models import Models

COUNTY, TOWN, OTHER, REMAINDER = "99001", "9910000", "9920000", "9999990"
GROUPS = range(0, 90, 5)
SEXES = ("female", "male")


def census(people, place=TOWN, year=2020, sexes=SEXES):
    """`people` are those of each of 18 groups, or of 36 with the females first."""
    cells = np.broadcast_to(np.reshape(people, (-1, 18)), (len(sexes), 18))
    return [
        {"place_fips": place, "year": year, "sex": sex, "age_from": age, "population": count}
        | {"age_to": age + 4 if age < 85 else None}
        for sex, counts in zip(sexes, cells, strict=True)
        for age, count in zip(GROUPS, counts, strict=True)
    ]


def built(counts, towns, county_group=100_000, inside=None, prisoners=0):
    """`towns` has each part's total in 2020, 2030 and 2060. `inside` gives villages' townships.

    `prisoners` is a stated change in the town, in 2025.
    """
    years = (2020, 2030, 2060)
    rest = 36 * county_group - np.sum(list(towns.values()), axis=0)
    parts = [
        {"place_fips": place, "county_fips": COUNTY, "year": year, "population": int(people)}
        | {"series": "standard", "town_fips": place, "share": 1.0}
        for place, totals in (towns | {REMAINDER: rest}).items()
        for year, people in zip(years, totals, strict=True)
    ]
    launch = [part for part in parts if part["year"] == 2020]
    wholes = [part for part in launch if part["place_fips"] != REMAINDER]
    wholes += [
        part | {"town_fips": inside[part["place_fips"]]}
        for part in launch
        if part["place_fips"] in (inside or {})
    ]
    ages = [county_group // 5] * 85 + [county_group] + [0] * 15
    county = [
        {"county_fips": COUNTY, "year": year, "sex": sex, "population": ages}
        for year in (2010, *years)
        for sex in SEXES
    ]
    facility = {"place_fips": TOWN, "county_fips": COUNTY, "year": 2025}
    facility["by_type"] = [{"type": "correctional", "people": prisoners}]
    return (
        Models(launch_year=2020)
        .give("municipal_age_sex", counts)
        .give("int_municipal__series", launch)
        .give("int_municipal__wholes", wholes)
        .give("int_municipal_projections__paths", [p for p in parts if p["year"] > 2020])
        .give("int_municipal_projections__facilities", [facility])
        .give("int_projections__ages_by_sex", county)
    )


def ages(models, year, place=TOWN):
    rows = models.frame("py_part_ages").query("place_fips == @place and year == @year")
    return np.array(rows.population.item())


def with_total(people, total):
    return pytest.approx(np.asarray(people) * total / np.sum(people), abs=2)


def test_the_ratio_to_the_county_is_raised_to_the_power_of_four_fifths_each_decade():
    people = np.array([400] * 13 + [1600] * 5)
    models = built(census(people), {TOWN: [26_400, 30_000, 30_000]})
    ratios = np.tile(people + 100 / 36, 2)
    assert ages(models, 2030) == with_total(ratios**0.8, 30_000)
    assert ages(models, 2060) == with_total(ratios ** (0.8**4), 30_000)


def test_a_second_census_carries_half_of_a_cohorts_change_into_its_later_ages():
    """Ages 70 to 74 doubled, so ten years on ages 80 to 84 gain the root of 2 before the fade."""
    people = np.where(np.array(GROUPS) == 70, 2000, 1000)
    models = built(census(people) + census([1000] * 18, year=2010), {TOWN: [38_000] * 3})
    later = ages(models, 2030)
    assert later[16] / later[10] == pytest.approx(2 ** (0.5 * 0.8), rel=0.005)
    assert later[14] / later[10] == pytest.approx(2**0.8, rel=0.005)


def test_a_prison_keeps_its_men_and_their_ages():
    people = np.full((2, 18), 100)
    people[1, 5:9] += 1000
    later = ages(built(census(people), {TOWN: [7600] * 3}), 2060).reshape(2, 18)
    # The fade alone would leave 1100 ^ 0.41 / 100 ^ 0.41, or under three times the women.
    assert (later[1, 5:9] > 1000).all()
    assert later[0].max() < 110
    assert later[1, 9:].max() < 110


def test_a_prison_that_is_stated_to_open_or_close_brings_or_takes_men():
    opened = built(census([100] * 18), {TOWN: [3600, 5600, 5600]}, prisoners=2000)
    women, men = ages(opened, 2030).reshape(2, 18)
    assert men.sum() - women.sum() > 1400
    assert [*women[:3], *men[:3]] == pytest.approx([100] * 6, abs=3)

    people = np.full((2, 18), 100)
    people[1, 5:9] += 1000
    closed = built(census(people), {TOWN: [7600, 3600, 3600]}, prisoners=-4000)
    assert ages(closed, 2030).max() < 170


def test_wide_groups_without_sex_are_divided_as_the_countys_people_are():
    rows = [(0, 17, 360), (18, 64, 1222), (65, None, 200)]
    counts = [
        {"place_fips": TOWN, "year": 2020, "age_from": first, "age_to": last, "population": people}
        for first, last, people in rows
    ]
    cells = built(counts, {TOWN: [1782] * 3}).frame("int_town_ages__censuses")
    women = cells.query("sex == 'female'").sort_values("age_from").people
    assert list(women) == pytest.approx(
        [50] * 3 + [3 * 10 + 2 * 13] + [65] * 9 + [20] * 5, abs=0.01
    )


def test_towns_that_fill_a_county_sum_to_its_ages():
    young, old = [150] * 9 + [50] * 9, [50] * 9 + [150] * 9
    towns = {TOWN: [3600, 5000, 7000], OTHER: [3600, 2200, 200]}
    models = built(census(young) + census(old, OTHER), towns, county_group=200)
    for at, year in enumerate((2020, 2030, 2060)):
        assert list(ages(models, year) + ages(models, year, OTHER)) == [200] * 36
        assert ages(models, year).sum() == towns[TOWN][at]
    assert ages(models, 2030)[0] > ages(models, 2030)[17]


def test_a_villages_ages_are_taken_out_of_its_townships():
    village = np.array([100] * 17 + [400])
    towns = {TOWN: [3600] * 3, OTHER: [4200] * 3}
    models = built(census(village + 100) + census(village, OTHER), towns, inside={OTHER: TOWN})
    assert ages(models, 2030) == with_total([1] * 36, 3600)
    alone = built(census(village + 100), towns, inside={OTHER: TOWN})
    assert ages(alone, 2030, OTHER) == with_total(ages(alone, 2030), 4200)


def test_an_old_census_and_a_town_without_one_are_reported():
    models = built(census([100] * 18, year=2000), {TOWN: [3600] * 3, OTHER: [500] * 3})
    found = models.frame("int_town_ages__fallbacks").set_index("fallback").area_codes
    assert dict(found) == {
        "town_ages_missing": OTHER,
        "town_ages_old": TOWN,
        "town_ages_other_year": TOWN,
    }
