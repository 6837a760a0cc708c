with ratios as (
    select * from {{ ref('int_hamilton_perry__ratios') }}
),

found as (
    select
        state_fips,
        'short_cohort_span' as fallback,
        format('Hamilton-Perry ratios come from {} years of change, not five.', span) as detail,
    from ratios
    where span < 5
    union all by name
    select
        state_fips,
        county_fips,
        'small_group_ratios' as fallback,
        format(
            'The {} group is small, and takes the Hamilton-Perry ratios of its {}.',
            origin_race, if(group_source = 'all', 'county', 'state')
        ) as detail,
    from ratios
    where group_source != origin_race and not is_chosen
    union all by name
    select
        state_fips,
        'small_cell_ratios' as fallback,
        format(
            '{} other ratios rest on too few people and were replaced: see cohort_change_ratios.',
            count(*)
        ) as detail,
    from ratios
    where source != group_source
    group by state_fips
)

select distinct
    state_fips,
    county_fips,
    null::varchar as place_fips,
    null::integer as year,
    'projections' as step,
    fallback,
    detail,
from found
