"""Projected infants follow on from the estimates, even where those disagree with births."""

import pytest

from support.models import Models, model_files

INFANTS = """select sum(population) filter (year = 2025) / sum(population) filter (year = 2024)
    from {{ ref('population_by_age_sex') }} where age = 0"""
BIRTHS = "select births from {{ ref('state_components_of_change') }} where year = 2025"


def test_births_above_the_count_of_infants_make_no_step(sample_build):
    usual, models = Models().reuse(sample_build), Models().reuse(sample_build)
    for name, path in model_files().items():
        if path.parent.name in ("rates", "states", "forecast", "projections"):
            models.built.pop(name, None)
    recorded = usual.ref("int_rates__recorded_events")
    models.built["int_rates__recorded_events"] = (
        f"(select * replace (1.09 * births as births) from {recorded})"
    )

    assert models.query(BIRTHS)[0][0] == pytest.approx(1.09 * usual.query(BIRTHS)[0][0], rel=0.01)
    assert models.query(INFANTS)[0][0] == pytest.approx(usual.query(INFANTS)[0][0], abs=0.01)
