-- The national outlook for each year ending July 1, which is the mean of two calendar years.
-- Each component comes from the user's table, else from the built-in outlook of the launch's time.
-- Rates are lines in logs between the years and ages given, and ratios to the launch year's.

with sexes as (
    select unnest(['female', 'male']) as sex
),

given as (
    select
        'fertility' as component,
        vintage,
        year,
        sexes.sex,
        age,
        births_per_woman as value,
    from {{ ref('stg_outlook_fertility') }}
    cross join sexes
    union all
    -- The launch's own mortality leaves the abnormal years out, so its trend must too.
    select
        'mortality' as component,
        vintage,
        year,
        sex,
        age,
        death_probability as value,
    from {{ ref('stg_outlook_mortality') }}
    where not {{ is_abnormal() }}
    union all
    select
        'immigration' as component,
        vintage,
        year,
        sexes.sex,
        null as age,
        sum(net_migrants::decimal(18, 4))::double as value,
    from {{ ref('stg_outlook_migration') }}
    cross join sexes
    group by all
),

offered as (
    select
        * exclude (vintage),
        concat_ws('-', 'given', vintage) as name,
    from given
    union all by name
    select * exclude (fitted_through)
    from ({{ constants_at_launch('outlook_knots') }}) as built_in
    cross join sexes
    anti join given using (component)
),

-- The floor keeps a rate that was rounded to zero from making a wild ratio.
knots as (
    select
        * replace (
            coalesce(age, 0) as age,
            if(component = 'immigration', value, ln(greatest(value, 1e-5))) as value
        ),
    from offered
    where {{ follows_outlook() }}
),

known_years as (
    select distinct
        knots.component,
        knots.sex,
        knots.year,
        ages.age,
    from knots
    cross join range(101) as ages (age)
),

by_age as (
    {{ interpolated('known_years', 'knots', ['component', 'sex', 'year'], 'age') }}
),

all_years as (
    select
        components.component,
        sexes.sex,
        ages.age,
        years.year,
    from unnest(['fertility', 'mortality', 'immigration']) as components (component)
    cross join sexes
    cross join range(101) as ages (age)
    inner join range(1900, 2400) as years (year)
        on years.year between {{ launch_year() }} - 1 and {{ horizon_year() }}
),

to_july as (
    select * replace ((value + lag(value) over years) / 2 as value),
    from ({{ interpolated('all_years', 'by_age', ['component', 'sex', 'age'], 'year') }})
    window years as (partition by component, sex, age order by year)
    qualify year >= {{ launch_year() }}
),

ratios as (
    select
        *,
        coalesce(exp(value - first(value) over years), 1) as ratio,
    from to_july
    where component != 'immigration'
    window years as (partition by component, sex, age order by year)
)

select
    year::integer as year,
    sex,
    {% for component in ['fertility', 'mortality'] -%}
        list(ratio order by age) filter (component = '{{ component }}') as {{ component }}_ratios,
    {% endfor -%}
    (
        select any_value(to_july.value) from to_july
        where to_july.component = 'immigration' and to_july.year = ratios.year
    ) as net_immigration,
    {% for component in ['fertility', 'mortality', 'immigration'] -%}
        (
            select min(name) from knots
            where component = '{{ component }}'
        ) as {{ component }}_source,
    {% endfor %}
from ratios
group by year, sex
