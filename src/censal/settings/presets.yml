# OSBM's methods and windows, by the vintage of its projections. A preset leaves the launch year,
# the horizon and the adjustments to the user.

osbm-2025:
  # OSBM's value of each setting whose default is another, in every vintage.
  <<: &osbm
    composite_weight: 0.5
    forecast_rule: lowest_mape
    outlook: constant
    launch_rates: averaged
    infants: graduated
    municipal_weights: osbm
  race_base: osbm            # Takes effect when the folders hold the 2020 census's races.
  fertility_years: 3         # 2022 to 2024
  county_fertility_years: 5
  sex_ratio_years: 11        # 2014 to 2024
  mortality_years: 15        # 2010 to 2024
  abnormal_mortality_years: 2020-2022
  migration_years: 10

osbm-2020:
  <<: *osbm
  forecast_first_year: 1990
  fertility_years: 3         # 2017 to 2019
  county_fertility_years: 3  # The same years: this vintage names no other window.
  sex_ratio_years: 11        # 2009 to 2019
  mortality_years: 10        # 2010 to 2019
  migration_years: 10

osbm-2017:
  <<: *osbm
  forecast_first_year: 1990
  fertility_years: 3         # 2014 to 2016
  county_fertility_years: 3  # The same years: this vintage names no other window.
  sex_ratio_years: 11        # 2006 to 2016
  mortality_years: 7         # 2010 to 2016
  migration_years: 10
