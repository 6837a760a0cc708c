-- A whole town is the sum of its parts, and a township has its share of each village inside it.

with totals as (
    select
        place_fips,
        place_name,
        year,
        'estimate' as kind,
        population as total,
    from {{ ref('municipality_estimates') }}
    where series = 'standard'
    union all
    select
        place_fips,
        place_name,
        year,
        'projection' as kind,
        population as total,
    from {{ ref('municipality_projections') }}
),

pieces as (
    select
        members.town_fips as place_fips,
        parts.year,
        members.share,
        {{ each_sex_and_group('parts.population') }},
    from {{ ref('py_part_ages') }} as parts
    inner join {{ ref('int_municipal__wholes') }} as members
        on parts.place_fips = members.place_fips
            and parts.county_fips = members.county_fips
            and least(parts.year, {{ launch_year() }}) = members.year
    where members.series = 'standard' and members.town_fips in (
            select profiles.place_fips from {{ ref('int_town_ages__profiles') }} as profiles
        )
),

cells as (
    select
        place_fips,
        year,
        sex,
        age_from,
        sum(share * population) as people,
    from pieces
    group by all
)

select
    place_fips,
    totals.place_name,
    year::integer as year,
    totals.kind,
    cells.sex,
    cells.age_from,
    if(cells.age_from = 85, null, cells.age_from + 4) as age_to,
    coalesce({{ control_to_whole(
        'cells.people', 'totals.total', 'place_fips, year', 'cells.sex, cells.age_from', 'place_fips'
    ) }}, 0) as population,
from cells
inner join totals using (place_fips, year)
order by place_fips, year, cells.sex, cells.age_from
