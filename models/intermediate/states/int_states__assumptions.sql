-- Each state's assumptions from the launch: the level of its birth and death rates, and its
-- migration. Fertility keeps the launch year's level, since it drifts and does not return to a
-- mean. What was unusual in that year's deaths and migration fades by 15% a year, and an epidemic's
-- deaths by half. calibration/state_migration.py scores the rule for migration beside others.
--
-- Migrants are numbers of people and not rates, and follow one linear rule in every state. So
-- domestic migration sums to zero over the states, and immigration to the nation's.

{% set fade = 0.85 %}
{# The part of its thirty-year mean that a state's domestic migration keeps. #}
{% set lasting = 0.7 %}

with history as (
    select * from {{ ref('int_states__history') }}
    where year > {{ launch_year() }} - 30
),

-- The launch year's events over those that the averaged rates give. A hundred added to each side
-- keep chance in a very small state out of the ratio.
launch as (
    select distinct
        state_fips,
        history.year,
        history.population / history.national_population as population_share,
        coalesce(history.domestic_migration, 0) as launch_domestic_migration,
        coalesce(history.international_migration, 0) as launch_international_migration,
        {% for name, events in [('fertility', 'births'), ('mortality', 'deaths')] -%}
            if(history.has_events and {{ joins_at_launch() }}, coalesce(
                (history.{{ events }} + 100)
                / (coalesce(history.modelled_{{ events }}, base.modelled_{{ events }}) + 100), 1
            ), 1) as launch_{{ name }},
        {% endfor -%}
        if({{ is_abnormal() }}, 0.5, {{ fade }}) as mortality_fade,
    from history
    left join {{ ref('int_states__base') }} as base using (state_fips)
    where history.year = {{ launch_year() }}
),

shares as (
    select
        state_fips,
        sum(international_migration::decimal(18, 4)) / sum(national_immigration::decimal(18, 4))
            as share,
        count(*) as years,
    from (
        select * from history
        where national_immigration is not null
        qualify year > max(year) over (partition by state_fips) - {{ setting('migration_years') }}
    ) as known
    group by all
),

means as (
    select
        state_fips,
        count(domestic_migration)::integer as domestic_migration_years,
        -- Spread over ten years at least, so that a few odd years do not pass for the long run.
        coalesce(sum(domestic_migration::decimal(18, 4)), 0)::double
        / greatest(domestic_migration_years, 10) as mean_domestic_migration,
        avg(international_migration::decimal(18, 4)) as long_run_international_migration,
    from history
    group by all
),

years as (
    select
        state_fips,
        outlook.year,
        outlook.year - launch.year as ahead,
        {{ fade }} ^ ahead as launch_weight,
        launch.launch_fertility as fertility_level,
        1 + (launch.launch_mortality - 1) * launch.mortality_fade ^ ahead as mortality_level,
        outlook.net_immigration as national_immigration,
        coalesce(shares.share, launch.population_share) as immigration_share,
        coalesce(shares.years, 0)::integer as immigration_share_years,
        launch.launch_international_migration,
        launch.launch_domestic_migration,
        means.* exclude (state_fips),
        {{ lasting }} * means.mean_domestic_migration as long_run_domestic_migration,
        {% for flow in ['domestic', 'international'] -%}
            launch_weight * launch.launch_{{ flow }}_migration
            + (1 - launch_weight) * long_run_{{ flow }}_migration as own_{{ flow }},
        {% endfor %}
    from launch
    inner join means using (state_fips)
    left join shares using (state_fips)
    inner join {{ ref('int_outlook__rates') }} as outlook on outlook.sex = 'female'
)

select
    * exclude (ahead, own_domestic, own_international) replace (
        round(fertility_level, 8) as fertility_level,
        round(mortality_level, 8) as mortality_level
    ),
    if(
        ahead > 0 and {{ by_components() }},
        round(coalesce(immigration_share * national_immigration, own_international)),
        null
    )::integer as international_migration,
    if(ahead > 0 and {{ by_components() }}, round(own_domestic), null)::integer
        as domestic_migration,
from years
