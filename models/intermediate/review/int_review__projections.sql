-- What a reviewer would query in a projection. The limits leave a state a few dozen flags, and
-- docs/methods/review.md lists them.

with county_years as (
    select
        county_fips,
        year,
        population,
    from {{ ref('int_county_estimates__totals') }}
    union all by name
    select
        county_fips,
        year,
        population,
    from {{ ref('int_projections__totals') }}
),

years as (
    select
        county_fips as area_fips,
        year,
        population,
    from county_years
    union all by name
    select
        left(county_fips, 2) as area_fips,
        year,
        sum(population) as population,
    from county_years
    group by all
    {% if has_towns() -%}
        union all by name
        select
            town_fips as area_fips,
            year,
            sum(population) as population,
        from {{ ref('int_municipal__wholes') }}
        where series = 'standard'
        group by all
        union all by name
        select
            members.town_fips as area_fips,
            parts.year,
            sum(round(members.share * parts.population)) as population,
        from {{ ref('int_municipal__members') }} as members
        inner join {{ ref('int_municipal_projections__paths') }} as parts
            using (place_fips, county_fips)
        where parts.year > {{ launch_year() }}
        group by all
    {%- endif %}
),

changes as (
    select
        area_fips,
        year,
        population::bigint as people,
        year - {{ launch_year() }} as ahead,
        people - lag(people) over (partition by area_fips order by year) as change,
    from years
),

areas as (
    select
        area_fips,
        length(area_fips) = 7 as is_town,
        max(year) as horizon_year,
        max(people) filter (ahead = 0) as at_launch,
        arg_max(people, year) as at_horizon,
        100 * (at_launch / nullif(max(people) filter (ahead = -10), 0) - 1) as past_growth,
        100 * (max(people) filter (ahead = 10) / nullif(at_launch, 0) - 1) as next_growth,
        max(change) filter (ahead = 1) as first_change,
        min(change) filter (ahead between -3 and 0) as least_change,
        max(change) filter (ahead between -3 and 0) as most_change,
        count(change) filter (ahead between -3 and 0) as changes_known,
        greatest(first_change - most_change, least_change - first_change) as step,
    from changes
    group by area_fips
),

flags as (
    select
        county_fips as area_fips,
        year,
        'migration_unprecedented' as flag,
        rate as value,
        format(
            'Net migration is projected at {} per 1,000 a year in the five years to {}. '
            || 'In any five since {} it has been from {} to {}.',
            rate, year, first_year, lowest, highest
        ) as reason,
    from {{ ref('int_projections__unprecedented_migration') }}

    union all

    select
        area_fips,
        {{ launch_year() }} + 10 as year,
        'trend_reversed' as flag,
        next_growth as value,
        format(
            'The population changed by {:+.1f}% in the last ten years, and is projected to '
            || 'change by {:+.1f}% in the next ten.', past_growth, next_growth
        ) as reason,
    from areas
    where not is_town and past_growth * next_growth < 0
        and least(abs(past_growth), abs(next_growth)) >= 2

    union all

    select
        area_fips,
        horizon_year as year,
        if(at_horizon > at_launch, 'town_doubles', 'town_halves') as flag,
        100 * (at_horizon / nullif(at_launch, 0) - 1) as value,
        format('The town is projected to go from {:,} people to {:,}.', at_launch, at_horizon)
            as reason,
    from areas
    where is_town and abs(at_horizon - at_launch) >= 500
        and greatest(at_launch, at_horizon) >= 2 * least(at_launch, at_horizon)

    union all

    select
        area_fips,
        {{ launch_year() }} + 1 as year,
        'step_at_launch' as flag,
        100 * first_change / nullif(at_launch, 0) as value,
        format(
            'The first projected year changes the population by {:,}. Each of the last {} years '
            || 'changed it by {:,} to {:,}.',
            first_change, changes_known, least_change, most_change
        ) as reason,
    from areas
    -- A state's total is far steadier than a county's, and a county's than a town's.
    where changes_known >= 2 and step >= 100
        and 100 * step / nullif(at_launch, 0)
        > case length(area_fips) when 2 then 0.3 when 5 then 0.5 else 1 end
)

select
    left(area_fips, 2) as state_fips,
    if(length(area_fips) = 5, area_fips, {{ 'towns.county_fips' if has_towns() else 'null' }})
        as county_fips,
    if(length(area_fips) = 7, area_fips, null) as place_fips,
    year::integer as year,
    flag,
    value::double as value,
    reason,
from flags
{% if has_towns() -%}
    left join (
        select
            town_fips as area_fips,
            first(county_fips order by year desc, population desc, county_fips asc) as county_fips,
        from {{ ref('int_municipal__wholes') }}
        group by all
    ) as towns using (area_fips)
{%- endif %}
