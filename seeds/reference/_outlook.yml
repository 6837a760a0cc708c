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
      One row per vintage and year ending July 1: the nation's people, and its events per 1,000,
      from the Census Bureau's postcensal estimates. `closure_rate` is a tenth of the error that the
      next census found.
    config:
      column_types:
        vintage: integer
        year: integer
        millions: double
        birth_rate: double
        death_rate: double
        immigration_rate: double
        closure_rate: double

  - name: model_cohorts
    description: >-
      One row per fit and fifth year of birth: the cohort's relative size before deaths, from the
      ages of the year `fitted_through`. It gives ages to a state that has totals alone. The ages of
      2024 are the nation's, and the earlier ones are those of eleven states together.
    config:
      column_types: {fitted_through: integer, born: integer, size: double}
