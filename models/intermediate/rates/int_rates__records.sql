-- The births and deaths given, in one table and under the launch year's county codes. Those of
-- former counties are summed, and shared among the counties that cover the same land.

with records as (
    select
        'births' as event,
        * rename (births as events),
    from {{ ref('stg_births') }}
    union all by name
    select
        'deaths' as event,
        * rename (deaths as events),
    from {{ ref('stg_deaths') }}
),

{% set tabulation = [
    'event', 'first_year', 'year', 'sex is null', 'race is null', 'age_from is null'
] %}
former as (
    select * from {{ given_by_former_county('records', tabulation, 'events') }}
),

area_cells as (
    select
        * exclude (county_fips, events, is_former),
        if(count(events) = count(*), sum(events), null) as events,
    from former
    where is_former
    group by all
),

successors as (
    select distinct
        area,
        county_fips,
    from {{ ref('int_history__former_counties') }}
    semi join former using (area)
),

-- Events are shared in proportion to each county's `claim`. That is the Bureau's count of them, or
-- else the number that its ages imply, or else its population.
claims as (
    select
        county_fips,
        year,
        births,
        deaths,
        1 as rank,
    from {{ ref('int_history__components') }}
    union all
    select
        ages.county_fips,
        ages.year,
        sum(ages.population) filter (ages.age_from = 0) as births,
        sum((ages.population * life.death_rate)::decimal(18, 4)) as deaths,
        2 as rank,
    from {{ ref('int_detail__age_groups') }} as ages
    semi join successors using (county_fips)
    inner join {{ ref('int_detail__life_table') }} as life
        on ages.state_fips = life.state_fips and ages.sex = life.sex and life.race = 'all'
            and life.age = if(ages.age_from = 85, 90, ages.age_from + 2)
    group by all
    union all
    select
        county_fips,
        year,
        population as births,
        population as deaths,
        3 as rank,
    from {{ ref('int_history__series') }}
),

-- The counties of an area use one kind of claim, in the year nearest the record's.
area_claims as (
    select * from successors
    inner join claims using (county_fips)
    qualify count(*) over (partition by area, rank, year)
        = count(distinct county_fips) over (partition by area)
),

claimed as (
    select
        cells.*,
        claims.county_fips,
        -- The half keeps an area whose claims are all zero from losing its events.
        0.5 + arg_min(
            if(cells.event = 'births', claims.births, claims.deaths),
            (claims.rank, abs(claims.year - cells.year), claims.year)
        ) as claim,
    from area_cells as cells
    inner join area_claims as claims using (area)
    group by all
),

{% set cell = ['event', 'first_year', 'year', 'sex', 'race', 'age_from'] %}
own as (
    select records.* from records
    anti join former
        on records.county_fips = former.county_fips
            and (records.{{ cell | join(', records.') }})
            is not distinct from (former.{{ cell | join(', former.') }})
)

select
    *,
    false as is_shared,
from records
where county_fips is null
union all by name
select
    *,
    false as is_shared,
from {{ on_launch_codes('own', cell, 'events') }}
union all by name
select
    * exclude (area, claim, events),
    {{ control_to_whole(
        'claim', 'claimed.events', 'area, age_to, ' ~ cell | join(', '), 'county_fips',
        dither='coalesce(age_from + 2, 1)'
    ) }} as events,
    true as is_shared,
from claimed
