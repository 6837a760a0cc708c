-- In words, the past growth behind each county's trend, and why the state lowers or raises it.

with history as (
    select
        county_fips,
        year,
        greatest(household_population, 1) as people,
    from {{ ref('int_forecast__history') }}
    where year <= {{ launch_year() }}
),

forecast as (
    select * from {{ ref('int_forecast__totals') }}
),

-- The trend's own growth in its first and last years.
paths as (
    select
        county_fips,
        model,
        year,
        greatest(forecast.trend_population - forecast.group_quarters, 1) as households,
        households / coalesce(lag(households) over county, launch.people) - 1 as growth,
    from forecast
    inner join (
        select * exclude (year) from history
        where year = {{ launch_year() }}
    ) as launch using (county_fips)
    window county as (partition by county_fips order by year)
),

trends as (
    select
        county_fips,
        any_value(model) as model,
        arg_min(growth, year) as first_growth,
        arg_max(growth, year) as last_growth,
    from paths
    group by all
),

-- The components rule looks back over its own two periods. For other models, ten years and all.
periods as (
    select
        county_fips,
        unnest(if(trends.model = 'components', [terms.recent_years, terms.long_years], [10, 999]))
            as years_back,
    from trends
    left join {{ ref('int_forecast__terms') }} as terms using (county_fips)
),

past_growth as (
    select
        county_fips,
        min(history.year) as since,
        pow(
            arg_max(history.people, history.year) / arg_min(history.people, history.year),
            1 / (max(history.year) - since)
        ) - 1 as growth,
    from periods
    inner join history using (county_fips)
    where history.year >= {{ launch_year() }} - periods.years_back
    group by county_fips, periods.years_back
    having count(*) > 1
),

past as (
    select
        county_fips,
        string_agg(
            format('{:+.1f}% a year since {}', 100 * growth, since), ' and ' order by since desc
        ) as words,
    from (select distinct * from past_growth) as different
    group by all
),

-- Only what moves the trend by a twentieth of a point a year is named.
influences as (
    select
        county_fips,
        [
            (size_rate, 'its size against ' || if(size > 0, 'smaller', 'larger') || ' counties'),
            (permits_rate, if(permits > 0, 'many', 'few') || ' building permits'),
            (closure_rate, 'a census ' || if(closure > 0, 'above', 'below') || ' its estimates'),
            (immigration_rate, if(immigration > 0, 'high', 'low') || ' reliance on immigration')
        ] as terms,
        list_transform(list_filter(terms, lambda term: term[1] > 5e-4), lambda term: term[2])
            as raising,
        list_transform(list_filter(terms, lambda term: term[1] < -5e-4), lambda term: term[2])
            as lowering,
    from {{ ref('int_forecast__terms') }}
),

controls as (
    select
        county_fips,
        year,
        100 * (
            sum(population - group_quarters) over state_year
            / nullif(sum(trend_population - group_quarters) over state_year, 0) - 1
        ) as change,
    from forecast
    where model = 'components'
    window state_year as (partition by state_fips, year)
)

select
    county_fips as area_fips,
    null::integer as year,
    'trend' as step,
    concat(
        'Its household population changed by ' || past.words || '. ',
        if(
            trends.model = 'components',
            'Recent growth fades, so the trend',
            'The forecast, by the model "' || replace(trends.model, '_', ' ') || '",'
        ),
        format(
            ' runs from {:+.1f}% in {} to {:+.1f}% in {}.',
            100 * trends.first_growth, {{ launch_year() }} + 1,
            100 * trends.last_growth, {{ horizon_year() }}
        ),
        ' It is raised for ' || {{ in_words('influences.raising') }} || '.',
        ' It is lowered for ' || {{ in_words('influences.lowering') }} || '.'
    ) as reason,
from trends
left join past using (county_fips)
left join (
    select * from influences
    semi join controls using (county_fips)
) as influences using (county_fips)

union all

select
    county_fips as area_fips,
    year::integer as year,
    'state_control' as step,
    format(
        'By its births, deaths and migration, the state is projected to have {} people than its '
        || 'counties'' trends add up to, so each county is {} by {}.',
        if(change < 0, 'fewer', 'more'), if(change < 0, 'lowered', 'raised'),
        if(abs(change) < 0.05, 'under 0.1%', format('{:.1f}%', abs(change)))
    ) as reason,
from controls
where change != 0
