-- Counties whose baseline needs more migrants, or fewer, than they have had in any five past years.

with baseline as (
    select
        county_fips,
        year,
        totals.population,
        events.births - events.deaths as natural_increase,
    from {{ ref('int_county_estimates__totals') }} as totals
    left join {{ ref('int_projections__events') }} as events using (county_fips, year)
    union all
    select
        county_fips,
        year,
        forecast.population,
        cohorts.baseline_births - cohorts.baseline_deaths as natural_increase,
    from {{ ref('int_forecast__totals') }} as forecast
    inner join {{ ref('int_projections__loop_totals') }} as cohorts using (county_fips, year)
),

yearly as (
    select
        *,
        population - lag(population) over (partition by county_fips order by year)
        - natural_increase as migrants,
        year > {{ launch_year() }} as is_projected,
    from baseline
),

-- Net migrants a year per 1,000 people, in each five years that are all past or all projected.
spells as (
    select
        county_fips,
        year,
        is_projected,
        round(1000 * sum(migrants) over spell / nullif(sum(population) over spell, 0), 1) as rate,
    from yearly
    window spell as (partition by county_fips, is_projected order by year rows 4 preceding)
    qualify count(migrants) over spell = 5
),

-- Under ten years, and so six spells, say too little of what a county can do.
past as (
    select
        county_fips,
        min(year) - 4 as first_year,
        min(rate) as lowest,
        max(rate) as highest,
    from spells
    where not is_projected
    group by all
    having count(rate) >= 6
)

select
    past.*,
    spells.year,
    spells.rate,
    greatest(spells.rate - past.highest, past.lowest - spells.rate) as excess,
from spells
inner join past using (county_fips)
-- One in a thousand a year comes to 4% of a county in the usual horizon.
where round(excess, 1) > 1
qualify row_number() over (partition by county_fips order by excess desc, spells.year asc) = 1
