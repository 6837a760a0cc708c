-- Up to the launch year, the mart has each county's one total and nothing else.

with published as (
    select * from {{ ref('county_population') }}
    where year <= {{ launch_year() }}
)

select
    county_fips,
    year,
from {{ ref('int_county_estimates__totals') }} as totals
full join published using (county_fips, year)
where (
    published.population = totals.population
    and published.group_quarters_population = totals.group_quarters
    and published.household_population = totals.household_population
) is not true
