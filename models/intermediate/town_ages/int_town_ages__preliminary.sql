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
        first(town_fips order by town_fips = place_fips desc, share desc, town_fips asc)
            as town_fips,
    from {{ ref('int_municipal__members') }}
    where town_fips in (select profiles.place_fips from profiles)
    group by all
),

facilities as (
    select * from {{ ref('int_town_ages__facilities') }}
),

-- `usual` is what a part would have without its stated changes in group quarters.
parts as (
    select
        years.*,
        sources.town_fips,
        coalesce(stated.left_peak, 0) as left_peak,
        greatest(years.population - coalesce(stated.change, 0), 0) as usual,
        sum(usual) over (partition by sources.town_fips, years.year) as town_population,
    from years
    left join sources using (place_fips, county_fips)
    left join (
        select
            facilities.place_fips,
            facilities.county_fips,
            facilities.year,
            sum(facilities.change) as change,
            sum(facilities.left_peak) as left_peak,
        from facilities
        group by all
    ) as stated using (place_fips, county_fips, year)
),

counties as (
    select
        ages.*,
        greatest(ages.county_people - coalesce(stated.change, 0), 0) as county_usual,
    from (
        select
            county_fips,
            year,
            {{ each_sex_and_group('population', 'county_people') }},
        from {{ ref('int_town_ages__counties') }}
    ) as ages
    left join (
        select
            facilities.county_fips,
            facilities.year,
            facilities.sex,
            facilities.age_from,
            sum(facilities.change) as change,
        from facilities
        group by all
    ) as stated using (county_fips, year, sex, age_from)
),

cells as (
    select
        parts.*,
        counties.sex,
        counties.age_from,
        greatest(parts.year - profiles.census_year, 0) / 10 as decades,
        -- Held people stay the same in number, but shrink with a town that shrinks.
        parts.usual / greatest(profiles.census_population, parts.town_population, 1) as of_peak,
        profiles.held / greatest(profiles.peak, 1e-9)
        * greatest(of_peak * profiles.peak - parts.left_peak, 0)
        + coalesce(facilities.arrived, 0) as part_held,
        coalesce(list_sum(list_transform(
            range(1, len(profiles.younger_changes) + 1),
            lambda nth: profiles.younger_changes[nth] * least(greatest(decades + 1 - nth, 0), 1)
        )), 0) as cohort_change,
        counties.county_usual * exp(
            constants.persistence ^ decades
            * (profiles.log_ratio + constants.cohort_weight * cohort_change)
        ) as claim,
    from parts
    inner join counties using (county_fips, year)
    left join facilities using (place_fips, county_fips, year, sex, age_from)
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
            'claim', 'greatest(population - sum(part_held) over (partition by ' ~ part ~ '), 0)',
            part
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
