"""A state's figures are the same alone as beside others."""

import duckdb

from censal.builds.loading import stage
from censal.sample import write_benchmark_inputs
from censal.settings import load_settings
from support.models import Models

MARTS = [
    "county_population",
    "county_estimates",
    "components_of_change",
    "population_by_race_age_sex",
    "population_by_origin_age_sex",
]


def test_a_state_is_the_same_alone_as_beside_another(tmp_path):
    write_benchmark_inputs(tmp_path, 80)

    def built(states):
        database = duckdb.connect()
        _, settings = stage(database, [tmp_path], load_settings(states=states, horizon_year=2027))
        return Models(database), settings.states

    together, states = built(["all"])
    assert len(states) > 1
    alone, _ = built([states[-1]])
    for mart in MARTS:
        query = f"from {{{{ ref('{mart}') }}}} where county_fips[:2] = '{states[-1]}' order by all"
        assert together.query(query) == alone.query(query) != []
