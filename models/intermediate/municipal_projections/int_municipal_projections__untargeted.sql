-- Each part's households grow with its county's, shifted by its own past and its size, and are then
-- controlled to the county. Its group quarters stay as they are, apart from stated changes.
-- docs/methods/town-projections.md gives the rule and its reasons.

with constants as (
    select * from {{ ref('town_projections') }}
),

launched as (
    select
        place_fips,
        county_fips,
        year as launch_year,
        place_fips = {{ remainder_of('county_fips') }} as is_remainder,
        series.population as launch_population,
        least(coalesce(round(quarters.group_quarters), 0), series.population) as group_quarters,
    from {{ ref('int_municipal__series') }} as series
    left join {{ ref('int_municipal__group_quarters') }} as quarters
        using (place_fips, county_fips, year)
    where series.series = 'standard' and year = {{ launch_year() }}
),

-- One year's step is not a trend: the largest gain counts as no more than the next largest, and so
-- does the largest loss. A history of under four years is filled out with years of no lead.
leads as (
    select
        launched.*,
        history.years_before,
        launched.launch_population - launched.group_quarters as launch_households,
        sum(launched.launch_population) over (partition by place_fips) as town_population,
        sum(launch_households) over (partition by county_fips) as county_households,
        sum(launched.group_quarters) over (partition by county_fips) as county_quarters,
        list_sort(history.yearly_leads) as past,
        greatest(past[-2], 0) as largest_gain,
        least(past[2], 0) as largest_loss,
        list_sum(list_transform(past, lambda one: least(greatest(one, largest_loss), largest_gain)))
        / greatest(len(past), 4) as past_lead,
        least(greatest(coalesce(past_lead, 0), -constants.lead_limit), constants.lead_limit)
            as yearly_lead,
    from launched
    left join {{ ref('int_municipal__history') }} as history using (place_fips, county_fips)
    cross join constants
),

facilities as (
    select
        changes.place_fips,
        county_fips,
        counties.year,
        sum(changes.people) as people,
    from {{ ref('int_municipal_projections__facilities') }} as changes
    inner join {{ ref('int_projections__totals') }} as counties using (county_fips)
    where changes.year <= counties.year
    group by all
),

-- Facilities that open or close are left out of the county's growth, and added to their own parts.
years as (
    select
        leads.* exclude (past),
        year,
        counties.population as county_projection,
        forecast.population as county_baseline,
        coalesce(facilities.people, 0) as facilities,
        greatest(
            counties.population - leads.county_quarters
            - sum(coalesce(facilities.people, 0)) over (partition by county_fips, year),
            0
        ) as projected_households,
    from leads
    inner join {{ ref('int_projections__totals') }} as counties using (county_fips)
    inner join {{ ref('int_forecast__totals') }} as forecast using (county_fips, year)
    left join facilities using (place_fips, county_fips, year)
),

shifted as (
    select
        years.*,
        years.projected_households / greatest(years.county_households, 1) as growth,
        constants.fade_years * (1 - exp((years.launch_year - years.year) / constants.fade_years))
            as faded_years,
        constants.half_weight_population
        / (years.town_population + constants.half_weight_population) as smallness,
        years.launch_population
        / (years.launch_population + constants.remainder_half_weight_population) as largeness,
        faded_years * (
            constants.persistence * (1 - smallness) * years.yearly_lead
            + constants.small_town_drift * smallness
        ) - constants.county_detachment * smallness * ln(nullif(growth, 0)) as town_shift,
        faded_years * (
            constants.remainder_persistence * largeness * least(years.yearly_lead, 0)
            + constants.remainder_drift
        ) as remainder_shift,
        coalesce(if(years.is_remainder, remainder_shift, town_shift), 0) as shift,
        abs(shift) > constants.shift_limit as is_limited,
        years.launch_households * growth
        * exp(least(greatest(shift, -constants.shift_limit), constants.shift_limit)) as households,
    from years
    cross join constants
),

-- An empty county's newcomers are in its remainder. A part with people keeps one of them, if its
-- county has enough.
controlled as (
    select
        *,
        (launch_population > 0 and county_projection >= count(*) over county)::integer as kept,
        group_quarters + coalesce(
            {{ control('households', 'projected_households', 'county_fips, year') }},
            is_remainder::integer * projected_households
        ) as before_facilities,
        -- A prison that no input counts has shrunk with its town, and to close it in full could
        -- empty the town. The town keeps at least half of the path that its other people have.
        greatest(before_facilities + facilities, 0, if(
            facilities < -group_quarters,
            (launch_population + facilities) / 2 * least(before_facilities / launch_population, 1),
            0
        )) as unrounded,
    from shifted
    window county as (partition by county_fips, year)
),

shared_out as (
    select
        *,
        county_projection - sum(kept) over (partition by county_fips, year) as others,
        coalesce({{ control('greatest(unrounded - kept, 0)', 'others', 'county_fips, year') }}, 0)
            as above_kept,
    from controlled
),

rounded as (
    select
        *,
        kept + {{ apportion('above_kept', 'others', 'county_fips, year', 'place_fips') }}
            as population,
    from shared_out
)

select
    place_fips,
    county_fips,
    year,
    launch_year,
    is_remainder,
    years_before,
    yearly_lead,
    is_limited,
    county_projection,
    launch_population,
    group_quarters + launch_households * greatest(county_baseline - county_quarters, 0)
    / greatest(county_households, 1) as at_baseline_growth,
    group_quarters + launch_households * growth as at_county_growth,
    group_quarters + households as by_rule,
    facilities::integer as facilities,
    population,
    least(greatest(group_quarters + facilities, 1), population)::integer as least_population,
from rounded
