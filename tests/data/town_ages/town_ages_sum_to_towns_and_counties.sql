-- A town with a census of ages is due in every year that its county has ages, so a missing row
-- fails like a wrong one. Its groups sum to its total, and none is larger than in its counties. The
-- parts of a county sum to it in every group, and so do its towns where they leave nobody out.

with counties as (
    select
        county_fips,
        year,
        sex,
        least(age // 5 * 5, 85) as age_from,
        sum(population) as county_people,
    from {{ ref('population_by_age_sex') }}
    semi join {{ ref('int_town_ages__counties') }} using (county_fips, year)
    group by all
),

towns as (
    select * from {{ ref('municipality_population_by_age_sex') }}
),

town_counties as (
    select distinct
        members.town_fips as place_fips,
        members.county_fips,
    from {{ ref('int_municipal__members') }} as members
    where members.town_fips in (select place_fips from {{ ref('stg_municipal_age_sex') }})
),

totals as (
    select columns('^(place_fips|year|population.*)$') from {{ ref('municipality_estimates') }}
    where series = 'standard'
    union all by name
    select columns('^(place_fips|year|population.*)$') from {{ ref('municipality_projections') }}
),

due as (
    select
        place_fips,
        year,
        counties.sex,
        counties.age_from,
        min(county_fips) as county_fips,
        sum(counties.county_people) as county_people,
        min(totals.population) as total,
        count(*) = 1 and min(totals.population_of_inner_towns) = 0 as is_one_part,
    from totals
    inner join town_counties using (place_fips)
    inner join counties using (county_fips, year)
    group by all
),

parts as (
    select
        county_fips,
        year,
        {{ each_sex_and_group('population') }},
    from {{ ref('py_part_ages') }}
)

select
    place_fips as area_fips,
    year,
from due
full join towns using (place_fips, year, sex, age_from)
window
    county as (partition by due.county_fips, year),
    county_group as (partition by due.county_fips, year, sex, age_from)
qualify (
    sum(towns.population) over (partition by place_fips, year) = due.total
    and towns.population between 0 and due.county_people
    and (
        sum(towns.population) filter (due.is_one_part) over county_group = due.county_people
        or not bool_and(due.is_one_part) over county
        or sum(due.total) over county_group
        != sum(due.county_people) over (partition by place_fips, year)
    )
) is not true
union distinct
select
    county_fips as area_fips,
    year,
from counties
full join parts using (county_fips, year, sex, age_from)
group by county_fips, year, sex, age_from
having (sum(parts.population) = min(counties.county_people)) is not true
