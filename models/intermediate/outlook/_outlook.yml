models:
  - name: int_outlook__rates
    description: >-
      One row per year from the launch to the horizon and sex: the national outlook.
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: fertility_ratios
        description: Birth rates over the launch year's, as a list by mother's age from 0.
      - name: mortality_ratios
        description: Chances of dying over the launch year's, as a list by age from 0.
      - name: net_immigration
        description: >-
          The nation's, of both sexes, in the year ending July 1. Null without an outlook.
      - name: fertility_source
        description: The built-in outlook's name, or `given` and any vintage. Null if held constant.
      - name: mortality_source
        description: The same, for mortality.
      - name: immigration_source
        description: The same, for immigration.
