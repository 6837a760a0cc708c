-- The linter cannot parse the median's lambda of two arguments.
-- noqa: disable=PRS
{{ indicators(
    'county_fips',
    'county_name',
    totals=ref('county_population'),
    ages_by_sex=ref('int_projections__ages_by_sex'),
    vital_rates=ref('vital_rates')
) }}
