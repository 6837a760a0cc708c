"""WONDER's counts move North Carolina's rates to the ones that WONDER itself publishes."""

import duckdb
import pytest

from censal.builds.loading import stage
from censal.settings.loading import load_settings
from support.inputs import write
from support.models import Models
from support.paths import DATA, needs_real_data

FILES = (
    "federal/co-est2024-alldata.csv",
    "federal/life_table.csv",
    "nc/cc-est2024-alldata-37.csv",
    "layouts/Natality, 2020-2024, state.csv",
    "layouts/Underlying Cause of Death, 2023, State.csv",
)
# From the exports' own rate columns: births per 1,000 women, deaths per 100,000 men.
FERTILITY = {15: 15.45, 20: 65.94, 30: 95.44}
MORTALITY = {30: 293.2, 35: 333.7, 70: 2895.9}


def state_rates(models, event, schedule, column, sex, year):
    """Rates by five-year group, weighted by a year's people: without and with the records."""
    rows = models.query(
        f"""with people as (
            select sex, race, unnest(range(101)) as age, unnest(population) as people
            from {{{{ ref('py_single_ages') }}}} where year = {year} and sex = '{sex}'
        )
        select age // 5 * 5, weighted_avg({column}, people),
            weighted_avg({column} * coalesce(factor, 1), people)
        from people natural join {{{{ ref('{schedule}') }}}}
        left join (from {{{{ ref('int_rates__age_factors') }}}} where event = '{event}')
            using (sex, race, age)
        group by all"""
    )
    return [{row[0]: row[i] for row in rows} for i in (1, 2)]


@needs_real_data
def test_wonder_moves_the_states_rates_to_its_own(tmp_path):
    folder = write(tmp_path, {name: (DATA / name).read_bytes() for name in FILES})
    database = duckdb.connect()
    stage(database, [folder], load_settings(states=["NC"]))
    models = Models(database)
    for published, per, query in (
        (
            FERTILITY,
            1e3,
            ("births", "int_rates__fertility_schedule", "births_per_woman", "female", 2022),
        ),
        (MORTALITY, 1e5, ("deaths", "int_detail__life_table", "death_rate", "male", 2023)),
    ):
        default, adjusted = (
            {age: per * rates[age] for age in published} for rates in state_rates(models, *query)
        )
        # WONDER's denominators are of other vintages, which differ by up to about 2%.
        assert adjusted == pytest.approx(published, rel=0.03)
        assert default != pytest.approx(published, rel=0.1)
