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
        'closure_beyond_held' as fallback,
        not_held,
    from {{ ref('int_projections__openings') }}
    where not_held > 0
    union all by name
    select
        stated.county_fips,
        'closure_beyond_type' as fallback,
        mix.type,
        -sum(stated.people) as leavers,
        round(any_value(mix.share * launch.group_quarters))::integer as residents,
    from {{ ref('int_projections__assumptions') }} as stated
    inner join {{ ref('int_detail__group_quarters_mix') }} as mix
        on stated.county_fips = mix.county_fips and stated.group_quarters_type = mix.type
    inner join {{ ref('int_county_estimates__totals') }} as launch
        on stated.county_fips = launch.county_fips and launch.year = {{ launch_year() }}
    where stated.obstacle is null and not mix.is_inferred
    group by stated.county_fips, mix.type
    -- The count by type is some years old.
    having leavers > 1.1 * residents
    union all by name
    select
        county_fips,
        year,
        rate,
        first_year,
        lowest,
        highest,
        'migration_unprecedented' as fallback,
    from {{ ref('int_projections__unprecedented_migration') }}
)

{{ worded_fallbacks('found') }}
