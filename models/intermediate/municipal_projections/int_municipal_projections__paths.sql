-- Each part grows with its county, shifted by its own past and its size, and is then controlled:
--     P * G * exp(H * (persistence * (1 - s) * lead + drift * s) - detachment * s * ln(G))
-- G is the county's growth ratio, s is near 1 for a hamlet and near 0 for a city, and H is the
-- years since the launch, fading. The remainder has no shift of its own.

with constants as (
    select * from {{ ref('town_projections') }}
),

launched as (
    select
        place_fips,
        county_fips,
        year as launch_year,
        population,
        least(coalesce(quarters.group_quarters, 0), population) as group_quarters,
        place_fips = {{ remainder_of('county_fips') }} as is_remainder,
        sum(population) over (partition by place_fips) as town_population,
        sum(population) over (partition by county_fips) as county_population,
    from {{ ref('int_municipal__series') }}
    left join {{ ref('int_municipal__group_quarters') }} as quarters
        using (place_fips, county_fips, year)
    where series = 'standard' and year = {{ launch_year() }}
),

-- Years of the last ten that are unknown count as growth at the county's rate.
leads as (
    select
        launched.*,
        history.years_before,
        constants.half_weight_population
        / (launched.town_population + constants.half_weight_population) as smallness,
        coalesce(ln(
            greatest(launched.population, 1) / greatest(launched.county_population, 1)
            / nullif(history.earlier_population, 0) * nullif(history.earlier_county_population, 0)
        ) / greatest(history.years_before, 10), 0) as past_lead,
        least(greatest(past_lead, -constants.lead_limit), constants.lead_limit) as yearly_lead,
    from launched
    left join {{ ref('int_municipal__history') }} as history using (place_fips, county_fips)
    cross join constants
),

facilities as (
    select
        place_fips,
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
        leads.*,
        counties.year,
        counties.population as county_projection,
        coalesce(facilities.people, 0) as facilities,
        greatest(county_projection - sum(coalesce(facilities.people, 0)) over (
            partition by county_fips, year
        ), 0) as county_total,
    from leads
    inner join {{ ref('int_projections__totals') }} as counties using (county_fips)
    left join facilities using (place_fips, county_fips, year)
),

shifted as (
    select
        leads.*,
        leads.county_total / greatest(leads.county_population, 1) as growth,
        constants.fade_years
        * (1 - exp((leads.launch_year - leads.year) / constants.fade_years)) as faded_years,
        if(
            leads.is_remainder or growth = 0,
            0,
            faded_years * (
                constants.persistence * (1 - leads.smallness) * leads.yearly_lead
                + constants.small_town_drift * leads.smallness
            ) - constants.county_detachment * leads.smallness * ln(nullif(growth, 0))
        ) as shift,
        abs(shift) > constants.shift_limit as is_limited,
        leads.population * growth as at_county_growth,
        at_county_growth
        * exp(least(greatest(shift, -constants.shift_limit), constants.shift_limit)) as by_rule,
    from years as leads
    cross join constants
),

-- A part with people keeps one of them, if its county has enough. An empty county's newcomers are
-- in its remainder.
controlled as (
    select
        *,
        (population > 0 and county_projection >= count(*) over county)::integer as kept,
        coalesce(
            {{ control('by_rule', 'county_total', 'county_fips, year') }},
            is_remainder::integer * county_total
        ) as controlled,
        -- A closure must not empty a shrinking town. It keeps half of its other people's path.
        greatest(controlled + facilities, if(
            facilities < 0, (population + facilities) / 2 * least(controlled / population, 1), 0
        ), 0) as unrounded,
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
    place_fips,
    county_fips,
    year,
    launch_year,
    is_remainder,
    years_before,
    yearly_lead,
    is_limited,
    county_projection,
    shared_out.population as launch_population,
    group_quarters,
    at_county_growth,
    by_rule,
    facilities::integer as facilities,
    kept + {{ apportion('above_kept', 'others', 'county_fips, year', 'place_fips') }} as population,
from shared_out
)

select
    *,
    least(greatest(round(group_quarters) + facilities, 1), population)::integer as least_population,
from rounded
