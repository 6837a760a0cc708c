models:
  - name: int_municipal__counties
    description: One row per county and census of its state's towns, with the boundaries estimated from it.

  - name: int_municipal__counts
    description: One row per town's part and census, before corrections, with blanks filled.

  - name: int_municipal__censuses
    description: One row per part and census, corrected, remainders included.

  - name: int_municipal__county_growth
    description: One row per county, base census and date. The household population's ratio to the census.

  - name: int_municipal__boundary_changes
    description: One row per annexation or de-annexation, with its people stated or inferred.

  - name: int_municipal__parts
    description: One row per part and base census. What is estimated, and what it starts from.

  - name: int_municipal__cores
    description: One row per town's part and base census. Its core and inner edge, and the core's past rate.

  - name: int_municipal__partitioned_change
    description: One row per part, base census and estimate date. Method II inside the census boundaries.

  - name: int_municipal__outer_edges
    description: One row per boundary change since the base census and estimate date.

  - name: int_municipal__housing_additions
    description: One row per part, base census and year ending July 1. Homes added, null where unknown.

  - name: int_municipal__housing_share
    description: One row per part, base census and estimate date. Method III inside the census boundaries.

  - name: int_municipal__methods
    description: One row per part, base census, estimate date and method. The household population.

  - name: int_municipal__weights
    description: One row per part and method, with its error in the trial.

  - name: int_municipal__group_quarters
    description: One row per part and year since the last census.

  - name: int_municipal__results
    description: One row per part, year and method, with group quarters, special censuses and the weight.

  - name: int_municipal__controlled
    description: One row per part and year. The weighted average before and after the county control.

  - name: int_municipal__series
    description: One row per part, year and series, for the towns that exist on that series' boundaries.

  - name: int_municipal__review
    description: One row per town and review flag, in the launch year.

  - name: int_municipal__fallbacks
    description: One row per fallback of the municipal estimates, by state or by place.
