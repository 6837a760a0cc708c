# Some statements move one person between two cells, which leaves every wider total right.

ages_sum_to_county_totals:
  - update population_by_age_sex set population = population + 1 where year = 2030 and age = 3
  - delete from population_by_age_sex where year = 2012
  - delete from population_by_age_sex
  - delete from county_population

races_sum_to_ages:
  - >-
    update population_by_race_age_sex set population = population + if(age = 3, 1, -1)
    where county_fips = '99001' and year = 2030 and sex = 'male' and race = 'white' and age in (3, 4)
  - >-
    update population_by_age_sex set population = population + if(sex = 'male', 1, -1)
    where county_fips = '99001' and year = 2030 and age = 3
  - delete from population_by_race_age_sex

origins_sum_to_race_groups:
  - >-
    update population_by_origin_race_sex
    set population = population + if(race_group = 'white', 1, -1) where year = 2030
  - delete from population_by_origin_race_sex

origin_ages_sum_to_ages:
  - >-
    update population_by_origin_age_sex set population = population + if(age_from = 0, 1, -1)
    where year = 2030 and age_from <= 5
  - delete from population_by_origin_age_sex

origin_ages_sum_to_origins:
  - >-
    update population_by_origin_age_sex
    set population = population + if(origin_race = 'hispanic', 2, -1) where year = 2030
  - delete from population_by_origin_age_sex

detail_marts_are_full_grids:
  - delete from population_by_race_age_sex where population = 0
  - update population_by_race_age_sex set race = 'asian' where race = 'aian' and age = 100
  - update population_by_age_sex set age = 3 where age = 4 and year = 2030
  - update population_by_age_sex set population = -1 where age = 100
  - insert into population_by_origin_age_sex from population_by_origin_age_sex limit 1
  - delete from population_by_origin_race_sex

every_county_has_every_year:
  - delete from county_population where year = 2045
  - insert into county_population from county_population where year = 2045
  - update county_population set household_population = household_population + 1 where year = 2030
  - delete from int_history__counties

components_balance:
  - update components_of_change set net_migration = net_migration + 1 where year = 2015
  - >-
    update components_of_change set births = births + 3, net_migration = net_migration - 3
    where year = 2030
  - >-
    update components_of_change set deaths = deaths + 3, net_migration = net_migration + 3
    where year = 2030
  - update components_of_change set births = births + 3, deaths = deaths + 3 where year = 2015
  - update py_projected_cohorts set population = population[2:] where year = 2030
  - delete from components_of_change where year = 2015
  - delete from components_of_change

totals_are_the_forecast_unless_adjusted:
  - update county_population set population = population + 1 where year = 2026 and county_fips = '99009'
  - update county_population set population = population + 2 where year = 2050 and county_fips = '99009'
  - update county_population set population = population - 2 where year = 2040 and county_fips = '99001'
  - update int_projections__adjustments set international_migrants = 0
  - delete from county_population

assumptions_are_applied_as_stated:
  - update int_projections__adjustments set international_migrants = international_migrants + 1
  - update int_projections__adjustments set mortality_multiplier = 1 where year = 2027
  - update int_projections__assumptions set people = 901 where people = 900
  - update county_population set group_quarters_population = 0 where year = 2040 and county_fips = '99001'
  - delete from int_projections__adjustments

targets_are_met:
  - update int_projections__assumptions set population = population + 1 where component = 'target'
  - >-
    insert into int_projections__assumptions (component, state_fips, year, population)
    values ('target', '99', 2030, 1)

states_are_the_sums_of_their_counties:
  - update state_population set population = population + 1 where year = 2030
  - update state_population set household_population = household_population + 1 where year = 2000
  - >-
    update state_population_by_age_sex set population = population + if(age = 3, 1, -1)
    where year = 2015 and age in (3, 4)
  - delete from state_components_of_change

state_components_balance:
  - update state_components_of_change set births = births + 1 where year = 2015
  - update state_components_of_change set domestic_migration = 0 where year = 2030

indicators_agree_with_totals_and_ages:
  - update county_indicators set population_65_plus = population_65_plus + 1 where year = 2030
  - update state_indicators set population_change = 0 where year = 2030
  - delete from county_indicators where year = 2000

regions_sum_to_their_state:
  - update population_by_region set population = population + 1 where year = 2030
  - delete from population_by_region

counties_have_their_states_births_and_deaths:
  - update int_states__totals set births = births + 20
  - update int_states__totals set deaths = deaths - 20
  - delete from int_projections__loop_totals

scenarios_are_whole_and_start_from_the_estimates:
  - insert into scenario_runs (scenario) values ('unpublished')
  - update scenario_population set population = population + 1 where year = 2020
  - delete from scenario_population where year = 2040 and scenario = 'unadjusted'
