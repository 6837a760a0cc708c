-- The recoded census races to which a county's detail is benchmarked. A state's latest recoded
-- census is used if no detail by race rests on it, or if `race_base` is `osbm`.

with recoded as (
    select
        left(county_fips, 2) as state_fips,
        county_fips,
        year,
        race,
        population,
    from {{ ref('int_detail__census_race') }}
    qualify year = max(year) over (partition by left(county_fips, 2))
),

modified as (
    select
        state_fips,
        max(census_basis) as census_basis,
    from {{ ref('int_detail__sources') }}
    where detail = 'race' and area != state_fips
    group by all
)

select recoded.*,
from recoded
inner join modified using (state_fips)
where
    modified.census_basis < recoded.year
    or modified.census_basis = recoded.year and {{ setting('race_base', 'varchar') }} = 'osbm'
qualify sum(recoded.population) over (partition by recoded.county_fips) > 0
