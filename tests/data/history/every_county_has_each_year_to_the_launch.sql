-- Counties whose totals are missing, repeated, broken by a gap or negative in any part.

select
    county_fips,
    count(totals.year) as years,
from {{ ref('int_history__counties') }}
left join {{ ref('int_county_estimates__totals') }} as totals using (county_fips)
group by county_fips
having not coalesce(
        max(totals.year) = {{ launch_year() }}
        and count(distinct totals.year) = count(*)
        and count(*) = max(totals.year) - min(totals.year) + 1
        and count(totals.household_population) = count(*)
        and min(least(totals.household_population, totals.group_quarters)) >= 0,
        false
    )
