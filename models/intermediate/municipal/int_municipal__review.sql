-- Towns whose estimate deserves a second look. A town is judged whole, and listed under the county
-- that holds most of it. Each rule needs people as well as a percentage, to keep hamlets out.

with series as (
    select * from {{ ref('int_municipal__series') }}
    where place_fips != {{ remainder_of('county_fips') }}
),

main_counties as (
    select
        place_fips,
        first(county_fips order by year desc, population desc, county_fips asc) as county_fips,
    from series
    group by all
),

towns as (
    select
        place_fips,
        year,
        sum(population) filter (where series = 'standard') as standard,
        sum(population) filter (where series = 'certified') as certified,
        lag(standard) over (partition by place_fips order by year) as year_before,
    from series
    group by place_fips, year
    qualify year = {{ launch_year() }}
),

-- Methods are compared part by part, since a town's parts may not all have the same ones.
part_spreads as (
    select
        place_fips,
        county_fips,
        max(household_population) - min(household_population) as spread,
    from {{ ref('int_municipal__results') }}
    where year = {{ launch_year() }}
    group by all
),

spreads as (
    select
        place_fips,
        sum(spread) as spread,
    from part_spreads
    group by all
),

controls as (
    select
        place_fips,
        year,
        sum(weighted_average::decimal(18, 6))::double as average,
        sum(population) as controlled,
    from {{ ref('int_municipal__controlled') }}
    where year = {{ launch_year() }}
    group by all
),

parts as (
    select * from {{ ref('int_municipal__parts') }}
    where is_current and not is_remainder
),

building as (
    select
        parts.place_fips,
        additions.year,
        sum(additions.units_added) as units_added,
        sum(parts.housing_units) as housing_units,
    from {{ ref('int_municipal__housing_additions') }} as additions
    inner join parts using (place_fips, county_fips, base_year)
    where additions.year = {{ launch_year() }} and not additions.is_filled
    group by all
),

flags as (
    -- Few counties change by 5% in a year, and the series is on fixed boundaries.
    select
        place_fips,
        year,
        'unusual_change' as flag,
        100 * (standard / year_before - 1) as value,
        format(
            'The estimate changed by {:+.1f}% in a year, from {:,} to {:,}, on fixed boundaries.',
            value, year_before::bigint, standard::bigint
        ) as reason,
    from towns
    where year_before > 0 and abs(standard - year_before) >= greatest(0.05 * year_before, 50)

    union all

    -- Beyond the average error of any one method after a whole decade.
    select
        towns.place_fips,
        towns.year,
        'methods_disagree' as flag,
        100 * spreads.spread / towns.standard as value,
        format(
            'The highest and lowest methods are {:,} people apart, {:.1f}% of the estimate.',
            round(spreads.spread)::bigint, value
        ) as reason,
    from towns
    inner join spreads using (place_fips)
    where towns.standard > 0 and spreads.spread >= greatest(0.15 * towns.standard, 50)

    union all

    -- The county's total is fixed, so what a special census adds is taken from the other parts.
    select
        place_fips,
        year,
        'moved_by_control' as flag,
        100 * (controlled / average - 1) as value,
        format(
            'The control to the county takes the methods'' average from {:,} to {:,}.',
            round(average)::bigint, controlled::bigint
        ) as reason,
    from controls
    where average > 0 and abs(controlled - average) >= greatest(0.05 * average, 50)

    union all

    -- A tenth of the stock is several years' building even in a boom town.
    select
        place_fips,
        year,
        'housing_jump' as flag,
        100 * units_added / housing_units as value,
        format(
            'The year''s change of {:+.0f} homes is {:.1f}% of those at the census.',
            units_added, abs(value)
        ) as reason,
    from building
    where housing_units > 0 and abs(units_added) >= greatest(0.1 * housing_units, 25)

    union all

    -- Funding follows the certified figure, so a twentieth is worth confirming.
    select
        place_fips,
        year,
        'large_boundary_change' as flag,
        100 * (certified / standard - 1) as value,
        format(
            'Boundary changes after July 1 take the estimate from {:,} to {:,}.',
            standard::bigint, certified::bigint
        ) as reason,
    from towns
    where standard > 0 and abs(certified - standard) >= greatest(0.05 * standard, 50)

    union all

    select
        parts.place_fips,
        {{ launch_year() }} as year,
        'annexed_population_inferred' as flag,
        sum(changes.household_population) as value,
        format(
            'No population is given for {} of the boundary changes since the census. They are '
            || 'taken to hold {:.0f} people.',
            count(*), value
        ) as reason,
    from {{ ref('int_municipal__boundary_changes') }} as changes
    inner join parts using (place_fips, county_fips, base_year)
    where changes.population_source != 'stated'
    group by parts.place_fips

    union all

    -- The user's count and records are used, but may lack an annexation that the Bureau knows of.
    select
        place_fips,
        {{ launch_year() }} as year,
        'base_differs_from_bureau' as flag,
        sum(base_difference) as value,
        format(
            'The count, corrections and boundary changes given differ from the Bureau''s base by '
            || '{:+.0f} people.',
            value
        ) as reason,
    from {{ ref('int_municipal__bureau_method') }}
    where date = make_date({{ launch_year() }}, 7, 1)
    group by place_fips
    having abs(value) >= greatest(0.02 * sum(published), 50)

    union all

    select
        place_fips,
        {{ launch_year() }} as year,
        'missing_from_census' as flag,
        sum(population) as value,
        format(
            'The {} census has no count for the town. Its {} count is carried forward to {:.0f}.',
            max(year), max(carried_from), value
        ) as reason,
    from {{ ref('int_municipal__counts') }}
    where carried_from is not null
    group by place_fips
)

select
    counties.state_fips,
    counties.county_fips,
    counties.county_name,
    flags.place_fips,
    coalesce(names.place_name, flags.place_fips) as place_name,
    flags.year::integer as year,
    flags.flag,
    round(flags.value, 2)::double as value,
    flags.reason,
from flags
inner join main_counties using (place_fips)
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
left join {{ ref('stg_municipalities') }} as names using (place_fips)
