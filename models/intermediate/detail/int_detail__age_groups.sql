-- Five-year age groups by sex for every year of detail, controlled to the county totals.

with years as (
    select * from {{ ref('int_detail__years') }}
    where detail = 'age'
),

-- Shares of the total, in parts per billion: decimal sums are the same in any order.
shares as (
    select
        terms.area,
        terms.year,
        observed.sex,
        observed.age_from,
        greatest(0, sum(
            (1e9 * terms.weight * observed.population / terms.source_population)::decimal(18, 4)
        ))::double as share,
    from {{ ref('int_detail__terms') }} as terms
    inner join {{ ref('int_detail__observed') }} as observed
        on
            terms.area = observed.area
            and terms.source = observed.source
            and terms.source_year = observed.year
            and terms.reference = observed.reference
    where terms.detail = 'age'
    group by all
),

lived as (
    select
        state_fips,
        sex,
        age // 5 * 5 as age_from,
        sum(person_years::decimal(18, 9))::double as person_years,
    from {{ ref('int_detail__life_table') }}
    where race = 'all' and age < 85
    group by all
),

grid as (
    select
        years.*,
        sexes.sex,
        ages.age_from::integer as age_from,
    from years
    cross join (values ('female'), ('male')) as sexes (sex)
    cross join range(0, 90, 5) as ages (age_from)
),

by_age as (
    select
        grid.*,
        (1 - grid.weight_after) * coalesce(earlier.share, 0)
        + grid.weight_after * coalesce(later.share, 0) as share,
    from grid
    left join shares as earlier
        on
            grid.area = earlier.area and grid.year_before = earlier.year
            and grid.sex = earlier.sex and grid.age_from = earlier.age_from
    left join shares as later
        on
            grid.area = later.area and grid.year_after = later.year
            and grid.sex = later.sex and grid.age_from = later.age_from
),

-- Between observations a group follows its own cohort, unless that is unborn, in the open group,
-- or aged 15 to 29 on the way: the bulge of a college or a base stays at its age.
cohort_ends as (
    select
        *,
        unnest([year_before, year_after]) as end_year,
        unnest([1 - weight_after, weight_after]) as end_weight,
        age_from + end_year - year as age_then,
    from grid
    where
        method = 'interpolated'
        and (
            age_from + year_before - year >= 0 and age_from + year_after - year <= 10
            or age_from + year_before - year >= 30 and age_from + year_after - year <= 80
        )
),

-- A cohort lies across two groups. Dividing by person-years takes the curve of mortality out.
-- The share aged x in year t, a fraction f of the way from a to b, with person-years L, is
--     L(x) * [(1 - f) * s(a, x - t + a) / L(x - t + a) + f * s(b, x + b - t) / L(x + b - t)].
by_cohort as (
    select
        ends.county_fips,
        ends.year,
        ends.sex,
        ends.age_from,
        sum((
            ends.end_weight * (1 - abs(shares.age_from - ends.age_then) / 5)
            * shares.share * lived_now.person_years / lived_then.person_years
        )::decimal(18, 4))::double as share,
    from cohort_ends as ends
    inner join shares
        on ends.area = shares.area and ends.end_year = shares.year and ends.sex = shares.sex
    inner join lived as lived_now
        on
            ends.state_fips = lived_now.state_fips
            and ends.sex = lived_now.sex and ends.age_from = lived_now.age_from
    inner join lived as lived_then
        on
            ends.state_fips = lived_then.state_fips
            and ends.sex = lived_then.sex and shares.age_from = lived_then.age_from
    where abs(shares.age_from - ends.age_then) < 5
    group by all
),

filled as (
    select by_age.* replace (coalesce(by_cohort.share, by_age.share) as share),
    from by_age
    left join by_cohort using (county_fips, year, sex, age_from)
)

select
    state_fips,
    county_fips,
    year,
    sex,
    age_from,
    -- Each sex is a run of the running total, so it too is within a person of its value.
    {{ control_to_whole('share', 'population', 'county_fips, year', 'sex, age_from') }}
        as population,
    if(area = state_fips, 'state shares of ', '') || case method
        when 'observed' then source
        when 'interpolated' then format('interpolated {} to {}', year_before, year_after)
        else format('carried from {} to {}', year_before, year)
    end as source,
from filled
