-- Each state's people and rates by age at the launch: the sum of its counties'. A state with totals
-- alone takes model ages of the launch's time and the model schedules of fertility and mortality,
-- scaled to its own births and deaths.

with history as (
    select * from {{ ref('int_states__history') }}
    where year >= {{ launch_year() }}
        - greatest({{ setting('fertility_years') }}, {{ setting('mortality_years') }})
),

county_cells as (
    select
        exposure.state_fips,
        sex,
        {{ each_age('exposure.population') }},
        unnest(fertility.births_per_woman) as births_per_woman,
        unnest(mortality.survival) as survival,
        mortality.infant_survival,
        migration.net_rates[1] as infant_migration,
    from {{ ref('int_rates__exposure') }} as exposure
    inner join {{ ref('int_rates__mortality') }} as mortality using (county_fips, sex, race)
    inner join {{ ref('int_rates__fertility') }} as fertility using (county_fips, race)
    inner join {{ ref('int_rates__migration') }} as migration using (county_fips, sex, race)
    where exposure.year = {{ launch_year() }} and {{ by_components() }}
),

held as (
    select
        state_fips,
        sex,
        age,
        sum(held) as held,
    from {{ ref('int_rates__held_population') }}
    where year = {{ launch_year() }}
    group by all
),

migration as (
    select
        flows.state_fips,
        sex,
        flows.age as age_reached,
        sum(flows.survivors * rates.net_rates[flows.age + 1])
        / nullif(sum(flows.survivors), 0) as net_rate,
    from {{ ref('int_rates__cohort_flows') }} as flows
    inner join {{ ref('int_rates__migration') }} as rates using (county_fips, sex, race)
    where {{ by_components() }}
    group by all
),

-- The millionth of a person gives an age with nobody in it the mean of its counties' rates.
counted as (
    select
        state_fips,
        sex,
        age,
        sum(population) as people,
        {% for rate in ['births_per_woman', 'survival', 'infant_survival', 'infant_migration'] -%}
            weighted_avg({{ rate }}, population + 1e-6) as {{ rate }},
        {% endfor %}
    from county_cells
    group by all
),

schedules as (
    select
        life_table.state_fips,
        life_table.sex,
        life_table.age,
        life_table.survival,
        life_table.death_rate,
        life_table.person_years,
        life_table.person_years * if(life_table.sex = 'male', 1.05, 1) as alive,
        if(life_table.sex = 'female' and life_table.age between 10 and 49, {{
            model_birth_rate('life_table.age')
        }}, 0) as births_per_woman,
    from {{ ref('int_detail__life_table') }} as life_table
    cross join {{ ref('model_fertility') }} as terms
    anti join {{ ref('int_detail__coverage') }} using (state_fips)
    where life_table.race = 'all' and {{ by_components() }}
),

birth_years as (
    select years.born from range(1700, 2300) as years (born)
),

known_cohorts as (
    {{ constants_at_launch('model_cohorts') }}
),

cohorts as (
    {{ interpolated('birth_years', 'known_cohorts', [], 'born', 'size') }}
),

model_ages as (
    select
        schedules.*,
        history.year,
        {{ control(
            'schedules.alive * cohorts.size', 'history.population', 'state_fips, history.year'
        ) }} as people,
    from schedules
    inner join history using (state_fips)
    inner join cohorts on history.year - schedules.age = cohorts.born
),

model_events as (
    select
        state_fips,
        year,
        sum(people * births_per_woman) as births,
        sum(people * death_rate) as deaths,
    from model_ages
    group by all
),

model_years as (
    select
        history.*,
        year = {{ launch_year() }} as is_launch,
        {% for events in ['births', 'deaths'] -%}
            avg(modelled.{{ events }}) over (partition by state_fips order by year rows 1 preceding)
                as expected_{{ events }},
        {% endfor -%}
        year > {{ launch_year() }} - {{ setting('fertility_years') }} as sets_fertility,
        year > {{ launch_year() }} - {{ setting('mortality_years') }}
        and not {{ is_abnormal() }} as sets_mortality,
    from history
    inner join model_events as modelled using (state_fips, year)
),

levels as (
    select
        state_fips,
        {% for name, events in [('fertility', 'births'), ('mortality', 'deaths')] -%}
            coalesce(
                sum({{ events }}) filter (sets_{{ name }})
                / nullif(sum(expected_{{ events }}) filter (sets_{{ name }}), 0),
                sum({{ events }}) / nullif(sum(expected_{{ events }}), 0),
                1
            ) as {{ name }},
            {{ name }} * sum(expected_{{ events }}) filter (is_launch) as modelled_{{ events }},
        {% endfor %}
    from model_years
    group by state_fips
),

launch as (
    select
        state_fips,
        sum(population) as total,
        sum(group_quarters)::bigint as group_quarters,
    from {{ ref('int_county_estimates__totals') }}
    where year = {{ launch_year() }}
    group by all
),

cells as (
    select
        counted.*,
        least(held.held, counted.people) as held,
        if(age = 0, counted.infant_migration, coalesce(migration.net_rate, 0)) as net_rate,
    from counted
    inner join held using (state_fips, sex, age)
    left join migration
        on (counted.state_fips, counted.sex, least(counted.age, 85))
            = (migration.state_fips, migration.sex, migration.age_reached)
    union all by name
    select
        state_fips,
        model_ages.sex,
        model_ages.age,
        {{ control('model_ages.people', 'launch.total', 'state_fips') }} as people,
        model_ages.births_per_woman * levels.fertility as births_per_woman,
        model_ages.survival ^ levels.mortality as survival,
        model_ages.person_years ^ levels.mortality as infant_survival,
        0 as held,
        0 as net_rate,
    from model_ages
    inner join levels using (state_fips)
    inner join launch using (state_fips)
    where model_ages.year = {{ launch_year() }}
),

boys as (
    select
        state_fips,
        weighted_avg(shares.boys_share, ages.population[1] + 1e-6) as boys_share,
    from {{ ref('int_rates__boys_share') }} as shares
    inner join {{ ref('int_rates__exposure') }} as ages using (state_fips, race)
    where ages.year = {{ launch_year() }}
    group by all
)

-- Rounding makes the sums the same on any number of threads.
select
    state_fips,
    cells.sex,
    launch.group_quarters,
    round(levels.modelled_births, 4) as modelled_births,
    round(levels.modelled_deaths, 4) as modelled_deaths,
    round(coalesce(boys.boys_share, 105 / 205), 8) as boys_share,
    round(any_value(cells.infant_survival) filter (cells.age = 0), 8) as infant_survival,
    list(round(coalesce(cells.people, 0), 3) order by cells.age) as population,
    list(round(cells.held, 3) order by cells.age) as held,
    {% for rate in ['births_per_woman', 'survival', 'net_rate'] -%}
        list(round(cells.{{ rate }}, 8) order by cells.age) as {{ rate }},
    {% endfor %}
from cells
inner join launch using (state_fips)
left join levels using (state_fips)
left join boys using (state_fips)
group by all
