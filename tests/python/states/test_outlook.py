"""Which outlook a build follows, and how its years and ages are read."""

import duckdb
import pytest

from support.models import Models
from support.paths import DATA, needs_real_data
from support.tables import SEXES, grid

SOURCES = ["fertility_source", "mortality_source", "immigration_source"]


def outlook(models):
    return models.frame("int_outlook__rates").query("sex == 'female'").set_index("year")


def newer(**settings):
    """Mothers of 30 go from 0.1 to 0.025 in two years. Immigrants of each sex treble."""
    births = grid(
        lambda year, age: {"births_per_woman": 0.025 if (year, age) == (2026, 30) else 0.1},
        year=[2024, 2026],
        age=[29, 30],
    )
    migrants = grid(
        lambda year, **_: {"net_migrants": 100 if year == 2024 else 300},
        year=[2024, 2026],
        sex=SEXES,
        age=20,
    )
    models = Models(horizon_year=2028, **settings)
    return outlook(models.give("outlook_fertility", births).give("outlook_migration", migrants))


def test_given_tables_beat_the_built_in_one_and_a_year_is_the_mean_of_two():
    years = newer()
    assert years[SOURCES].values[0].tolist() == ["given", "cbo-2025-09", "given"]
    assert years.net_immigration.tolist() == [200, 300, 500, 600, 600]
    halvings = [0, 0.5, 1.5, 2, 2]
    assert [r[30] for r in years.fertility_ratios] == pytest.approx([0.5**h for h in halvings])
    assert [r[29] for r in years.fertility_ratios] == pytest.approx([1] * 5)


@pytest.mark.parametrize("settings", [{"outlook": "constant"}, {"forecast_rule": "lowest_mape"}])
def test_a_constant_outlook_changes_no_rate(settings):
    years = newer(**settings)
    assert {*years.fertility_ratios.explode(), *years.mortality_ratios.explode()} == {1}
    assert years.net_immigration.isna().all()


def test_a_launch_before_2024_sees_only_the_past_fall_in_mortality():
    years = newer(launch_year=2023)
    assert years[SOURCES].fillna("").values[0].tolist() == ["", "trend-1982-2012", ""]
    assert set(years.fertility_ratios.explode()) == {1}
    assert years.net_immigration.isna().all()
    assert 0.9 < years.mortality_ratios[2028][70] < 1


@needs_real_data
def test_the_built_in_outlook_is_near_cbos_files():
    folder = DATA / "outlook"
    years = outlook(Models())

    def cbo(name, figure, where):
        query = f"select year, age, {figure} as figure from read_csv(?) where {where}"
        rows = duckdb.execute(query, [str(next(folder.glob(f"{name}*")))]).df()
        return rows.pivot_table("figure", "age", "year", "sum")

    births = cbo("fertility", "births_per_1000_females", "place_of_birth = 'all'")
    deaths = cbo("mortality", "deaths_per_1000_people", "sex = 'female' and age between 60 and 90")
    net = cbo("gross", "if(migration_flow = 'immigration', 1, -1) * number_of_people", "true").sum()
    for year in (2030, 2045, 2060):
        for rates, ratios, tolerance in (
            (births, years.fertility_ratios, 0.005),
            (deaths, years.mortality_ratios, 0.03),
        ):
            fitted = rates[2025] * (ratios[year] / ratios[2025])[rates.index]
            assert fitted.sum() == pytest.approx(rates[year].sum(), rel=tolerance)
        assert years.net_immigration[year] == pytest.approx(net[[year - 1, year]].mean(), rel=0.02)
