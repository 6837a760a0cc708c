-- Projected county totals with the assumptions applied. They come from the cohort loop, if any.

with adjusted as (
    select
        forecast.state_fips,
        county_fips,
        year,
        coalesce(adjustments.group_quarters, forecast.group_quarters) as group_quarters,
        coalesce(cohorts.population, targets.population, forecast.population) as population,
    from {{ ref('int_forecast__totals') }} as forecast
    left join {{ ref('int_projections__adjustments') }} as adjustments using (county_fips, year)
    left join {{ ref('int_projections__targets') }} as targets using (county_fips, year)
    left join {{ ref('int_projections__loop_totals') }} as cohorts using (county_fips, year)
)

select
    state_fips,
    county_fips,
    year,
    population::integer as population,
    least(group_quarters, population)::integer as group_quarters,
from adjusted
