models:
  - name: py_carried_cohorts
    description: One row per county, year from the last detail to the launch, sex and race.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: race
        description: "{{ doc('rate_race') }}"
      - name: population
        description: Residents, in whole people, as a list by age from 0.
      - name: births
        description: "{{ doc('births') }}"
      - name: deaths
        description: "{{ doc('deaths') }}"
