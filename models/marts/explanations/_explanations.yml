models:
  - name: explanations
    description: >-
      One row per county or whole town, year and step. An area's steps in a year sum to its
      population, which for a town is that of the standard series. A step of nobody has no row.
    config:
      meta:
        key: [area_fips, year, step_order]
        sorted: true
    columns:
      - name: area_type
        data_type: varchar
        description: "`county` or `municipality`. Choose one before summing over areas."
      - name: area_fips
        data_type: varchar
        description: A county's 5-digit code or a town's 7-digit code.
      - name: area_name
        data_type: varchar
        description: The county's or the town's name.
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: kind
        data_type: varchar
        description: "`estimate` or `projection`."
      - name: base_year
        data_type: integer
        description: >-
          The year of the first step: a census, or the launch. Null for a total taken as given.
      - name: step_order
        data_type: integer
        description: The order in which to read the steps.
      - name: step
        data_type: varchar
        description: A short code for the step.
      - name: step_name
        data_type: varchar
        description: The step in words.
      - name: weight
        data_type: double
        description: For one of several methods, its weight, which `people` already allows for.
      - name: people
        data_type: integer
        description: The people that the step starts with, adds or takes away, since the base year.

  - name: explanation_reasons
    description: >-
      One row per area, step and year: in sentences, the rates or assumptions behind a step.
    config:
      meta:
        key: [area_fips, step, year]
    columns:
      - name: area_fips
        data_type: varchar
        description: A state's 2-digit code, a county's 5-digit code or a town's 7-digit code.
      - name: year
        data_type: integer
        description: The year that the reason is for. Null if it is for every projected year.
      - name: step
        data_type: varchar
        description: >-
          A step of `explanations`, a component of a state's change, or `bureau_figure`, which sets
          a town's estimate beside the Census Bureau's.
      - name: reason
        data_type: varchar
        description: The reason in whole sentences.
