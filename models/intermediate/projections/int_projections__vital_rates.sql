-- Total fertility and life expectancy for each county and state (whose county is null), from the
-- launch year on. Races and counties are weighted by their launch-year people at each age, so the
-- figures move only with the outlook, the join and the assumptions.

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

schedules as (
    select
        state_fips,
        county_fips,
        first_year,
        sex,
        count(death_rate) = count(*) as has_deaths,
        list(birth_rate order by age) as birth_rates,
        list({{ death_probability() }} order by age desc) filter (age < 100) as oldest_first,
        any_value(death_rate) filter (age = 100) as open_rate,
    from rates
    group by all
),

-- From the oldest age down, e(x) = L(x) / l(x) + (1 - q(x)) * e(x + 1).
by_sex as (
    select
        state_fips,
        schedules.county_fips,
        year,
        sex,
        levels.fertility_level * list_inner_product(
            schedules.birth_rates, outlook.fertility_ratios
        ) as children,
        list_transform(
            list_zip(schedules.oldest_first, list_reverse(outlook.mortality_ratios[:100])),
            lambda pair: least(coalesce(pair[1], 0) * pair[2] * levels.mortality_level, 1)
        ) as dying,
        list_reduce(
            dying[:99],
            lambda later, q: 1 - (1 - {{ part_lived(1) }}) * q + (1 - q) * later,
            1 / (coalesce(schedules.open_rate, 1) * outlook.mortality_ratios[101])
            / levels.mortality_level
        ) as at_one,
        if(
            schedules.has_deaths,
            1 - (1 - {{ part_lived(0) }}) * dying[100] + (1 - dying[100]) * at_one,
            null
        ) as life_expectancy,
    from schedules
    inner join alike_years using (state_fips, first_year)
    inner join {{ ref('int_states__assumptions') }} as levels using (state_fips, year)
    inner join {{ ref('int_outlook__rates') }} as outlook using (year, sex)
)

select
    year,
    state_fips,
    county_fips,
    round(any_value(children) filter (sex = 'female'), 3) as total_fertility_rate,
    {% for sex in ['female', 'male'] -%}
        if(
            count(life_expectancy) = count(*),
            round(any_value(life_expectancy) filter (sex = '{{ sex }}'), 2),
            null
        ) as life_expectancy_{{ sex }},
    {% endfor %}
from by_sex
group by all
