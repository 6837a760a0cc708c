seeds:
  - name: enrollment_constants
    description: >-
      One row: the constants of the enrollment projections and their bands. The first four are set,
      and calibration/enrollment.py fits the rest.
    config:
      column_types:
        pooled_years: integer
        added_pupils: double
        break_change: double
        years_to_full_weight: double
        share_weight: double
        band_exponent: double
        common_error: double
        chance_error: double
