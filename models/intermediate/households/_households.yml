models:
  - name: int_households__bases
    description: One row per county and census, or survey, to which its households are anchored.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "The year of the census, or the survey's middle year."}
      - {name: source, description: "`census` or `survey`."}
      - {name: households, description: Occupied housing units.}
      - {name: household_population, description: Residents of households on the same date.}
      - {name: occupancy, description: Households per housing unit. Null without housing units.}

  - name: int_households__headship_rates
    description: One row per county and age group of the user's headship rates that apply to it.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: given_for, description: "The county's or the state's code, or blank for every state."}
      - {name: age_from, description: The group's first age.}
      - {name: age_to, description: Its last age. Null if it is open.}
      - {name: headship_rate, description: The share of household residents who head a household.}

  - name: int_households__age_factors
    description: One row per year of each county that has a base or headship rates.
    columns:
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: kind, description: "{{ doc('kind') }}"}
      - {name: household_population, description: "{{ doc('household_population') }}"}
      - {name: has_rates, description: Whether the user's headship rates apply to the county.}
      - {name: has_ages, description: Whether the factor comes from the year's own ages.}
      - {name: age_factor, description: What households per resident are proportional to.}

  - name: int_households__fallbacks
    description: One row per state and fallback of the households.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}
