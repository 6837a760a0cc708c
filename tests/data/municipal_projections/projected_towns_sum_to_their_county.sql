-- Every estimated part is due in every projected year, so a missing row fails like a wrong one.
-- A whole town, less the towns inside it, is the sum of its own parts.

with due as (
    select
        estimates.place_fips,
        county_fips,
        counties.year,
        counties.population as county_population,
    from {{ ref('municipal_estimates') }} as estimates
    inner join {{ ref('county_population') }} as counties using (county_fips)
    where estimates.series = 'standard' and estimates.year = {{ launch_year() }}
        and counties.kind = 'projection'
)

select
    place_fips,
    county_fips,
    year,
from due
full join {{ ref('municipal_projections') }} as parts using (place_fips, county_fips, year)
left join {{ ref('municipality_projections') }} as towns using (place_fips, year)
qualify (
    sum(parts.population) over (partition by county_fips, year) = due.county_population
    and parts.lower_80 >= 0
    and parts.population between parts.lower_80 and parts.upper_80
    and (
        place_fips = {{ remainder_of('county_fips') }}
        or towns.population - towns.population_of_inner_towns
        = sum(parts.population) over (partition by place_fips, year)
    )
) is not true
