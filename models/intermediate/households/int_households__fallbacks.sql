with bases as (
    select * from {{ ref('int_households__bases') }}
),

years as (
    select
        factors.*,
        left(county_fips, 2) as state_fips,
        min(bases.year) over (partition by county_fips) as first_base,
    from {{ ref('int_households__age_factors') }} as factors
    left join bases using (county_fips, year)
),

published as (
    select * from years
    where year >= first_base or (first_base is null and has_ages)
),

states_with_counts as (
    select state_fips from {{ ref('stg_census_households') }}
    union distinct
    select state_fips from {{ ref('stg_survey_households') }}
    union distinct
    select state_fips from years
),

found as (
    select
        state_fips,
        'household_size_constant' as fallback,
        min(year) as first_year,
        max(year) as last_year,
    from published
    where not has_ages
    group by all
    union all by name
    select
        state_fips,
        year,
        'households_from_survey' as fallback,
        year - 2 as first_year,
        year + 2 as last_year,
        {{ county_list() }} as counties,
    from bases
    where source = 'survey'
    group by state_fips, year
    union all by name
    select
        state_fips,
        'households_left_out' as fallback,
        {{ county_list() }} as counties,
    from {{ ref('int_history__counties') }}
    semi join states_with_counts using (state_fips)
    anti join published using (county_fips)
    group by state_fips
    union all by name
    select
        state_fips,
        'vacancy_unknown' as fallback,
        {{ county_list() }} as counties,
    from published
    anti join bases on published.county_fips = bases.county_fips and bases.occupancy > 0
    group by state_fips
    union all by name
    select
        state_fips,
        if(first_base is null, 'headship_rates_unscaled', 'headship_rates_scaled') as fallback,
        {{ county_list() }} as counties,
    from published
    where has_rates and has_ages
    group by state_fips, first_base is null
)

{{ worded_fallbacks('found') }}
