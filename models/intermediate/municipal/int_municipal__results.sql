-- Each method's current estimates with group quarters added back, moved to pass through the part's
-- latest special census if it has one.

with estimates as (
    select
        methods.place_fips,
        methods.county_fips,
        methods.base_year,
        methods.date,
        quarters.year,
        methods.method,
        methods.household_population,
        quarters.group_quarters,
        parts.has_count,
        dates.years_elapsed,
        dates.growth,
    from {{ ref('int_municipal__methods') }} as methods
    inner join {{ ref('int_municipal__parts') }} as parts using (place_fips, county_fips, base_year)
    inner join {{ ref('int_municipal__county_growth') }} as dates
        using (county_fips, base_year, date)
    inner join {{ ref('int_municipal__group_quarters') }} as quarters
        on methods.place_fips = quarters.place_fips
            and methods.county_fips = quarters.county_fips
            and year(methods.date) = quarters.year
    where parts.is_current
),

specials as (
    select
        place_fips,
        county_fips,
        census_date,
        sum(population) as population,
        sum(group_quarters) as group_quarters,
    from {{ ref('int_municipal__special_censuses') }}
    where census_date <= make_date({{ launch_year() }}, 7, 1)
    group by place_fips, county_fips, census_date
    qualify census_date = max(census_date) over (partition by place_fips, county_fips)
),

annexed_after_count as (
    select
        edges.place_fips,
        edges.county_fips,
        edges.base_year,
        edges.date,
        sum(edges.at_county_rate) as at_county_rate,
        sum(edges.at_edge_rate) as at_edge_rate,
        sum(edges.group_quarters) as group_quarters,
    from {{ ref('int_municipal__outer_edges') }} as edges
    inner join specials using (place_fips, county_fips)
    where edges.effective_date > specials.census_date
    group by all
),

-- A base from the Bureau already holds the changes up to its date.
held_after_count as (
    select
        place_fips,
        county_fips,
        sum(annexations.population) as people,
    from {{ ref('int_municipal__annexations') }} as annexations
    inner join specials using (place_fips, county_fips)
    inner join {{ ref('int_municipal__bases') }} as bases using (place_fips, county_fips)
    where annexations.effective_date > specials.census_date
        and annexations.effective_date <= bases.holds_changes_to
    group by all
),

-- The July estimates on either side of the count, on its boundaries, weighted by nearness.
around_count as (
    select
        estimates.*,
        specials.census_date,
        specials.population + coalesce(held.people, 0) as counted,
        specials.group_quarters as counted_group_quarters,
        1 - abs({{ years_between('specials.census_date', 'estimates.date') }}) as nearness,
        estimates.household_population - coalesce(
            if(
                estimates.method in ('constant_share', 'census_bureau'),
                later.at_county_rate,
                later.at_edge_rate
            ),
            0
        ) as household_then,
        estimates.group_quarters - coalesce(later.group_quarters, 0) as group_quarters_then,
    from estimates
    inner join specials using (place_fips, county_fips)
    left join held_after_count as held using (place_fips, county_fips)
    left join annexed_after_count as later using (place_fips, county_fips, base_year, date)
    where specials.census_date > make_date(estimates.base_year, 4, 1) and nearness > 0
),

gaps as (
    select
        place_fips,
        county_fips,
        method,
        census_date,
        {{ years_between('make_date(base_year, 4, 1)', 'census_date') }} as years_elapsed,
        weighted_avg(growth, nearness) as growth,
        coalesce(weighted_avg(counted_group_quarters - group_quarters_then, nearness), 0)
            as group_quarters_gap,
        weighted_avg(counted - household_then - group_quarters_then, nearness)
        - group_quarters_gap as household_gap,
    from around_count
    group by place_fips, county_fips, method, base_year, census_date
),

-- A method's error at the special census builds up evenly from the last census. A new town has all
-- of it from the start.
phased as (
    select
        estimates.*,
        gaps.census_date as special_census_date,
        if(estimates.has_count, least(estimates.years_elapsed / gaps.years_elapsed, 1), 1) as phase,
        coalesce(gaps.household_gap * phase * estimates.growth / gaps.growth, 0) as household_gap,
        coalesce(gaps.group_quarters_gap * phase, 0) as group_quarters_gap,
    from estimates
    left join gaps using (place_fips, county_fips, method)
)

select
    phased.place_fips,
    phased.county_fips,
    phased.year,
    phased.method,
    greatest(phased.household_population + phased.household_gap, 0) as household_population,
    greatest(phased.group_quarters + phased.group_quarters_gap, 0) as group_quarters,
    weights.weight,
    weights.trial_error,
    phased.special_census_date,
from phased
inner join {{ ref('int_municipal__weights') }} as weights using (place_fips, county_fips, method)
