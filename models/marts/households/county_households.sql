-- households = household population * age factor * level, where the level reproduces each base.
-- The level and the occupancy run straight between bases, and stay as at the last. Headship rates
-- with no base stand as given.

with years as (
    select * from {{ ref('int_households__age_factors') }}
),

bases as (
    select
        bases.*,
        bases.households / bases.household_population / years.age_factor as base_level,
    from {{ ref('int_households__bases') }} as bases
    inner join years using (county_fips, year)
),

anchored as (
    select
        years.*,
        earlier.year as base_year,
        (years.year - earlier.year) / (later.year - earlier.year) as part,
        coalesce(
            earlier.base_level + part * (later.base_level - earlier.base_level),
            earlier.base_level,
            1
        ) * years.age_factor * years.household_population as unrounded,
        least(greatest(round(unrounded), 1), years.household_population)::integer as households,
        coalesce(
            earlier.occupancy + part * (later.occupancy - earlier.occupancy),
            earlier.occupancy,
            later.occupancy,
            last_value(earlier.occupancy ignore nulls) over (
                partition by years.county_fips order by years.year
            )
        ) as occupancy,
    from years
    asof left join bases as earlier
        on years.county_fips = earlier.county_fips and years.year >= earlier.year
    asof left join bases as later
        on years.county_fips = later.county_fips and years.year < later.year
    where earlier.year is not null or (later.year is null and years.has_ages)
)

select
    counties.state_fips,
    county_fips,
    counties.county_name,
    anchored.year::integer as year,
    anchored.kind,
    anchored.household_population::integer as household_population,
    anchored.households,
    round(anchored.household_population / nullif(anchored.households, 0), 3)
        as persons_per_household,
    round(anchored.households / anchored.occupancy)::integer as housing_units,
    round(1 - anchored.occupancy, 4) as vacancy_rate,
    case
        when not anchored.has_ages then 'constant_size'
        when anchored.has_rates then 'headship_rates'
        else 'adults'
    end as method,
    anchored.base_year::integer as base_year,
from anchored
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
order by county_fips, anchored.year
