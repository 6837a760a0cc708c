{{ config(materialized='view') }}

-- Every other observation of age since the census before last, in the intervals that it came in.
-- An interval that is open, or runs past 100, ends at 100.

with censuses as (
    select
        *,
        'census_age_sex' as input_table,
    from {{ once_if_renamed(ref('stg_census_age_sex'), ['year']) }}
    union all by name
    select
        state_fips,
        county_fips,
        year,
        sex,
        age,
        sum(population)::integer as population,
        'mars' as input_table,
    from {{ ref('int_detail__mars') }}
    group by all
),

intervals as (
    select
        county_fips,
        'bureau_single_ages' as input_table,
        series,
        vintage,
        census_basis,
        year,
        reference,
        sex,
        age as age_from,
        if(age < 85, age, null) as age_to,
        population,
    from {{ ref('stg_bureau_single_ages') }}
    union all
    -- A series that names no census is taken to rest on the last one before each year.
    select
        county_fips,
        'age_sex_estimates' as input_table,
        if(census_basis is null, 'own', 'census_basis') as series,
        coalesce(census_basis, year // 10 * 10) as vintage,
        coalesce(census_basis, year // 10 * 10) as census_basis,
        year,
        'july' as reference,
        sex,
        age_from,
        age_to,
        population,
    from {{ once_if_renamed(ref('stg_age_sex_estimates'), ['year']) }}
    union all
    select
        county_fips,
        input_table,
        'census' as series,
        year as vintage,
        year as census_basis,
        year,
        'census' as reference,
        sex,
        age as age_from,
        nullif(age, max(age) over (partition by input_table, state_fips, year)) as age_to,
        population,
    from censuses
)

select
    county_fips as source_fips,
    concat_ws(' ', input_table, nullif(series, 'own'), vintage) as source,
    series,
    vintage,
    census_basis,
    year,
    reference,
    sex,
    least(age_from, 100) as age_from,
    least(coalesce(age_to, 100), 100) as age_to,
    population,
from intervals
where year >= {{ launch_year() }} // 10 * 10 - 10
