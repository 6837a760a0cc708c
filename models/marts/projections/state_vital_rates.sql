select
    state_fips,
    states.state_name,
    summary.* exclude (state_fips, county_fips),
from {{ ref('int_projections__vital_rates') }} as summary
inner join {{ ref('states') }} as states using (state_fips)
where summary.county_fips is null
order by all
