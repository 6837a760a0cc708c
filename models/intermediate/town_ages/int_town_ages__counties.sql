-- The ages that the parts are controlled to, in the states where something needs them.

with states as (
    select state_fips from {{ ref('stg_municipal_age_sex') }}
    union distinct
    select state_fips from {{ ref('stg_custom_areas') }}
    where place_fips is not null
),

first_years as (
    select
        county_fips,
        min(year) as first_year,
    from {{ ref('int_municipal__series') }}
    where series = 'standard' and left(county_fips, 2) in (select states.state_fips from states)
    group by all
)

select
    county_fips,
    ages.year,
    flatten(list(
        list_transform(
            range(0, 90, 5), lambda age_from: {{ five_year_group('ages.population', 'age_from') }}
        ) order by ages.sex
    )) as population,
from {{ ref('int_projections__ages_by_sex') }} as ages
inner join first_years using (county_fips)
where ages.year >= first_years.first_year
group by all
