select
    county_fips,
    year,
    estimates.population as estimate,
    totals.population as total,
from {{ ref('county_estimates') }} as estimates
left join {{ ref('int_county_estimates__totals') }} as totals using (county_fips, year)
where totals.source is distinct from 'user'
    and totals.population is distinct from estimates.population
