-- In words, the assumption behind each state's projected births, deaths and migration.

{% set measures = ['total_fertility_rate', 'life_expectancy_female', 'life_expectancy_male'] %}

with rates as (
    select
        state_fips,
        min(year) as first_year,
        max(year) as last_year,
        {% for rate in measures -%}
            arg_min({{ rate }}, year) as first_{{ rate }},
            arg_max({{ rate }}, year) as last_{{ rate }},
        {% endfor %}
    from {{ ref('py_vital_rates') }}
    where county_fips is null and year > {{ launch_year() }}
    group by all
),

migration as (
    select
        state_fips,
        any_value(immigration_share) as immigration_share,
        any_value(immigration_share_years) as share_years,
        arg_min(national_immigration, year)::bigint as first_national,
        arg_max(national_immigration, year)::bigint as last_national,
        any_value(launch_international_migration)::bigint as launch_international,
        any_value(long_run_international_migration)::bigint as lasting_international,
        any_value(launch_domestic_migration)::bigint as launch_domestic,
        any_value(long_run_domestic_migration)::bigint as lasting_domestic,
        any_value(mean_domestic_migration)::bigint as mean_domestic,
        any_value(domestic_migration_years) as domestic_years,
    from {{ ref('int_states__assumptions') }}
    where domestic_migration is not null
    group by all
),

stated as (
    select
        state_fips,
        list(distinct case component
            when 'fertility' then 'births'
            when 'mortality' then 'deaths'
            when 'international_migration' then component
            else 'domestic_migration'
        end) as steps,
    from {{ ref('int_projections__assumptions') }}
    where obstacle is null
    group by all
),

reasons as (
    select
        state_fips,
        'births' as step,
        format(
            'Fertility is {:.2f} births per woman in {} and {:.2f} in {}. It starts from the '
            || 'state''s own rates, and {}.',
            first_total_fertility_rate, first_year, last_total_fertility_rate, last_year,
            if({{ follows_outlook() }}, 'follows the national outlook', 'has no trend')
        ) as reason,
    from rates

    union all

    select
        state_fips,
        'deaths' as step,
        format(
            'From {} to {}, life expectancy goes from {:.1f} to {:.1f} for women and from {:.1f} '
            || 'to {:.1f} for men{}.',
            first_year, last_year, first_life_expectancy_female, last_life_expectancy_female,
            first_life_expectancy_male, last_life_expectancy_male,
            if({{ follows_outlook() }}, ', with the national outlook', '')
        ) as reason,
    from rates

    union all

    select
        state_fips,
        'international_migration' as step,
        coalesce(
            format(
                'The state takes {:.2f}% of the nation''s net immigration, {}. The nation''s is '
                || '{:,} in {} and {:,} in {}.',
                100 * immigration_share,
                if(share_years > 0, 'as in the last ' || share_years || ' years', 'by its size'),
                first_national, {{ launch_year() }} + 1, last_national, {{ horizon_year() }}
            ),
            format(
                'Net arrivals start from {:,} a year, and move toward their past mean of {:,}.',
                launch_international, lasting_international
            )
        ) as reason,
    from migration

    union all

    select
        state_fips,
        'domestic_migration' as step,
        if(
            domestic_years = 0,
            'The inputs give no past moves between states, so none are assumed.',
            format(
                'Net moves from other states start from {:,} a year, and go toward {:,}. Their '
                || 'mean over {} years was {:,}.',
                launch_domestic, lasting_domestic, greatest(domestic_years, 10), mean_domestic
            )
        ) as reason,
    from migration
)

select
    state_fips as area_fips,
    null::integer as year,
    reasons.step,
    reasons.reason
    || if(list_contains(stated.steps, reasons.step), ' Adjustments change it.', '') as reason,
from reasons
left join stated using (state_fips)
where reasons.reason is not null
