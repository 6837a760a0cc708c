select
    estimates.state_fips,
    county_fips,
    counties.county_name,
    estimates.year,
    estimates.census_bureau_population,
    estimates.modified_population,
    estimates.composite_population,
    estimates.composite_weight,
    estimates.population,
    estimates.group_quarters as group_quarters_population,
    if(
        estimates.year = max(estimates.year) over (partition by estimates.state_fips),
        'certified',
        'revised'
    ) as status,
    estimates.closure_adjustment,
from {{ ref('int_county_estimates__averages') }} as estimates
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
