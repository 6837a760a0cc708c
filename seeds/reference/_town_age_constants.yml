seeds:
  - name: town_age_constants
    description: >-
      One row: the constants of towns' ages. They are round numbers, and calibration/town_ages.py
      scores each beside its neighbours.
    config:
      column_types:
        added_people: double
        persistence: double
        cohort_weight: double
        peak_ratio: double
