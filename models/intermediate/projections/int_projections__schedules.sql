-- The rates of each county and state (whose county is null) under the assumptions, before the
-- national outlook and the adjustment to the launch year's births and deaths.
-- Races and counties are weighted by their launch-year people at each age, so
-- that a change in who lives there moves no rate.

with launch as (
    select
        exposure.state_fips,
        county_fips,
        sex,
        {{ each_age('exposure.population') }},
        unnest(mortality.death_rates) as death_rate,
        unnest(fertility.births_per_woman) as birth_rate,
    from {{ ref('int_rates__exposure') }} as exposure
    inner join {{ ref('int_rates__mortality') }} as mortality using (county_fips, sex, race)
    inner join {{ ref('int_rates__fertility') }} as fertility using (county_fips, race)
    where exposure.year = {{ launch_year() }}
),

-- The trace gives an age with nobody in it the mean of its races' rates.
all_races as (
    select
        state_fips,
        county_fips,
        sex,
        age,
        sum(population + 1e-6) as people,
        sum((population + 1e-6) * death_rate) as deaths,
        sum((population + 1e-6) * birth_rate) as births,
    from launch
    group by all
),

county_years as (
    select
        counties.state_fips,
        counties.county_fips,
        years.year::integer as year,
        coalesce(adjustments.fertility_multiplier, 1) as fertility,
        coalesce(adjustments.mortality_multiplier, 1) as mortality,
    from {{ ref('int_history__counties') }} as counties
    inner join range(1900, 2400) as years (year)
        on years.year between {{ launch_year() }} and {{ horizon_year() }}
    left join {{ ref('int_projections__adjustments') }} as adjustments
        on counties.county_fips = adjustments.county_fips and years.year = adjustments.year
),

-- Years with the same multipliers throughout a state have the same rates, worked out once.
alike_years as (
    select
        state_fips,
        year,
        min(year) over (partition by state_fips, multipliers) as first_year,
    from (
        select
            state_fips,
            year,
            list((fertility, mortality) order by county_fips) as multipliers,
        from county_years
        group by all
    ) as state_years
),

rates as (
    select
        all_races.state_fips,
        areas.area as county_fips,
        county_years.year as first_year,
        all_races.sex,
        all_races.age,
        sum(all_races.births * county_years.fertility) / sum(all_races.people) as birth_rate,
        nullif(sum(all_races.deaths * county_years.mortality), 0)
        / sum(all_races.people) as death_rate,
    from all_races
    inner join county_years using (county_fips)
    cross join unnest([all_races.county_fips, null]) as areas (area)
    where (county_years.state_fips, county_years.year) in (
            select (state_fips, first_year) from alike_years
        )
    group by all_races.state_fips, county_years.year, all_races.sex, all_races.age, areas.area
),

spans as (
    select
        state_fips,
        first_year,
        list(year order by year) as years,
    from alike_years
    group by all
)

-- The open age keeps its death rate. The others have their chance of dying.
select
    state_fips,
    rates.county_fips,
    spans.years,
    list(birth_rate order by age) filter (sex = 'female') as birth_rates,
    {% for sex in ['female', 'male'] -%}
        list(if(age < 100 and death_rate > 0, {{ death_probability() }}, death_rate) order by age)
        filter (sex = '{{ sex }}') as dying_{{ sex }},
    {% endfor %}
from rates
inner join spans using (state_fips, first_year)
group by all
