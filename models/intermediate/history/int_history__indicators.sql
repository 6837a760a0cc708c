{{ config(materialized='view') }}

-- The indicators on the launch year's counties. A former county's value is shared among the
-- counties that hold its land, by their people who live on it in the nearest year with a total.

with former as (
    select *
    from {{ given_by_former_county(ref('stg_indicators'), ['indicator', 'year'], 'value') }}
),

claims as (
    select
        former.state_fips,
        parts.area,
        parts.former_fips,
        parts.county_fips,
        former.year,
        former.indicator,
        former.value,
        arg_min(parts.part_of_county * series.population, abs(series.year - former.year)) as people,
    from former
    inner join {{ ref('int_history__former_counties') }} as parts
        on former.area = parts.area and former.county_fips = parts.former_fips
    inner join {{ ref('int_history__series') }} as series on parts.county_fips = series.county_fips
    group by all
),

shared as (
    select
        state_fips,
        county_fips,
        year,
        indicator,
        {{ control('people::decimal(18, 4)', 'value', 'former_fips, indicator, year') }} as value,
        true as is_shared,
    from claims
    window area as (partition by area, indicator, year)
    qualify count(people) over area = count(*) over area
),

placed as (
    select
        *,
        false as is_shared,
    from {{ on_launch_codes(ref('stg_indicators'), ['indicator', 'year'], 'value') }}
    anti join shared using (county_fips, indicator, year)
    union all by name
    select * from shared
)

select
    state_fips,
    county_fips,
    year,
    indicator,
    is_shared,
    sum(value order by value) as value,
from placed
group by all
