models:
  - name: int_county_estimates__totals
    description: >-
      One row per county and year from its first to the launch year: the one July 1 series, and its
      source.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}
      - {name: household_population, description: "{{ doc('household_population') }}"}
      - name: source
        description: >-
          `user`, `county_estimate`, `bureau_intercensal`, `bureau_postcensal` or `interpolated`.

  - name: int_county_estimates__bureau
    description: >-
      One row per county, base census and year: the Bureau's postcensal estimate, corrected. Trial
      rows are those of the decade before, on which the composite's weight is tried.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: base_year, description: The census that opens the decade.}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: is_trial, description: Whether the row is of the decade before the one still open.}
      - {name: census_bureau_population, description: The estimate as the Bureau published it.}
      - name: population
        description: The estimate with the census corrections that its base lacks.
      - {name: group_quarters, description: "Its residents of group quarters, corrected likewise."}

  - name: int_county_estimates__facility_changes
    description: One row per county and year with facility counts, and what they add.
    columns:
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - name: change
        description: >-
          The residents that facility counts add to the Bureau's group quarters. May be negative.
      - name: first_listed_late
        description: >-
          Facilities first listed, with residents, after the last year that the Bureau has seen.
          Their first count is taken to be in the Bureau's figure. Null if there are none.

  - name: int_county_estimates__modified
    description: One row per county, base census and year of the modified Bureau estimate.

  - name: int_county_estimates__indicators
    description: >-
      One row per county, year and indicator, three-year births included. `spike` is a given value
      that was replaced.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: indicator, description: The indicator's name.}
      - name: value
        description: >-
          The value used. For a spike it is the geometric mean of the years on either side.
      - name: spike
        description: "The value given, if it was replaced as a one-year spike. Otherwise null."
      - {name: is_chosen, description: "Whether the settings name the indicator, or name none."}

  - name: int_county_estimates__older_shares
    description: One row per county and date (a year and its fraction) with a share aged 65 and over.
    columns:
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: as_of, description: "The year plus 0.25 for April 1, or plus 0.5 for July 1."}
      - {name: share, description: "The share of residents aged 65 and over, from 0 to 1."}

  - name: int_county_estimates__segments
    description: >-
      One row per county, base census and year of an estimate, and per county and census of a fit
      (with no base census): the household population under 65.

  - name: int_county_estimates__share_ratios
    description: One row per county, chosen indicator, census and later year with a value at both.

  - name: int_county_estimates__fit_ratios
    description: One row per county, base census and indicator that the regression can use.

  - name: int_county_estimates__coefficients
    description: One row per state, base census and term applied. The intercept has no indicator.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: base_year, description: "The census that the estimates start from."}
      - {name: indicator, description: "The indicator's name. Null for the intercept."}
      - {name: source, description: "`fitted` or `published`."}
      - {name: coefficient, description: "The intercept, or the slope on the share ratio."}
      - {name: standard_error, description: "The coefficient's standard error, if fitted."}
      - {name: r_squared, description: "The fit's R squared, if fitted."}
      - {name: counties, description: "How many counties the fit used, if fitted."}

  - name: int_county_estimates__terms
    description: One row per county, base census, year and term, with the share ratio it multiplies.

  - name: int_county_estimates__composites
    description: One row per county, base census and year of the composite estimate.

  - name: int_county_estimates__weights
    description: One row per state with a composite estimate, with its weight and its trial's.

  - name: int_county_estimates__averages
    description: One row per county and year of our estimate.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: base_year, description: "The census that the estimates start from."}
      - {name: year, description: "{{ doc('year') }}"}
      - name: census_bureau_population
        description: >-
          The Bureau's estimate, in its latest vintage.
      - name: modified_population
        description: >-
          That estimate with the corrections and facility counts that it lacks.
      - name: error_of_closure
        description: >-
          The log of the last census over its estimate, within 0.2. Null unless it is used.
      - name: closure_adjustment
        description: >-
          People added to the modified estimate for that error.
      - {name: composite_population, description: "The composite estimate. Null without one."}
      - {name: composite_weight, description: "The composite's weight. Null without one."}
      - {name: population, description: "The weighted average, in whole people."}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}
      - {name: facility_change, description: "People that facility counts add to the Bureau's."}

  - name: int_county_estimates__review
    description: One row per finding about a county or a state.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "The county's code. Null for a state."}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: flag, description: "The kind of finding."}
      - {name: value, description: "Its size in per cent, where it has one."}
      - {name: reason, description: "The finding as a sentence."}

  - name: int_county_estimates__fallbacks
    description: One row per fallback used in making the county estimates.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}
