-- From the census to each year's total. A method's part is its weight times the change that it
-- finds in the household population. No step is what the others leave, so a stage of the estimates
-- that is missing here fails the test of the sum.

with years as (
    select
        totals.*,
        coalesce(closed.opening_census, totals.year // 10 * 10) as census_year,
        sources.population as given,
        closed.population as closed,
    from {{ ref('int_county_estimates__totals') }} as totals
    left join {{ ref('int_history__closed_totals') }} as closed
        on totals.county_fips = closed.county_fips and totals.year = closed.year
    left join {{ ref('int_history__sources') }} as sources
        on closed.county_fips = sources.county_fips
            and closed.year = sources.year
            and closed.source = sources.source
            and closed.vintage is not distinct from sources.vintage
),

-- The user's own totals are not corrected, so they are measured from the count.
based as (
    select
        years.*,
        censuses.year as base_year,
        coalesce(censuses.counted, censuses.base) as counted,
        if(years.source = 'user', 0, coalesce(censuses.base - censuses.counted, 0)) as revised,
        if(years.source = 'user', 0, coalesce(censuses.unseen_correction, 0)) as corrected,
        coalesce(years.group_quarters - censuses.group_quarters, 0) as quarters_change,
        -- What the total would be if the household population had not changed.
        coalesce(censuses.counted, censuses.base) + revised + corrected + quarters_change
            as unchanged,
    from years
    left join {{ ref('int_history__census_bases') }} as censuses
        on years.county_fips = censuses.county_fips
            and years.census_year = censuses.year
            and years.source != 'interpolated'
),

methods as (
    select
        based.*,
        ours.modified_population,
        ours.composite_population,
        ours.closure_adjustment,
        if(ours.composite_population is null, null, ours.composite_weight) as composite_weight,
        1 - if(ours.composite_population is null, 0, ours.composite_weight) as bureau_weight,
        greatest(based.given + based.corrected, 0) as before_closing,
    from based
    left join {{ ref('int_county_estimates__averages') }} as ours
        on based.county_fips = ours.county_fips
            and based.year = ours.year
            and based.source = 'county_estimate'
),

steps as (
    select
        county_fips,
        year,
        base_year,
        composite_weight,
        counted as census,
        revised as base_revisions,
        corrected as corrections,
        if(source = 'user', before_closing - unchanged, null) as own_estimate,
        if(source = 'user', null, bureau_weight)
        * (coalesce(modified_population, before_closing) - unchanged) as census_bureau,
        composite_weight * (composite_population - unchanged) as composite,
        bureau_weight * closure_adjustment as last_closure,
        if(source = 'county_estimate', null, closed - before_closing) as closure,
        quarters_change as group_quarters,
    from methods
    where base_year is not null

    union all by name

    select
        county_fips,
        year,
        if(source = 'interpolated', null, population) as given_total,
        if(source = 'interpolated', population, null) as interpolated_total,
    from methods
    where base_year is null
)

select
    county_fips as area_fips,
    year,
    base_year,
    step,
    case step
        when 'composite' then composite_weight
        when 'census_bureau' then 1 - composite_weight
    end as weight,
    people::double as people,
from {{ as_steps('steps', 'county_fips, year, base_year, composite_weight') }}
