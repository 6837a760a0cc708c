-- The weighted average of the methods, controlled to the county in whole people.

with averaged as (
    select
        results.place_fips,
        results.county_fips,
        results.year,
        totals.population as county_total,
        results.special_census_date is not null as has_special_census,
        sum(results.weight * results.household_population) as household_population,
        sum(results.weight * results.group_quarters) as group_quarters,
    from {{ ref('int_municipal__results') }} as results
    inner join {{ ref('int_county_estimates__totals') }} as totals using (county_fips, year)
    group by all
),

-- Group quarters and the parts with a special census are held. Other households take the rest.
split as (
    select
        *,
        if(has_special_census, 0, household_population) as free,
        household_population + group_quarters - free as held,
    from averaged
),

scaled as (
    select
        *,
        greatest(county_total - sum(held) over (partition by county_fips, year), 0) as room,
        held + coalesce({{ control('free', 'room', 'county_fips, year') }}, 0) as estimate,
        coalesce(room / nullif(sum(free) over (partition by county_fips, year), 0), 1)
            as control_factor,
    from split
),

-- A county whose parts are all empty puts its people in the remainder.
placed as (
    select
        *,
        if(
            sum(estimate) over (partition by county_fips, year) > 1e-6,
            estimate,
            (place_fips = {{ remainder_of('county_fips') }})::integer
        ) as share,
    from scaled
)

select
    place_fips,
    county_fips,
    year,
    household_population + group_quarters as weighted_average,
    control_factor,
    {{ control_to_whole('share', 'county_total', 'county_fips, year', 'place_fips') }}
        as population,
from placed
