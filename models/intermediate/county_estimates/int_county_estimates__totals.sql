-- The user's totals beat our estimate, which beats the Bureau's.

with totals as (
    select
        series.state_fips,
        series.county_fips,
        series.year,
        series.source <> 'user' and coalesce(estimates.year = series.year, false) as is_ours,
        if(is_ours, estimates.population, series.population) as people,
        if(is_ours, 'county_estimate', series.source) as source,
        -- The last change in facilities lasts into any later years of the user's series.
        series.group_quarters + if(
            series.group_quarters_source = 'user', 0, coalesce(estimates.facility_change, 0)
        ) as residents,
    from {{ ref('int_history__series') }} as series
    asof left join {{ ref('int_county_estimates__averages') }} as estimates
        on series.county_fips = estimates.county_fips and series.year >= estimates.year
)

select
    state_fips,
    county_fips,
    year,
    people as population,
    least(greatest(residents, 0), people) as group_quarters,
    people - group_quarters as household_population,
    source,
from totals
