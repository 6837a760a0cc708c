-- The series that `group_forecasts: time_series` fits: each sex by race, and each sex by origin,
-- through the last year for which an input gives race. A state with too few such years has none.

{{ config(materialized='view') }}

with cells as (
    select
        state_fips,
        detail.county_fips,
        detail.sex,
        detail.year,
        unnest([detail.race, detail.hispanic_origin]) as race_or_origin,
        detail.population,
    from {{ ref('int_detail__race_origin') }} as detail
    inner join {{ ref('int_detail__coverage') }} as coverage using (state_fips)
    where {{ setting('group_forecasts', 'varchar') }} = 'time_series'
        and coverage.race_years >= {{ fewest_race_years() }}
        and detail.year <= coverage.last_race_year
),

years as (
    select
        * exclude (population),
        sum(population)::integer as population,
    from cells
    group by all
)

select
    state_fips,
    county_fips,
    sex,
    race_or_origin,
    max(year) as last_year,
    list(population order by year) as series,
from years
group by all
