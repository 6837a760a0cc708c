-- Each state's fund, shared among its towns by certified population. Every town first gets its
-- exact share rounded down to the cent. The cents that are left go, one each, to the towns with the
-- largest remainders, and a tie goes to the lower code. The arithmetic is all in whole numbers.

with funds as (
    select 1000000.00::decimal(18, 2) as fund_dollars
),

towns as (
    select
        left(place_fips, 2) as state_fips,
        place_fips,
        place_name,
        year,
        -- People in a village that lies inside a township are counted once, for the village.
        population - population_of_inner_towns as population,
    from {{ ref('municipality_estimates') }}
    where series = 'certified'
),

rounded_down as (
    select
        towns.*,
        funds.fund_dollars,
        (funds.fund_dollars * 100)::hugeint as fund_cents,
        sum(towns.population) over (partition by towns.state_fips) as all_towns_population,
        fund_cents * towns.population // all_towns_population as cents,
        fund_cents * towns.population % all_towns_population as remainder,
    from towns
    cross join funds
),

ranked as (
    select
        *,
        fund_cents - sum(cents) over (partition by state_fips) as cents_left,
        row_number() over (partition by state_fips order by remainder desc, place_fips asc) as rank,
    from rounded_down
)

select
    state_fips,
    place_fips,
    place_name,
    year,
    population,
    fund_dollars,
    ((cents + (rank <= cents_left)::integer)::bigint * 0.01)::decimal(18, 2) as dollars,
from ranked
