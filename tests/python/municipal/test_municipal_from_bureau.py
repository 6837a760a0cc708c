"""Towns from the Bureau's subcounty file, and the user's own records beside it."""

from datetime import date
from math import exp

import pytest

from support.inputs import read
from support.subcounty import (
    ALDER,
    BALANCE,
    BIRCH,
    BROOK,
    CEDAR,
    DOCK,
    METRO,
    county_totals,
    subcounty,
)
from support.towns import (
    COUNTY,
    OTHER,
    REMAINDER,
    TOWN,
    by_method,
    count,
    county,
    estimates,
    fallbacks,
    julys,
    part,
    towns,
)

UNADJUSTED = [{"town": 0.0, "small_town": 0.0, "half_population": 1_000.0}]


@pytest.fixture(scope="module")
def federal():
    """The made-up file, with the Gazetteer's areas and two annexations."""
    loaded = read(county_totals() | {"sub-est.csv": subcounty()})
    tables = {
        name: loaded.database.sql(f"from inputs.{name}").df()
        for name in ("bureau_municipal_estimates", "municipalities")
    }
    counties = {"35001": (7_550, 25), "35013": (10_000, 100), "35029": (800, -5)}
    areas = [(ALDER, "35001", 30.0), (BROOK, None, 4.0), (None, "35001", 100.0)]
    return towns(
        [county(2020, base, code) for code, (base, _) in counties.items()],
        [
            row
            for code, (base, change) in counties.items()
            for row in julys([base + change * year for year in range(5)], code)
        ],
        land_areas=[part(*codes, year=2025, land_area_sq_mi=area) for *codes, area in areas],
        building_permits=[part(CEDAR, "35001", year=y, housing_units=0) for y in range(2019, 2024)]
        + [part("3599990", "35001", year=y, housing_units=10) for y in range(2019, 2024)],
        bureau_town_sizes=UNADJUSTED,
        **tables,
    )


def test_a_township_and_a_consolidated_city_include_the_towns_inside_them(federal):
    parts = estimates(federal, county_fips="35001")
    whole = federal.frame("municipality_estimates").query("series == 'standard'")
    whole = whole.set_index(["year", "place_fips"])
    inner = whole.population_of_inner_towns

    assert sum(parts.values()) == 7_650
    assert whole.population[2024, ALDER] == parts[ALDER] + inner[2024, ALDER]
    assert inner[2024, ALDER] + inner[2024, BIRCH] == parts[BROOK]
    # The village grew in Birch alone.
    assert (inner[2020, ALDER], inner[2020, BIRCH]) == (300, 100)
    assert (inner[2024, ALDER], inner[2024, BIRCH]) == pytest.approx((300, 220), abs=4)
    assert whole.population[2024, METRO] == inner[2024, METRO] == 10_400
    names = federal.frame("municipal_estimates").groupby("place_fips").place_name.first()
    assert (names[ALDER], names[CEDAR]) == ("Alder town (balance)", "Cedar town")
    assert federal.frame("whole_towns_sum_their_parts").empty
    assert federal.frame("towns_and_remainder_sum_to_their_county").empty


def test_a_county_without_towns_is_all_remainder_and_a_consolidated_one_has_none(federal):
    assert estimates(federal, county_fips="35029") == {"3599990": 780}
    assert estimates(federal, county_fips="35013")["3599990"] == 0


def test_the_bureaus_estimate_is_a_method_beside_which_the_others_start_with_little(federal):
    assert by_method(federal, BALANCE, county_fips="35013")["census_bureau"] == 9_400
    assert by_method(federal, DOCK, county_fips="35001", column="weight") == pytest.approx(
        {"census_bureau": 0.96, "constant_share": 0.02, "partitioned_change": 0.02}
    )
    assert {"town_base_from_bureau", "first_weights_untested"} <= fallbacks(federal)


def test_a_townships_permits_give_it_method_three(federal):
    # It built nothing while the county added 42.5 homes to an assumed 7,550 / 2.3.
    expected = 500 * (7_650 / 7_550) / (1 + 42.5 * 2.3 / 7_550)
    found = by_method(federal, CEDAR, county_fips="35001")["housing_unit_share"]
    assert found == pytest.approx(expected, abs=0.01)
    assert {"county_homes_assumed", "town_homes_by_population"} <= fallbacks(federal)


def test_a_townships_area_leaves_out_its_share_of_the_village(federal):
    areas = federal.frame("int_municipal__parts").set_index("place_fips").land_area_sq_mi
    assert (areas[BROOK], areas[ALDER]) == pytest.approx((4, 27), abs=0.01)


def series(place, base, julys, census=2020, vintage=2024, counted=None):
    """One part's rows of the Bureau's estimates."""
    keys = part(place, vintage=vintage, series="postcensal", census_basis=census)
    figures = [("base", census, base), *(("july", *pair) for pair in enumerate(julys, census))]
    figures += [("census", census, counted)] * (counted is not None)
    return [keys | {"reference": r, "year": y, "population": p} for r, y, p in figures]


def beside_bureau(settings=None, years=5, counted=None, **tables):
    """A level county of 10,000, whose town the Bureau takes from a base of 1,200 to 1,600."""
    path = [1_200, 1_300, 1_400, 1_500, 1_600]
    bureau = series(TOWN, 1_200, path, counted=counted) + series(
        REMAINDER, 8_800, [10_000 - people for people in path]
    )
    given = {"bureau_municipal_estimates": bureau, "bureau_town_sizes": UNADJUSTED} | tables
    models = towns([county(2020, 10_000)], julys([10_000] * years), **given)
    for name, value in (settings or {}).items():
        models.set(name, value)
    return models


