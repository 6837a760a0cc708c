with assumptions as (
    select * from {{ ref('int_projections__assumptions') }}
    union all by name
    select * from {{ ref('town_targets') }}
)

select
    assumptions.component,
    assumptions.state_fips,
    county_fips,
    counties.county_name,
    assumptions.year,
    assumptions.multiplier,
    assumptions.people,
    assumptions.group_quarters_type,
    assumptions.rebound_year,
    assumptions.rebound_share,
    assumptions.obstacle is null as is_applied,
    assumptions.population,
    assumptions.reason,
    place_fips,
    towns.place_name,
from assumptions
left join {{ ref('int_history__counties') }} as counties using (county_fips)
left join {{ ref('stg_municipalities') }} as towns using (place_fips)
order by all
