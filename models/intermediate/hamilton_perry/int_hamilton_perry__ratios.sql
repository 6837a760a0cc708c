-- Cohort-change and child-woman ratios over the five years to `last_year`. That is the last year
-- for which an input gives race, or the last census under `cohort_ratio_period: to_census`.
--
--   age 5 to 80   P(x) / P'(x - 5)            P' is five years earlier
--   age 85+       P(85+) / (P'(80) + P'(85+))
--   age 0         P(0) / women aged 15 to 44
--
-- With fewer than five years of detail, P' carries each cell's change back over the missing years.
-- A small group takes the ratios of its county, or of its state if the county is small too.

{# Below this, one family's move swings a ratio by a tenth or more. #}
{% set small_cell = 10 %}

with periods as (
    select
        state_fips,
        first_race_year,
        if(
            {{ setting('cohort_ratio_period', 'varchar') }} = 'to_census'
            and {{ last_census() }} between first_race_year + 5 and last_race_year,
            {{ last_census() }}, last_race_year
        ) as last_year,
    from {{ ref('int_detail__coverage') }}
),

coverage as (
    select
        *,
        least(5, last_year - first_race_year) as span,
    from periods
),

observed as (
    select
        state_fips,
        detail.county_fips,
        detail.sex,
        {{ origin_race(race_group()) }} as origin_race,
        detail.age_from,
        coverage.last_year,
        coverage.span,
        sum(detail.population) filter (detail.year = coverage.last_year) as people,
        sum(detail.population) filter (detail.year = coverage.last_year - coverage.span)
            as first_seen,
    from {{ ref('int_detail__race_origin') }} as detail
    inner join coverage using (state_fips)
    where detail.year in (coverage.last_year, coverage.last_year - coverage.span)
    group by all
),

cells as (
    select
        *,
        if(span = 0 or people = 0, first_seen, people * (first_seen / people) ** (5 / span))
            as earlier,
    from observed
),

groups as (
    select
        *,
        case age_from
            when 0 then sum(if(sex = 'female' and age_from between 15 and 40, people, 0)) over whole
            when 85 then earlier + lag(earlier) over ages
            else lag(earlier) over ages
        end as base,
        least(sum(people) over whole, sum(first_seen) over whole) as group_size,
    from cells
    window
        whole as (partition by county_fips, origin_race),
        ages as (partition by county_fips, origin_race, sex order by age_from)
),

candidates as (
    select
        *,
        if(base >= {{ small_cell }} and people > 0, people / base, null) as own_ratio,
        if(
            sum(base) over county >= {{ small_cell }} and sum(people) over county > 0,
            sum(people) over county / sum(base) over county, null
        ) as county_ratio,
        coalesce(sum(people) over state / nullif(sum(base) over state, 0), 1) as state_ratio,
        sum(group_size) over county as county_size,
    from groups
    window
        county as (partition by county_fips, sex, age_from),
        state as (partition by state_fips, origin_race, sex, age_from)
),

wanted as (
    select
        candidates.*,
        chosen.substitute is not null as is_chosen,
        coalesce(chosen.substitute, case
            when candidates.group_size >= {{ setting('small_group_size') }} then origin_race
            when candidates.county_size >= {{ setting('small_group_size') }} then 'all'
            else 'state'
        end) as group_source,
    from candidates
    left join {{ ref('ratio_substitutions') }} as chosen using (county_fips, origin_race)
)

select
    wanted.state_fips,
    wanted.county_fips,
    wanted.sex,
    wanted.origin_race,
    wanted.age_from,
    wanted.last_year,
    wanted.span,
    wanted.people,
    wanted.group_source,
    wanted.is_chosen,
    case
        when donor.own_ratio is not null then wanted.group_source
        when wanted.group_source != 'state' and wanted.county_ratio is not null then 'all'
        else 'state'
    end as source,
    case source
        when 'all' then wanted.county_ratio
        when 'state' then wanted.state_ratio
        else donor.own_ratio
    end as ratio,
from wanted
left join candidates as donor
    on (wanted.county_fips, wanted.sex, wanted.age_from, wanted.group_source)
        = (donor.county_fips, donor.sex, donor.age_from, donor.origin_race)
