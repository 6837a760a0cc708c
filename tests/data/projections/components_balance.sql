-- Births less deaths plus net migration is each year's change. That alone proves little, since the
-- mart takes migration to be what is left. So births and deaths must also be those recorded, or
-- else the cohort loop's, and projected migration must be the loop's. The loop's events are
-- fractions, and rounding moves each by one at most.

with cohorts as (
    select * from {{ ref('py_projected_cohorts') }}
    union all by name
    select * from {{ ref('py_carried_cohorts') }}
),

by_loop as (
    select
        county_fips,
        year,
        sum(births) as births,
        sum(deaths) as deaths,
        sum(list_sum(population)) as population,
    from cohorts
    group by all
),

expected as (
    select
        totals.state_fips,
        county_fips,
        year,
        lag(totals.population) over (partition by county_fips order by year) as people_before,
        totals.population - people_before as change,
        coalesce(recorded.births, by_loop.births) as births,
        coalesce(recorded.deaths, by_loop.deaths) as deaths,
        by_loop.population - people_before - by_loop.births + by_loop.deaths as loop_migration,
    from {{ ref('county_population') }} as totals
    left join {{ ref('int_rates__recorded_events') }} as recorded using (county_fips, year)
    left join by_loop using (county_fips, year)
)

select
    county_fips,
    year,
from expected
full join {{ ref('components_of_change') }} as components using (county_fips, year)
where
    (
        components.kind is not null
        or (
            (year > {{ launch_year() }} or change + expected.births + expected.deaths is not null)
            and expected.state_fips in (select state_fips from {{ ref('int_detail__coverage') }})
        )
    )
    and (
        expected.change = components.births - components.deaths + components.net_migration
        {% for events in ['births', 'deaths'] -%}
            and components.{{ events }} >= 0
            -- A launch year with neither a record nor a run of the loop has modelled events.
            and coalesce(
                abs(components.{{ events }} - expected.{{ events }}) <= 1.001,
                year = {{ launch_year() }}
            )
        {% endfor -%}
        and (
            year <= {{ launch_year() }}
            or abs(components.net_migration - expected.loop_migration) <= 2.002
        )
    ) is not true
