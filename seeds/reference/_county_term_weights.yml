seeds:
  - name: county_term_weights
    description: >-
      One row per fit of the components rule's weights, on the years up to `fitted_through`,
      for states with permits and without. Written by calibration/component_constants.py.
    config:
      column_types:
        fitted_through: integer
        with_permits: boolean
        long_growth: double
        size: double
        recent_growth: double
        recent_by_size: double
        permits: double
        closure: double
        immigration: double
