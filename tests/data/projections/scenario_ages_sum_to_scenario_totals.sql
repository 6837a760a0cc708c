-- Every scenario has all 36 groups wherever the release has ages, and they sum to its total.

with due as (
    select * from {{ ref('scenario_population') }}
    semi join {{ ref('int_projections__ages_by_sex') }} using (county_fips, year)
),

ages as (
    select
        scenario,
        county_fips,
        year,
        count(*) as cells,
        min(population) as fewest,
        sum(population) as population,
    from {{ ref('scenario_population_by_age_sex') }}
    group by all
)

select
    scenario,
    county_fips,
    year,
from due
full join ages using (scenario, county_fips, year)
where (ages.population = due.population and ages.cells = 36 and ages.fewest >= 0) is not true
