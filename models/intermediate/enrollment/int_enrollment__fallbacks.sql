with counts as (
    select * from {{ ref('int_enrollment__counts') }}
),

ratios as (
    select * from {{ ref('int_enrollment__ratios') }}
),

years as (
    select * from {{ ref('int_enrollment__years') }}
),

cases as (
    select
        state_fips,
        district,
        unnest(list_filter([
            if(not is_open, 'district_closed', null),
            if(counted is null, 'enrollment_suppressed', null),
            if(given_county_fips != county_fips, 'district_former_county', null)
        ], lambda code: code is not null)) as fallback,
    from counts
    union all by name
    select
        state_fips,
        district,
        year,
        'enrollment_break' as fallback,
    from years
    -- A break before all the pooled years changes nothing.
    qualify is_break and year >= coalesce(
            min(year) filter (gives_ratios) over (partition by state_fips, district), year
        )
    union all by name
    select
        state_fips,
        district,
        unnest(list_filter([
            if(not has_ages, 'enrollment_without_ages', null),
            if(not is_entry and not has_own_ratio, 'enrollment_state_ratios', null),
            if(grade = 0 and has_ages and ratio_to_births is null, 'enrollment_no_births', null)
        ], lambda code: code is not null)) as fallback,
    from ratios
    union all by name
    select
        state_fips,
        district,
        unnest(list_filter([
            if(years.is_abnormal, 'enrollment_abnormal_shares', null),
            if(cohorts.is_carried_back, 'enrollment_ages_later', null)
        ], lambda code: code is not null)) as fallback,
    from years
    inner join counts using (state_fips, district, year)
    inner join {{ ref('int_enrollment__cohorts') }} as cohorts using (county_fips, year, grade)
    where years.gives_shares
),

found as (
    select
        state_fips,
        fallback,
        {{ name_list("district || coalesce(' (' || cases.year || ')', '')") }} as districts,
        {{ area_codes() }} as area_codes,
    from cases
    inner join (
        select distinct
            counts.state_fips,
            counts.district,
            counts.county_fips,
        from counts
    ) as districts using (state_fips, district)
    group by state_fips, fallback
)

{{ worded_fallbacks('found') }}
