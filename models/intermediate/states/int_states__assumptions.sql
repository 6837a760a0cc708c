-- Each state's course from the launch: the level of its birth and death rates, and its migration.
-- Whatever was unusual at the launch fades by 15% a year, and an epidemic's deaths by half.
--
-- Migrants are numbers of people and not rates, and follow one linear rule in every state. So
-- domestic migration sums to zero over the states, and immigration to the nation's.

{% set fade = 0.85 %}
{# The part of its twenty-year mean that a state's domestic migration keeps. #}
{% set lasting = 0.7 %}

with history as (
    select
        *,
        {{ launch_year() }} - year as years_ago,
    from {{ ref('int_states__history') }}
    where year > {{ launch_year() }} - 20
),

-- A hundred events added to each side keep chance in a very small state out of the join.
launch as (
    select distinct
        state_fips,
        history.year,
        history.population / history.national_population as population_share,
        {% for name, events in [('fertility', 'births'), ('mortality', 'deaths')] -%}
            if(history.has_events and {{ joins_at_launch() }}, coalesce(
                (history.{{ events }} + 100)
                / (coalesce(history.modelled_{{ events }}, base.modelled_{{ events }}) + 100), 1
            ), 1) as {{ name }}_join,
        {% endfor -%}
        if({{ is_abnormal() }}, 0.5, {{ fade }}) as mortality_fade,
    from history
    left join {{ ref('int_states__base') }} as base using (state_fips)
    where history.years_ago = 0
),

shares as (
    select
        state_fips,
        sum(international_migration::decimal(18, 4)) / sum(national_immigration::decimal(18, 4))
            as share,
    from (
        select * from history
        where national_immigration is not null
        qualify year > max(year) over (partition by state_fips) - {{ setting('migration_years') }}
    ) as known
    group by all
),

migration as (
    select
        state_fips,
        {% for flow in ['domestic', 'international'] -%}
            coalesce(avg({{ flow }}_migration::decimal(18, 4)) filter (years_ago < 2), 0)
                as recent_{{ flow }},
        {% endfor -%}
        -- Spread over ten years at least, so that a few odd years do not pass for the long run.
        {{ lasting }} * coalesce(sum(domestic_migration::decimal(18, 4)), 0)::double
        / greatest(count(domestic_migration), 10) as long_domestic,
        avg(international_migration::decimal(18, 4)) as long_international,
    from history
    group by all
),

years as (
    select
        state_fips,
        outlook.year,
        outlook.year - launch.year as ahead,
        {{ fade }} ^ ahead as remaining,
        coalesce(shares.share, launch.population_share) as immigration_share,
        1 + (launch.fertility_join - 1) * remaining as fertility_level,
        1 + (launch.mortality_join - 1) * launch.mortality_fade ^ ahead as mortality_level,
        coalesce(
            immigration_share * outlook.net_immigration,
            long_international + (recent_international - long_international) * remaining
        ) as international,
        long_domestic + (recent_domestic - long_domestic) * remaining as domestic,
    from launch
    inner join migration using (state_fips)
    left join shares using (state_fips)
    inner join {{ ref('int_outlook__rates') }} as outlook on outlook.sex = 'female'
)

select
    state_fips,
    year,
    round(fertility_level, 8) as fertility_level,
    round(mortality_level, 8) as mortality_level,
    immigration_share,
    if(ahead > 0 and {{ by_components() }}, round(international), null)::integer
        as international_migration,
    if(ahead > 0 and {{ by_components() }}, round(domestic), null)::integer as domestic_migration,
from years
