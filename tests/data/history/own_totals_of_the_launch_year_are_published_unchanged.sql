-- Only a total marked as resting on an earlier census than the last, or as being for another
-- month than July, may be moved.

with own as (
    select * from {{ ref('stg_county_totals') }}
    where year = {{ launch_year() }} and coalesce(census_basis > year - 10, true)
        and other_month is null
)

select
    county_fips,
    own.population as given,
    totals.population as published,
from own
left join {{ ref('int_county_estimates__totals') }} as totals using (county_fips, year)
where totals.population is distinct from own.population
