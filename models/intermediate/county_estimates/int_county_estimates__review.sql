-- What a local government should look at before the estimates are certified.

with totals as (
    select * from {{ ref('int_county_estimates__totals') }}
),

estimates as (
    select * from {{ ref('int_county_estimates__averages') }}
),

source_names as (
    select map {
        'user': 'the totals that you gave',
        'county_estimate': 'this release''s own estimates',
        'bureau_intercensal': 'the Bureau''s intercensal estimates',
        'bureau_postcensal': 'the Bureau''s postcensal estimates',
        'interpolated': 'interpolated figures'
    } as words,
),

changes as (
    select
        state_fips,
        county_fips,
        year,
        source,
        population,
        lag(population) over county as previous,
        lag(source) over county as previous_source,
        ln(nullif(population, 0) / nullif(previous, 0)) as growth,
    from totals
    window county as (partition by county_fips order by year)
),

-- The state is an area too: a small step that all its counties share shows only in their sum.
areas as (
    select * from changes

    union all by name

    select
        state_fips,
        year,
        mode(source order by source) as source,
        mode(previous_source order by previous_source) as previous_source,
        ln(greatest(sum(population), 1) / greatest(sum(previous), 1)) as growth,
        sum(population) as population,
    from changes
    where previous is not null
    group by state_fips, year
),

steps as (
    select
        *,
        {{ step_in('growth', 'state_fips, county_fips') }} as step,
        count(growth) over (partition by state_fips, county_fips) as years,
        -- A user's postcensal series that is not marked as one steps at a census.
        source <> previous_source
        or (source = 'user' and year % 10 = 0 and year > {{ launch_year() }} - 20) as is_seam,
    from areas
),

indicator_changes as (
    select
        ratios.*,
        ratios.share_ratio / lag(ratios.share_ratio) over (
            partition by county_fips, ratios.indicator order by year
        ) - 1 as change,
    from {{ ref('int_county_estimates__share_ratios') }} as ratios
    semi join estimates
        on ratios.county_fips = estimates.county_fips and ratios.from_year = estimates.base_year
    semi join {{ ref('int_county_estimates__coefficients') }} as used
        on ratios.state_fips = used.state_fips
            and ratios.indicator = used.indicator
            and ratios.from_year = used.base_year
)

-- Thresholds have a floor in people, since a few families move a small county by several per cent.
select
    state_fips,
    county_fips,
    year,
    if(is_seam, 'step_between_sources', 'unusual_change') as flag,
    100 * exp(step) - 100 as value,
    format(
        'The {} changed by {:+.1f}%, against {:+.1f}% a year in the years around it{}.',
        if(county_fips is null, 'state', 'county'),
        100 * exp(growth) - 100,
        100 * exp(growth - step) - 100,
        case
            when source <> previous_source
                then format(
                        ', as the source goes from {} to {}',
                        source_names.words[previous_source], source_names.words[source]
                    )
            when is_seam then ', in a census year'
            else ''
        end
    ) as reason,
from steps
cross join source_names
where years > 1
    and abs(step) * population >= 100
    and abs(step) > if(county_fips is null, 0.0075, 0.02)
    and (is_seam or (
        county_fips is not null
        and source <> 'bureau_intercensal'
        and year > ({{ launch_year() }} - 1) // 10 * 10
    ))

union all

select
    state_fips,
    county_fips,
    year,
    'methods_disagree' as flag,
    100 * (composite_population / modified_population - 1) as value,
    format(
        'The composite estimate, {:,}, is {:+.1f}% from the modified Bureau estimate, {:,}.',
        composite_population, value, modified_population
    ) as reason,
from estimates
where modified_population > 0
    and abs(composite_population - modified_population) > greatest(0.03 * modified_population, 100)
    and composite_population is not null
qualify year = max(year) over (partition by county_fips)

union all

select
    state_fips,
    null as county_fips,
    base_year as year,
    'negative_slope' as flag,
    null as value,
    format(
        'The fitted slope of {} is {:.2f}, so a rise in it lowers a county''s estimate.',
        indicator, coefficient
    ) as reason,
from {{ ref('int_county_estimates__coefficients') }}
semi join estimates using (state_fips, base_year)
where indicator is not null and coefficient < 0

union all

-- A count of n varies by about its square root from chance alone.
select
    state_fips,
    county_fips,
    year,
    'indicator_jump' as flag,
    100 * change as value,
    format(
        'The county''s share of the state''s {} changed by {:+.1f}% in one step.',
        indicator, 100 * change
    ) as reason,
from indicator_changes
where abs(change) > 0.1 and abs(change) * sqrt(value / (1 + change)) > 3
