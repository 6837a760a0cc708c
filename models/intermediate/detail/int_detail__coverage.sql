-- The years of detail. They start no earlier than the first in which every county has a total.

with first_totals as (
    select
        state_fips,
        county_fips,
        min(year) as year,
    from {{ ref('int_county_estimates__totals') }}
    group by all
),

complete as (
    select
        state_fips,
        max(year) as first_year,
    from first_totals
    group by all
),

spans as (
    select
        sources.state_fips,
        sources.detail,
        greatest(min(sources.year), any_value(complete.first_year)) as first_year,
        max(sources.year) as last_year,
        count(distinct sources.year) filter (sources.year >= complete.first_year) as years,
    from {{ ref('int_detail__sources') }} as sources
    inner join complete using (state_fips)
    -- The state's own rows may be of former counties only, which say nothing of today's.
    where sources.area != sources.state_fips
    group by all
)

select
    ages.state_fips,
    ages.first_year as first_age_year,
    case
        when races.first_year is not null then greatest(races.first_year, ages.first_year)
    end as first_race_year,
    greatest(ages.last_year, ages.first_year) as last_year,
    greatest(races.last_year, first_race_year) as last_race_year,
    coalesce(races.years, 0)::integer as race_years,
from spans as ages
left join spans as races on ages.state_fips = races.state_fips and races.detail = 'race'
where ages.detail = 'age'
