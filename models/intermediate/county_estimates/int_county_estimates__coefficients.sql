-- The equation applied from each base census: the fitted one, or OSBM's for its Vintage 2019,
--     y = 0.06913 + 0.41248 vehicles + 0.28342 school enrollment + 0.22999 births

with slopes as (
    select
        settings.value as indicator,
        sum(equation.slope) as slope,
    from (
        values ('vehicles', 0.41248), ('school', 0.28342), ('births', 0.22999)
    ) as equation (role, slope)
    inner join {{ setting_rows(['published_indicators']) }} as settings
        on settings.name = 'published_indicators.' || equation.role
    where {{ setting('coefficients', 'varchar') }} = 'published'
    group by all
),

decades as (
    select distinct
        state_fips,
        base_year,
    from {{ ref('int_county_estimates__segments') }}
),

available as (
    select
        decades.*,
        slopes.*,
    from decades
    cross join slopes
    semi join {{ ref('int_county_estimates__share_ratios') }} as ratios
        on decades.state_fips = ratios.state_fips
            and decades.base_year = ratios.from_year
            and slopes.indicator = ratios.indicator
)

select
    state_fips,
    base_year,
    indicator,
    'fitted' as source,
    coefficient,
    standard_error,
    r_squared,
    counties,
from {{ ref('py_regression') }}
where left_out is null

union all by name

-- Where an indicator is missing, the others share its slope in proportion to their own.
select
    state_fips,
    base_year,
    indicator,
    'published' as source,
    {{ control('slope', 'select sum(slopes.slope) from slopes', 'state_fips, base_year') }}
        as coefficient,
from available

union all by name

select distinct
    state_fips,
    base_year,
    'published' as source,
    0.06913 as coefficient,
from available
