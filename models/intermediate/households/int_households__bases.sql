-- The counts that households are anchored to: every census, and the latest survey where no census
-- of its decade or later is given. A five-year survey stands for July 1 of its middle year.

with given as (
    select
        county_fips,
        year,
        'census' as source,
        households,
        housing_units,
    from {{ on_launch_codes(ref('stg_census_households'), ['year'], 'households') }}
    union all
    select
        county_fips,
        year - 2 as year,
        'survey' as source,
        households,
        housing_units,
    from {{ on_launch_codes(ref('stg_survey_households'), ['year'], 'households') }}
),

counts as (
    select
        county_fips,
        year,
        source,
        sum(households) as occupied,
        if(count(housing_units) = count(*), sum(housing_units), null) as units,
    from given
    group by all
),

measured as (
    select
        totals.state_fips,
        counts.*,
        if(
            counts.source = 'census' and census_day.population is not null,
            census_day.population - coalesce(census_day.group_quarters, totals.group_quarters),
            totals.household_population
        ) as residents,
    from counts
    inner join {{ ref('int_county_estimates__totals') }} as totals using (county_fips, year)
    left join {{ ref('int_history__census_bases') }} as census_day using (county_fips, year)
    where counts.occupied > 0 and residents > 0
)

select
    state_fips,
    county_fips,
    year,
    source,
    occupied::integer as households,
    residents as household_population,
    occupied / units as occupancy,
from measured
qualify source = 'census' or row_number() over (
        partition by county_fips order by year // 10 desc, source asc, year desc
    ) = 1
