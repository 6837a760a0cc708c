towns_meet_their_targets_and_capacities:
  - update town_targets set population = population + 1 where component = 'target'
  - update town_targets set population = 30000 where component = 'capacity'
  - insert into town_targets (component, place_fips, population) values ('capacity', '9900001', 5)
  - insert into int_municipal_projections__faults (place_fips) values ('9930000')

scenario_ages_sum_to_scenario_totals:
  - update scenario_population_by_age_sex set population = population + 1 where year = 2040
  - delete from scenario_population_by_age_sex where year = 2020 and scenario = 'unadjusted'

targets_are_met:
  - update int_projections__adjustments set fault = 'Too many leave.' where year = 2033
