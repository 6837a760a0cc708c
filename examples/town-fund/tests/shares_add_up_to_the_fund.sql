-- Every cent is paid out. The test also fails for a state that has no towns to pay.

with states as (
    select distinct state_fips from {{ ref('state_population') }}
),

paid as (
    select
        state_fips,
        max(fund_dollars) as fund_dollars,
        sum(dollars) as dollars,
    from {{ ref('town_fund_shares') }}
    group by state_fips
)

select *
from states
left join paid using (state_fips)
where paid.dollars is null or paid.dollars != paid.fund_dollars
