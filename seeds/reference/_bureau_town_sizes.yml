seeds:
  - name: bureau_town_sizes
    description: >-
      One row: the adjustment to the Census Bureau's estimate of a town ten years after a census,
      as a log ratio, written by calibration/fit_bureau_town_sizes.py.
    config:
      column_types:
        town: double
        small_town: double
        half_population: double
