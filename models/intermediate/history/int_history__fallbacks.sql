with series as (
    select * from {{ ref('int_history__series') }}
),

steps as (
    select * from {{ ref('int_history__steps') }}
    where year = first_year
),

censuses as (
    select * from {{ ref('int_history__census_bases') }}
),

found as (
    select
        state_fips,
        'totals_moved_to_july' as fallback,
        moved_by as cause,
        upper(other_month[1]) || other_month[2:] as month,
        {{ year_span() }} as years,
        {{ county_list() }} as counties,
        {{ area_codes() }} as area_codes,
    from {{ ref('int_history__sources') }}
    where other_month is not null
    group by state_fips, moved_by, other_month
    union all by name
    select
        state_fips,
        opening_census + 10 as year,
        if(is_postcensal, 'error_of_closure_spread', 'intercensal_closed_again') as fallback,
        min(totals.year) as first_year,
        max(totals.year) as last_year,
        {{ county_list() }} as counties,
        {{ area_codes() }} as area_codes,
    from {{ ref('int_history__closed_totals') }} as totals
    semi join series using (county_fips, year)
    where closure_ratio is not null
    group by state_fips, opening_census, is_postcensal
    union all by name
    select
        county_fips,
        year,
        if(break_kind = 'gap', 'history_cut_at_gap', 'history_cut_at_boundary_change') as fallback,
        years_missing,
        format('{:+.1f}', 100 * exp(step) - 100) as percent,
    from steps
    where break_kind is not null
    union all by name
    select
        state_fips,
        if(count(*) = 1, min(county_fips), null) as county_fips,
        year,
        'source_step_not_growth' as fallback,
        if(is_measured, 'measured', 'not_measured') as cause,
        format('{:,}', max(abs(step))) as largest,
        {{ county_list() }} as counties,
        {{ area_codes() }} as area_codes,
    from {{ ref('int_history__source_changes') }}
    where step <> 0
    group by state_fips, year, is_measured
    union all by name
    -- Ten years of change is the least that the trends are made for.
    select
        state_fips,
        if(count(*) = 1, min(county_fips), null) as county_fips,
        year,
        'short_history' as fallback,
        {{ county_list() }} as counties,
        {{ area_codes() }} as area_codes,
    from steps
    where year > {{ launch_year() }} - 10
    group by state_fips, year
    union all by name
    select
        state_fips,
        'totals_interpolated' as fallback,
        array_to_string(list(distinct year order by year), ', ') as years,
        {{ county_list() }} as counties,
        {{ area_codes() }} as area_codes,
    from series
    where source = 'interpolated'
    group by state_fips
    union all by name
    select
        state_fips,
        case group_quarters_source
            when 'share' then 'group_quarters_carried_back'
            when 'held' then 'group_quarters_carried_forward'
            when 'none' then 'group_quarters_unknown'
            when 'interpolated' then 'group_quarters_interpolated'
        end as fallback,
        min(year) as first_year,
        max(year) as last_year,
        {{ county_list() }} as counties,
        {{ area_codes() }} as area_codes,
    from series
    where group_quarters_source not in ('user', 'bureau')
    group by state_fips, group_quarters_source
    union all by name
    select
        county_fips,
        year,
        if(counted is null, 'correction_not_checked', 'correction_already_in_base') as fallback,
        format('{:+d}', censuses.correction) as correction,
        format('{:+d}', unseen_correction) as unseen,
        format('{:+d}', censuses.base_less_count) as base_less_count,
    from censuses
    where censuses.correction <> 0 and (counted is null or unseen_correction <> censuses.correction)
    union all by name
    select
        state_fips,
        year,
        'census_count_with_noise' as fallback,
        {{ area_codes() }} as area_codes,
    from censuses
    where count_has_noise
    group by state_fips, year
    union all by name
    select
        county_fips,
        year,
        'correction_without_census' as fallback,
    from {{ ref('stg_census_corrections') }}
    anti join censuses using (county_fips, year)
    semi join series using (county_fips)
)

{{ worded_fallbacks('found') }}
