select
    county_fips,
    counties.county_name,
    recoded.year,
    recoded.race,
    recoded.population,
from {{ ref('int_detail__census_race') }} as recoded
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
