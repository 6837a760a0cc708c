-- Net migration by age over the migration period: each cohort less its survivors from the year
-- before, with the held population left out. `age` is the age reached, and 85 is open. A pair of
-- years that spans two series is passed over, since the step between them is not migration. Years
-- whose races were only carried forward count for all races together.

with series as (
    select
        ages.state_fips,
        ages.county_fips,
        ages.year,
        ages.year between periods.first_race_year and periods.last_race_year as has_race,
        concat(min(ages.source), has_race) as series,
    from {{ ref('int_detail__age_groups') }} as ages
    inner join {{ migration_periods() }} as periods using (state_fips)
    where ages.age_from = 0 and ages.year between periods.from_year and periods.to_year
    group by ages.state_fips, ages.county_fips, ages.year, has_race
),

years as (
    select
        state_fips,
        county_fips,
        year,
        has_race,
        coalesce(lead(series) over years = series, false) as opens_pair,
        coalesce(lag(series) over years = series, false) as closes_pair,
    from series
    window years as (partition by county_fips order by year)
),

life_tables as (
    select
        state_fips,
        sex,
        race,
        list(1 - survival order by age) as dying,
        list((1 - survival) * {{ mortality_weight() }} order by age) as weighted_dying,
    from {{ ref('int_detail__life_table') }}
    group by all
),

cohorts as (
    select
        years.*,
        ages.sex,
        if(years.has_race, ages.race, 'all') as race,
        ages.population,
    from years
    inner join {{ ref('py_single_ages') }} as ages using (county_fips, year)
    where years.opens_pair or years.closes_pair
),

-- Each year's own deaths, so that an epidemic is not taken for out-migration.
mortality as (
    select
        cohorts.county_fips,
        cohorts.year,
        sum(list_inner_product(cohorts.population::double[], life_tables.dying)) as expected,
        coalesce((any_value(recorded.deaths) - expected) / nullif(
            sum(list_inner_product(cohorts.population::double[], life_tables.weighted_dying)), 0
        ), 0) as excess,
    from cohorts
    inner join life_tables using (state_fips, sex, race)
    left join {{ ref('int_rates__recorded_events') }} as recorded
        on cohorts.county_fips = recorded.county_fips and cohorts.year + 1 = recorded.year
    group by all
),

mobile as (
    select
        county_fips,
        year,
        sex,
        list(coalesce(1 - held / nullif(population, 0), 1) order by age) as share,
    from {{ ref('int_rates__held_population') }}
    group by all
),

cells as (
    select
        cohorts.state_fips,
        county_fips,
        sex,
        cohorts.race,
        cohorts.opens_pair::integer as opens_pair,
        cohorts.closes_pair::integer as closes_pair,
        mortality.excess,
        {{ each_age('cohorts.population') }},
        unnest(mobile.share) as mobile_share,
    from cohorts
    inner join mortality using (county_fips, year)
    inner join mobile using (county_fips, year, sex)
),

pooled as (
    select
        state_fips,
        county_fips,
        sex,
        race,
        age,
        sum(opens_pair * population * mobile_share) as at_start,
        sum(opens_pair * population * mobile_share * excess) as at_excess_risk,
        sum(closes_pair * population * mobile_share) as at_end,
    from cells
    group by all
),

survived as (
    select
        county_fips,
        sex,
        race,
        least(age + 1, 85) as age_reached,
        sum(
            pooled.at_start * life_table.survival
            - pooled.at_excess_risk * (1 - life_table.survival) * {{ mortality_weight() }}
        ) as survivors,
    from pooled
    inner join {{ ref('int_detail__life_table') }} as life_table using (state_fips, sex, race, age)
    group by all
),

counted as (
    select
        state_fips,
        county_fips,
        sex,
        race,
        least(age, 85) as age_reached,
        sum(at_end) as people,
    from pooled
    group by all
)

select
    counted.state_fips,
    county_fips,
    sex,
    race,
    age_reached as age,
    survived.survivors,
    counted.people - survived.survivors as net_migrants,
from counted
inner join survived using (county_fips, sex, race, age_reached)
