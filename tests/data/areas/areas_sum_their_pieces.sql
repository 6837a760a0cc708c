-- An area is due in every year that all of its pieces have. Its total is within half a person of
-- its shares of the published counties and towns, and its listed pieces and its ages sum to it.

with figures as (
    select
        county_fips,
        '' as place_fips,
        year,
        population,
    from {{ ref('county_population') }}
    {% if has('towns') -%}
        union all by name
        select columns('^(county_fips|place_fips|year|population)$')
        from {{ ref('municipal_estimates') }}
        where series = 'standard'
        union all by name
        select columns('^(county_fips|place_fips|year|population)$')
        from {{ ref('municipal_projections') }}
    {%- endif %}
),

pieces as (
    select
        * replace (coalesce(place_fips, '') as place_fips),
        count(*) over (partition by area) as piece_count,
    from {{ ref('int_areas__pieces') }}
    where is_used
),

due as (
    select
        pieces.area,
        figures.year,
        sum(pieces.share * figures.population) as people,
        count(*) filter (figures.year >= coverage.first_age_year) = count(*) as has_ages,
    from pieces
    inner join figures using (county_fips, place_fips)
    left join {{ ref('int_detail__coverage') }} as coverage using (state_fips)
    group by all
    having count(*) = min(pieces.piece_count)
),

{% for name, mart in [('listed', 'area_pieces'), ('ages', 'area_population_by_age_sex')] %}
    {{ name }} as (
        select
            area,
            year,
            sum(population) as people,
            count(*) filter (population >= 0) as cells,
        from {{ ref(mart) }}
        group by all
    ){{ ',' if not loop.last }}
{% endfor %}

select
    area,
    year,
from due
full join {{ ref('area_population') }} as areas using (area, year)
full join listed using (area, year)
full join ages using (area, year)
where (
    abs(areas.population - due.people) <= 0.501
    and listed.people = areas.population
    and if(due.has_ages, ages.people = areas.population and ages.cells = 36, ages.people is null)
) is not true
