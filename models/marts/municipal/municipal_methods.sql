with names as (
    select distinct
        place_fips,
        place_name,
        county_fips,
        county_name,
    from {{ ref('municipal_estimates') }}
)

select
    names.place_fips,
    names.place_name,
    names.county_fips,
    names.county_name,
    results.year,
    results.method,
    round(results.household_population, 3) as household_population,
    round(results.group_quarters, 3) as group_quarters_population,
    round(results.household_population + results.group_quarters, 3) as population,
    results.weight,
    round(100 * results.trial_error, 3) as trial_error_percent,
    bureau.published::integer as published_population,
from {{ ref('int_municipal__results') }} as results
inner join names using (place_fips, county_fips)
left join {{ ref('int_municipal__bureau_method') }} as bureau
    on results.place_fips = bureau.place_fips
        and results.county_fips = bureau.county_fips
        and make_date(results.year, 7, 1) = bureau.date
        and results.year = bureau.figure_year
        and results.method = 'census_bureau'
