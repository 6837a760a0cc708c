select
    county_fips,
    year,
    housing_units,
from {{ ref('county_permits') }}
where {{ known_at_launch('year') }}
