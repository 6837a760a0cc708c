-- OSBM's approximation of the modified race file. One named race, alone or with Some Other Race,
-- is that race. Two or more named races are `other`. Some Other Race alone is shared out.

with reported as (
    select
        county_fips,
        year,
        population,
        list_filter(string_split(races, '+'), lambda race: race != 'some_other') as named,
    from {{ on_launch_codes(ref('stg_census_race'), ['year']) }}
),

recoded as (
    select
        county_fips,
        year,
        case
            when len(named) = 0 then 'some_other'
            when len(named) > 1 then 'other'
            when named[1] = 'nhpi' then 'asian'
            else named[1]
        end as race,
        sum(population) as population,
    from reported
    group by all
),

corrections as (
    select
        county_fips,
        year,
        sum(population) as population,
    from {{ ref('int_history__census_corrections') }}
    group by all
),

counties as (
    select
        recoded.county_fips,
        recoded.year,
        sum(recoded.population) + coalesce(any_value(corrections.population), 0) as census_count,
        coalesce(sum(recoded.population) filter (recoded.race = 'some_other'), 0) as some_other,
    from recoded
    left join corrections using (county_fips, year)
    group by all
),

allocation as (
    select
        split_part(name, '.', 2) as race,
        value::double / 100 as share,
    from {{ setting_rows(['some_other_race']) }}
),

allocated as (
    select
        counties.*,
        allocation.race,
        coalesce(recoded.population, 0) + allocation.share * counties.some_other as people,
    from counties
    cross join allocation
    left join recoded using (county_fips, year, race)
)

select
    county_fips,
    allocated.year,
    allocated.race,
    coalesce({{ control_to_whole('people', 'census_count', 'county_fips, year', 'race') }}, 0)
        as population,
from allocated
semi join {{ ref('int_history__counties') }} using (county_fips)
