with estimates as (
    select
        county_fips,
        year,
        sex,
        {{ origin_race(race_group()) }} as origin_race,
        age_from,
        sum(population)::integer as population,
    from {{ ref('int_detail__race_origin') }}
    group by all
)

select
    county_fips,
    year,
    sex,
    origin_race,
    list(population order by age_from) as population,
from estimates
group by all
