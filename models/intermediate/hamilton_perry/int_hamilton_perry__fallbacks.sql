with ratios as (
    select * from {{ ref('int_hamilton_perry__ratios') }}
),

found as (
    select distinct
        state_fips,
        'short_cohort_span' as fallback,
        span,
    from ratios
    where span < 5
    union all by name
    select distinct
        state_fips,
        'cohort_ratios_from_other_years' as fallback,
        {{ last_census() }} as census,
        last_year - span as first_year,
        last_year,
    from ratios
    where {{ setting('cohort_ratio_period', 'varchar') }} = 'to_census'
        and (last_year != {{ last_census() }} or span < 5)
    union all by name
    select distinct
        county_fips,
        'small_group_ratios' as fallback,
        if(group_source = 'all', 'county', 'state') as cause,
        origin_race,
    from ratios
    where group_source != origin_race and not is_chosen
    union all by name
    select
        state_fips,
        'small_cell_ratios' as fallback,
        count(*) as ratios,
    from ratios
    where source != group_source
    group by state_fips
)

{{ worded_fallbacks('found') }}