def annexation(day, people):
    return part(effective_date=day, population=people)


HELD, LATER = annexation(date(2024, 1, 1), 200), annexation(date(2024, 1, 2), 70)
COUNTED = [count(2020, 1_000)]
CORRECTED = [part(year=2020, population=200)]

# What the user gives, and Methods I and IV in 2024.
CASES = {
    "an annexation in the base is not added again": (
        {"annexations": [HELD, LATER]},
        (1_270, 1_670),
    ),
    "the user's count stands": ({"municipal_censuses": COUNTED}, (1_000, 1_400)),
    "and takes the user's annexations, once": (
        {"municipal_censuses": COUNTED, "annexations": [HELD, LATER]},
        (1_270, 1_670),
    ),
    "or a revision that the Bureau's own count shows": (
        {"municipal_censuses": COUNTED, "counted": 1_000},
        (1_200, 1_600),
    ),
    "less what the user's annexations explain": (
        {
            "municipal_censuses": COUNTED,
            "counted": 1_000,
            "annexations": [annexation(date(2022, 1, 1), 50)],
        },
        (1_200, 1_600),
    ),
    "a correction in the base is not added again": (
        {"census_corrections": CORRECTED, "counted": 1_000},
        (1_200, 1_600),
    ),
    "one that it lacks is": (
        {"census_corrections": CORRECTED, "counted": 1_200},
        (1_400, 1_800),
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_the_users_records_come_first_and_nobody_is_counted_twice(case):
    given, expected = CASES[case]
    methods = beside_bureau(**given).frame("int_municipal__methods")
    found = methods[(methods.place_fips == TOWN) & (methods.date == "2024-07-01")]
    found = found.set_index("method").household_population
    assert (found["constant_share"], found["census_bureau"]) == pytest.approx(expected)


def test_a_special_census_beats_the_bureau_and_gains_what_the_base_holds_from_later():
    special = [part(census_date=date(2023, 7, 1), population=2_000)]
    models = beside_bureau(special_censuses=special, annexations=[HELD])
    assert estimates(models, year=2023)[TOWN] == 2_200


def test_a_facilitys_change_that_the_bureau_lacks_goes_to_its_town():
    models = beside_bureau(
        group_quarters_facilities=[
            part(facility="Jail", year=year, population=people)
            for year, people in ((2020, 0), (2024, 300))
        ],
        int_county_estimates__facility_changes=[
            {"county_fips": COUNTY, "year": 2024, "change": 300}
        ],
    )
    assert by_method(models)["census_bureau"] == pytest.approx(1_900 * 10_000 / 10_300, abs=0.01)


def test_small_towns_are_adjusted_and_shares_are_kept_past_the_bureaus_last_year():
    sizes = [{"town": 0.01, "small_town": -0.26, "half_population": 1_000.0}]
    models = beside_bureau(years=7, bureau_town_sizes=sizes)
    adjusted = 1_600 * exp((0.01 - 0.26 / 2.6) * 0.425)
    expected = pytest.approx(10_000 * adjusted / (adjusted + 8_400), abs=0.01)
    assert by_method(models)["census_bureau"] == expected
    assert by_method(models, year=2026)["census_bureau"] == expected
    assert by_method(models, column="published_population")["census_bureau"] == 1_600
    assert "bureau_towns_carried" in fallbacks(models)


def test_osbms_weights_leave_the_bureaus_estimate_out():
    models = beside_bureau({"municipal_weights": "osbm"}, municipal_censuses=COUNTED, counted=1_000)
    assert by_method(models, column="weight") == {"constant_share": 0.5, "partitioned_change": 0.5}
    assert by_method(models)["constant_share"] == 1_000


def test_a_method_earns_weight_by_beating_the_bureau_at_the_last_census():
    # The Bureau had the town gain 90 and the other lose 90. Neither changed.
    def decade(place, change):
        return series(place, 1_000, [1_000 + change * y for y in range(10)], 2010, 2019)

    bureau = decade(TOWN, 10) + decade(OTHER, -10) + decade(REMAINDER, 0)
    for place in (TOWN, OTHER, REMAINDER):
        bureau += series(place, 1_000, [1_000] * 5)
    models = towns(
        [county(2010, 3_000), county(2020, 3_000)],
        julys([3_000] * 15, first_year=2010),
        bureau_municipal_estimates=bureau,
        bureau_town_sizes=UNADJUSTED,
    )
    # Two towns give constant share all of its blend, against 100 at the starting 0.06.
    weight = by_method(models, column="weight")["constant_share"]
    assert weight == pytest.approx((2 * 1 + 100 * 0.06) / 102 / 3)
    assert by_method(models, column="trial_error_percent")["census_bureau"] == pytest.approx(9)

    # Ten years back is July 2014, where the Bureau's 1,040 is bent to meet the census.
    history = models.frame("int_municipal__history").set_index("place_fips").loc[TOWN]
    assert history.years_before == 10
    assert history.earlier_population == pytest.approx(1_040 * (1_000 / 1_090) ** (4 / 9), abs=0.01)


def test_a_method_far_from_the_bureau_pulls_no_harder_than_one_a_quarter_off():
    bureau = series(TOWN, 1_000, [1_000] * 4 + [2_000]) + series(
        REMAINDER, 9_000, [9_000] * 4 + [8_000]
    )
    weights = by_method(beside_bureau(bureau_municipal_estimates=bureau), column="weight")
    assert weights["constant_share"] == pytest.approx(0.02 * 500 / 1_000)
