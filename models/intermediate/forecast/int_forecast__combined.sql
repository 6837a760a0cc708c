-- The combined rule. A county's growth rate in the h-th year ahead is
--     (recent_weight + size_weight * size) * recent growth * 0.85^h + long_weight * long growth
-- calibration/forecast_constants.py fits the weights, and defines the terms in the same way.

with origins as (
    select * from {{ ref('int_forecast__origins') }}
),

weights as (
    {{ constants_at_launch('forecast_weights') }}
),

terms as (
    select
        county_fips,
        origin,
        greatest(household_population, 1) as people,
        -- Limited, because a flood, a pandemic or an oil boom says little about later years.
        least(greatest(
            ln(people / greatest(recent_start, 1)) / greatest(least(base_years, 2), 1), -0.015
        ), 0.05) as recent_growth,
        -- Spread over ten years at least, so that a few odd years do not pass for the long run.
        ln(people / greatest(series[1], 1)) / greatest(len(series) - 1, 10) as long_growth,
        ln(least(greatest(people, 1000), 200000) / 25000) as size,
    from origins
)

select
    terms.county_fips,
    terms.origin,
    terms.recent_growth,
    terms.long_growth,
    terms.size,
    weights.long_weight * terms.long_growth as rate,
    (weights.recent_weight + weights.size_weight * terms.size) * terms.recent_growth as fading_rate,
    {{ combined_damping() }} as damping,
from terms
cross join weights
