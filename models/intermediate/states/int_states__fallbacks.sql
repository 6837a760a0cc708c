with launch as (
    select * from {{ ref('int_states__history') }}
    where year = {{ launch_year() }}
),

sources as (
    select distinct
        unnest(['fertility', 'mortality', 'immigration']) as component,
        unnest([fertility_source, mortality_source, immigration_source]) as source,
    from {{ ref('int_outlook__rates') }}
),

given as (
    select unnest(['fertility', 'mortality', 'immigration']) as component, unnest([
        exists (from {{ ref('stg_outlook_fertility') }}),
        exists (from {{ ref('stg_outlook_mortality') }}),
        exists (from {{ ref('stg_outlook_migration') }})
    ]) as is_given
),

used as (
    select * from sources
    inner join given using (component)
),

projected as (
    select * from {{ ref('int_states__totals') }}
),

found as (
    select
        launch.state_fips,
        'national_outlook' as fallback,
        case
            when used.is_given then 'given' when used.source like 'cbo%' then 'cbo' else 'trend'
        end as cause,
        used.source as name,
        string_agg(used.component, ', ' order by used.component) as components,
    from launch
    cross join used
    where used.source is not null and (used.component != 'immigration' or {{ by_components() }})
    group by all
    union all by name
    select
        launch.state_fips,
        'outlook_unused' as fallback,
        string_agg(used.component, ', ' order by used.component) as components,
    from launch
    cross join used
    where used.is_given and used.source is null
    group by all
    union all by name
    select
        state_fips,
        'state_ages_modelled' as fallback,
    from projected
    anti join {{ ref('int_detail__coverage') }} using (state_fips)
    union all by name
    select
        state_fips,
        if(
            year > {{ launch_year() }} - 20,
            'state_components_inferred',
            'state_early_components_inferred'
        ) as fallback,
        count(*) as years,
        max(year) as last_year,
    from {{ ref('int_states__history') }}
    semi join projected using (state_fips)
    where year > {{ launch_year() }} - 30 and not (has_events and has_international)
    group by all
    union all by name
    select
        state_fips,
        'nation_year_missing' as fallback,
        if(share.immigration_share_years > 0, 'other_years', 'population') as cause,
        {{ year_span('history.year', 'history.year') }} as years,
    from {{ ref('int_states__history') }} as history
    inner join {{ ref('int_states__assumptions') }} as share using (state_fips)
    where share.year = {{ launch_year() }} + 1
        and share.national_immigration is not null
        and history.national_immigration is null
        and history.year > {{ launch_year() }} - {{ setting('migration_years') }}
        and {{ by_components() }}
    group by state_fips, share.immigration_share_years
    union all by name
    -- Rounding the total, births and deaths moves the residual by three people at most.
    select
        state_fips,
        'state_migration_limited' as fallback,
        min(year) as year,
    from projected
    inner join {{ ref('int_states__assumptions') }} as assumptions using (state_fips, year)
    where projected.domestic_migration - assumptions.domestic_migration > 3
    group by all
)

{{ worded_fallbacks('found') }}
