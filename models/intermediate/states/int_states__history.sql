-- Each state's past change, by component.
--
-- Domestic migration is what is left of the change after births, deaths and immigration. So it
-- takes in what the censuses found the estimates to have missed. The nation's own error is taken
-- out, so that the states sum to zero, and so is any step between two sources of totals.
--
-- A component with no record follows the nation's rate, times the state's ratio to that rate in the
-- nearest year that has a record.

{% set components = [
    ('births', 'birth_rate'), ('deaths', 'death_rate'), ('international', 'immigration_rate')
] %}

-- Each vintage revises the years since the census, so the one of the launch's time is taken.
with vintages as (
    select * from {{ ref('national_rates') }}
    qualify row_number() over (
            partition by year order by abs(vintage - {{ launch_year() }}), vintage
        ) = 1
),

nation as (
    select * from vintages
    qualify year <= greatest({{ launch_year() }}, min(year) over ())
),

county_years as (
    select
        series.state_fips,
        county_fips,
        year,
        series.population,
        series.population - lag(series.population) over (partition by county_fips order by year)
        - coalesce(sources.step, 0) as change,
    from {{ ref('int_history__series') }} as series
    left join {{ ref('int_history__source_changes') }} as sources using (county_fips, year)
),

from_counties as (
    select
        county_years.state_fips,
        year,
        count(*) = max(count(*)) over (partition by county_years.state_fips) as is_whole,
        sum(county_years.population) as population,
        sum(county_years.change) as change,
        {% for name, source in [
            ('births', 'events.births'),
            ('deaths', 'events.deaths'),
            ('international', 'bureau.international_migration')
        ] -%}
            if(count({{ source }}) = count(*), sum({{ source }}::decimal(18, 4)), null)::double
                as {{ name }},
        {% endfor %}
    from county_years
    left join {{ ref('int_rates__recorded_events') }} as events using (county_fips, year)
    left join {{ ref('int_history__components') }} as bureau using (county_fips, year)
    where county_years.change is not null
    group by county_years.state_fips, year
),

-- A state whose counties were redrawn has a longer past than they have.
from_any_codes as (
    select
        state_fips,
        year,
        sum(population) as population,
        sum(births) as births,
        sum(deaths) as deaths,
        sum(international_migration) as international,
        sum(domestic_migration) as domestic,
    from {{ ref('stg_bureau_estimates') }}
    where year > census_basis and state_fips in (select state_fips from county_years)
    group by state_fips, year, vintage
    having count(births + deaths + international_migration + domestic_migration) = count(*)
    qualify vintage = max(vintage) over (partition by state_fips, year)
),

-- The launch year is there even for a state with no past.
years as (
    select * exclude (is_whole, precedence)
    from (
        select
            *,
            if(is_whole, 1, 3) as precedence,
        from from_counties
        union all by name
        select
            *,
            2 as precedence,
        from from_any_codes
        union all by name
        select
            state_fips,
            year,
            sum(population) as population,
            4 as precedence,
        from county_years
        where year = {{ launch_year() }}
        group by all
    ) as sources
    qualify precedence = min(precedence) over (partition by state_fips, year)
),

-- What the launch year's people would have at the projection's rates, in states with ages.
at_july as (
    {{ expected_events('state_fips', launch_year() ~ ' - 1') }}
),

modelled as (
    select
        state_fips,
        max(year) as year,
        round(avg(births), 4) as modelled_births,
        round(avg(deaths), 4) as modelled_deaths,
        null::double as modelled_international,
    from at_july
    group by all
),

-- Immigration swings, so a year that the nation's series lacks takes its mean and not its last.
beside_nation as (
    select
        years.*,
        modelled.* exclude (state_fips, year),
        years.population / 1000 as thousands,
        nearest.birth_rate,
        nearest.death_rate,
        nearest.millions * 1e6 as national_population,
        same.immigration_rate * same.millions * 1000 as national_immigration,
        coalesce(same.immigration_rate, (select avg(immigration_rate) from nation))
            as immigration_rate,
        if(ceil(years.year / 10) * 10 <= {{ launch_year() }}, coalesce(same.closure_rate, 0), 0)
            as closure_rate,
    from years
    left join modelled using (state_fips, year)
    left join nation as same on years.year = same.year
    inner join nation as nearest
        on nearest.year = (
                select arg_min(nation.year, abs(nation.year - years.year)) from nation
            )
),

ratios as (
    select
        *,
        {% for name, rate in components -%}
            coalesce({{ name }}, modelled_{{ name }}) / nullif(thousands * {{ rate }}, 0)
                as {{ name }}_ratio,
        {% endfor %}
    from beside_nation
),

filled as (
    select
        * replace (
            {% for name, rate in components -%}
                coalesce({{ name }}, thousands * {{ rate }} * coalesce(
                    last_value({{ name }}_ratio ignore nulls) over earlier,
                    last_value({{ name }}_ratio ignore nulls) over later,
                    1
                )) as {{ name }}{{ ',' if not loop.last else '' }}
            {% endfor %}
        ),
        births + deaths is not null as has_events,
        international is not null as has_international,
    from ratios
    window
        earlier as (partition by state_fips order by year),
        later as (partition by state_fips order by year desc)
)

select
    state_fips,
    year,
    population::bigint as population,
    round(births, 4) as births,
    round(deaths, 4) as deaths,
    round(international, 4) as international_migration,
    round(coalesce(
        domestic, change - births + deaths - international - thousands * closure_rate
    ), 4) as domestic_migration,
    has_events,
    has_international,
    modelled_births,
    modelled_deaths,
    national_population,
    national_immigration,
from filled
