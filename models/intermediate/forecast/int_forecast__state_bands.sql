-- Counties' errors partly cancel, so a state's band is fitted to the errors of state totals. A
-- state that is one county, such as the District of Columbia, keeps that county's band.

with totals as (
    select * from {{ ref('int_forecast__totals') }}
),

launch as (
    select
        state_fips,
        sum(household_population) as population,
        {{ pace('sum(household_population)', 'sum(short_start)', 'max(base_years)') }} as pace,
    from {{ ref('int_forecast__origins') }}
    where origin = {{ launch_year() }}
    group by state_fips
),

bands as (
    select
        launch.state_fips,
        bands.exponent,
        bands.since_census,
        bands.evidence_years,
        {% for side in ['lower', 'upper'] -%}
            {{ pace_scale(side, 'launch.population', 'launch.pace') }} as {{ side }}_scale,
        {% endfor %}
    from launch
    inner join ({{ constants_at_launch('pace_bands') }}) as bands on bands.area = 'state'
    where {{ by_components() }}
    union all by name
    select
        launch.state_fips,
        bands.*,
    from launch
    inner join ({{ constants_at_launch('forecast_bands') }}) as bands on bands.area = 'state'
    where not {{ by_components() }}
),

states as (
    select
        state_fips,
        year,
        year - {{ launch_year() }} as ahead,
        sum(population) as population,
        sum(rule_population) as rule_population,
        if(count(*) = 1, min(lower_ratio), null) as county_lower_ratio,
        if(count(*) = 1, min(upper_ratio), null) as county_upper_ratio,
    from totals
    group by state_fips, year
)

select
    state_fips,
    states.year,
    coalesce(states.county_lower_ratio, round(exp(-{{ band_width(
        'bands.lower_scale', uncertain_years('states.ahead'),
        'states.population', 'states.rule_population'
    ) }}), 6)) as lower_ratio,
    coalesce(states.county_upper_ratio, round(exp({{ band_width(
        'bands.upper_scale', uncertain_years('states.ahead'),
        'states.population', 'states.rule_population'
    ) }}), 6)) as upper_ratio,
    states.ahead > bands.evidence_years as band_extrapolated,
from states
inner join bands using (state_fips)
