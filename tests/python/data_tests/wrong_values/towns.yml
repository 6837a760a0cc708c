towns_and_remainder_sum_to_their_county:
  - update municipal_estimates set population = population + 1 where year = 2022
  - delete from municipal_estimates where series = 'certified'

whole_towns_sum_their_parts:
  - update municipality_estimates set population = population + 1 where year = 2022
  - delete from municipality_estimates

town_series_differ_only_where_a_boundary_changed:
  - update municipal_estimates set population = population + 1 where series = 'certified'

every_town_has_finite_methods_whose_weights_sum_to_one:
  - update municipal_methods set weight = 0.3
  - update municipal_methods set population = 'nan' where year = 2021

projected_towns_sum_to_their_county:
  - update municipal_projections set population = population + 1 where year = 2040
  - update municipality_projections set population = population + 1 where year = 2040
  - delete from municipal_projections where year = 2040
