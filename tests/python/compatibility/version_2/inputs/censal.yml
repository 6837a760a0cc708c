states: ["99"]
launch_year: 2024
horizon_year: 2027
forecast_rule: components
forecast_first_year: 1990
forecast_models: {Evenmere: holt}
coefficients: fitted
composite_weight: earned
indicators: [vehicle_registrations, school_enrollment, births]
published_indicators: {vehicles: vehicle_registrations, school: school_enrollment, births: births}
municipal_weights: osbm
race_base: bureau
some_other_race: {aian: 6, asian: 2, black: 8, white: 82, other: 2}
outlook: national
launch_rates: joined
infants: graduated
fertility_years: 3
county_fertility_years: 5
sex_ratio_years: 11
mortality_years: 5
migration_years: 10
abnormal_mortality_years: 2020-2022
small_group_size: 400
substitutions: [{county: Evenmere, group: hispanic, use: state}]
adjustments:
  fertility: [{years: 2026-2027, multiplier: 0.95, state: "99"}]
  mortality: [{years: [2026], multiplier: 1.05, counties: [Burgeon]}]
  net_migration: [{years: 2026, multiplier: 0.5, rebound: {year: 2027, share: 0.5}}]
  international_migration: [{years: 2026, people: -100}]
  group_quarters: [{county: Evenmere, year: 2027, people: -50, type: correctional}]
  targets: [{county: Burgeon, year: 2027, population: 210000, reason: Approved subdivisions}]
scenarios:
  low: {adjustments: {fertility: [{years: 2026-2027, multiplier: 0.85}]}}
publisher: {name: Fictional State Planning Office, title: County projections, notice: For review.}
tables:
  - file: boats-*.csv
    table: indicators
    header_rows: [1]
    columns: {county_fips: Harbour, value: Boats}
    constants: {indicator: boats}
    year_from: file
    sum_over: Kind
    skip_blank: Boats
    decimal_mark: ","
    lookup:
      Harbour: {North Quay: Burgeon, Ferry Point: {Burgeon: 0.5, Evenmere: 0.5}, Dry Dock: null}
fetch_base_url: https://mirror.example/popest/
