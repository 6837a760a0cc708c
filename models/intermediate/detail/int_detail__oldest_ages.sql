-- The shape of ages 80 to 100 and over: the state's latest count that runs to 100, if it is large
-- enough to have a shape, beside the life table's person-years.

with counted as (
    select
        left(source_fips, 2) as state_fips,
        source,
        year,
        sex,
        age_from as age,
        sum(population) as population,
    from {{ ref('int_detail__age_intervals') }}
    where series = 'census' and age_from >= 80 and age_from = age_to
    group by all
),

usable as (
    select
        state_fips,
        source,
        year,
    from counted
    group by state_fips, source, year
    -- With ten people at every age, no age's count is wrong by much more than a third.
    having count(*) = 2 * 21 and min(population) >= 10
    qualify row_number() over (partition by state_fips order by year desc, source asc) = 1
),

censuses as (
    select * from counted
    semi join usable using (state_fips, source, year)
)

select
    life_table.state_fips,
    life_table.sex,
    life_table.age,
    life_table.person_years,
    censuses.population::double as census_population,
from {{ ref('int_detail__life_table') }} as life_table
semi join {{ ref('int_detail__coverage') }} using (state_fips)
left join censuses using (state_fips, sex, age)
where life_table.race = 'all' and life_table.age >= 80
