-- The components rule: the combined rule's path, tilted by the county's terms, and controlled to
-- the state's projection. Empty under the other rules, which project no state.

with terms as (
    select * from {{ ref('int_forecast__terms') }}
),

weights as (
    {{ constants_at_launch('county_term_weights') }}
),

bands as (
    {{ constants_at_launch('pace_bands') }}
),

trends as (
    select
        state_fips,
        county_fips,
        paths.year,
        terms.group_quarters,
        terms.pace,
        terms.household_population + terms.group_quarters as launch_population,
        paths.year - paths.origin as ahead,
        paths.household_population * exp(
            weights.size * terms.size * ahead + {{ faded(combined_damping(), 'ahead') }} * (
                weights.permits * terms.permits
                + weights.recent_growth * terms.recent_growth
                + weights.long_growth * terms.long_growth
                + weights.closure * terms.closure
            )
        ) as people,
    from {{ ref('int_forecast__paths') }} as paths
    inner join terms using (state_fips, county_fips)
    inner join weights using (with_permits)
    where paths.model = 'combined' and paths.origin = {{ launch_year() }}
),

-- The trace shares out the people of a state whose households were all empty.
controlled as (
    select
        trends.*,
        {{ control_to_whole(
            'trends.people + 1e-6', 'greatest(states.household_population, 0)', 'state_fips, year',
            'county_fips', dither='state_fips'
        ) }} as household_population,
    from trends
    inner join {{ ref('int_states__totals') }} as states using (state_fips, year)
)

select
    controlled.state_fips,
    controlled.county_fips,
    controlled.year,
    controlled.household_population,
    controlled.group_quarters,
    controlled.household_population + controlled.group_quarters as population,
    round(round(controlled.people, 4))::integer + controlled.group_quarters as trend_population,
    round(exp(
        -{{ pace_scale('lower', 'controlled.launch_population', 'controlled.pace') }}
        * controlled.ahead ^ bands.exponent
    ), 6) as lower_ratio,
    round(exp(
        {{ pace_scale('upper', 'controlled.launch_population', 'controlled.pace') }}
        * controlled.ahead ^ bands.exponent
    ), 6) as upper_ratio,
    controlled.ahead > bands.evidence_years as band_extrapolated,
from controlled
inner join bands on bands.area = 'county'
