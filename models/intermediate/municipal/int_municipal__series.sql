-- The two series. The certified one moves whole people between a town and its county's remainder,
-- so a place that no later change touches has the same figure in both.
--
-- Under `late_annexations: carried_back`, the households moved are first carried back from
-- their date to the estimate date by the town's methods, and then controlled. The remainder loses
-- what the town gains, so the county's control factor is the same as in the standard series.

with parts as (
    select * from {{ ref('int_municipal__parts') }}
    where is_current
),

controlled as (
    select
        parts.* exclude (household_population, group_quarters),
        controlled.year,
        controlled.population,
        controlled.control_factor,
    from {{ ref('int_municipal__controlled') }} as controlled
    inner join parts using (place_fips, county_fips)
),

-- Methods I and IV carry annexed land at the county's rate, and the others at the edge's.
edge_weights as (
    select
        place_fips,
        county_fips,
        sum(weight::decimal(18, 12))::double as weight,
    from {{ ref('int_municipal__weights') }}
    where method in ('partitioned_change', 'housing_unit_share')
    group by all
),

carried_back as (
    select
        changes.place_fips,
        changes.county_fips,
        changes.household_population,
        changes.group_quarters,
        {{ years_between('changes.effective_date', 'rates.date') }} as years,
        changes.household_population / nullif(changes.land_area_sq_mi, 0) as density,
        {{ edge_rate(
            'density', 'rates.city_density', 'rates.city_rate',
            'rates.less_urban_density', 'rates.less_urban_rate'
        ) }} as edge_rate,
        coalesce(edge_weights.weight, 0) as edge_weight,
        controlled.control_factor * (
            (1 - edge_weight) * exp(rates.county_rate * years)
            + edge_weight * exp(edge_rate * years)
        ) as factor,
    from {{ ref('int_municipal__boundary_changes') }} as changes
    left join {{ ref('int_municipal__partitioned_change') }} as rates
        on (changes.place_fips, changes.county_fips, changes.base_year)
            = (rates.place_fips, rates.county_fips, rates.base_year)
            and year(rates.date) = {{ launch_year() }}
    left join edge_weights
        on (changes.place_fips, changes.county_fips)
            = (edge_weights.place_fips, edge_weights.county_fips)
    left join controlled
        on (changes.place_fips, changes.county_fips, year(rates.date))
            = (controlled.place_fips, controlled.county_fips, controlled.year)
    where not changes.is_standard
),

later_changes as (
    select
        place_fips,
        county_fips,
        round(sum((
            group_quarters + household_population
            * if({{ setting('late_annexations', 'varchar') }} = 'carried_back', factor, 1)
        )::decimal(18, 7)))::integer as people,
    from carried_back
    group by all
),

-- Losses come first. Gains are then met from all the people who are left outside the towns.
claims as (
    select
        controlled.*,
        if(
            controlled.is_certified and not controlled.is_remainder,
            controlled.population + coalesce(later_changes.people, 0),
            0
        ) as claimed,
        greatest(least(claimed, controlled.population), 0) as kept,
        greatest(claimed - controlled.population, 0) as gain,
    from controlled
    left join later_changes using (place_fips, county_fips)
    where controlled.year = {{ launch_year() }}
),

available as (
    select
        *,
        sum(population - kept) over county as outside_towns,
        least(sum(gain) over county, outside_towns) as granted,
    from claims
    window county as (partition by county_fips)
),

certified as (
    select
        *,
        if(
            is_remainder,
            outside_towns - granted,
            kept
            + coalesce({{ control_to_whole('gain', 'granted', 'county_fips', 'place_fips') }}, 0)
        ) as certified_population,
    from available
)

select
    if(is_standard, place_fips, {{ remainder_of('county_fips') }}) as place_fips,
    county_fips,
    year,
    'standard' as series,
    sum(population)::integer as population,
    false as is_capped,
from controlled
group by all
union all
select
    place_fips,
    county_fips,
    year,
    'certified' as series,
    certified_population::integer as population,
    not is_remainder and certified_population != claimed as is_capped,
from certified
where is_certified
