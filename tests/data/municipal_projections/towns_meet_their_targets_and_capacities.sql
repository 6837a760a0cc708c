-- Each target is the town's published figure, no year passes a capacity, and no setting for a town
-- is impossible.

select
    stated.place_fips,
    towns.year,
from {{ ref('town_targets') }} as stated
left join {{ ref('municipality_projections') }} as towns
    on stated.place_fips = towns.place_fips and coalesce(stated.year = towns.year, true)
where (
    towns.population = stated.population
    or (stated.component = 'capacity' and towns.population < stated.population)
) is not true
union all by name
select place_fips from {{ ref('int_municipal_projections__faults') }}
