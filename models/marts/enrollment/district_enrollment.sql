-- In logs, past errors grew with the years ahead, and had a part that was the same in districts of
-- every size and a part that fell with the square root of the pupils.

with totals as (
    select
        state_fips,
        district,
        county_fips,
        county_name,
        year,
        kind,
        sum(pupils)::integer as pupils,
    from {{ ref('enrollment_projections') }}
    group by all
),

latest as (
    select * from totals
    where kind = 'estimate'
    qualify year = max(year) over (partition by state_fips, district)
),

spreads as (
    select
        totals.*,
        if(totals.kind = 'projection', totals.year - latest.year, null) ^ constants.band_exponent
        * sqrt(constants.common_error ^ 2 + constants.chance_error ^ 2 / greatest(latest.pupils, 1))
            as spread,
    from totals
    inner join latest using (state_fips, district)
    cross join {{ ref('enrollment_constants') }} as constants
)

select
    * exclude (spread),
    floor(pupils * exp(-spread))::integer as lower_80,
    ceil(pupils * exp(spread))::integer as upper_80,
from spreads
order by state_fips, district, year
