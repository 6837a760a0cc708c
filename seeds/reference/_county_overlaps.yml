seeds:
  - name: county_overlaps
    description: >-
      One row per former and new county where a state was redrawn whole: the people in the land that
      they share, at the census nearest the change. From calibration/county_overlaps.py.
    config:
      column_types: {old_fips: varchar, new_fips: varchar, population: integer}
