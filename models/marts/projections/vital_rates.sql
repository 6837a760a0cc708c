select
    county_fips,
    counties.county_name,
    summary.* exclude (state_fips, county_fips),
from {{ ref('int_projections__vital_rates') }} as summary
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
order by all
