-- A whole town is its own parts and its share of each village inside it, rounded once a village.

with parts as (
    select
        wholes.town_fips as place_fips,
        wholes.year,
        wholes.series,
        sum(if(wholes.town_fips = wholes.place_fips, 0, wholes.share * series.population))
            as in_villages,
        count(*) filter (where wholes.share < 1) as split_villages,
    from {{ ref('int_municipal__wholes') }} as wholes
    inner join {{ ref('int_municipal__series') }} as series
        using (place_fips, county_fips, year, series)
    group by all
),

own_parts as (
    select
        place_fips,
        year,
        series,
        sum(population) as own,
    from {{ ref('int_municipal__series') }}
    where place_fips != {{ remainder_of('county_fips') }}
    group by all
),

towns as (
    select
        place_fips,
        year,
        series,
        sum(population) as town,
        sum(population_of_inner_towns) as inner_towns,
        count(*) as listings,
    from {{ ref('municipality_estimates') }}
    group by all
)

select *,
from parts
full join own_parts using (place_fips, year, series)
full join towns using (place_fips, year, series)
where not coalesce(
        towns.town - towns.inner_towns = coalesce(own_parts.own, 0)
        and abs(towns.inner_towns - parts.in_villages) <= parts.split_villages + 0.01
        and towns.listings = 1,
        false
    )
