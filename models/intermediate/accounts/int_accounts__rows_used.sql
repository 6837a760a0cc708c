{{ config(materialized='view') }}

-- The evidence that input rows were used: what the models that draw on each table have made of it.

{% set ages = ['bureau_detail', 'bureau_single_ages', 'age_sex_estimates', 'mars'] %}
{% set censuses = [
    'county_censuses', 'bureau_bases', 'census_age_sex', 'census_corrections', 'group_quarters_types'
] %}

with coverage as (
    select * from {{ ref('int_detail__coverage') }}
)

{{ rows_used(['counties', 'county_regions']) }}
from {{ ref('int_history__counties') }}
union all
{{ rows_used(['bureau_estimates'], year='year') }}
from {{ ref('int_history__series') }}
union all
{{ rows_used(['county_totals'], year='year') }}
from {{ ref('int_history__series') }}
where source = 'user'
union all
{{ rows_used(censuses, year='year') }}
from {{ ref('int_history__census_bases') }}
union all
{{ rows_used(['indicators'], year='year', kind='indicator') }}
from {{ ref('int_county_estimates__indicators') }}
semi join {{ ref('int_county_estimates__coefficients') }} using (state_fips, indicator)
union all
{{ rows_used(ages, year='floor(as_of)') }}
from {{ ref('int_county_estimates__older_shares') }}
union all
{{ rows_used(['group_quarters_facilities']) }}
from {{ ref('int_county_estimates__facility_changes') }}
union all
{{ rows_used("[split_part(source, ' ', 1)]", 'area', 'year') }}
from {{ ref('int_detail__observed') }}
anti join coverage on left(area, 2) = coverage.state_fips and year < coverage.first_age_year
where len(area) = 5
union all
{{ rows_used(['census_race'], year='year') }}
from {{ ref('int_detail__census_race') }}
union all
{{ rows_used(['group_quarters_types', 'group_quarters_facilities']) }}
from {{ ref('int_detail__group_quarters_mix') }}
union all
{{ rows_used(['life_table'], "unnest([state_fips, ''])", 'table_year') }}
from {{ ref('int_detail__life_table') }}
semi join coverage using (state_fips)
where table_year is not null
{% for table, component in [
    ('outlook_fertility', 'fertility'),
    ('outlook_mortality', 'mortality'),
    ('outlook_migration', 'immigration'),
] %}
    union all
    {{ rows_used([table], "''") }}
    from {{ ref('int_outlook__rates') }}
    where {{ component }}_source like 'given%'
{% endfor %}
union all
{{ rows_used('[event]', 'coalesce(county_fips, state_fips)', 'year') }}
from {{ ref('int_rates__records') }}
semi join coverage using (state_fips)
union all
{{ rows_used(['fertility_rates'], "unnest([state_fips, ''])") }}
from {{ ref('int_rates__fertility_schedule') }}
where not is_modelled
union all
{{ rows_used(['survey_infants'], 'state_fips', 'survey_year') }}
from {{ ref('int_rates__infant_races') }}
where source = 'survey'
union all
{{ rows_used(['county_permits'], year='permit_year') }}
from {{ ref('int_forecast__terms') }}
where permit_year is not null and {{ by_components() }}
union all
{{ rows_used("[source || '_households']", year="year + if(source = 'survey', 2, 0)") }}
from {{ ref('int_households__bases') }}
union all
{{ rows_used(['headship_rates'], 'given_for') }}
from {{ ref('int_households__headship_rates') }}
semi join coverage using (state_fips)
{% if has_towns() %}
    union all
    {{ rows_used(['municipalities'], 'place_fips') }}
    from {{ ref('int_municipal__parts') }}
    union all
    {{ rows_used(['land_areas'], 'place_fips', kind="unnest([county_fips, 'whole'])") }}
    from {{ ref('int_municipal__parts') }}
    union all
    {{ rows_used(['group_quarters_facilities', 'land_areas']) }}
    from {{ ref('int_municipal__group_quarters') }}
    union all
    {{ rows_used(['municipal_censuses'], year='year') }}
    from {{ ref('int_municipal__counts') }}
    union all
    {{ rows_used(['bureau_municipal_estimates'], 'place_fips', 'year', 'vintage') }}
    from {{ ref('int_municipal__bureau') }}
    union all
    {{ rows_used(['annexations'], year='year(effective_date)', kind='place_fips') }}
    from {{ ref('int_municipal__boundary_changes') }}
    union all
    {{ rows_used(['special_censuses'], year='year(special_census_date)', kind='place_fips') }}
    from {{ ref('int_municipal__results') }}
    where special_census_date is not null
    union all
    {{ rows_used(['building_permits'], year='year - 1') }}
    from {{ ref('int_municipal__housing_additions') }}
    union all
    {{ rows_used(['county_housing'], year='year') }}
    from {{ ref('int_municipal__housing_additions') }}
    union all
    {{ rows_used(['municipal_housing'], year='year', kind='place_fips') }}
    from {{ ref('int_municipal__housing_additions') }}
    where is_surveyed
{% endif %}
{% if has('town_ages') %}
    union all
    {{ rows_used(['municipal_age_sex'], 'left(place_fips, 2)', 'year', 'place_fips') }}
    from {{ ref('int_town_ages__censuses') }}
{% endif %}
{% if has('areas') %}
    union all
    {{ rows_used(['custom_areas'], 'state_fips', kind="'area ' || area") }}
    from {{ ref('int_areas__pieces') }}
    where is_used
{% endif %}
{% if has('enrollment') %}
    union all
    {{ rows_used(['enrollment_by_grade'], 'state_fips', 'year', "'district ' || district") }}
    from {{ ref('int_enrollment__counts') }}
{% endif %}
