select
    left(place_fips, 2) as state_fips,
    place_fips,
    name as place_name,
    incorporated_on,
    dissolved_on,
from {{ input('municipalities') }}
