name: censal
profile: censal
require-dbt-version: ">=1.11.0"

model-paths: [models, python_models]
test-paths: [tests/data]

flags:
  send_anonymous_usage_stats: false

seeds:
  censal:
    +schema: inputs
    reference:
      +schema: reference

# `censal build` sets these variables, to use the quicker forms in macros/materializations.sql.
models:
  censal:
    +materialized: "{{ env_var('CENSAL_TABLES', 'table') }}"
    +schema: intermediate
    staging:
      +materialized: "{{ env_var('CENSAL_VIEWS', 'view') }}"
      +schema: staging
    intermediate:
      municipal:
        +tags: towns
      municipal_projections:
        +tags: towns
      town_ages:
        +tags: town_ages
      areas:
        +tags: areas
      enrollment:
        +tags: enrollment
    town_ages:
      +tags: town_ages
    marts:
      +schema: marts
      +contract:
        enforced: true
      projections:
        population_by_age_sex: &large
          +materialized: "{{ env_var('CENSAL_LARGE_MARTS', 'table') }}"
        population_by_race_age_sex: *large
        population_by_origin_age_sex: *large
      municipal:
        +tags: towns
      municipal_projections:
        +tags: towns
      town_ages:
        +tags: town_ages
      areas:
        +tags: areas
      enrollment:
        +tags: enrollment

data_tests:
  censal:
    municipal:
      +tags: towns
    municipal_projections:
      +tags: towns
    town_ages:
      +tags: town_ages
    areas:
      +tags: areas
    enrollment:
      +tags: enrollment
