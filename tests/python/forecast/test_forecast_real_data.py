import duckdb

from censal.builds.loading import stage
from censal.settings import load_settings
from support.models import Models
from support.paths import DATA, needs_real_data


@needs_real_data
def test_north_carolina_as_of_2018_beats_osbms_vintage_2019():
    database = duckdb.connect()
    settings = load_settings(states=["NC"], launch_year=2018, horizon_year=2024)
    stage(database, [DATA / "federal"], settings)
    [(counties, later_total, mape)] = Models(database).query(
        """select count(*), sum(later.population),
            100 * avg(abs(totals.population / later.population - 1))
        from {{ ref('int_forecast__totals') }} as totals
        join {{ ref('int_backtest__later_totals') }} as later using (county_fips, year)
        where year = 2024"""
    )
    assert (counties, later_total) == (100, 11_046_024)
    assert mape < 5.29  # OSBM's published projections, against the same figures.
