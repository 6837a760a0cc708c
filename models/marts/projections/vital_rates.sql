select
    county_fips,
    counties.county_name,
    summary.* exclude (state_fips, county_fips),
from {{ ref('py_vital_rates') }} as summary
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
order by all
