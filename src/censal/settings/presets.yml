# OSBM's methods and windows, by the vintage of its projections. A preset leaves the launch year,
# the horizon, the adjustments and the institutional counties to the user. docs/methods/osbm.md
# ties each setting to its place in OSBM's documents.

osbm-2025:
  # OSBM's value of each setting whose default is another, in every vintage.
  <<: &osbm
    coefficients: published
    composite_weight: 0.5
    municipal_weights: osbm
    late_annexations: carried_back
    forecast_rule: lowest_mape
    forecast_history: own
    forecast_scored_from: 2010
    group_forecasts: time_series
    held_group_quarters: all
    migration_by_age: past_rates
    migration_period: between_censuses
    outlook: constant
    launch_rates: averaged
    infants: graduated
  race_base: osbm            # Takes effect when the folders hold the 2020 census's races.
  infant_races: survey
  cohort_ratio_period: to_census  # 2015 to 2020
  fertility_years: 3         # 2022 to 2024
  county_fertility_years: 5
  sex_ratio_years: 11        # 2014 to 2024
  life_table_year: 2019
  mortality_years: 15        # 2010 to 2024
  abnormal_mortality_years: 2020-2022
  migration_years: 10

osbm-2020:
  <<: *osbm
  forecast_first_year: 1990
  forecast_scored_on: census_and_estimates
  infant_races: mothers
  fertility_years: 3         # 2017 to 2019
  county_fertility_years: 3  # The same years: this vintage names no other window.
  sex_ratio_years: 11        # 2009 to 2019
  life_table_year: 2010
  mortality_years: 10        # 2010 to 2019
  migration_years: 10

osbm-2017:
  <<: *osbm
  forecast_first_year: 1990
  forecast_scored_on: census_and_estimates
  infant_races: mothers
  fertility_years: 3         # 2014 to 2016
  county_fertility_years: 3  # The same years: this vintage names no other window.
  sex_ratio_years: 11        # 2006 to 2016
  life_table_year: 2010
  mortality_years: 7         # 2010 to 2016
  migration_years: 10
