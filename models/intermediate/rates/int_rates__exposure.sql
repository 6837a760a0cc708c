-- Single ages in every year to the launch, in the races that the rates have. Where race detail
-- starts later than ages do, each earlier year takes the races of the first year that has them, at
-- the same sex and age. Its births and deaths can then be compared with the same rates.

{{ config(materialized='view') }}

with estimates as (
    select
        state_fips,
        county_fips,
        year,
        sex,
        race,
        population::double[] as population,
    from {{ ref('py_single_ages') }}
    union all by name
    select * exclude (births, deaths) from {{ ref('py_carried_cohorts') }}
),

coverage as (
    select * from {{ ref('int_detail__coverage') }}
),

first_races as (
    select ages.* from {{ ref('py_single_ages') }} as ages
    inner join coverage on ages.state_fips = coverage.state_fips
        and ages.year = coverage.first_race_year and ages.year > coverage.first_age_year
),

first_totals as (
    select
        county_fips,
        sex,
        {{ sum_of_races('population') }} as population,
    from first_races
    group by all
)

select estimates.* from estimates
inner join coverage using (state_fips)
where estimates.year >= coalesce(coverage.first_race_year, coverage.first_age_year)

union all

-- At an age that had nobody in that first year, the five races share equally.
select
    earlier.state_fips,
    county_fips,
    earlier.year,
    sex,
    first_races.race,
    list_transform(
        list_zip(earlier.population, first_races.population, first_totals.population),
        lambda cell: cell[1] * if(cell[3] > 0, cell[2] / cell[3], 0.2)
    ) as population,
from {{ ref('py_single_ages') }} as earlier
inner join first_races using (county_fips, sex)
inner join first_totals using (county_fips, sex)
where earlier.year < first_races.year
