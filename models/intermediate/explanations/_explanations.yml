models:
  - name: int_explanations__county_estimates
    description: One row per county, estimated year and step, not yet in whole people.
    columns:
      - &area
        name: area_fips
        description: A county's 5-digit code or a whole town's 7-digit code.
      - &year
        name: year
        description: "{{ doc('year') }}"
      - &base_year
        name: base_year
        description: The census or launch year from which the steps start, if there is one.
      - &step
        name: step
        description: The step's code in the seed `explanation_steps`.
      - &weight
        name: weight
        description: For one of several methods, its weight.
      - &people
        name: people
        description: The people that the step starts with, adds or takes away.

  - name: int_explanations__town_estimates
    description: One row per whole town, estimated year and step, not yet in whole people.
    columns: [*area, *year, *base_year, *step, *weight, *people]

  - name: int_explanations__county_projections
    description: One row per county, projected year and step, not yet in whole people.
    columns: [*area, *year, *base_year, *step, *people]

  - name: int_explanations__town_projections
    description: One row per whole town, projected year and step, not yet in whole people.
    columns: [*area, *year, *base_year, *step, *people]

  - name: int_explanations__state_reasons
    description: One row per state and component of change, with the assumption behind it.
    columns: &reasons
      - {name: area_fips, description: "The code of a state, a county or a whole town."}
      - {name: year, description: The year that the reason is for. Null if it is for every year.}
      - *step
      - {name: reason, description: The reason in whole sentences.}

  - name: int_explanations__county_reasons
    description: One row per county for its trend, and one per year for its fit to the state.
    columns: *reasons

  - name: int_explanations__town_reasons
    description: One row per whole town and estimated year that the Census Bureau has a figure for.
    columns: *reasons
