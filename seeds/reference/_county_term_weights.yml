seeds:
  - name: county_term_weights
    description: >-
      One row per fit of the components rule's county terms, on the years up to `fitted_through`,
      for states with permits and without. Written by calibration/component_constants.py.
    config:
      column_types:
        fitted_through: integer
        with_permits: boolean
        permits: double
        recent_growth: double
        long_growth: double
        closure: double
        size: double
