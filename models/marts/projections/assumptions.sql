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
from {{ ref('int_projections__assumptions') }} as assumptions
left join {{ ref('int_history__counties') }} as counties using (county_fips)
order by all
