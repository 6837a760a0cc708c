-- Our estimate: the weighted average of the composite and the modified Bureau estimate. A state
-- with no composite and nothing to modify has no estimate of ours.
--
-- Part of an error of closure is the census's own, which the next census does not repeat. So with
-- an earned weight, a share s of it is taken back over the decade, within the state's total:
--     modified * exp(-s * c * share of the decade gone), c = ln(census / estimate) within 0.2

with modified as (
    select * from {{ ref('int_county_estimates__modified') }}
),

weights as (
    select * from {{ ref('int_county_estimates__weights') }}
),

closures as (
    select
        county_fips,
        least(greatest(ln(arg_max(series.population / modified.population, year)), -0.2), 0.2)
            as error_of_closure,
    from modified
    inner join {{ ref('int_history__series') }} as series using (state_fips, county_fips, year)
    inner join weights using (state_fips)
    where modified.is_trial and weights.rule = 'earned'
        and least(series.population, modified.population) > 0
    group by county_fips
),

estimates as (
    select
        modified.*,
        composites.population as composite_population,
        weights.composite_weight,
        closures.error_of_closure,
        modified.population * exp(
            -constant.share_taken_back * coalesce(closures.error_of_closure, 0)
            * {{ share_of_decade('year', 'base_year') }}
        ) as eased,
        sum(modified.population) over (partition by state_fips, year) as state_population,
    from modified
    left join {{ ref('int_county_estimates__composites') }} as composites
        using (state_fips, county_fips, base_year, year)
    left join weights using (state_fips)
    left join closures using (county_fips)
    cross join {{ ref('closure_constant') }} as constant
    where not modified.is_trial
    qualify bool_or(
            composites.population is not null
            or modified.population <> modified.census_bureau_population
        ) over (partition by state_fips)
),

adjusted as (
    select
        *,
        {{ apportion('controlled', 'state_population', 'state_fips, year', 'county_fips') }}
        - population as closure_adjustment,
    from (
        select
            *,
            {{ control('eased', 'state_population', 'state_fips, year') }} as controlled,
        from estimates
    )
),

averaged as (
    select
        *,
        coalesce(
            composite_weight * composite_population
            + (1 - composite_weight) * (population + closure_adjustment),
            population
        ) as average,
    from adjusted
)

select
    state_fips,
    county_fips,
    base_year,
    year,
    census_bureau_population,
    population as modified_population,
    error_of_closure,
    closure_adjustment,
    composite_population,
    composite_weight,
    {{ apportion('average', 'state_population', 'state_fips, year', 'county_fips') }} as population,
    group_quarters,
    facility_change,
from averaged
