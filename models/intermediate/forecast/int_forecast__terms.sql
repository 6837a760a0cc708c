-- What is known at the launch of each county's prospects, and the yearly growth that the components
-- rule gives it for each. calibration/component_constants.py fits the weights.
--
-- All terms but the two growth rates are differences from the state's mean, so a county that lacks
-- one is treated as the state's average.

{% set relative_terms = ['size', 'permits', 'closure', 'immigration'] %}

with launch as (
    select
        origins.state_fips,
        county_fips,
        origins.household_population,
        history.group_quarters,
        greatest(origins.household_population, 1) as people,
        combined.recent_growth,
        least(origins.base_years, 2) as recent_years,
        combined.long_growth,
        least(origins.base_years, 30) as long_years,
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

immigrants as (
    select
        county_fips,
        avg(international_migration) as yearly,
    from {{ ref('int_history__components') }}
    where year > {{ launch_year() }} - 5 and international_migration is not null
    group by county_fips
),

-- The limits keep one large project, or a change of boundary, from setting a county's course.
known as (
    select
        launch.*,
        permits.year as permit_year,
        permits.housing_units as permitted_homes,
        closures.error as error_of_closure,
        immigrants.yearly as yearly_immigrants,
        ln(least(greatest(launch.people, 10000), 500000) / 25000) as log_size,
        log_size as size,
        if(permit_year is null, null, sqrt(least(permitted_homes / launch.people, 0.03)))
            as permits,
        if(error_of_closure is null, null, least(greatest(error_of_closure, -0.1), 0.1)) as closure,
        if(yearly_immigrants is null, null, least(greatest(yearly_immigrants / people, 0), 0.01))
            as immigration,
    from launch
    left join permits using (county_fips)
    left join closures using (county_fips)
    left join immigrants using (county_fips)
),

terms as (
    select
        * exclude (people, {{ relative_terms | join(', ') }}),
        count(permit_year) over state > 0 as with_permits,
        {% for term in relative_terms -%}
            coalesce(round(
                {{ term }} - sum(({{ term }} * people)::decimal(24, 10)) over state
                / sum(people) filter ({{ term }} is not null) over state, 8
            ), 0) as {{ term }},
        {% endfor %}
    from known
    window state as (partition by state_fips)
)

select
    terms.*,
    weights.long_growth * terms.long_growth as long_rate,
    (weights.recent_growth + weights.recent_by_size * terms.log_size) * terms.recent_growth
        as recent_rate,
    {% for term in relative_terms -%}
        weights.{{ term }} * terms.{{ term }} as {{ term }}_rate,
    {% endfor %}
from terms
inner join ({{ constants_at_launch('county_term_weights') }}) as weights using (with_permits)
