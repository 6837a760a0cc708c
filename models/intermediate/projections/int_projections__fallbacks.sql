with adjustments as (
    select * from {{ ref('int_projections__adjustments') }}
),

found as (
    select
        state_fips,
        'detail_carried' as fallback,
        last_year,
        {{ launch_year() }} as launch_year,
    from {{ ref('int_detail__coverage') }}
    where last_year < {{ launch_year() }}
    union all by name
    select
        left(county_fips, 2) as state_fips,
        year,
        'components_modelled' as fallback,
        count(*) as counties,
    from {{ ref('int_projections__events') }}
    where is_modelled and year <= {{ launch_year() }}
    group by all
    union all by name
    select
        state_fips,
        'assumption_not_applied' as fallback,
        obstacle as cause,
        component,
        min(year) as first_year,
        max(year) as last_year,
    from {{ ref('int_projections__assumptions') }}
    where obstacle is not null
    group by all
    union all by name
    select
        state_fips,
        'assumption_without_cohorts' as fallback,
    from adjustments
    anti join {{ ref('int_detail__coverage') }} using (state_fips)
    union all by name
    select
        state_fips,
        'international_by_population' as fallback,
    from adjustments
    where state_migrants != 0 and is_shared_by_population
    union all by name
    select
        county_fips,
        'negative_international_part' as fallback,
    from adjustments
    where state_migrants != 0 and has_negative_part and not is_shared_by_population
    union all by name
    select
        county_fips,
        year,
        'closure_limited' as fallback,
        -stated_quarters_change as stated,
        -quarters_change as residents,
    from adjustments
    where quarters_change != stated_quarters_change
)

{{ worded_fallbacks('found') }}
