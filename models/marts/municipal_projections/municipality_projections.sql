-- The bounds are summed too, as if the errors of a town's parts moved together.

select
    members.town_fips as place_fips,
    coalesce(towns.place_name, members.town_fips) as place_name,
    parts.year,
    {% for column in ['population', 'lower_80', 'upper_80'] -%}
        sum(round(members.share * parts.{{ column }}))::integer as {{ column }},
    {% endfor -%}
    bool_or(parts.band_extrapolated) as band_extrapolated,
    sum(
        if(members.place_fips = members.town_fips, 0, round(members.share * parts.population))
    )::integer as population_of_inner_towns,
from {{ ref('int_municipal__members') }} as members
inner join {{ ref('municipal_projections') }} as parts using (place_fips, county_fips)
left join {{ ref('stg_municipalities') }} as towns on members.town_fips = towns.place_fips
group by all
order by members.town_fips, parts.year
