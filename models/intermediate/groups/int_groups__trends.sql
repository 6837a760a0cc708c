-- Each sex, race and origin group's share of its county when last known, and its yearly change.
--
-- The change is measured over the last ten years for which an input gives race. Years whose races
-- were only carried forward set the starting share, but are no evidence of a trend. A census of
-- races after those years ends the trend instead. The two sexes of a group share one trend.

{# A group of this size trusts its own trend and the state's equally. #}
{% set half_trust_people = 2000 %}

with benchmarks as (
    select * from {{ ref('int_detail__race_benchmarks') }}
),

censuses as (
    select distinct
        left(county_fips, 2) as state_fips,
        year as census,
    from benchmarks
),

coverage as (
    select
        *,
        greatest(last_race_year, census) as trend_to,
        greatest(first_race_year, least(trend_to - 10, last_race_year)) as trend_from,
    from {{ ref('int_detail__coverage') }}
    left join censuses using (state_fips)
),

detail_groups as (
    select
        state_fips,
        detail.county_fips,
        detail.sex,
        detail.race,
        detail.hispanic_origin,
        coverage.last_year,
        coverage.trend_to,
        coverage.trend_to - coverage.trend_from as span,
        sum(detail.population) filter (detail.year = coverage.trend_from) as people_before,
        sum(detail.population) filter (detail.year = coverage.trend_to) as people,
        sum(detail.population) filter (detail.year = coverage.last_year) as last_people,
    from {{ ref('int_detail__race_origin') }} as detail
    inner join coverage using (state_fips)
    where detail.year in (coverage.trend_from, coverage.trend_to, coverage.last_year)
    group by all
    union all
    select
        state_fips,
        ages.county_fips,
        ages.sex,
        'all' as race,
        null as hispanic_origin,
        coverage.last_year,
        coverage.last_year as trend_to,
        0 as span,
        sum(ages.population) as people_before,
        sum(ages.population) as people,
        sum(ages.population) as last_people,
    from {{ ref('int_detail__age_groups') }} as ages
    inner join coverage using (state_fips)
    where ages.year = coverage.last_year and coverage.first_race_year is null
    group by all
),

-- A census after all the detail gives each race's size, and the detail its sexes and origins.
groups as (
    select
        detail.* exclude (people),
        greatest(detail.trend_to, detail.last_year) as start_year,
        coalesce(
            detail.people,
            {{ control(
                'detail.last_people + 1e-6', 'benchmarks.population',
                'detail.county_fips, detail.race'
            ) }},
            detail.last_people
        ) as people_after,
        if(detail.trend_to > detail.last_year, people_after, detail.last_people) as start_people,
    from detail_groups as detail
    left join benchmarks using (county_fips, race)
),

shares as (
    select
        *,
        sum(people_after) over county_group as group_people,
        group_people / nullif(sum(people_after) over county, 0) as share,
        sum(people_before) over county_group
        / nullif(sum(people_before) over county, 0) as share_before,
        sum(people_after) over state_group / sum(people_after) over state as state_share,
        sum(people_before) over state_group / sum(people_before) over state as state_share_before,
        sum(last_people) over county_group / nullif(sum(last_people) over county, 0) as last_share,
        sum(start_people) over county_group
        / nullif(sum(start_people) over county, 0) as start_share,
        coalesce(start_people / nullif(sum(start_people) over county_group, 0), 0.5) as sex_share,
    from groups
    window
        county_group as (partition by county_fips, race, hispanic_origin),
        county as (partition by county_fips),
        state_group as (partition by state_fips, race, hispanic_origin),
        state as (partition by state_fips)
),

changes as (
    select
        *,
        coalesce((share - share_before) / nullif(span, 0), 0) as own_change,
        -- The state's change in the group's odds, at this county's share.
        coalesce(
            share * (1 - share) * (state_share - state_share_before)
            / nullif(span * state_share * (1 - state_share), 0), 0
        ) as state_change,
        -- A short history counts for less too.
        group_people / (group_people + {{ half_trust_people }}) * span / (span + 1) as trust,
    from shares
)

select
    state_fips,
    county_fips,
    sex,
    race,
    hispanic_origin,
    last_year,
    last_share,
    start_year,
    start_share,
    sex_share,
    trend_to,
    trust * own_change + (1 - trust) * state_change as yearly_change,
from changes
