-- A county takes its own rates, or else its state's, or else those given for every state.

select
    counties.state_fips,
    counties.county_fips,
    coalesce(rates.county_fips, rates.state_fips, '') as given_for,
    rates.age_from,
    rates.age_to,
    rates.headship_rate,
from {{ ref('int_history__counties') }} as counties
inner join {{ ref('stg_headship_rates') }} as rates
    on coalesce(rates.county_fips, rates.state_fips, '')
        in (counties.county_fips, counties.state_fips, '')
qualify rank() over (partition by counties.county_fips order by length(given_for) desc) = 1
