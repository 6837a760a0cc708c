-- What the state's recorded births and deaths by age, sex and race say of its schedules: for each
-- single age, recorded over expected events in the finest recorded cell that holds it.

with schedules as (
    select
        'births' as event,
        state_fips,
        'female' as sex,
        race,
        age,
        births_per_woman as rate,
    from {{ ref('int_rates__fertility_schedule') }}
    union all
    select
        'deaths' as event,
        state_fips,
        sex,
        race,
        age,
        death_rate as rate,
    from {{ ref('int_detail__life_table') }}
),

abnormal_years as (
    select value::integer as year from {{ setting_rows(['abnormal_mortality_years']) }}
),

tabulated as (
    select
        * exclude (sex),
        if(event = 'deaths', sex, null) as sex,
        event = 'deaths' and exists (
            select 1 from abnormal_years as abnormal
            where abnormal.year between cells.first_year and cells.year
        ) as is_abnormal,
    from {{ ref('int_rates__tabulations') }} as cells
),

-- The sex of a birth is the child's, so it is summed away.
cells as (
    select
        * exclude (events),
        sum(events) as events,
    from tabulated
    where tabulation != ''
    group by all
    having count(events) = if(event = 'births' and tabulation like '%sex', 2, 1)
),

last_decade as (
    select * from cells
    qualify year > max(year) over (partition by event, state_fips, tabulation) - greatest(
            10, {{ setting('fertility_years') }}, {{ setting('mortality_years') }}
        )
),

-- Abnormal years count only where a tabulation has no others in its last decade.
usable as (
    select * from last_decade
    qualify is_abnormal = bool_and(is_abnormal) over (partition by event, state_fips, tabulation)
),

-- The window ends at the last usable year, so it is never empty.
recent as (
    select * from usable
    qualify year > max(year) over (partition by event, state_fips, tabulation) - if(
            event = 'births', {{ setting('fertility_years') }}, {{ setting('mortality_years') }}
        )
),

state_ages as (
    select
        state_fips,
        year,
        sex,
        race,
        age,
        sum(population::decimal(18, 6))::double as people,
    from (
        select * exclude (population), {{ each_age('population') }},
        from {{ ref('int_rates__exposure') }}
        where state_fips in (select state_fips from recent)
    )
    group by all
),

span as (
    select
        state_fips,
        min(year) as first_year,
        max(year) as last_year,
    from state_ages
    group by all
),

-- A recorded year outside the estimates is set against the nearest year inside them.
exposed as (
    select
        recent.*,
        greatest(span.first_year, least(span.last_year, years.year)) as estimate_year,
    from recent
    inner join span using (state_fips)
    cross join range(recent.first_year, recent.year + 1) as years (year)
),

members as (
    select
        exposed.event,
        exposed.state_fips,
        exposed.tabulation,
        exposed.is_abnormal,
        (exposed.sex, exposed.race, exposed.age_from, exposed.age_to) as cell,
        exposed.age_to - exposed.age_from as width,
        schedules.sex,
        schedules.race,
        schedules.age,
        state_ages.people * schedules.rate as expected,
        exposed.events * expected / nullif(sum(expected) over (
            partition by
                exposed.event,
                exposed.state_fips,
                exposed.tabulation,
                cell,
                exposed.first_year,
                exposed.year
        ), 0) as recorded,
    from exposed
    inner join schedules
        on (exposed.event, exposed.state_fips) = (schedules.event, schedules.state_fips)
            and schedules.age between exposed.age_from and exposed.age_to
            and coalesce(exposed.sex = schedules.sex, true)
            and coalesce(exposed.race = schedules.race, true)
    inner join state_ages
        on (
            schedules.state_fips,
            schedules.sex,
            schedules.race,
            schedules.age,
            exposed.estimate_year
        )
        = (
            state_ages.state_fips, state_ages.sex, state_ages.race, state_ages.age, state_ages.year
        )
),

factors as (
    select distinct
        * exclude (expected, recorded, cell),
        -- Five events at the schedule's rate steady a cell that has few of its own.
        (coalesce(sum(recorded) over cells, 0) + 5) / (sum(expected) over cells + 5) as factor,
    from members
    window cells as (partition by event, state_fips, tabulation, cell)
)

select * exclude (width) from factors
qualify row_number() over (
        partition by event, state_fips, sex, race, age
        order by
            tabulation like 'age%' desc,
            tabulation like '%race%' desc,
            event = 'deaths' and tabulation like '%sex' desc,
            width asc,
            tabulation asc,
            factor asc
    ) = 1
