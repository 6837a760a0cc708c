models:
  - name: int_projections__vital_rates
    description: >-
      One row per county or state and year: total fertility and life expectancy.

  - name: int_projections__group_totals
    description: One row per county, projected year, sex and race.

  - name: int_projections__assumptions
    description: One row per stated assumption, area and year.

  - name: int_projections__adjustments
    description: One row per county and projected year, in states with assumptions.

  - name: int_projections__rebounds
    description: One row per county, rebound year and year from which migration was postponed.

  - name: int_projections__openings
    description: One row per county, year, sex and age in which group quarters open or close.

  - name: int_projections__single_ages
    description: One row per county, year, sex and race, with a list of people by age.

  - name: int_projections__loop_totals
    description: One row per county and year that the cohort loop made.

  - name: int_projections__events
    description: One row per county and year with births or deaths, recorded or modelled.

  - name: int_projections__totals
    description: One row per county and projected year, with the assumptions applied.

  - name: int_projections__fallbacks
    description: One row per fallback of the cohort loop and the assumptions.

  - name: py_projected_cohorts
    description: One row per county, projected year, sex and race, with a list of people by age.
