seeds:
  - name: household_constants
    description: >-
      One row: how far households follow all residents rather than adults in a large county, and the
      county that is half way there. Written by calibration/households.py.
    config:
      column_types: {large_county_discount: double, half_weight_population: double}
