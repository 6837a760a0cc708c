with adjustments as (
    select * from {{ ref('int_projections__adjustments') }}
),

found as (
    select
        state_fips,
        'detail_carried' as fallback,
        format(
            'Ages end in {}, so the cohort loop carries them to {}.', last_year, {{ launch_year() }}
        ) as detail,
    from {{ ref('int_detail__coverage') }}
    where last_year < {{ launch_year() }}
    union all by name
    select
        left(county_fips, 2) as state_fips,
        year,
        'components_modelled' as fallback,
        format('Births or deaths are modelled, not recorded, in {} counties.', count(*)) as detail,
    from {{ ref('int_projections__events') }}
    where is_modelled and year <= {{ launch_year() }}
    group by left(county_fips, 2), year
    union all by name
    select
        state_fips,
        'assumption_not_applied' as fallback,
        format(
            'The {} assumption for {} to {} was not applied: {}.',
            component, min(year), max(year), obstacle
        ) as detail,
    from {{ ref('int_projections__assumptions') }}
    where obstacle is not null
    group by state_fips, component, obstacle
    union all by name
    select
        state_fips,
        'assumption_without_cohorts' as fallback,
        'With no ages, people added or removed do not age, die or have children.' as detail,
    from adjustments
    where state_fips not in (select state_fips from {{ ref('int_detail__coverage') }})
    union all by name
    select
        state_fips,
        'international_by_population' as fallback,
        'With no international migration recorded, its change is shared by population.' as detail,
    from adjustments
    where state_migrants != 0 and is_shared_by_population
    union all by name
    select
        state_fips,
        county_fips,
        'negative_international_part' as fallback,
        'Net international migration was negative, so none of the change falls here.' as detail,
    from adjustments
    where state_migrants != 0 and has_negative_part and not is_shared_by_population
    union all by name
    select
        state_fips,
        county_fips,
        year,
        'closure_limited' as fallback,
        format(
            '{} people were to leave group quarters, but only {} lived there.',
            -stated_quarters_change, -quarters_change
        ) as detail,
    from adjustments
    where quarters_change != stated_quarters_change
)

select distinct
    state_fips,
    county_fips,
    null::varchar as place_fips,
    year,
    'projections' as step,
    fallback,
    detail,
from found
