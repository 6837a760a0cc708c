mart_keys_are_unique:
  - insert into municipality_estimates from municipality_estimates limit 1
  - update mortality_rates_by_age set age = 3 where age = 4 and county_fips = '99001'

every_fallback_is_in_the_catalogue:
  - insert into fallbacks (fallback) values ('unheard_of')

every_input_row_is_used_or_left_out_for_a_reason:
  - update input_rows set is_used = false where input_table = 'births' and is_used
  - delete from input_rows where input_table = 'annexations'

steps_sum_to_every_figure_with_only_rounding_left:
  - update explanations set people = people + 1 where year = 2040
  - update explanations set step = 'rounding' where step = 'fertility'
  - delete from explanations where year = 2022
