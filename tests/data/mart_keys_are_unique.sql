-- No two rows of a mart have the same values in the columns of its `meta.key`. dbt must know what a
-- test reads before it has read any model's description, so the marts are named here. The largest
-- are held to their keys more cheaply by detail_marts_are_full_grids.

{% set marts = [
    'area_pieces',
    'area_population',
    'area_population_by_age_sex',
    'census_race_recoded',
    'cohort_change_ratios',
    'components_of_change',
    'county_dimension',
    'county_estimates',
    'county_households',
    'county_indicators',
    'county_population',
    'district_enrollment',
    'enrollment_projections',
    'explanation_reasons',
    'explanations',
    'fallback_catalogue',
    'fertility_rates_by_age',
    'forecast_candidates',
    'forecast_errors',
    'held_population',
    'migration_rates_by_age',
    'mortality_rates_by_age',
    'municipal_estimates',
    'municipal_methods',
    'municipal_projections',
    'municipality_estimates',
    'municipality_population_by_age_sex',
    'municipality_projections',
    'population_by_region',
    'regression_coefficients',
    'review_flags',
    'scenario_comparison',
    'scenario_population',
    'scenario_population_by_age_sex',
    'state_components_of_change',
    'state_indicators',
    'state_population',
    'state_population_by_age_sex',
    'state_vital_rates',
    'vital_rates',
] %}

select
    null::varchar as mart,
    null::varchar as repeated_key,
where false
{% for mart in marts %}
    {% set mart_config = graph.nodes['model.censal.' ~ mart].config if execute else {} %}
    {% set key = mart_config.meta.key | join(', ') if execute else 'year' %}
    {% if not execute or has(mart_config.tags) %}
        union all
        select
            '{{ mart }}' as mart,
            concat_ws(', ', {{ key }}) as repeated_key,
        from {{ ref(mart) }}
        group by {{ key }}
        having count(*) > 1
    {% endif %}
{% endfor %}
