-- The bounds are summed too, as if the errors of a town's parts moved together.

select
    place_fips,
    place_name,
    year,
    sum(population)::integer as population,
    sum(lower_80)::integer as lower_80,
    sum(upper_80)::integer as upper_80,
    bool_or(band_extrapolated) as band_extrapolated,
from {{ ref('municipal_projections') }}
where place_fips != {{ remainder_of('county_fips') }}
group by all
order by place_fips, year
