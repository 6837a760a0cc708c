with counties as (
    select * from {{ ref('int_history__counties') }}
),

county_totals as (
    select
        projections.*,
        'county_total' as subject,
        counties.state_fips,
        counties.county_fips as area_fips,
        counties.county_name as area_name,
    from {{ ref('int_backtest__projections') }} as projections
    inner join counties using (county_fips)
),

-- A state is the sum of its scored counties. Its band belongs to the rule that the build uses.
state_totals as (
    select
        'state_total' as subject,
        county_totals.state_fips as area_fips,
        states.state_name as area_name,
        county_totals.method,
        county_totals.year,
        sum(county_totals.launch_population) as launch_population,
        sum(county_totals.population) as population,
        sum(county_totals.later_population) as later_population,
        string_agg(distinct later_source, '+' order by later_source) as later_source,
        round(sum(county_totals.population) * min(bands.lower_ratio)) as lower_80,
        round(sum(county_totals.population) * min(bands.upper_ratio)) as upper_80,
    from county_totals
    inner join {{ ref('states') }} as states using (state_fips)
    left join {{ ref('int_forecast__state_bands') }} as bands
        on county_totals.state_fips = bands.state_fips
            and county_totals.year = bands.year
            and county_totals.method = {{ setting('forecast_rule', 'varchar') }}
    group by county_totals.state_fips, states.state_name, county_totals.method, county_totals.year
),

areas as (
    select * from county_totals
    union all by name
    select * from state_totals
    union all by name
    select * from {{ ref('int_backtest__estimates') }}
    union all by name
    select * from {{ ref('int_backtest__enrollment') }}
)

select
    subject,
    method,
    left(area_fips, 2) as state_fips,
    area_fips,
    area_name,
    year::integer as year,
    (year - {{ launch_year() }})::integer as horizon,
    launch_population::bigint as launch_population,
    population::bigint as population,
    lower_80::bigint as lower_80,
    upper_80::bigint as upper_80,
    later_population::bigint as later_population,
    later_source,
    round(100 * (population / later_population - 1), 4) as percent_error,
from areas
where later_population > 0
