models:
  - name: county_estimates
    description: >-
      One row per county and year since the last census: our July 1 estimate and the series behind
      it. A state has rows only if it has a composite estimate, or if corrections or facility counts
      modify the Bureau's.
    config:
      meta:
        key: [county_fips, year]
    columns:
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: census_bureau_population
        data_type: integer
        description: The Census Bureau's estimate, in its latest vintage.
      - name: modified_population
        data_type: integer
        description: >-
          The Bureau's estimate with the census corrections and facility counts that it lacks.
      - name: composite_population
        data_type: integer
        description: >-
          The ratio-correlation estimate of the household population under 65, plus group quarters
          and those aged 65 and over. Null in a state without usable indicators.
      - name: composite_weight
        data_type: double
        description: The composite's weight in `population`, from 0 to 1. Null without a composite.
      - name: population
        data_type: integer
        description: >-
          Our estimate: the weighted average of the composite and the modified estimate, the latter
          with its `closure_adjustment`.
      - name: group_quarters_population
        data_type: integer
        description: Residents of group quarters in the modified, the composite and our estimate.
      - name: status
        data_type: varchar
        description: >-
          `certified` in the state's last year, and `revised` in the years before.
      - name: closure_adjustment
        data_type: integer
        description: >-
          People added to the modified estimate before the average, to take back part of the last
          census's error of closure. Zero unless the weight is `earned`. It sums to zero in a state.

  - name: regression_coefficients
    description: >-
      One row per state and term of the ratio-correlation equation behind its composite estimate.
    config:
      meta:
        key: [state_fips, term]
    columns:
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_fips') }}"
      - name: state_name
        data_type: varchar
        description: "{{ doc('state_name') }}"
      - name: base_year
        data_type: integer
        description: >-
          The census from which the equation is applied. A fit covers the ten years before it.
      - name: term
        data_type: varchar
        description: >-
          `intercept`, or the name of an indicator.
      - name: source
        data_type: varchar
        description: >-
          `fitted` on the state's counties, or OSBM's `published` equation.
      - name: coefficient
        data_type: double
        description: The intercept, or the slope on the indicator's share ratio.
      - name: standard_error
        data_type: double
        description: The coefficient's standard error. Null for the published equation.
      - name: r_squared
        data_type: double
        description: >-
          The fit's R squared, the same on each of its terms. Null for the published equation.
      - name: counties
        data_type: integer
        description: How many counties the fit used. Null for the published equation.

  - name: review_flags
    description: >-
      One row per finding that deserves a look before figures are adopted, for a municipality, a
      county (no place) or a state (neither).
    config:
      meta:
        key: [state_fips, county_fips, place_fips, year, flag, reason]
    columns:
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: place_fips
        data_type: varchar
        description: "{{ doc('place_fips') }}"
      - name: place_name
        data_type: varchar
        description: "{{ doc('place_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: flag
        data_type: varchar
        description: >-
          The kind of finding, such as `unusual_change`, `step_between_sources`, `methods_disagree`
          or `indicator_jump`.
      - name: value
        data_type: double
        description: >-
          The finding's size: people for `annexed_population_inferred`, `base_differs_from_bureau`
          and `missing_from_census`, net migrants a year per 1,000 for `migration_unprecedented`,
          null for `negative_slope`, and otherwise per cent.
      - name: reason
        data_type: varchar
        description: The finding as a sentence.
      - name: is_accepted
        data_type: boolean
        description: Whether the setting `accepted_flags` records that it was reviewed.
      - name: note
        data_type: varchar
        description: What the reviewer concluded. Null while the flag is open.
