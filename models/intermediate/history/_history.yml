models:
  - name: int_history__counties
    description: One row per county of the launch year. The name is the code where none is known.

  - name: int_history__county_codes
    description: >-
      One row per code whose figures can be summed into a launch county: its own, and those of
      counties renamed to it or merged into it.

  - name: int_history__sources
    description: One row per county, source, vintage and year, as given but on the launch codes.

  - name: int_history__census_bases
    description: >-
      One row per county and census: the count, the Bureau's base, the corrections and the part of
      them that the base lacks. `population` is the corrected figure on which the series close.

  - name: int_history__county_censuses
    description: >-
      One row per county and census: the corrected April 1 count, from the user's table or else the
      Bureau's base.

  - name: int_history__closed_totals
    description: >-
      One row per county and year that a source gives: the best source's total, corrected and closed
      on the next census by `closure_ratio`.

  - name: int_history__steps
    description: >-
      One row per county and year that a source gives: how far its growth is from that of the years
      around it, and the first year of the county's own history.

  - name: int_history__group_quarters
    description: One row per county and year for which a source gives group quarters, closed.

  - name: int_history__series
    description: >-
      One row per county and year of its own history, without gaps, before our estimates take the
      place of the Bureau's.

  - name: int_history__components
    description: One row per county and full year ending July 1 whose births and deaths are known.

  - name: int_history__fallbacks
    description: One row per fallback used in making the history.

  - name: int_history__former_counties
    description: One row per former code and launch county that hold some of the same land.

  - name: int_history__indicators
    description: One row per launch county, year and indicator.
