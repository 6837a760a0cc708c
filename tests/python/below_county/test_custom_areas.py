"""Custom areas of the sample's counties and towns."""

import pandas as pd
import pytest

from censal.errors import InputError
from censal.release.explain import explain
from support.models import Models

COLUMNS = ["area", "county_fips", "place_fips", "share"]
GROUPS = "select year, sex, least(age // 5 * 5, 85), sum(population) from {{ ref('%s') }}"


def built(sample_build, *rows, dropped=("area",), **options):
    models = Models(**options).reuse(sample_build)
    for name in [name for name in models.built if any(word in name for word in dropped)]:
        del models.built[name]
    return models.give("custom_areas", pd.DataFrame(rows, columns=COLUMNS))


@pytest.mark.parametrize("dropped", [("area",), ("area", "town_ages", "part_ages", "pal_age")])
def test_all_of_a_countys_parts_equal_the_county_with_towns_ages_or_without(sample_build, dropped):
    places = ["9910000", "9915000", "9917000", "9918000", "9999990"]
    models = built(sample_build, *(("All", "99003", p, None) for p in places), dropped=dropped)
    county = "where county_fips = '99003' and year >= 2020 group by all order by all"
    assert models.query("select year, population from {{ ref('area_population') }}") == (
        models.query("select year, sum(population) from {{ ref('county_population') }} " + county)
    )
    ours = "select year, sex, age_from, population from {{ ref('area_population_by_age_sex') }}"
    assert len(models.query(ours)) == 41 * 36
    assert models.query(ours) == models.query(f"{GROUPS % 'population_by_age_sex'} {county}")


def test_shares_are_summed_and_rounded_once_in_a_build_without_towns(sample_build):
    rows = [("A", "99001", None, 0.1), ("A", "99001", None, 0.15), ("A", "99015", None, None)]
    models = built(
        sample_build, *rows, ("B", "99001", "9905000", 1), without=["towns", "town_ages"]
    )
    counties = models.frame("county_population").pivot(index="year", columns="county_fips")
    expected = (counties.population["99001"] + 2) // 4 + counties.population["99015"]
    assert list(models.frame("area_population").population) == list(expected)
    assert models.frame("areas_sum_their_pieces").empty
    assert "left out: B." in models.frame("int_areas__fallbacks").detail.item()


def test_a_dissolved_town_adds_nobody_and_is_reported(sample_build):
    models = built(sample_build, ("A", "99005", "9920000", 1), ("A", "99005", "9922000", 1))
    assert set(models.frame("area_pieces").place_fips) == {"9920000"}
    assert models.frame("int_areas__fallbacks").fallback.item() == "area_town_empty"


def test_a_former_county_is_shared_among_todays_and_a_merged_one_is_unknown():
    former = [("09001", "09120", 1.0), ("09001", "09140", 0.1), ("09009", "09140", 0.9)]
    models = Models(without=["towns"]).give("int_history__counties", [{"county_fips": "51019"}])
    columns = ["former_fips", "county_fips", "part_of_county"]
    models.give("int_history__former_counties", pd.DataFrame(former, columns=columns))
    rows = [("A", "09001", None, 0.5), ("B", "51515", None, 1)]
    pieces = models.give("custom_areas", pd.DataFrame(rows, columns=COLUMNS))
    used = pieces.frame("int_areas__pieces").query("is_used")
    assert used[["area", "county_fips", "share"]].to_numpy().tolist() == [
        ["A", "09120", 0.5],
        ["A", "09140", 0.05],
    ]


def test_explain_lists_an_areas_pieces(sample_release):
    counties = pd.read_parquet(sample_release / "parquet/county_population.parquet")
    people = counties.query("year == 2030").set_index("county_name").population
    text = explain(sample_release, "highlands senate district", 2030)
    assert f"40% of Evenmere County ({people['Evenmere County']:,} people)" in text
    assert f"{people['Gownsend County']:,}  All of Gownsend County" in text
    total = (
        0.4 * people["Evenmere County"] + people["Gownsend County"] + people["Hollowmote County"]
    )
    assert f"{round(total):,}  Projection" in text
    with pytest.raises(InputError, match="from 2020 to 2060"):
        explain(sample_release, "Gownsend Library District", 2010)
    with pytest.raises(InputError, match='custom area "Highlands Senate District"'):
        explain(sample_release, "Highlands Senate")
