seeds:
  - name: pace_bands
    description: >-
      One row per fit and kind of area, for the components rule: h years ahead, each side of the 80%
      band is (base + small / sqrt(population / 10,000) + pace * growth) * t ^ exponent from the
      path, in logs, where t is h plus `since_census` for each year from the last census to the
      launch. Past errors reach `evidence_years` ahead. Written by calibration/component_constants.py.
    config:
      column_types:
        fitted_through: integer
        area: varchar
        exponent: double
        since_census: double
        lower_base: double
        lower_small: double
        lower_pace: double
        upper_base: double
        upper_small: double
        upper_pace: double
        evidence_years: integer
