-- A state that has any region has all of its people in the mart of regions, in every year.

{% set measures = ['population', 'household_population', 'group_quarters_population'] %}

with states as (
    select * from {{ ref('state_population') }}
    where state_fips in (
            select counties.state_fips from {{ ref('county_dimension') }} as counties
            where coalesce(counties.region, counties.cog, counties.msa) is not null
        )
),

regions as (
    select
        state_fips,
        year,
        [sum({{ measures | join('), sum(') }})] as people,
    from {{ ref('population_by_region') }}
    group by all
)

select
    state_fips,
    year,
from states
full join regions using (state_fips, year)
where regions.people is distinct from [states.{{ measures | join(', states.') }}]
