-- The Bureau's postcensal estimates for the decade still open, with the census corrections that its
-- base lacks. A trial of the weight needs the decade before, as it was before its closing census.

with postcensal as (
    select * from {{ ref('int_history__sources') }}
    semi join {{ ref('int_history__series') }} using (county_fips, year)
    where source <> 'user' and is_postcensal
    qualify row_number() over (
            partition by county_fips, opening_census, year order by vintage desc, source desc
        ) = 1
),

censuses as (
    select * from {{ ref('int_history__census_bases') }}
),

latest as (
    select
        state_fips,
        max(opening_census) as opening_census,
    from postcensal
    group by state_fips
),

open_decades as (
    select latest.*,
    from latest
    anti join censuses
        on latest.state_fips = censuses.state_fips and latest.opening_census + 10 = censuses.year
)

select
    postcensal.state_fips,
    postcensal.county_fips,
    postcensal.opening_census as base_year,
    postcensal.year,
    postcensal.opening_census < open_decades.opening_census as is_trial,
    postcensal.population as census_bureau_population,
    greatest(postcensal.population + coalesce(censuses.unseen_correction, 0), 0) as population,
    postcensal.group_quarters + coalesce(censuses.unseen_group_quarters, 0) as group_quarters,
from postcensal
inner join open_decades on postcensal.state_fips = open_decades.state_fips
left join censuses
    on postcensal.county_fips = censuses.county_fips and postcensal.opening_census = censuses.year
where postcensal.opening_census = open_decades.opening_census or (
        postcensal.opening_census = open_decades.opening_census - 10
        and postcensal.year <= open_decades.opening_census
        and {{ setting('composite_weight', 'varchar') }} in ('earned', 'learned')
    )
