# Staging renames the input tables, and leaves out whatever is not known at the launch year.

models:
  - name: stg_counties
    description: One row per county code that an input names.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: county_name, description: The county's name.}

  - name: stg_county_regions
    description: One row per county, with the regions that it belongs to.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: region, description: The user's own region.}
      - {name: cog, description: The council of governments.}
      - {name: msa, description: The metropolitan statistical area.}

  - name: stg_county_totals
    description: One row per county and year of the user's own series.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: year, description: The year.}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}
      - {name: census_basis, description: "{{ doc('census_basis') }}"}
      - name: other_month
        description: >-
          `april` or `january` if the figure is for the first of that month. Null for July 1.

  - name: stg_county_censuses
    description: One row per county and census, as the user gives the count.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}
      - {name: housing_units, description: "{{ doc('homes') }}"}
      - {name: land_area_sq_mi, description: "{{ doc('land_area') }}"}

  - name: stg_census_corrections
    description: One row per correction to a census count.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: place_fips, description: The municipality. Null for the unincorporated remainder.}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: population, description: The signed change in residents.}
      - {name: group_quarters, description: The signed change in residents of group quarters.}
      - {name: housing_units, description: The signed change in housing units.}
      - {name: reason, description: The user's label for the correction.}

  - name: stg_bureau_estimates
    description: >-
      One row per county, series, vintage and July 1 of the Census Bureau's totals. The components
      of a series' first year cover April to June only.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: vintage, description: "{{ doc('bureau_vintage') }}"}
      - {name: series, description: "{{ doc('bureau_series') }}"}
      - {name: census_basis, description: "{{ doc('census_basis') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}
      - {name: births, description: "{{ doc('births') }}"}
      - {name: deaths, description: "{{ doc('deaths') }}"}
      - {name: international_migration, description: "{{ doc('net_international') }}"}
      - {name: domestic_migration, description: Net domestic migration in the year ending July 1.}

  - name: stg_bureau_bases
    description: One row per county, series, vintage and April 1 figure of the Census Bureau's.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: vintage, description: "{{ doc('bureau_vintage') }}"}
      - {name: series, description: "{{ doc('bureau_series') }}"}
      - {name: census_basis, description: "{{ doc('census_basis') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: reference, description: "{{ doc('reference_day') }}"}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}

  - name: stg_group_quarters_types
    description: One row per county, year and type of group quarters.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: year, description: The year of the count.}
      - {name: type, description: "{{ doc('quarters_type') }}"}
      - {name: population, description: "{{ doc('population') }}"}

  - name: stg_group_quarters_facilities
    description: One row per facility, county and year in which it reports.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: facility, description: The facility's name.}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: place_fips, description: "The municipality that it lies in, if any."}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: type, description: "{{ doc('quarters_type') }}"}
      - {name: bureau_population, description: "Its residents in the Bureau's estimate, if known."}

  - name: stg_indicators
    description: One row per county, year and symptomatic indicator.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: year, description: The year that the value stands for.}
      - {name: indicator, description: The user's name for the series.}
      - {name: value, description: The indicator's value.}
