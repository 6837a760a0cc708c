"""The catalogue of the steps in the mart `explanations`."""

import csv
from collections.abc import Container
from dataclasses import dataclass
from functools import cache

from censal.project import REFERENCE

# A state's steps are the sums of its counties'. A weight is shown only if they all share it.
STATE_STEPS = """
    select left(area_fips, 2) || '000' as area_fips, year, step_order, step, step_name, base_year,
        if(min(weight) = max(weight) and count(weight) = count(*), min(weight), null) as weight,
        sum(people)::bigint as people
    from explanations where area_type = 'county' group by all having sum(people) != 0"""

# A projected state is its launch figure and the sums of its components since.
_STATE_COMPONENTS = """
    with sums as (
        select state_fips || '000' as area_fips, year, min(year) over since - 1 as base_year,
            first(population - births + deaths - net_migration) over since as launch,
            sum(births) over since as births, -sum(deaths) over since as deaths,
            sum(international_migration) over since as international_migration,
            sum(domestic_migration) over since as domestic_migration,
            sum(net_migration - coalesce(international_migration + domestic_migration, 0))
                over since as net_migration
        from state_components_of_change
        inner join (select state_fips, year, population from state_population)
            using (state_fips, year)
        where kind = 'projection'
        window since as (partition by state_fips order by year)
    )
    select area_fips, year, base_year, step, people::bigint as people
    from (unpivot sums on columns(* exclude (area_fips, year, base_year))
        into name step value people)
    where people != 0"""


def state_steps(marts: Container[str]) -> str:
    """A query for states' steps: their components where projected, else their counties' sums."""
    if "state_components_of_change" not in marts:
        return STATE_STEPS
    return f"""
        with components as ({_STATE_COMPONENTS})
        from components
        union all by name
        from ({STATE_STEPS}) anti join components using (area_fips, year)"""


@dataclass(frozen=True)
class Step:
    order: int
    is_start: bool
    label: str
    meaning: str
    input_tables: frozenset[str] = frozenset()
    fallback_steps: frozenset[str] = frozenset()
    decade: int = 0


@cache
def catalogue() -> dict[str, dict[str, Step]]:
    """Each step, by the type of area and its code."""
    steps: dict[str, dict[str, Step]] = {}
    with (REFERENCE / "explanation_steps.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            steps.setdefault(row["area_type"], {})[row["step"]] = Step(
                int(row["step_order"]),
                row["is_start"] == "true",
                row["label"],
                row["meaning"],
                frozenset(row["input_tables"].split()),
                frozenset(row["fallback_steps"].split()),
                int(row["decade"]),
            )
    return steps
