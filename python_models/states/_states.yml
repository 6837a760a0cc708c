models:
  - name: py_state_cohorts
    description: One row per state, projected year and sex, under the components rule.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: population
        description: Residents, unrounded, as a list by age from 0.
      - name: births
        description: "{{ doc('births') }}"
      - name: deaths
        description: "{{ doc('deaths') }}"
