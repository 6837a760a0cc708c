-- The sums of the counties' components, or with totals alone the state step's. Domestic migration
-- is whatever of net migration is not international, so it takes in targets and group quarters.

with from_counties as (
    select
        left(county_fips, 2) as state_fips,
        year,
        sum(births) as births,
        sum(deaths) as deaths,
    from {{ ref('components_of_change') }}
    group by left(county_fips, 2), year
    qualify count(*) = max(count(*)) over (partition by left(county_fips, 2))
),

state_step as (
    select
        state_fips,
        year,
        births,
        deaths,
        international_migration,
    from {{ ref('int_states__totals') }}
    union all
    select
        state_fips,
        year,
        if(has_events, round(births), null) as births,
        if(has_events, round(deaths), null) as deaths,
        if(has_international, international_migration, null) as international_migration,
    from {{ ref('int_states__history') }}
),

events as (
    select * from from_counties
    union all
    select * exclude (international_migration) from state_step
    anti join {{ ref('int_detail__coverage') }} using (state_fips)
    where {{ by_components() }}
),

stated as (
    select * from {{ ref('int_projections__assumptions') }}
    where
        obstacle is null
        and county_fips is null
        and component in ('net_migration', 'international_migration')
),

rebounds as (
    select
        state_fips,
        stated.rebound_year as year,
        sum(stated.rebound_share * (1 - stated.multiplier) * state_step.international_migration)
            as people,
    from stated
    inner join state_step using (state_fips, year)
    group by all
),

-- A statewide multiplier on net migration falls on both kinds.
international as (
    select
        state_fips,
        year,
        round(
            any_value(state_step.international_migration) * coalesce(product(stated.multiplier), 1)
            + coalesce(sum(stated.people), 0) + coalesce(any_value(rebounds.people), 0)
        )::bigint as international_migration,
    from state_step
    left join stated using (state_fips, year)
    left join rebounds using (state_fips, year)
    group by all
),

changes as (
    select
        *,
        population - lag(population) over (partition by state_fips order by year) as change,
    from {{ ref('state_population') }}
)

select
    state_fips,
    changes.state_name,
    year::integer as year,
    changes.kind,
    events.births::bigint as births,
    events.deaths::bigint as deaths,
    (changes.change - events.births + events.deaths)::bigint as net_migration,
    international.international_migration,
    net_migration - international.international_migration as domestic_migration,
from changes
inner join events using (state_fips, year)
left join international using (state_fips, year)
where net_migration is not null
order by all
