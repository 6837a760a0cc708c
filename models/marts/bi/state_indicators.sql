-- The linter cannot parse the median's lambda of two arguments.
-- noqa: disable=PRS
{% set ages_by_sex -%}
    (
        select state_fips, year, sex, list(population order by age) as population,
        from {{ ref('state_population_by_age_sex') }}
        group by all
    )
{%- endset %}

{{ indicators(
    'state_fips',
    'state_name',
    totals=ref('state_population'),
    ages_by_sex=ages_by_sex,
    vital_rates=ref('state_vital_rates')
) }}
