-- Each piece brings the same share of every age. An area has ages in the years when all of its
-- pieces do.

with pieces as (
    select
        *,
        count(*) over (partition by area, year) as piece_count,
    from {{ ref('area_pieces') }}
),

ages as (
    select
        ages.county_fips,
        null::varchar as place_fips,
        ages.year,
        ages.sex,
        starts.age_from::integer as age_from,
        {{ five_year_group('ages.population', 'starts.age_from') }} as population,
    from {{ ref('int_projections__ages_by_sex') }} as ages
    cross join range(0, 90, 5) as starts (age_from)
    where ages.county_fips in (select pieces.county_fips from pieces)
    {% if has('town_ages') -%}
        union all by name
        select
            county_fips,
            place_fips,
            year,
            {{ each_sex_and_group('population') }},
        from {{ ref('py_part_ages') }}
    {%- endif %}
),

cells as (
    select
        pieces.area,
        pieces.year,
        ages.sex,
        ages.age_from,
        sum((pieces.share * ages.population)::decimal(18, 6)) as people,
        sum(pieces.population) as total,
    from pieces
    inner join ages
        on pieces.county_fips = ages.county_fips
            and pieces.year = ages.year
            and pieces.place_fips is not distinct from ages.place_fips
    group by all
    having count(*) = min(pieces.piece_count)
)

select
    area,
    year,
    if(year > {{ launch_year() }}, 'projection', 'estimate') as kind,
    sex,
    age_from,
    if(age_from = 85, null, age_from + 4) as age_to,
    {{ apportion('people', 'total', 'area, year', 'sex, age_from') }} as population,
from cells
order by area, year, sex, age_from
