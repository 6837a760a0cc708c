-- People who are replaced rather than grow older: residents of group quarters, and students and
-- troops who live outside them. Nursing homes are left out unless `held_group_quarters` is `all`,
-- since they fill from a county's own old people, who would otherwise be counted twice.

with coverage as (
    select * from {{ ref('int_detail__coverage') }}
),

-- Years past the last detail keep its ages, with their own group quarters.
years as (
    select
        totals.county_fips,
        totals.year,
        totals.group_quarters,
        least(totals.year, coverage.last_year) as detail_year,
    from {{ ref('int_county_estimates__totals') }} as totals
    inner join coverage using (state_fips)
    inner join {{ migration_periods() }} as periods using (state_fips)
    where totals.year >= periods.from_year
),

profiles as (
    select
        mix.county_fips,
        ages.sex,
        ages.age,
        sum(if(
            type != 'nursing' or {{ setting('held_group_quarters', 'varchar') }} = 'all',
            mix.share * ages.share, 0
        )) as share,
    from {{ ref('int_detail__group_quarters_mix') }} as mix
    inner join {{ ref('group_quarters_ages') }} as ages using (type)
    group by all
),

people as (
    select
        ages.state_fips,
        years.county_fips,
        years.year,
        years.group_quarters,
        ages.sex,
        {{ sum_of_races('ages.population') }} as population,
    from years
    inner join {{ ref('py_single_ages') }} as ages
        on years.county_fips = ages.county_fips and years.detail_year = ages.year
    group by all
),

households as (
    select
        cells.state_fips,
        county_fips,
        cells.year,
        sex,
        age,
        cells.population,
        least(cells.population, cells.group_quarters * profiles.share) as in_quarters,
        cells.population - in_quarters as household,
        -- Children and their parents show a county's size without its institutions.
        age between 5 and 17 or age between 35 and 54 as is_settled_age,
    from (select * exclude (population), {{ each_age('population') }}, from people) as cells
    inner join profiles using (county_fips, sex, age)
),

state_ages as (
    select
        state_fips,
        year,
        sex,
        age,
        sum(household) / nullif(sum(sum(if(is_settled_age, household, 0))) over (
            partition by state_fips, year
        ), 0) as per_settled_person,
    from households
    group by state_fips, year, sex, age
),

settled as (
    select
        county_fips,
        year,
        sum(if(is_settled_age, household, 0)) as people,
    from households
    group by all
),

compared as (
    select
        households.*,
        coalesce(settled.people * state_ages.per_settled_person, 0) as expected,
    from households
    inner join state_ages using (state_fips, year, sex, age)
    inner join settled using (county_fips, year)
),

young_adults as (
    select
        county_fips,
        sex,
        sum(household) as household,
        sum(expected) as expected,
    from compared
    where year = {{ launch_year() }} and age between 18 and 24
    group by all
),

-- A county is institutional if either sex has a fifth more 18 to 24 year olds in households than
-- the state's age structure would give it, and the surplus is too large to be chance. The user can
-- name others.
institutional as (
    select county_fips from young_adults
    where household > 1.2 * expected + 50
    union distinct
    select value as county_fips from {{ setting_rows(['institutional_counties']) }}
)

select
    state_fips,
    county_fips,
    year,
    sex,
    age,
    population,
    if(
        age between 18 and 29 and institutional.county_fips is not null,
        greatest(household - expected, 0), 0
    ) as off_campus,
    -- A default age profile can overfill a cell. Half the expected residents are always left.
    greatest(least(in_quarters + off_campus, population - expected / 2), 0) as held,
from compared
left join institutional using (county_fips)
