-- The components rule: each county's own trend, controlled to the state's projection. It is empty
-- under the other rules, which project no state. The trend's growth rate in the h-th year ahead is
--     long + (recent + permits + closure + immigration) * 0.85^h + size * (1 - 0.85^h)
-- where each name is that term's rate in int_forecast__terms.

with bands as (
    {{ constants_at_launch('pace_bands') }}
),

years as (
    select
        terms.*,
        states.year,
        states.year - {{ launch_year() }} as ahead,
        greatest(states.household_population, 0) as state_households,
    from {{ ref('int_forecast__terms') }} as terms
    inner join {{ ref('int_states__totals') }} as states using (state_fips)
),

trends as (
    select
        state_fips,
        county_fips,
        year,
        ahead,
        state_households,
        group_quarters,
        pace,
        household_population + group_quarters as launch_population,
        {{ faded(combined_damping(), 'ahead') }} as faded,
        household_population * exp(
            long_rate * ahead
            + (recent_rate + permits_rate + closure_rate + immigration_rate) * faded
            + size_rate * (ahead - faded)
        ) as unguarded,
        {{ guarded('unguarded', 'household_population', 'ahead') }} as people,
    from years
),

-- The millionth of a person shares out a state whose households were all empty at the launch.
controlled as (
    select
        *,
        {{ control_to_whole(
            'people + 1e-6', 'state_households', 'state_fips, year', 'county_fips',
            dither='state_fips'
        ) }} as household_population,
    from trends
)

select
    controlled.state_fips,
    controlled.county_fips,
    controlled.year,
    controlled.household_population,
    controlled.group_quarters,
    controlled.household_population + controlled.group_quarters as population,
    round(round(controlled.people, 4))::integer + controlled.group_quarters as trend_population,
    abs(controlled.people - controlled.unguarded) >= 0.5 as is_guarded,
    round(exp(
        -{{ pace_scale('lower', 'controlled.launch_population', 'controlled.pace') }}
        * {{ uncertain_years('controlled.ahead') }} ^ bands.exponent
    ), 6) as lower_ratio,
    round(exp(
        {{ pace_scale('upper', 'controlled.launch_population', 'controlled.pace') }}
        * {{ uncertain_years('controlled.ahead') }} ^ bands.exponent
    ), 6) as upper_ratio,
    controlled.ahead > bands.evidence_years as band_extrapolated,
from controlled
inner join bands on bands.area = 'county'
