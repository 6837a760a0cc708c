-- Each town's census by sex and five-year group, beside its county's shares of the same groups. A
-- town in several counties is compared with a mix of them, by where its people live.

with given as (
    select * from {{ ref('stg_municipal_age_sex') }}
    qualify max(year) over (partition by place_fips) - year in (0, 10)
),

members as (
    select
        town_fips,
        place_fips,
        county_fips,
        share,
        population + 1e-3 as weight,
    from {{ ref('int_municipal__wholes') }}
    where series = 'standard' and year = {{ launch_year() }}
),

-- The county's ages are those of the census year, or else of the nearest year that has them.
county_ages as (
    select
        ages.county_fips,
        censuses.year,
        ages.year as county_year,
        ages.sex,
        {{ each_age('ages.population') }},
    from {{ ref('int_projections__ages_by_sex') }} as ages
    cross join (select distinct given.year from given) as censuses
    where ages.county_fips in (select members.county_fips from members)
    qualify ages.year = first(ages.year) over (
            partition by ages.county_fips, censuses.year
            order by abs(ages.year - censuses.year), ages.year
        )
),

-- A tenth of a person at each age keeps every share above zero.
county_shares as (
    select
        *,
        {{ control('population + 0.1', 1, 'county_fips, year') }} as share,
    from county_ages
),

mixed as (
    select
        members.town_fips as place_fips,
        county_shares.year,
        county_shares.sex,
        county_shares.age,
        max(county_shares.county_year) as county_year,
        sum(members.weight * county_shares.share) / sum(members.weight) as county_share,
    from members
    inner join county_shares using (county_fips)
    group by all
),

-- A row for several groups, or for both sexes, is divided as the county's people are.
divided as (
    select
        mixed.*,
        {{ control(
            'mixed.county_share', 'given.population',
            'mixed.place_fips, mixed.year, given.sex, least(given.age_from, 100)'
        ) }} as people,
    from (
        select
            given.place_fips,
            given.year,
            given.sex,
            least(given.age_from, 100) as age_from,
            max(coalesce(given.age_to, 100)) as age_to,
            sum(given.population) as population,
        from given
        group by all
    ) as given
    inner join mixed using (place_fips, year)
    where mixed.age between given.age_from and given.age_to
        and mixed.sex = coalesce(given.sex, mixed.sex)
),

wholes as (
    select
        place_fips,
        year,
        sex,
        least(age // 5 * 5, 85) as age_from,
        max(county_year) as county_year,
        sum(county_share) as county_share,
        sum(people) as people,
    from divided
    group by all
),

-- A township's count includes its villages. Those that have counts of their own are taken out.
inner_towns as (
    select
        villages.town_fips as place_fips,
        wholes.year,
        wholes.sex,
        wholes.age_from,
        sum(wholes.people * villages.weight / villages.whole_weight) as people,
    from (
        select
            members.*,
            sum(if(members.town_fips = members.place_fips, members.weight, 0))
                over (partition by members.place_fips) as whole_weight,
        from members
    ) as villages
    inner join wholes using (place_fips)
    where villages.town_fips != villages.place_fips
    group by all
)

select
    place_fips,
    year,
    sex,
    age_from,
    wholes.county_year,
    wholes.county_share,
    greatest(wholes.people - coalesce(inner_towns.people, 0), 0) as people,
from wholes
left join inner_towns using (place_fips, year, sex, age_from)
