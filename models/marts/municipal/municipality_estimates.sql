select
    wholes.town_fips as place_fips,
    coalesce(towns.place_name, wholes.town_fips) as place_name,
    wholes.year,
    wholes.series,
    sum(wholes.population)::integer as population,
    sum(if(wholes.place_fips = wholes.town_fips, 0, wholes.population))::integer
        as population_of_inner_towns,
from {{ ref('int_municipal__wholes') }} as wholes
left join {{ ref('stg_municipalities') }} as towns on wholes.town_fips = towns.place_fips
group by all
