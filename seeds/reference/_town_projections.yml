seeds:
  - name: town_projections
    description: >-
      One row: the constants of the town projections and their bands, written by
      calibration/town_projections.py. Rates are yearly and continuous.
    config:
      column_types:
        half_weight_population: double
        remainder_half_weight_population: double
        lead_limit: double
        fade_years: double
        shift_limit: double
        persistence: double
        small_town_drift: double
        county_detachment: double
        remainder_persistence: double
        remainder_drift: double
        lower_scale: double
        upper_scale: double
        size_exponent: double
        evidence_years: integer
