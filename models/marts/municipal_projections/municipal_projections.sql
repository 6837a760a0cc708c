-- A band joins the county's error and that of the part's share, as independent log errors. The
-- share's grows from the last census, since the launch figure is itself an estimate.

with paths as (
    select * from {{ ref('int_municipal_projections__paths') }}
),

-- A capacity limits the band too. A town's room to grow is shared among its parts by their people.
capped as (
    select
        place_fips,
        county_fips,
        year,
        paths.population + floor(
            (towns.capacity - sum(round(members.share * paths.population)) over town)
            * (paths.population + 1) / sum(paths.population + 1) over town
        ) as most_population,
    from {{ ref('int_municipal_projections__targets') }} as towns
    inner join {{ ref('int_municipal__members') }} as members using (town_fips)
    inner join paths using (place_fips, county_fips, year)
    where towns.capacity is not null
    window town as (partition by town_fips, year)
),

ceilings as (
    select
        * exclude (most_population),
        min(most_population) as most_population,
    from capped
    group by all
),

parts as (
    select
        paths.*,
        constants.evidence_years,
        forecast.band_extrapolated,
        pow(greatest(paths.launch_population, 1), constants.size_exponent) * sqrt(
            (year - paths.launch_year // 10 * 10)
            * (1 - paths.population / greatest(paths.county_projection, 1))
        ) as spread,
        sqrt(
            (constants.lower_scale * spread) ^ 2 + ln(greatest(forecast.lower_ratio, 1e-9)) ^ 2
        ) as below,
        sqrt((constants.upper_scale * spread) ^ 2 + ln(forecast.upper_ratio) ^ 2) as above,
        ceil(paths.county_projection * forecast.upper_ratio) as county_upper,
    from paths
    inner join {{ ref('int_forecast__totals') }} as forecast using (county_fips, year)
    cross join {{ ref('town_projections') }} as constants
),

names as (
    select * exclude (year) from {{ ref('municipal_estimates') }}
    where series = 'standard' and year = {{ launch_year() }}
)

select
    place_fips,
    names.place_name,
    county_fips,
    names.county_name,
    parts.year::integer as year,
    parts.population::integer as population,
    floor(parts.population * exp(-parts.below))::integer as lower_80,
    greatest(parts.population, least(
        ceil(parts.population * exp(parts.above)), parts.county_upper, ceilings.most_population
    ))::integer as upper_80,
    parts.band_extrapolated or parts.year - parts.launch_year > parts.evidence_years
        as band_extrapolated,
from parts
inner join names using (place_fips, county_fips)
left join ceilings using (place_fips, county_fips, year)
order by place_fips, county_fips, parts.year
