-- Each county's own years without gaps, before our estimates take the place of the Bureau's.

with totals as (
    select * from {{ ref('int_history__closed_totals') }}
),

quarters as (
    select * from {{ ref('int_history__group_quarters') }}
),

years as (
    select
        state_fips,
        county_fips,
        unnest(range(min(first_year), max(year) + 1))::integer as year,
    from {{ ref('int_history__steps') }}
    group by state_fips, county_fips
),

populations as (
    select
        years.*,
        if(earlier.year = years.year, earlier.source, 'interpolated') as source,
        if(earlier.year = years.year, earlier.bureau_population, null) as bureau_population,
        round(earlier.population * coalesce(pow(
            later.population / nullif(earlier.population, 0),
            (years.year - earlier.year) / nullif(later.year - earlier.year, 0)
        ), 1))::integer as population,
    from years
    asof join totals as earlier
        on years.county_fips = earlier.county_fips and years.year >= earlier.year
    asof join totals as later
        on years.county_fips = later.county_fips and years.year <= later.year
),

known as (
    select
        quarters.*,
        quarters.group_quarters / nullif(populations.population, 0) as share,
    from quarters
    left join populations using (county_fips, year)
),

filled as (
    select
        populations.*,
        case
            when earlier.year = populations.year then if(earlier.is_users, 'user', 'bureau')
            when earlier.year is not null and later.year is not null then 'interpolated'
            when earlier.year is not null then 'held'
            when later.year is not null then 'share'
            else 'none'
        end as group_quarters_source,
        if(earlier.year = populations.year, earlier.above_bureau, 0) as above_bureau,
        -- Before the first figure a constant share keeps the household population's growth.
        coalesce(
            earlier.group_quarters + (later.group_quarters - earlier.group_quarters)
            * (populations.year - earlier.year) / nullif(later.year - earlier.year, 0),
            earlier.group_quarters,
            later.share * populations.population,
            0
        ) as residents,
    from populations
    asof left join known as earlier
        on populations.county_fips = earlier.county_fips and populations.year >= earlier.year
    asof left join known as later
        on populations.county_fips = later.county_fips and populations.year <= later.year
)

select
    state_fips,
    county_fips,
    year,
    population,
    least(round(residents), population)::integer as group_quarters,
    source,
    group_quarters_source,
    bureau_population,
    bureau_population - least(
        greatest(round(residents - above_bureau), 0)::integer, bureau_population
    ) as bureau_household_population,
from filled
