town_ages_sum_to_towns_and_counties:
  - update municipality_population_by_age_sex set population = population + 1 where year = 2040 and age_from = 20
  - delete from municipality_population_by_age_sex where year = 2022
  - delete from municipality_population_by_age_sex
  # The total holds, but the oldest outnumber the county's.
  - >-
    update municipality_population_by_age_sex set population = if(age_from = 85 and sex = 'male',
    (select sum(population) from municipality_population_by_age_sex where place_fips = '9905000' and year = 2030), 0)
    where place_fips = '9905000' and year = 2030
  - update py_part_ages set population = list_reverse(population) where place_fips = '9999990'

areas_sum_their_pieces:
  - update area_population set population = population + 1 where year = 2040
  - update area_pieces set population = population + 1 where year = 2022
  - update area_population_by_age_sex set population = population + 1 where age_from = 85
  - delete from area_population_by_age_sex where year = 2030
  - update int_areas__pieces set share = share * 0.99

grades_sum_to_districts_and_keep_the_counts:
  - update enrollment_projections set pupils = pupils + 1 where year = 2030 and grade = 3
  - update enrollment_projections set grade = 12 - grade where year = 2020
  - update district_enrollment set upper_80 = pupils - 1 where year = 2030
  - delete from district_enrollment where year = 2035
