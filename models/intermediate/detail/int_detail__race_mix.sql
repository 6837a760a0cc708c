-- The mix of race and origin in each sex and age group, in people per million of the county.
-- Observed years are revised as their terms say, and other years lie on the line between two.
-- After the last observed year, each group's mix goes on changing as it did in the decade before.

with years as (
    select * from {{ ref('int_detail__years') }}
    where detail = 'race'
),

ends as (
    select
        state_fips,
        county_fips,
        year,
        area,
        unnest([year_before, year_after]) as end_year,
        unnest([1 - weight_after, weight_after]) as end_weight,
    from years
),

weights as (
    select
        ends.state_fips,
        ends.county_fips,
        ends.year,
        terms.area,
        terms.source,
        terms.source_year,
        terms.reference,
        1e6 * ends.end_weight * terms.weight / terms.source_population as weight,
    from ends
    inner join {{ ref('int_detail__terms') }} as terms
        on ends.area = terms.area and ends.end_year = terms.year
    where terms.detail = 'race' and ends.end_weight > 0
),

mixes as (
    select
        weights.state_fips,
        weights.county_fips,
        weights.year,
        observed.sex,
        observed.age_from,
        -- Decimal sums are the same in any order.
        {{ for_each_cell('sum((weights.weight * observed.cells[@])::decimal(18, 9))::double') }}
            as cells,
    from weights
    inner join {{ ref('int_detail__observed') }} as observed
        on
            weights.area = observed.area
            and weights.source = observed.source
            and weights.source_year = observed.year
            and weights.reference = observed.reference
    where observed.has_race
    group by all
),

-- How much of the change since `trend_year` a later year adds: never more than that change itself.
carried_forward as (
    select
        county_fips,
        year,
        greatest(
            year_before - 10, min(year) filter (method != 'carried') over (partition by county_fips)
        ) as trend_year,
        least({{ faded(share_damping(), '(year - year_before)') }} / (year_before - trend_year), 1)
            as extension,
    from years
    qualify year > year_before and method = 'carried' and trend_year < year_before
)

select
    mixes.* exclude (cells),
    if(
        list_sum(earlier.cells) > 0,
        {{ for_each_cell(
            'mixes.cells[@] + carried_forward.extension * (mixes.cells[@] '
            ~ '- earlier.cells[@] * list_sum(mixes.cells) / list_sum(earlier.cells))'
        ) }},
        mixes.cells
    ) as cells,
from mixes
left join carried_forward using (county_fips, year)
left join mixes as earlier
    on (mixes.county_fips, mixes.sex, mixes.age_from, carried_forward.trend_year)
        = (earlier.county_fips, earlier.sex, earlier.age_from, earlier.year)
