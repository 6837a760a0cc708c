models:
  - name: forecast_candidates
    description: >-
      One row per county, forecast model and projected year: what each model would give, before any
      adjustment. Filter on `model` before summing.
    config:
      meta:
        key: [county_fips, model, year]
    columns:
      - &county_fips {name: county_fips, data_type: varchar, description: "{{ doc('county_fips') }}"}
      - &county_name {name: county_name, data_type: varchar, description: "{{ doc('county_name') }}"}
      - &model
        name: model
        data_type: varchar
        description: >-
          `linear_short`, `linear_long`, `exponential_short`, `exponential_long`, `share_of_growth`,
          `constant_share`, `holt`, `damped`, `arima` or `combined`.
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - name: household_population
        data_type: integer
        description: The model's forecast of people in households.
      - name: population
        data_type: integer
        description: The forecast with the launch year's group quarters added.

  - name: forecast_errors
    description: >-
      One row per county and forecast model: its error over the county's recent years, and whether
      the projection uses it.
    config:
      meta:
        key: [county_fips, model]
    columns:
      - *county_fips
      - *county_name
      - *model
      - name: mape
        data_type: double
        description: >-
          Mean absolute percentage error of the household population, forecast from 3, 6 and 9 years
          before the launch up to the launch. Null where the history is too short.
      - name: is_chosen
        data_type: boolean
        description: >-
          True of the one model that the county's projection uses. Under the components rule, which
          has a path of its own, it is true of `combined` unless the county's model is fixed.
