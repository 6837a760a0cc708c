-- The paths that reach the targets. A county's gap from its untargeted path opens along a
-- smooth curve, from the launch through each target in turn. What a state's target still lacks is
-- shared by household population among the counties that have no target in or after that year.
--
-- The untargeted path has every other assumption. With no cohort loop to make it, the people
-- gained or lost so far are added to the forecast, and have no children.

with targets as (
    select * from {{ ref('int_projections__assumptions') }}
    where component = 'target' and obstacle is null
),

untargeted as (
    select
        adjustments.state_fips,
        county_fips,
        year,
        adjustments.group_quarters,
        coalesce(cohorts.population, greatest(0, forecast.population + sum(
            adjustments.international_migrants + adjustments.quarters_change
            + adjustments.kept_migrants
        ) over (partition by county_fips order by year)))::bigint as untargeted_population,
        own.population as own_target,
        state.population as state_target,
        coalesce(max(own.year) over (partition by county_fips), 0) as last_own_year,
        coalesce(max(state.year) over (partition by county_fips), 0) as last_state_year,
    from {{ ref('int_projections__adjustments') }} as adjustments
    inner join {{ ref('int_forecast__totals') }} as forecast using (county_fips, year)
    left join {{ ref('py_untargeted_totals') }} as cohorts using (county_fips, year)
    left join targets as own using (county_fips, year)
    left join targets as state
        on (adjustments.state_fips, adjustments.year) = (state.state_fips, state.year)
            and state.county_fips is null
    where
        adjustments.state_fips in (select state_fips from targets)
        or adjustments.state_fips not in (select state_fips from {{ ref('int_detail__coverage') }})
),

at_launch as (
    select distinct
        county_fips,
        {{ launch_year() }} as year,
        0 as people,
    from untargeted
),

own_knots as (
    select
        county_fips,
        year,
        own_target - untargeted_population as own_people,
    from untargeted
    where own_target is not null
    union all
    select * from at_launch
),

with_own as (
    select
        * replace (round(own_people)::bigint as own_people),
        untargeted_population + round(own_people)::bigint as own_path,
        if(year > last_own_year, greatest(own_path - group_quarters, 1e-3), 0) as room,
    from ({{ eased('untargeted', 'own_knots', ['county_fips'], 'own_people') }})
),

lacking as (
    select
        *,
        state_target - sum(own_path) over state_year as lack,
        floor(sum(room) over state_year) as state_room,
        bool_and(year <= last_own_year) over state_year as are_all_bound,
    from with_own
    window state_year as (partition by state_fips, year)
),

state_knots as (
    select
        county_fips,
        year,
        coalesce(sign(lack) * {{ control_to_whole(
            'room', 'abs(lack)', 'state_fips, year', 'county_fips', 'year'
        ) }}, 0) as state_people,
    from lacking
    where state_target is not null or year = last_own_year
    union all
    select * from at_launch
),

paths as (
    select
        * replace (round(state_people)::bigint as state_people),
        own_path + round(state_people)::bigint as people,
        own_people + round(state_people)::bigint as gap,
    from ({{ eased('lacking', 'state_knots', ['county_fips'], 'state_people') }})
),

moves as (
    select
        paths.*,
        counties.county_name,
        states.state_name,
        abs(paths.gap - lag(paths.gap, 1, 0) over years) as migrants,
        lag(paths.people, 1, paths.untargeted_population) over years as people_before,
    from paths
    inner join {{ ref('int_history__counties') }} as counties using (county_fips)
    left join {{ ref('states') }} as states on paths.state_fips = states.state_fips
    window years as (partition by county_fips order by paths.year)
),

checked as (
    select
        *,
        case
            when own_target < group_quarters then 1
            when lack != 0 and are_all_bound then 2
            when -lack > state_room then 3
            when gap < 0 and people < group_quarters then 4
            -- No county doubles in a year, but a facility could double a very small one.
            when migrants > greatest(people_before, 10000) then 5
        end as cause,
    from moves
),

-- One fault can show in many counties and years, so a state reports only its most direct cause.
faults as (
    select
        state_fips,
        list_extract([
            format(
                'the target of {:,} for {} in {} is below the {:,} people in its group quarters. '
                || 'Raise it, or close some under group_quarters.',
                own_target, county_name, year, group_quarters
            ),
            format(
                'the target of {:,} for {} in {} cannot be met: every county has a target in or '
                || 'after that year, and they come to {:,}. Change or remove one.',
                state_target, state_name, year, (state_target - lack)::bigint
            ),
            format(
                'the target of {:,} for {} in {} is below the {:,} people that its counties'' own '
                || 'targets and group quarters come to. Raise it, or lower those.',
                state_target, state_name, year, (state_target - lack - state_room)::bigint
            ),
            format(
                'they would leave {} fewer people in {} than the {:,} in its group quarters. '
                || 'Raise the nearest target, or add one for that year.',
                county_name, year, group_quarters
            ),
            format(
                'they would move {:,} people into {} in {} alone, more than live there. Check the '
                || 'figure, or give it a later year.',
                migrants, county_name, year
            )
        ], cause) as fault,
    from checked
    where cause is not null
    qualify row_number() over (partition by state_fips order by cause, year, county_fips) = 1
)

select
    state_fips,
    paths.county_fips,
    paths.year,
    paths.untargeted_population::integer as untargeted_population,
    paths.own_people::integer as own_people,
    paths.state_people::integer as state_people,
    greatest(paths.people, 0)::integer as population,
    paths.year <= greatest(paths.last_own_year, paths.last_state_year) as is_fixed,
    faults.fault,
from paths
left join faults using (state_fips)
