-- Single ages in every year: estimated, carried to the launch year, and projected.

{{ config(materialized='view') }}

select * from {{ ref('py_single_ages') }}
union all by name
select * exclude (births, deaths) from {{ ref('py_carried_cohorts') }}
union all by name
select
    state_fips,
    county_fips,
    year,
    sex,
    race,
    population,
from {{ ref('py_projected_cohorts') }}
