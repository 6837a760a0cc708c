-- The parts that make up each whole town. A village is in its own town, and also in the townships
-- or the consolidated city that it lies in.

with parts as (
    select * exclude (is_capped) from {{ ref('int_municipal__series') }}
    where place_fips != {{ remainder_of('county_fips') }}
),

pieces as (
    select * from {{ ref('int_municipal__bureau') }}
    where reference = 'july' or year = base_year
    qualify rank() over (
            partition by county_fips order by base_year desc, vintage desc, reference = 'july' desc
        ) = 1
),

last_years as (
    select
        county_fips,
        max(year) as last_year,
    from pieces
    group by all
),

-- A village in several townships is shared among them as the Bureau has it.
located as (
    select
        parts.*,
        pieces.township_fips,
        pieces.consolidated_city_fips,
        pieces.population + 1e-3 as claim,
    from parts
    inner join last_years using (county_fips)
    inner join pieces
        on parts.place_fips = pieces.place_fips
            and parts.county_fips = pieces.county_fips
            and least(parts.year, last_years.last_year) = pieces.year
),

{% set part = 'place_fips, county_fips, year, series' %}
shared as (
    select
        place_fips,
        county_fips,
        year,
        series,
        [township_fips, consolidated_city_fips] as towns,
        {{ control('claim', 1, part) }} as share,
        {{ control_to_whole('claim', 'population', part, 'township_fips') }} as people,
    from located
),

outer_towns as (
    select
        * exclude (towns),
        unnest(towns) as town_fips,
    from shared
)

select
    place_fips as town_fips,
    place_fips,
    county_fips,
    year,
    series,
    1::double as share,
    population,
from parts
union all
select
    outer_towns.town_fips,
    outer_towns.place_fips,
    outer_towns.county_fips,
    outer_towns.year,
    outer_towns.series,
    round(sum(outer_towns.share), 12) as share,
    sum(outer_towns.people)::integer as population,
from outer_towns
left join {{ ref('stg_municipalities') }} as towns on outer_towns.town_fips = towns.place_fips
where outer_towns.town_fips is not null and coalesce(
        towns.dissolved_on
        > make_date({{ launch_year() }} + (outer_towns.series = 'certified')::integer, 7, 1),
        true
    )
group by all
