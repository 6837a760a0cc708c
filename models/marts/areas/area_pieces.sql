-- An area has the years that all of its pieces have. Its total is rounded once, and then shared
-- among its pieces in whole people.

with figures as (
    select
        county_fips,
        null::varchar as place_fips,
        null::varchar as place_name,
        year,
        population,
    from {{ ref('county_population') }}
    {% if has('towns') -%}
        union all by name
        select columns('^(county_fips|place_.*|year|population)$')
        from {{ ref('municipal_estimates') }}
        where series = 'standard'
        union all by name
        select columns('^(county_fips|place_.*|year|population)$')
        from {{ ref('municipal_projections') }}
    {%- endif %}
),

pieces as (
    select
        *,
        count(*) over (partition by area) as piece_count,
    from {{ ref('int_areas__pieces') }}
    where is_used
),

years as (
    select
        pieces.area,
        pieces.share,
        figures.*,
        (pieces.share * figures.population)::decimal(18, 6) as people,
        round(sum(people) over same_year) as total,
    from pieces
    inner join figures
        on pieces.county_fips = figures.county_fips
            and pieces.place_fips is not distinct from figures.place_fips
    window same_year as (partition by pieces.area, figures.year)
    qualify count(*) over same_year = pieces.piece_count
)

select
    years.area,
    county_fips,
    counties.county_name,
    years.place_fips,
    years.place_name,
    years.year,
    years.share::double as share,
    years.population as piece_population,
    {{ apportion('people', 'total', 'area, year', 'county_fips, place_fips') }} as population,
from years
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
order by years.area, years.year, county_fips, years.place_fips
