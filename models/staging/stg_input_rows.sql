{{ config(materialized='table') }}

-- Every row of every input table, counted, so that the mart input_rows can say what became of it.

{% set tables = [
    'age_sex_estimates', 'annexations', 'births', 'building_permits', 'bureau_bases',
    'bureau_detail', 'bureau_estimates', 'bureau_municipal_estimates', 'bureau_single_ages',
    'census_age_sex', 'census_corrections', 'census_households', 'census_race', 'counties',
    'county_censuses', 'county_housing', 'county_permits', 'county_regions', 'county_totals',
    'deaths', 'fertility_rates', 'group_quarters_facilities', 'group_quarters_types',
    'headship_rates', 'indicators', 'land_areas', 'life_table', 'mars', 'municipal_censuses',
    'municipal_housing', 'municipalities', 'outlook_fertility', 'outlook_migration',
    'outlook_mortality', 'special_censuses', 'survey_households', 'survey_infants',
    'custom_areas', 'enrollment_by_grade', 'municipal_age_sex',
] %}
{% set is_state_total = 'coalesce(county_fips, sex, race, age_from::varchar) is null' %}
{% set kinds = {
    'births': "if(births is null, 'suppressed', if(" ~ is_state_total ~ ", 'state_total', null))",
    'deaths': "if(deaths is null, 'suppressed', if(" ~ is_state_total ~ ", 'state_total', null))",
    'census_households': "if(households = 0, 'empty', null)",
    'survey_households': "if(households = 0, 'empty', null)",
    'fertility_rates': "if(race is null, null, 'by_race')",
    'indicators': 'indicator',
    'annexations': 'place_fips',
    'special_censuses': 'place_fips',
    'municipal_housing': 'place_fips',
    'municipal_age_sex': 'place_fips',
    'custom_areas': "'area ' || area",
    'enrollment_by_grade': "if(pupils is null, 'suppressed', 'district ' || district)",
    'land_areas': "if(place_fips is null, null, coalesce(county_fips, 'whole'))",
    'bureau_municipal_estimates': 'vintage',
} %}

-- No rows, but the columns that only some tables have.
with optional as (
    select
        null::varchar as state_fips,
        null::varchar as county_fips,
        null::varchar as place_fips,
        null::integer as year,
        null::date as effective_date,
        null::date as census_date,
        null::varchar as series,
        null::integer as vintage,
        null::integer as census_basis,
    where false
),

counted as (
    {% for table in tables %}
        {{ 'union all' if not loop.first }}
        select
            '{{ table }}' as input_table,
            {{ kinds.get(table, 'null') }}::varchar as kind,
            count(*) as row_count,
            state_fips,
            county_fips,
            place_fips,
            year,
            effective_date,
            census_date,
            series,
            vintage,
            census_basis,
        from (
            select * from {{ input(table) }}
            union all by name
            select * from optional
        )
        group by all
    {% endfor %}
)

select
    input_table,
    coalesce(state_fips, left(coalesce(county_fips, place_fips), 2)) as state_fips,
    county_fips,
    place_fips,
    coalesce(year, year(coalesce(effective_date, census_date)))::integer as year,
    series,
    vintage,
    census_basis,
    kind,
    coalesce({{ launch_year() }} < case
        when input_table = 'annexations' then year(effective_date - interval '6 months 1 day')
        when input_table = 'land_areas' then year - 1
        when input_table like 'outlook%' then null
        when input_table = 'enrollment_by_grade' and {{ setting('as_of_year') }} is null then null
        else greatest(year, year(census_date), census_basis)
    end, false) as is_after_launch,
    row_count,
from counted
