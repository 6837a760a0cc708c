models:
  - name: py_targeted_towns
    description: One row per part and projected year, in counties where a town has a target or a capacity.
    config:
      tags: towns
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: with_targets, description: The part's population if there were no capacities.}
      - {name: population, description: Its population with targets and capacities.}
