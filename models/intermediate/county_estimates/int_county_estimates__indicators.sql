-- The indicators in use. Births come free with the Bureau's files, but a state gets a composite
-- estimate only if the user gives a chosen indicator or asks for births by name.

with wanted as (
    select value as indicator,
    from {{ setting_rows(['indicators', 'published_indicators']) }}
    where if(
            {{ setting('coefficients', 'varchar') }} = 'published',
            starts_with(name, 'published_indicators.'),
            name = 'indicators'
        )
),

given as (
    select * from {{ ref('int_history__indicators') }}
),

neighbours as (
    select
        *,
        if(lag(year) over series = year - 1, lag(value) over series, null) as year_before,
        if(lead(year) over series = year + 1, lead(value) over series, null) as year_after,
        if(year_before > 0 and year_after > 0, sqrt(year_before * year_after), null) as expected,
    from given
    window series as (partition by county_fips, indicator order by year)
),

-- A one-year spike is a slip in the records, and in a census year it would bend the fit and a whole
-- decade of estimates. It is a quarter or more away from neighbours that agree to within 15%, and
-- four times as far as a count strays by chance.
screened as (
    select
        state_fips,
        county_fips,
        year,
        indicator,
        if(
            value / expected not between 0.8 and 1.25
            and year_after / year_before between 1 / 1.15 and 1.15
            and abs(value - expected) > 4 * sqrt(expected),
            value,
            null
        ) as spike,
        if(spike is null, value, expected) as value,
    from neighbours
),

asked_for_births as (
    select * from {{ setting_rows(['indicators']) }}
    where value = 'births'
),

own_births as (
    select * from given
    where indicator = 'births'
),

counties as (
    select * from {{ ref('int_history__counties') }}
    anti join own_births using (state_fips)
    where state_fips in (
            select given.state_fips from given
            where given.indicator in (select wanted.indicator from wanted)
                or not exists (select 1 from wanted)
        )
        or exists (select 1 from asked_for_births)
),

-- A county's births are its total row, or else the sum of a breakdown with nothing suppressed.
recorded as (
    select
        county_fips,
        year,
        sum(births) as births,
    from {{ ref('stg_births') }}
    where county_fips is not null and first_year = year
    group by county_fips, year, sex is null, race is null, age_from is null
    having count(births) = count(*)
    qualify row_number() over (
            partition by county_fips, year
            order by count(sex) + count(race) + count(age_from) = 0 desc, sum(births) desc
        ) = 1
),

births as (
    select
        county_fips,
        year,
        true as is_recorded,
        sum(births) as births,
    from {{ on_launch_codes('recorded', ['year'], 'births') }}
    group by all

    union all

    select
        county_fips,
        year,
        false as is_recorded,
        births,
    from {{ ref('int_history__components') }}
),

-- Two years may stand for three, as the Bureau's files can lack a census year.
three_years as (
    select
        counties.state_fips,
        county_fips,
        births.year + later.years as year,
        'births' as indicator,
        3 * avg(births.births) as value,
    from births
    inner join counties using (county_fips)
    cross join range(3) as later (years)
    where births.year + later.years <= {{ launch_year() }}
    group by counties.state_fips, county_fips, births.year + later.years, births.is_recorded
    having count(*) >= 2
    qualify row_number() over (
            partition by county_fips, births.year + later.years
            order by count(*) desc, births.is_recorded desc
        ) = 1
),

indicators as (
    select * from screened
    union all by name
    select * from three_years
)

select
    state_fips,
    county_fips,
    year::integer as year,
    indicator,
    value,
    spike,
    indicator in (select wanted.indicator from wanted)
    or not exists (select 1 from wanted) as is_chosen,
from indicators
