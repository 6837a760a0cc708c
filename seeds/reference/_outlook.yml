# calibration/outlook.py fits the first, and calibration/nation.py the others.

seeds:
  - name: outlook_knots
    description: >-
      One row per built-in outlook, component, calendar year and age at which its line bends. The
      value is a ratio to the first year's rate, or for immigration net people a year. An outlook
      serves the launches from `fitted_through` to the next one's.
    config:
      column_types:
        fitted_through: integer
        name: varchar
        component: varchar
        year: integer
        age: integer
        value: double

  - name: national_rates
    description: >-
      One row per year ending July 1: the nation's people, and its events per 1,000 of them, from
      the Census Bureau's postcensal estimates. `closure_rate` is a tenth of the error that the
      next census found.
    config:
      column_types:
        year: integer
        millions: double
        birth_rate: double
        death_rate: double
        immigration_rate: double
        closure_rate: double

  - name: model_cohorts
    description: >-
      One row per fifth year of birth: the cohort's relative size before deaths, fitted to the
      nation's ages in 2024. It gives ages to a state that has totals alone.
    config:
      column_types: {born: integer, size: double}
