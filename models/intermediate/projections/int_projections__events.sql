-- Each year's births and deaths: those recorded, else the cohort loop's. A launch year that has
-- neither takes what its people would have at the projection's rates.

with at_launch_rates as (
    {{ expected_events('county_fips', launch_year()) }}
)

select
    county_fips,
    year,
    round(coalesce(recorded.births, cohorts.births, at_launch_rates.births))::integer as births,
    round(coalesce(recorded.deaths, cohorts.deaths, at_launch_rates.deaths))::integer as deaths,
    recorded.births + recorded.deaths is null
    and coalesce(cohorts.births, at_launch_rates.births) is not null as is_modelled,
from {{ ref('int_rates__recorded_events') }} as recorded
full join {{ ref('int_projections__loop_totals') }} as cohorts using (county_fips, year)
full join at_launch_rates using (county_fips, year)
