models:
  - name: backtest_errors
    description: >-
      One row per subject, method, area and year: what a build as of the launch year said, beside
      the later figure.
    config:
      schema: marts
      tags: [backtest]
      contract: {enforced: true}
      meta:
        key: [subject, method, area_fips, year]
    columns:
      - name: subject
        data_type: varchar
        description: "`county_total`, `state_total`, `county_estimate`, `municipal_estimate` or `enrollment`."
      - name: method
        data_type: varchar
        description: >-
          For totals, `components`, `combined`, `lowest_mape`, `configured` (with the settings' fixed
          models and adjustments) or `hamilton_perry`. For estimates, `estimate`, `composite` or
          `bureau`. For both, `no_change` or `linear_trend`. For enrollment, `projection` or `no_change`.
      - &state_fips {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - name: area_fips
        data_type: varchar
        description: The FIPS code of the state, county or municipality, as text. For a school district, its state's code and its name.
      - {name: area_name, data_type: varchar, description: The area's name.}
      - &year
        name: year
        data_type: integer
        description: The year scored. July 1, but April 1 for estimates against a census.
      - &horizon {name: horizon, data_type: integer, description: Years after the launch year.}
      - &launch_population
        name: launch_population
        data_type: bigint
        description: The area's population in the launch year, as known then.
      - {name: population, data_type: bigint, description: The method's figure for the year.}
      - name: lower_80
        data_type: bigint
        description: The lower end of the 80% band. Null for a method without one.
      - name: upper_80
        data_type: bigint
        description: The upper end of the 80% band. Null for a method without one.
      - {name: later_population, data_type: bigint, description: The figure published later.}
      - name: later_source
        data_type: varchar
        description: >-
          `user`, `intercensal`, `postcensal` or `census`. A state's may join several with `+`.
      - name: percent_error
        data_type: double
        description: 100 * (population / later_population - 1).

  - name: backtest_age_errors
    description: >-
      One row per method, county and year: how far the projected age and sex structure lies from the
      one published later.
    config:
      schema: marts
      tags: [backtest]
      contract: {enforced: true}
      meta:
        key: [method, county_fips, year]
    columns:
      - name: method
        data_type: varchar
        description: "`projection` (the build's), `hamilton_perry` or `no_change`."
      - *state_fips
      - {name: county_fips, data_type: varchar, description: "{{ doc('county_fips') }}"}
      - {name: county_name, data_type: varchar, description: "{{ doc('county_name') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - *horizon
      - *launch_population
      - name: dissimilarity
        data_type: double
        description: The index of dissimilarity over two sexes and 18 age groups, in per cent.

  - name: backtest_scores
    description: >-
      One row per subject, method, year and size class: the errors of its areas, each counting once.
      Size class `all` repeats the others together.
    config:
      schema: marts
      tags: [backtest]
      contract: {enforced: true}
      meta:
        key: [subject, method, year, size_class]
    columns:
      - name: subject
        data_type: varchar
        description: A subject of `backtest_errors`, or `age_structure`.
      - name: method
        data_type: varchar
        description: A method of `backtest_errors` or `backtest_age_errors`.
      - *year
      - *horizon
      - name: size_class
        data_type: varchar
        description: >-
          By launch population: `under 2,500`, `2,500 to 9,999`, `10,000 to 24,999`,
          `25,000 to 99,999`, `100,000 or more`, or `all`.
      - {name: areas, data_type: integer, description: The number of areas scored.}
      - name: mape
        data_type: double
        description: >-
          Mean absolute percentage error. For `age_structure`, the mean index of dissimilarity.
      - name: median_error
        data_type: double
        description: The median of the same absolute errors.
      - name: bias
        data_type: double
        description: Mean signed percentage error; positive is too high. Null for `age_structure`.
      - name: coverage
        data_type: double
        description: Per cent of areas whose later figure lies in the 80% band, where there is one.
