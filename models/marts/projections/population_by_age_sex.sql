with sexes as (
    select
        county_fips,
        counties.county_name,
        ages.year,
        ages.sex,
        ages.population,
    from {{ ref('int_projections__ages_by_sex') }} as ages
    inner join {{ ref('int_history__counties') }} as counties using (county_fips)
    order by county_fips, ages.year, ages.sex
)

select
    * exclude (population),
    {{ each_age('population') }},
from sexes
