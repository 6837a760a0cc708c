models:
  - name: int_groups__shares
    description: One row per county, year after the last detail, sex, race and origin.

  - name: int_groups__estimated_totals
    description: One row per county, estimate year after the last detail, sex and race.
