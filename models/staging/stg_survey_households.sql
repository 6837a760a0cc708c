select
    left(county_fips, 2) as state_fips,
    county_fips,
    year,
    households,
    housing_units,
from {{ input('survey_households') }}
where {{ known_at_launch('year') }}
