with coverage as (
    select * from {{ ref('int_detail__coverage') }}
),

found as (
    select
        state_fips,
        'model_mortality' as fallback,
        min(age) as first_age,
        max(age) as last_age,
    from {{ ref('int_detail__life_table') }}
    inner join coverage using (state_fips)
    where is_modelled and (race = 'all') = (first_race_year is null)
    group by all
    union all by name
    select distinct
        state_fips,
        'life_table_of_another_year' as fallback,
        {{ setting('life_table_year') }} as wanted_year,
        table_year,
    from {{ ref('int_detail__life_table') }}
    where table_year != {{ setting('life_table_year') }}
    union all by name
    select
        state_fips,
        'migration_from_latest_years' as fallback,
        census,
        from_year,
        to_year,
    from {{ migration_periods() }}
    where lacks_census_period
    union all by name
    select
        state_fips,
        county_fips,
        'no_institutional_surplus' as fallback,
    from {{ ref('int_rates__held_population') }}
    where year = {{ launch_year() }}
        and county_fips in (select value from {{ setting_rows(['institutional_counties']) }})
    group by all
    having sum(off_campus) < 0.5
    union all by name
    select
        state_fips,
        'model_fertility' as fallback,
    from {{ ref('int_rates__fertility_schedule') }}
    where is_modelled and age between 20 and 39
    union all by name
    select
        state_fips,
        'fertility_by_race_inferred' as fallback,
    from {{ ref('int_rates__fertility_schedule') }}
    where is_race_inferred and state_fips not in (
            select state_fips from {{ ref('int_rates__age_factors') }}
            where event = 'births' and tabulation like '%race%'
        )
    union all by name
    select
        state_fips,
        'no_survey_of_infants' as fallback,
    from {{ ref('int_rates__infant_races') }}
    where {{ setting('infant_races', 'varchar') }} = 'survey'
        and source != 'survey' and race != 'all'
    union all by name
    select
        state_fips,
        'sex_ratio_assumed' as fallback,
    from {{ ref('int_rates__boys_share') }}
    where is_assumed
    union all by name
    select
        state_fips,
        'vital_cells_unused' as fallback,
        event,
        tabulation,
        count(*) as cells,
    from {{ ref('int_rates__tabulations') }}
    where events is null and tabulation != ''
    group by all
    union all by name
    select distinct
        state_fips,
        'vital_race_unused' as fallback,
        event,
    from {{ ref('int_rates__tabulations') }}
    inner join coverage using (state_fips)
    where race is not null and coverage.first_race_year is null
    union all by name
    select
        state_fips,
        'births_from_infants' as fallback,
        count(distinct county_fips) as counties,
        {{ area_codes() }} as area_codes,
    from {{ ref('int_rates__fertility') }}
    where is_from_infants
    group by all
    union all by name
    select
        state_fips,
        if(years_used = 0, 'mortality_unscaled', 'mortality_from_abnormal_years') as fallback,
        count(*) as counties,
        {{ area_codes() }} as area_codes,
    from {{ ref('int_rates__mortality_levels') }}
    where years_used = 0 or is_from_abnormal_years
    group by all
    union all by name
    select
        state_fips,
        'mortality_window_shortened' as fallback,
        years_used,
        years_wanted,
        count(*) as counties,
        {{ area_codes() }} as area_codes,
    from {{ ref('int_rates__mortality_levels') }}
    where years_used between 1 and years_wanted - 1 and not is_from_abnormal_years
    group by all
    union all by name
    select
        state_fips,
        'fertility_window_shortened' as fallback,
        {{ launch_year() }} - first_age_year + 1 as years_used,
        greatest({{ setting('fertility_years') }}, {{ setting('county_fertility_years') }})
            as years_wanted,
    from coverage
    where years_used < years_wanted
    union all by name
    select distinct
        state_fips,
        'death_pattern_from_abnormal_years' as fallback,
        tabulation,
    from {{ ref('int_rates__age_factors') }}
    where is_abnormal
    union all by name
    select
        state_fips,
        'no_migration_history' as fallback,
        count(*) as counties,
        {{ area_codes() }} as area_codes,
    from {{ ref('int_history__counties') }}
    anti join {{ ref('int_rates__cohort_flows') }} using (county_fips)
    group by all
)

{{ worded_fallbacks('found semi join coverage using (state_fips)') }}
