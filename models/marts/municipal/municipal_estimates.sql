with outer_towns as (
    select distinct members.town_fips as place_fips,
    from {{ ref('int_municipal__members') }} as members
    where members.town_fips != members.place_fips
)

select
    series.place_fips,
    if(
        series.place_fips = {{ remainder_of('series.county_fips') }},
        'Unincorporated remainder',
        coalesce(towns.place_name, series.place_fips)
        || if(outer_towns.place_fips is null, '', ' (balance)')
    ) as place_name,
    series.county_fips,
    counties.county_name,
    series.year,
    series.series,
    series.population,
from {{ ref('int_municipal__series') }} as series
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
left join {{ ref('stg_municipalities') }} as towns using (place_fips)
left join outer_towns using (place_fips)
