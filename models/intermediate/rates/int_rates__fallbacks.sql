with coverage as (
    select * from {{ ref('int_detail__coverage') }}
),

statewide as (
    select
        state_fips,
        'model_mortality' as fallback,
        format(
            'No life table covers ages {} to {}, so the built-in schedule stands in there.',
            min(age), max(age)
        ) as detail,
    from {{ ref('int_detail__life_table') }}
    where is_modelled and (race = 'all') = (state_fips in (
            select state_fips from coverage
            where first_race_year is null
        ))
    group by state_fips
    union all
    select
        state_fips,
        'model_fertility' as fallback,
        'No fertility rates cover ages 20 to 39, so the built-in schedule is scaled to births.'
            as detail,
    from {{ ref('int_rates__fertility_schedule') }}
    where is_modelled and age between 20 and 39
    union all
    select
        state_fips,
        'fertility_by_race_inferred' as fallback,
        'With no rates or births by race, races differ as their child-woman ratios do.' as detail,
    from {{ ref('int_rates__fertility_schedule') }}
    where is_race_inferred and state_fips not in (
            select state_fips from {{ ref('int_rates__age_factors') }}
            where event = 'births' and tabulation like '%race%'
        )
    union all
    select
        state_fips,
        'sex_ratio_assumed' as fallback,
        'With no recent births by sex, 105 boys are born per 100 girls.' as detail,
    from {{ ref('int_rates__boys_share') }}
    where is_assumed
    union all
    select
        state_fips,
        'vital_cells_unused' as fallback,
        format(
            '{} cells of {} by {} have a suppressed or missing part, and were not used.',
            count(*), event, tabulation
        ) as detail,
    from {{ ref('int_rates__tabulations') }}
    where events is null and tabulation != ''
    group by state_fips, event, tabulation
    union all
    select
        state_fips,
        'vital_race_unused' as fallback,
        format('The population has no race detail, so {} by race were not used.', event) as detail,
    from {{ ref('int_rates__tabulations') }}
    inner join coverage using (state_fips)
    where race is not null and coverage.first_race_year is null
    union all
    select
        state_fips,
        'births_from_infants' as fallback,
        format(
            '{} counties lack recent births, so their infants set the level of fertility.',
            count(distinct county_fips)
        ) as detail,
    from {{ ref('int_rates__fertility') }}
    where is_from_infants
    group by state_fips
    union all
    select
        state_fips,
        if(years_used = 0, 'mortality_unscaled', 'mortality_from_abnormal_years') as fallback,
        format(
            if(
                years_used = 0,
                '{} counties have no recent deaths recorded, and take the mortality of the state.',
                '{} counties have deaths only in years set as abnormal, which were used after all.'
            ), count(*)
        ) as detail,
    from {{ ref('int_rates__mortality_levels') }}
    where years_used = 0 or is_from_abnormal_years
    group by state_fips, years_used = 0
    union all
    select
        counties.state_fips,
        'no_migration_history' as fallback,
        format(
            '{} counties lack two consecutive years of ages, so their migrants have model ages.',
            count(*)
        ) as detail,
    from {{ ref('int_history__counties') }} as counties
    where counties.county_fips not in (select county_fips from {{ ref('int_rates__cohort_flows') }})
    group by counties.state_fips
)

select distinct
    state_fips,
    null::varchar as county_fips,
    null::varchar as place_fips,
    null::integer as year,
    'rates' as step,
    statewide.fallback,
    statewide.detail,
from statewide
inner join coverage using (state_fips)
