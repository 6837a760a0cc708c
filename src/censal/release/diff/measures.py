"""The kinds of figure that two releases are compared on, and how their rows are paired."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import duckdb

from censal.release.opening import Release


@dataclass(frozen=True)
class Areas:
    """A kind of area: its column's heading, its plural, and its code and name in SQL."""

    heading: str
    plural: str
    code: str
    name: str
    has_fips: bool = True


@dataclass(frozen=True)
class Measure:
    """One kind of figure. `sources` has each mart that holds it, and how to select from that mart.

    An area has one figure for each year and each combination of `keys`, which maps a column's
    heading to its SQL. `value` is summed over whatever else the mart holds.
    """

    name: str
    areas: Areas
    sources: Mapping[str, str]
    keys: Mapping[str, str] = field(default_factory=dict)
    value: str = "population"

    def is_in(self, release: Release) -> bool:
        return any(mart in release.marts for mart in self.sources)

    def rows(self, release: Release) -> str:
        """A subquery with the columns code, name, year, keys and figure."""
        marts = " union all by name ".join(
            query.format(f"{release.schema}.{mart}")
            for mart, query in self.sources.items()
            if mart in release.marts
        )
        keys = ", ".join(f"({key})::varchar" for key in self.keys.values())
        return f"""(
            select {self.areas.code} as code, {self.areas.name} as name, year,
                [{keys}]::varchar[] as keys, sum({self.value})::bigint as figure
            from ({marts}) group by all having figure is not null
        )"""


_COUNTIES = Areas("County", "counties", "county_fips", "county_name")
_TOWNS = Areas("Municipality", "municipalities", "place_fips", "place_name")
_CUSTOM = Areas("Area", "areas", "area", "area", has_fips=False)
_DISTRICTS = Areas("District", "districts", "state_fips || district", "district", has_fips=False)
_PARTS = Areas(
    "Part", "parts", "place_fips || ' ' || county_fips", "place_name || ', ' || county_name"
)

_ALL = "from {}"
# A year that one release projects, the next may estimate. They are compared as one series.
_STANDARD = "select *, 'standard' as series from {}"
_BOUNDARIES = {"Boundaries": "if(series = 'standard', 'launch year', 'a year later')"}
_FIVE_YEARS = {"Sex": "sex", "Ages": "if(age_from = 85, '85+', age_from || '-' || (age_from + 4))"}
_IN_FIVE_YEARS = """
    select county_fips, county_name, year, sex, least(age // 5 * 5, 85) as age_from,
        sum(population) as population
    from {} group by all"""
_LIMITS = "from (unpivot {} on lower_80 as lower, upper_80 as upper into name edge value figures)"
_HOMES = "from (unpivot {} on households, housing_units as homes into name what value figures)"

COUNTY_TOTALS = Measure("Counties' population", _COUNTIES, {"county_population": _ALL})
TOWN_TOTALS = Measure(
    "Municipalities' population",
    _TOWNS,
    {"municipality_estimates": _ALL, "municipality_projections": _STANDARD},
    _BOUNDARIES,
)
# The measures that `diff` has no more to say about than their largest changes.
DETAIL = (
    Measure(
        "Municipal parts and remainders",
        _PARTS,
        {"municipal_estimates": _ALL, "municipal_projections": _STANDARD},
        _BOUNDARIES,
    ),
    Measure(
        "Households and homes needed",
        _COUNTIES,
        {"county_households": _HOMES},
        {"Figure": "what"},
        "figures",
    ),
    Measure(
        "Scenarios",
        _COUNTIES,
        {"scenario_population": "from {} where scenario != 'baseline'"},
        {"Scenario": "scenario"},
    ),
    Measure(
        "Scenarios' ages",
        _COUNTIES,
        {"scenario_population_by_age_sex": "from {} where scenario != 'baseline'"},
        {"Scenario": "scenario"} | _FIVE_YEARS,
    ),
    Measure(
        "Counties' 80% bands",
        _COUNTIES,
        {"county_population": _LIMITS},
        {"Limit": "edge"},
        "figures",
    ),
    Measure("Counties' ages", _COUNTIES, {"population_by_age_sex": _IN_FIVE_YEARS}, _FIVE_YEARS),
    Measure(
        "Counties' races",
        _COUNTIES,
        {
            "population_by_race_age_sex": """select county_fips, county_name, year, race,
                sum(population) as population from {} group by all"""
        },
        {"Race": "race"},
    ),
    Measure(
        "Counties' Hispanic origin",
        _COUNTIES,
        {"population_by_origin_race_sex": _ALL},
        {"Origin": "hispanic_origin"},
    ),
    Measure(
        "Municipalities' ages", _TOWNS, {"municipality_population_by_age_sex": _ALL}, _FIVE_YEARS
    ),
    Measure("Custom areas' population", _CUSTOM, {"area_population": _ALL}),
    Measure("Custom areas' ages", _CUSTOM, {"area_population_by_age_sex": _ALL}, _FIVE_YEARS),
    Measure("Districts' enrollment", _DISTRICTS, {"district_enrollment": _ALL}, value="pupils"),
    Measure(
        "Districts' enrollment by grade",
        _DISTRICTS,
        {"enrollment_projections": _ALL},
        {"Grade": "if(grade = 0, 'K', grade::varchar)"},
        "pupils",
    ),
)


def pair(db: duckdb.DuckDBPyConnection, measure: Measure, old: Release, new: Release) -> None:
    """Fill the table `pairs` with every figure of either release. One side may be null."""
    before = measure.rows(old)
    after = measure.rows(new) if measure.is_in(new) else f"(from {before} limit 0)"
    db.execute(f"""
        create or replace table pairs as
        select code, coalesce(b.name, a.name) as name, year, keys, a.figure as before,
            b.figure as after, after - before as difference, difference / nullif(before, 0) as share
        from {before} as a full join {after} as b using (code, year, keys)""")
