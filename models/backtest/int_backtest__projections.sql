-- Each method's county totals beside the later figure. The rules are scored as they stand,
-- `components` only where it is the one set, since the others project no state.
-- `configured` is the build's own projection, shown where the settings fix a model or adjust it.

with history as (
    select * from {{ ref('int_county_estimates__totals') }}
),

candidates as (
    select * from {{ ref('int_forecast__candidates') }}
),

lowest as (
    select * from {{ ref('int_forecast__choices') }}
    where is_lowest_mape_choice
),

later as (
    select * from {{ ref('int_backtest__later_totals') }}
),

launch as (
    select
        county_fips,
        max(year) as launch_year,
        arg_max(population, year) as launch_population,
        (launch_population - arg_min(population, year)) / greatest(count(*) - 1, 1)
            as yearly_change,
    from history
    where year >= {{ launch_year() }} - 10
    group by county_fips
),

forecasts as (
    select
        *,
        'components' as method,
    from {{ ref('int_forecast__components') }}
    union all by name
    select
        *,
        'combined' as method,
    from candidates
    where model = 'combined'
    union all by name
    select
        *,
        'lowest_mape' as method,
    from candidates
    semi join lowest using (county_fips, model)
    union all by name
    select
        county_fips,
        year,
        population,
        'configured' as method,
    from {{ ref('int_projections__totals') }}
    where exists (select 1 from {{ ref('adjustments') }})
        or exists (select 1 from {{ ref('fixed_forecast_models') }})
    union all by name
    select
        later.county_fips,
        later.year,
        unnest(['no_change', 'linear_trend']) as method,
        unnest([0, launch.yearly_change]) * (later.year - launch.launch_year)
        + launch.launch_population as population,
    from later
    inner join launch using (county_fips)
    union all by name
    select
        county_fips,
        year,
        'hamilton_perry' as method,
        sum(population::decimal(18, 6)) as population,
    from {{ ref('int_backtest__hamilton_perry') }}
    group by all
)

select
    forecasts.county_fips,
    forecasts.method,
    forecasts.year,
    launch.launch_population,
    round(greatest(forecasts.population, 0))::integer as population,
    round(forecasts.population * forecasts.lower_ratio)::integer as lower_80,
    round(forecasts.population * forecasts.upper_ratio)::integer as upper_80,
    later.population as later_population,
    later.source as later_source,
from forecasts
inner join later using (county_fips, year)
inner join launch using (county_fips)
