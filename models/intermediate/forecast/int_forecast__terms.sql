-- What is known at the launch of each county's prospects within its state. Each term is taken from
-- the state's mean, so a county that lacks one is treated as the state's average.

{% set terms = ['permits', 'recent_growth', 'long_growth', 'closure', 'size'] %}

with launch as (
    select
        origins.state_fips,
        county_fips,
        origins.household_population,
        history.group_quarters,
        greatest(origins.household_population, 1) as people,
        combined.recent_growth,
        combined.long_growth,
        combined.size,
        {{ pace('people', 'origins.short_start', 'origins.base_years') }} as pace,
    from {{ ref('int_forecast__origins') }} as origins
    inner join {{ ref('int_forecast__combined') }} as combined using (county_fips, origin)
    inner join {{ ref('int_forecast__history') }} as history using (county_fips)
    where origins.origin = {{ launch_year() }} and history.year = origins.origin
),

-- The launch year's file may not be out yet.
permits as (
    select
        county_fips,
        year,
        sum(housing_units) as housing_units,
    from {{ on_launch_codes(ref('stg_county_permits'), ['year'], 'housing_units') }}
    where year >= {{ launch_year() }} - 1
    group by county_fips, year
    qualify year = max(year) over (partition by county_fips)
),

-- The Bureau's last estimate made without the latest census, carried to census day.
expected as (
    select
        county_fips,
        opening_census + 10 as census_year,
        population * pow(
            nullif(population, 0) / nullif(lag(population) over series, 0),
            census_year - 0.25 - year
        ) as population,
    from {{ ref('int_history__sources') }}
    where source = 'bureau_postcensal'
        and census_year = {{ launch_year() }} // 10 * 10
        and year between census_year - 2 and census_year
    window series as (partition by county_fips, vintage order by year)
    qualify row_number() over (partition by county_fips order by vintage desc, year desc) = 1
),

closures as (
    select
        expected.county_fips,
        ln(nullif(censuses.population, 0) / expected.population) as error,
    from expected
    inner join {{ ref('int_history__census_bases') }} as censuses
        on expected.county_fips = censuses.county_fips and expected.census_year = censuses.year
    where error is not null
),

-- The limits keep one large project, or a change of boundary, from setting a county's course.
known as (
    select
        launch.state_fips,
        county_fips,
        launch.household_population,
        launch.group_quarters,
        launch.people,
        launch.pace,
        launch.size,
        permits.year as permit_year,
        closures.error is not null as has_closure,
        if(permit_year is null, null, sqrt(least(permits.housing_units / launch.people, 0.03)))
            as permits,
        -- Past growth is weighed again beside permits, which partly repeat it.
        if(permit_year is null, null, launch.recent_growth) as recent_growth,
        if(permit_year is null, null, launch.long_growth) as long_growth,
        if(has_closure, least(greatest(closures.error, -0.1), 0.1), null) as closure,
    from launch
    left join permits using (county_fips)
    left join closures using (county_fips)
)

select
    state_fips,
    county_fips,
    household_population,
    group_quarters,
    pace,
    permit_year,
    has_closure,
    count(permit_year) over state > 0 as with_permits,
    {% for term in terms -%}
        coalesce(round(
            {{ term }} - sum(({{ term }} * people)::decimal(24, 10)) over state
            / sum(people) filter ({{ term }} is not null) over state, 8
        ), 0) as {{ term }},
    {% endfor %}
from known
window state as (partition by state_fips)
