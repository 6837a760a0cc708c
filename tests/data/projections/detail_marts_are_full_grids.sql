-- Each cell is there once. This also holds these marts to their keys, at the cost of one scan.

{% set sexes = ['female', 'male'] %}
{% set ages = 'range(101)::integer[]' %}

{{ broken_grids('population_by_age_sex', {'sex': sexes, 'age': ages}, 'first_age_year') }}
union all
{{ broken_grids('population_by_race_age_sex', {
    'sex': sexes, 'race': ['aian', 'asian', 'black', 'other', 'white'], 'age': ages
}, 'first_race_year') }}
union all
{{ broken_grids('population_by_origin_race_sex', {
    'sex': sexes,
    'hispanic_origin': ['hispanic', 'non_hispanic'],
    'race_group': ['white', 'non_white']
}, 'first_race_year') }}
union all
{{ broken_grids('population_by_origin_age_sex', {
    'sex': sexes,
    'origin_race': ['hispanic', 'non_hispanic_white', 'non_hispanic_non_white'],
    'age_from': 'range(0, 90, 5)::integer[]'
}, 'first_race_year') }}
