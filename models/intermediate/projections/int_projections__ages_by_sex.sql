select
    county_fips,
    year::integer as year,
    sex,
    {{ sum_of_races('population') }} as population,
from {{ ref('int_projections__single_ages') }}
group by all
