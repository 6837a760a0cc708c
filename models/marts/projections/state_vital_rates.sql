select
    state_fips,
    states.state_name,
    summary.* exclude (state_fips, county_fips),
from {{ ref('py_vital_rates') }} as summary
inner join {{ ref('states') }} as states using (state_fips)
where summary.county_fips is null
order by all
