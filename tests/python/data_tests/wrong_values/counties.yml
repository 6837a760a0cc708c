every_county_has_each_year_to_the_launch:
  - delete from int_county_estimates__totals where year = 2005
  - delete from int_county_estimates__totals
  - update int_county_estimates__totals set household_population = -1 where year = 2005

own_totals_of_the_launch_year_are_published_unchanged:
  - insert into stg_county_totals (county_fips, year, population) values ('99015', 2024, 2300)

county_estimates_sum_to_the_modified_state_total:
  - update county_estimates set population = population + 1 where year = 2022
  - update county_estimates set composite_population = null
  - delete from county_estimates

county_estimates_are_the_totals_unless_the_user_has_their_own:
  - update int_county_estimates__totals set population = population + 1 where year = 2022
  - delete from int_county_estimates__totals

published_estimates_are_the_county_totals:
  - update county_population set population = population + 1 where year = 1995
  - update county_population set group_quarters_population = 0 where year = 2024
  - delete from county_population where year = 2001

estimated_ages_sum_to_county_totals:
  - update py_single_ages set population = list_append(population[2:], 0)
  - delete from py_single_ages

recoded_races_sum_to_the_census:
  - update census_race_recoded set population = population + 1 where race = 'aian'
  - delete from census_race_recoded

counties_sum_to_the_state_projection:
  - update int_forecast__totals set population = population + 1 where year = 2030
  - delete from int_states__totals

every_county_has_one_forecast_a_year_inside_its_band:
  - update int_forecast__totals set upper_ratio = 0.99 where year = 2030
  - insert into int_forecast__totals from int_forecast__totals where year = 2030

households_hold_the_household_population:
  - update county_households set household_population = household_population + 1 where year = 2030
  - >-
    update county_households
    set households = households + 5, persons_per_household = household_population / (households + 5)
    where year = 2040
  - update county_households set housing_units = households - 1
  - update county_households set households = households // 2, persons_per_household = household_population / (households // 2)
  - delete from county_households where year = 2040
