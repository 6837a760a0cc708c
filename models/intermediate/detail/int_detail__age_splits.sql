-- Intervals that cross a five-year boundary (18 to 24, or 75 and over), cut at each boundary.
-- The pieces follow the county's nearest observation that needs no cutting, else the life table.

with intervals as (
    select
        *,
        least(age_from // 5, 17) != least(age_to // 5, 17) as crosses,
    from {{ ref('int_detail__age_intervals') }}
),

lived as (
    select * from {{ ref('int_detail__life_table') }}
    where race = 'all'
),

crossing as (
    select
        *,
        unnest(generate_series(age_from, age_to))::integer as age,
    from intervals
    where crosses
),

cut as (
    select distinct
        source_fips,
        source,
        year,
        reference,
    from intervals
    where crosses
),

candidates as (
    select * from intervals
    union all by name
    select
        * exclude (cells),
        if(age_from < 85, age_from + 4, 100) as age_to,
    from {{ ref('int_detail__race_observed') }}
    where series != 'census'
),

usable as (
    select candidates.* from candidates
    semi join cut using (source_fips)
    anti join cut as also_cut using (source_fips, source, year, reference)
),

offers as (
    select
        source_fips,
        source,
        year,
        reference,
        count(*) as interval_count,
    from usable
    group by all
),

nearest as (
    select
        offers.*,
        cut.year as cut_year,
        row_number() over (
            partition by cut.source_fips, cut.year
            order by
                abs(offers.year - cut.year), -offers.interval_count, -offers.year,
                offers.source, offers.reference
        ) as nearness,
    from cut
    inner join offers using (source_fips)
    qualify nearness = 1
),

guide_ages as (
    select
        usable.source_fips,
        nearest.cut_year as year,
        usable.sex,
        usable.age_from,
        usable.population,
        unnest(generate_series(usable.age_from, usable.age_to)) as age,
    from usable
    inner join nearest using (source_fips, source, year, reference)
),

guides as (
    select
        guide_ages.source_fips,
        guide_ages.year,
        guide_ages.sex,
        guide_ages.age,
        {{ control(
            'lived.person_years', 'guide_ages.population',
            'guide_ages.source_fips, guide_ages.year, guide_ages.sex, guide_ages.age_from'
        ) }} as population,
    from guide_ages
    inner join lived
        on
            left(guide_ages.source_fips, 2) = lived.state_fips
            and guide_ages.sex = lived.sex
            and guide_ages.age = lived.age
),

weighted as (
    select
        crossing.*,
        -- A thousandth of the life table counts for nothing unless the guide is empty or absent.
        coalesce(guides.population, 0) + lived.person_years / 1000 as weight,
    from crossing
    left join guides using (source_fips, year, sex, age)
    inner join lived
        on
            left(crossing.source_fips, 2) = lived.state_fips
            and crossing.sex = lived.sex
            and crossing.age = lived.age
),

spread as (
    select
        * replace (
            {{ control(
                'weight', 'population', 'source_fips, source, year, reference, sex, age_from'
            ) }} as population
        ),
        age_from as interval_start,
    from weighted
)

select
    source_fips,
    source,
    series,
    vintage,
    census_basis,
    year,
    reference,
    sex,
    min(age) as age_from,
    max(age) as age_to,
    sum(population::decimal(18, 7)) as population,
from spread
group by
    source_fips, source, series, vintage, census_basis, year, reference, sex,
    interval_start, least(age // 5, 17)
