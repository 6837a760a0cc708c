-- Each state mart against its county mart, in the projected years and any other that it has.

{% set pairs = [
    ('state_population', 'county_population', 'year', 'population'),
    ('state_population', 'county_population', 'year', 'household_population'),
    ('state_population', 'county_population', 'year', 'group_quarters_population'),
    ('state_population_by_age_sex', 'population_by_age_sex', 'year, sex, age', 'population'),
    ('state_components_of_change', 'components_of_change', 'year', 'births'),
    ('state_components_of_change', 'components_of_change', 'year', 'deaths'),
    ('state_components_of_change', 'components_of_change', 'year', 'net_migration'),
] %}

{% for state_mart, county_mart, keys, measure in pairs %}
    select
        '{{ state_mart }}.{{ measure }}' as measure,
        state_fips,
        year,
    from (
        select state_fips, {{ keys }}, sum({{ measure }}) as total,
        from {{ ref(state_mart) }}
        group by all
    ) as states
    full join (
        select left(county_fips, 2) as state_fips, {{ keys }}, sum({{ measure }}) as total,
        from {{ ref(county_mart) }}
        group by all
    ) as counties using (state_fips, {{ keys }})
    where (year > {{ launch_year() }} or states.total is not null)
        and states.total is distinct from counties.total
        and (
            '{{ county_mart }}' != 'components_of_change'
            or state_fips in (select state_fips from {{ ref('int_detail__coverage') }})
        )
    {% if not loop.last %}union all{% endif %}
{% endfor %}
