with age_lists as (
    select * from {{ ref('int_detail__origin_ages') }}
    union all by name
    select * from {{ ref('py_origin_ages') }}
),

named as (
    select
        county_fips,
        counties.county_name,
        age_lists.year::integer as year,
        age_lists.sex,
        age_lists.origin_race,
        age_lists.population,
    from age_lists
    inner join {{ ref('int_history__counties') }} as counties using (county_fips)
    order by county_fips, year, age_lists.sex, age_lists.origin_race
)

select
    * exclude (population),
    unnest(range(0, 90, 5)::integer[]) as age_from,
    unnest(population) as population,
from named
