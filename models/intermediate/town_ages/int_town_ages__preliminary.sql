-- Each part's ages before the control. With d the decades since its census, a town's share of a
-- group is its county's share of that year times
--     exp(persistence ^ d * (log ratio + cohort weight * change among the cohorts now that age))
-- and its held people are added. Parts with no census of ages take what the others leave.

with years as (
    select
        place_fips,
        county_fips,
        year,
        population,
    from {{ ref('int_municipal__series') }}
    where series = 'standard'
    union all by name
    select
        place_fips,
        county_fips,
        year,
        population,
    from {{ ref('int_municipal_projections__paths') }}
),

profiles as (
    select * from {{ ref('int_town_ages__profiles') }}
),

-- A village with no census of its own takes that of the town that holds most of it.
sources as (
    select
        place_fips,
        county_fips,
        first(town_fips order by town_fips != place_fips, share desc, town_fips) as town_fips,
    from {{ ref('int_municipal__members') }}
    where town_fips in (select profiles.place_fips from profiles)
    group by all
),

parts as (
    select
        years.*,
        sources.town_fips,
        sum(years.population) over (partition by sources.town_fips, years.year) as town_population,
    from years
    left join sources using (place_fips, county_fips)
),

counties as (
    select
        county_fips,
        year,
        {{ each_sex_and_group('population', 'county_people') }},
    from {{ ref('int_town_ages__counties') }}
),

cells as (
    select
        parts.*,
        counties.sex,
        counties.age_from,
        greatest(parts.year - profiles.census_year, 0) / 10 as decades,
        -- Held people stay the same in number, but shrink with a town that shrinks.
        profiles.held * parts.population
        / greatest(profiles.census_population, parts.town_population, 1) as part_held,
        coalesce(list_sum(list_transform(
            profiles.younger_changes,
            lambda change, nth: change * least(greatest(decades + 1 - nth, 0), 1)
        )), 0) as cohort_change,
        counties.county_people * exp(
            constants.persistence ^ decades
            * (profiles.log_ratio + constants.cohort_weight * cohort_change)
        ) as claim,
    from parts
    inner join counties using (county_fips, year)
    inner join profiles
        on parts.town_fips = profiles.place_fips
            and counties.sex = profiles.sex
            and counties.age_from = profiles.age_from
    cross join {{ ref('town_age_constants') }} as constants
),

{% set part = 'place_fips, county_fips, year' %}
towns as (
    select
        {{ part }},
        population,
        sex,
        age_from,
        part_held + coalesce({{ control(
            'claim', 'population - sum(part_held) over (partition by ' ~ part ~ ')', part
        ) }}, 0) as people,
    from cells
),

-- The floor leaves the other parts someone of every age that the county has.
rests as (
    select
        county_fips,
        year,
        list(
            greatest(counties.county_people - coalesce(taken.people, 0), 0)
            + 0.001 * counties.county_people
            order by sex, age_from
        ) as people,
    from counties
    left join (
        select
            towns.county_fips,
            towns.year,
            towns.sex,
            towns.age_from,
            sum(towns.people) as people,
        from towns
        group by all
    ) as taken using (county_fips, year, sex, age_from)
    group by all
)

select
    {{ part }},
    population,
    list(round(people, 9) order by sex, age_from) as people,
from towns
group by all
union all
select
    {{ part }},
    parts.population,
    list_transform(rests.people, lambda cell: round(cell, 6)) as people,
from parts
inner join rests using (county_fips, year)
where parts.town_fips is null
