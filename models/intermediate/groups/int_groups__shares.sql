-- Each sex, race and origin group's share of its county, after the last year of detail.
--
-- A share follows its trend over the last decade, damped. A rising share rises in a line and a
-- falling one falls in proportion, so neither runs away or passes zero. The sexes of a group share
-- one trend, and so keep their ratio.

{% set damping = 0.97 %}
{# A group of this size trusts its own trend and the state's equally. #}
{% set half_trust_people = 2000 %}

with coverage as (
    select
        *,
        greatest(first_race_year, last_year - 10) as trend_year,
    from {{ ref('int_detail__coverage') }}
),

detail_groups as (
    select
        state_fips,
        detail.county_fips,
        detail.sex,
        detail.race,
        detail.hispanic_origin,
        coverage.last_year,
        coverage.last_year - coverage.trend_year as span,
        sum(detail.population) filter (detail.year = coverage.trend_year) as people_before,
        sum(detail.population) filter (detail.year = coverage.last_year) as people,
    from {{ ref('int_detail__race_origin') }} as detail
    inner join coverage using (state_fips)
    where detail.year in (coverage.trend_year, coverage.last_year)
    group by all
    union all
    select
        state_fips,
        ages.county_fips,
        ages.sex,
        'all' as race,
        null as hispanic_origin,
        coverage.last_year,
        0 as span,
        sum(ages.population) as people_before,
        sum(ages.population) as people,
    from {{ ref('int_detail__age_groups') }} as ages
    inner join coverage using (state_fips)
    where ages.year = coverage.last_year and coverage.first_race_year is null
    group by all
),

-- A census of races after the last detail becomes the trend's end, and the detail its start.
groups as (
    select
        detail.* exclude (span, people_before, people),
        coalesce(census.year, detail.last_year) as anchor_year,
        coalesce(census.year - detail.last_year, detail.span) as span,
        if(census.year is null, detail.people_before, detail.people) as people_before,
        coalesce(
            {{ control(
                'detail.people + 1e-6', 'census.population', 'detail.county_fips, detail.race'
            ) }},
            detail.people
        ) as people,
    from detail_groups as detail
    left join {{ ref('int_detail__race_benchmarks') }} as census
        on (detail.county_fips, detail.race) = (census.county_fips, census.race)
            and detail.last_year < census.year
),

shares as (
    select
        *,
        sum(people) over county_group as group_people,
        group_people / nullif(sum(people) over county, 0) as share,
        sum(people_before) over county_group
        / nullif(sum(people_before) over county, 0) as share_before,
        sum(people) over state_group / sum(people) over state as state_share,
        sum(people_before) over state_group / sum(people_before) over state as state_share_before,
    from groups
    window
        county_group as (partition by county_fips, race, hispanic_origin),
        county as (partition by county_fips),
        state_group as (partition by state_fips, race, hispanic_origin),
        state as (partition by state_fips)
),

trends as (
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
        trust * own_change + (1 - trust) * state_change as yearly_change,
    from shares
),

paths as (
    select
        trends.state_fips,
        trends.county_fips,
        years.year::integer as year,
        trends.sex,
        trends.race,
        trends.hispanic_origin,
        years.year - trends.anchor_year as ahead,
        trends.yearly_change
        * {{ damping }}
        * (1 - {{ damping }} ** ahead)
        / (1 - {{ damping }}) as change,
        coalesce(trends.people / nullif(trends.group_people, 0), 0.5) * case
            when ahead <= 0 then greatest(trends.share + trends.own_change * ahead, 0)
            when trends.share = 0 then 0
            when change >= 0 then trends.share + change
            else trends.share * exp(change / trends.share)
        end as share,
    from trends
    inner join range(1900, 2400) as years (year)
        on years.year between trends.last_year + 1 and {{ horizon_year() }}
)

select
    * exclude (ahead, change, share),
    {{ control('share', '1', 'county_fips, year') }} as share,
from paths
