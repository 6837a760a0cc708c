-- Each area annexed or given up since the base census, carried from its effective date to each
-- estimate date. Earlier dates are reached backwards, which revises them to the last boundaries.

-- Every date uses the rate to the last estimate date, since a few months' rate is too erratic.
with rates as (
    select * from {{ ref('int_municipal__partitioned_change') }}
    qualify date = max(date) over (partition by county_fips, base_year)
),

edges as (
    select
        changes.*,
        changes.household_population / nullif(changes.land_area_sq_mi, 0) as density,
        {{ edge_rate(
            'density', 'rates.city_density', 'rates.city_rate',
            'rates.less_urban_density', 'rates.less_urban_rate'
        ) }} - rates.county_rate as lead_over_county,
    from {{ ref('int_municipal__boundary_changes') }} as changes
    inner join rates using (place_fips, county_fips, base_year)
    where changes.is_standard
)

select
    edges.place_fips,
    edges.county_fips,
    edges.base_year,
    edges.effective_date,
    dates.date,
    edges.household_population,
    edges.group_quarters,
    dates.growth / edges.county_growth as county_growth,
    dates.growth / edges.county_growth
    * exp(edges.lead_over_county * (dates.years_elapsed - edges.years_elapsed)) as edge_growth,
    edges.household_population * dates.growth / edges.county_growth as at_county_rate,
    edges.household_population * edge_growth as at_edge_rate,
    if(edges.effective_date < dates.date, edges.housing_units * greatest(edge_growth - 1, 0), 0)
        as housing_units_built,
from edges
inner join {{ ref('int_municipal__county_growth') }} as dates using (county_fips, base_year)
where dates.is_estimate_date
