models:
  - name: int_county_estimates__totals
    description: >-
      One row per county and year from its first to the launch year: the one July 1 series, and its
      source.

  - name: int_county_estimates__bureau
    description: >-
      One row per county, base census and year: the Bureau's postcensal estimate, corrected. Trial
      rows are those of the decade before, from which a weight is learned.

  - name: int_county_estimates__facility_changes
    description: One row per county and year with facility counts, and what they add.

  - name: int_county_estimates__modified
    description: One row per county, base census and year of the modified Bureau estimate.

  - name: int_county_estimates__indicators
    description: >-
      One row per county, year and indicator, three-year births included. `spike` is a given value
      that was replaced.

  - name: int_county_estimates__older_shares
    description: One row per county and date (a year and its fraction) with a share aged 65 and over.

  - name: int_county_estimates__segments
    description: >-
      One row per county, base census and year of an estimate, and per county and census of a fit
      (with no base census): the household population under 65.

  - name: int_county_estimates__share_ratios
    description: One row per county, chosen indicator, census and later year with a value at both.

  - name: int_county_estimates__fit_ratios
    description: One row per county, base census and indicator that the regression can use.

  - name: py_regression
    description: One row per state, base census and term, fitted or left out with its reason.

  - name: int_county_estimates__coefficients
    description: One row per state, base census and term applied. The intercept has no indicator.

  - name: int_county_estimates__terms
    description: One row per county, base census, year and term, with the share ratio it multiplies.

  - name: int_county_estimates__composites
    description: One row per county, base census and year of the composite estimate.

  - name: int_county_estimates__weights
    description: One row per state with a composite estimate, and its weight in the average.

  - name: int_county_estimates__averages
    description: One row per county and year of our estimate.

  - name: int_county_estimates__review
    description: One row per finding about a county or a state.

  - name: int_county_estimates__fallbacks
    description: One row per fallback used in making the county estimates.
