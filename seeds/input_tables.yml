# The input tables. dbt types the sample's seeds by this file, and the readers check users' tables
# against it. `optional` columns may be absent; `blank` columns must be there but may be empty.

seeds: &input_tables
  - name: counties
    description: >-
      One row per county: its name.
    config:
      column_types:
        county_fips: varchar
        name: varchar
      meta:
        key: [county_fips]

  - name: county_regions
    description: >-
      One row per county: the regions that it belongs to.
    config:
      column_types:
        county_fips: varchar
        region: varchar
        cog: varchar
        msa: varchar
      meta:
        key: [county_fips]
        optional: [region, cog, msa]

  - name: county_totals
    description: >-
      One row per county and year: the user's own series, which beats every other. It is for July 1
      unless `reference_month` says april or january.
    config:
      column_types:
        county_fips: varchar
        year: integer
        population: integer
        group_quarters: integer
        census_basis: integer
        reference_month: varchar
      meta:
        key: [county_fips, year]
        optional: [group_quarters, census_basis, reference_month]

  - name: county_censuses
    description: >-
      One row per county and census: the April 1 count.
    config:
      column_types:
        county_fips: varchar
        year: integer
        population: integer
        group_quarters: integer
        housing_units: integer
        land_area_sq_mi: double
      meta:
        key: [county_fips, year]
        optional: [group_quarters, housing_units, land_area_sq_mi]

  - name: bureau_estimates
    description: >-
      One row per county, series, vintage and year: the Census Bureau's July 1 total, with the
      components of the year ending then. In a series' first year they cover April to June only.
    config:
      column_types:
        county_fips: varchar
        vintage: integer
        series: varchar
        census_basis: integer
        year: integer
        population: integer
        group_quarters: integer
        births: integer
        deaths: integer
        international_migration: integer
        domestic_migration: integer
      meta:
        key: [county_fips, vintage, series, year]
        optional: [group_quarters, births, deaths, international_migration, domestic_migration]

  - name: bureau_bases
    description: >-
      One row per county, series, vintage and April 1 figure: the census count or the estimates
      base.
    config:
      column_types:
        county_fips: varchar
        vintage: integer
        series: varchar
        census_basis: integer
        year: integer
        reference: varchar
        population: integer
        group_quarters: integer
      meta:
        key: [county_fips, vintage, series, year, reference]
        optional: [group_quarters]

  - name: bureau_detail
    description: >-
      The Census Bureau's population by sex, race, Hispanic origin and five-year age group (0, 5,
      ... 85, the last open). `infants` are those of the first group who are under 1.
    config:
      column_types:
        county_fips: varchar
        vintage: integer
        series: varchar
        census_basis: integer
        year: integer
        reference: varchar
        sex: varchar
        race: varchar
        hispanic_origin: varchar
        age_from: integer
        population: integer
        infants: integer
      meta:
        key: [county_fips, vintage, series, year, reference, sex, race, hispanic_origin, age_from]
        optional: [infants]

  - name: bureau_single_ages
    description: >-
      The Census Bureau's population by sex and single age. Age 85 is open.
    config:
      column_types:
        county_fips: varchar
        vintage: integer
        series: varchar
        census_basis: integer
        year: integer
        reference: varchar
        sex: varchar
        age: integer
        population: integer
      meta:
        key: [county_fips, vintage, series, year, reference, sex, age]

  - name: age_sex_estimates
    description: >-
      The user's July 1 population by county, year, sex and age group.
    config:
      column_types:
        county_fips: varchar
        year: integer
        sex: varchar
        age_from: integer
        age_to: integer
        population: integer
        census_basis: integer
      meta:
        key: [county_fips, year, sex, age_from]
        optional: [census_basis]
        blank: [age_to]

  - name: census_age_sex
    description: >-
      The April 1 census count by county, sex and single age. The highest age is open.
    config:
      column_types:
        county_fips: varchar
        year: integer
        sex: varchar
        age: integer
        population: integer
      meta:
        key: [county_fips, year, sex, age]

  - name: census_race
    description: >-
      The April 1 census count by county and races as reported.
    config:
      column_types:
        county_fips: varchar
        year: integer
        races: varchar
        population: integer
      meta:
        key: [county_fips, year, races]

  - name: mars
    description: >-
      The April 1 modified age, race and sex (MARS) count by county, sex, race, origin and single
      age. The highest age is open.
    config:
      column_types:
        county_fips: varchar
        year: integer
        sex: varchar
        race: varchar
        hispanic_origin: varchar
        age: integer
        population: integer
      meta:
        key: [county_fips, year, sex, race, hispanic_origin, age]

  - name: census_corrections
    description: >-
      One row per correction to a census count, such as a Count Question Resolution. Figures are
      signed changes; a blank place is the unincorporated remainder.
    config:
      column_types:
        county_fips: varchar
        place_fips: varchar
        year: integer
        population: integer
        group_quarters: integer
        housing_units: integer
        reason: varchar
      meta:
        key: [county_fips, place_fips, year, reason]
        optional: [place_fips, group_quarters, housing_units, reason]

  - name: special_censuses
    description: >-
      One row per municipal part and special census: the count on that date, within that date's
      boundaries.
    config:
      column_types:
        place_fips: varchar
        county_fips: varchar
        census_date: date
        population: integer
        group_quarters: integer
        housing_units: integer
      meta:
        key: [place_fips, county_fips, census_date]
        optional: [group_quarters, housing_units]

  - name: group_quarters_types
    description: >-
      One row per county, year and type of group quarters.
    config:
      column_types:
        county_fips: varchar
        year: integer
        type: varchar
        population: integer
      meta:
        key: [county_fips, year, type]

  - name: group_quarters_facilities
    description: >-
      One row per facility and year: its July 1 residents. A closed facility reports zero.
    config:
      column_types:
        facility: varchar
        county_fips: varchar
        place_fips: varchar
        year: integer
        population: integer
        type: varchar
        bureau_population: integer
      meta:
        key: [facility, county_fips, year]
        optional: [place_fips, type, bureau_population]

  - name: life_table
    description: >-
      The probability of dying within a year, by year, sex, race and single age. A blank race is all
      races; a blank state is every state.
    config:
      column_types:
        year: integer
        sex: varchar
        race: varchar
        age: integer
        death_probability: double
        state_fips: varchar
      meta:
        key: [state_fips, year, sex, race, age]
        optional: [race, state_fips]

  - name: outlook_fertility
    description: >-
      The nation's projected births per woman, by calendar year and mother's single age.
      `vintage` is the year of publication.
    config:
      column_types:
        year: integer
        age: integer
        births_per_woman: double
        vintage: integer
      meta:
        key: [vintage, year, age]
        optional: [vintage]

  - name: outlook_mortality
    description: >-
      The nation's projected probability of dying, by calendar year, sex and single age.
      `vintage` is the year of publication.
    config:
      column_types:
        year: integer
        sex: varchar
        age: integer
        death_probability: double
        vintage: integer
      meta:
        key: [vintage, year, sex, age]
        optional: [vintage]

  - name: outlook_migration
    description: >-
      The nation's projected net immigration, by calendar year, sex and single age.
      `vintage` is the year of publication.
    config:
      column_types:
        year: integer
        sex: varchar
        age: integer
        net_migrants: double
        vintage: integer
      meta:
        key: [vintage, year, sex, age]
        optional: [vintage]

  - name: fertility_rates
    description: >-
      Births per woman a year, by year, race and mother's age group. A blank race is all races; a
      blank state is every state.
    config:
      column_types:
        year: integer
        race: varchar
        age_from: integer
        age_to: integer
        births_per_woman: double
        state_fips: varchar
      meta:
        key: [state_fips, year, race, age_from]
        optional: [race, state_fips]

  - name: survey_infants
    description: >-
      A state's children under age 1 by their own race, from the American Community Survey. A year
      needs all five races. It is used where the setting `infant_races` is `survey`.
    config:
      column_types:
        state_fips: varchar
        year: integer
        race: varchar
        population: integer
      meta:
        key: [state_fips, year, race]

  - name: births
    description: >-
      Recorded births in calendar years, by place of residence and any of the child's sex and the
      mother's race and age group. A blank county is the whole state, another blank dimension is all
      of it, and a blank count was suppressed. Each row has a state or a county.
    config:
      column_types:
        state_fips: varchar
        county_fips: varchar
        year: integer
        first_year: integer
        sex: varchar
        race: varchar
        age_from: integer
        age_to: integer
        births: integer
      meta:
        key: [state_fips, county_fips, year, first_year, sex, race, age_from, age_to]
        optional: [state_fips, county_fips, first_year, sex, race, age_from, age_to]
        blank: [births]

  - name: deaths
    description: >-
      Recorded deaths in calendar years, by place of residence and any of sex, race and age group. A
      blank county is the whole state, another blank dimension is all of it, and a blank count was
      suppressed. Each row has a state or a county.
    config:
      column_types:
        state_fips: varchar
        county_fips: varchar
        year: integer
        first_year: integer
        sex: varchar
        race: varchar
        age_from: integer
        age_to: integer
        deaths: integer
      meta:
        key: [state_fips, county_fips, year, first_year, sex, race, age_from, age_to]
        optional: [state_fips, county_fips, first_year, sex, race, age_from, age_to]
        blank: [deaths]

  - name: indicators
    description: >-
      One row per county, year and symptomatic indicator of population.
    config:
      column_types:
        county_fips: varchar
        year: integer
        indicator: varchar
        value: double
      meta:
        key: [county_fips, year, indicator]

  - name: municipalities
    description: >-
      One row per municipality.
    config:
      column_types:
        place_fips: varchar
        name: varchar
        incorporated_on: date
        dissolved_on: date
      meta:
        key: [place_fips]
        optional: [incorporated_on, dissolved_on]

  - name: municipal_censuses
    description: >-
      One row per municipal part and census: the April 1 count, within that census's boundaries.
    config:
      column_types:
        place_fips: varchar
        county_fips: varchar
        year: integer
        population: integer
        group_quarters: integer
        housing_units: integer
        land_area_sq_mi: double
      meta:
        key: [place_fips, county_fips, year]
        optional: [group_quarters, housing_units, land_area_sq_mi]

  - name: bureau_municipal_estimates
    description: >-
      The Census Bureau's population of each municipal part and remainder (place SS99990), by
      series, vintage and date, within the boundaries of January 1 of the vintage. A county's rows
      sum to it. A village has a row for each township that it lies in.
    config:
      column_types:
        place_fips: varchar
        county_fips: varchar
        township_fips: varchar
        consolidated_city_fips: varchar
        vintage: integer
        series: varchar
        census_basis: integer
        year: integer
        reference: varchar
        population: integer
      meta:
        key: [place_fips, county_fips, township_fips, vintage, series, year, reference]
        optional: [township_fips, consolidated_city_fips]

  - name: land_areas
    description: >-
      Land area on January 1 of a county (blank place), a whole municipality (blank county), or a
      county subdivision with all that lies in it (both).
    config:
      column_types:
        place_fips: varchar
        county_fips: varchar
        year: integer
        land_area_sq_mi: double
      meta:
        key: [place_fips, county_fips, year]
        optional: [place_fips, county_fips]

  - name: annexations
    description: >-
      One row per boundary change. Negative figures are a de-annexation. Several may share a date.
    config:
      column_types:
        place_fips: varchar
        county_fips: varchar
        effective_date: date
        population: integer
        housing_units: integer
        group_quarters: integer
        land_area_sq_mi: double
      meta:
        key: []
        optional: [population, housing_units, group_quarters, land_area_sq_mi]

  - name: county_housing
    description: >-
      The Census Bureau's housing units by county, vintage and date.
    config:
      column_types:
        county_fips: varchar
        vintage: integer
        census_basis: integer
        year: integer
        reference: varchar
        housing_units: integer
      meta:
        key: [county_fips, vintage, census_basis, year, reference]

  - name: building_permits
    description: >-
      Housing units authorised in a calendar year, by permit office. Place SS99990 is a county's own
      office.
    config:
      column_types:
        county_fips: varchar
        place_fips: varchar
        year: integer
        housing_units: integer
        months_reported: integer
      meta:
        key: [county_fips, place_fips, year]
        optional: [months_reported]

  - name: county_permits
    description: >-
      One row per county and calendar year: housing units authorised by all of its permit offices.
    config:
      column_types:
        county_fips: varchar
        year: integer
        housing_units: integer
      meta:
        key: [county_fips, year]

  - name: municipal_housing
    description: >-
      A local survey: net housing units added to a municipal part in the year ending July 1, annexed
      units aside.
    config:
      column_types:
        place_fips: varchar
        county_fips: varchar
        year: integer
        housing_units_added: integer
      meta:
        key: [place_fips, county_fips, year]

  - name: census_households
    description: >-
      One row per county and census: households (occupied housing units) on April 1.
    config:
      column_types:
        county_fips: varchar
        year: integer
        households: integer
        housing_units: integer
      meta:
        key: [county_fips, year]
        optional: [housing_units]

  - name: survey_households
    description: >-
      One row per county and five-year American Community Survey, by its last year: the mean
      households of those years.
    config:
      column_types:
        county_fips: varchar
        year: integer
        households: integer
        housing_units: integer
      meta:
        key: [county_fips, year]
        optional: [housing_units]

  - name: headship_rates
    description: >-
      Householders per resident of households, by age group. A blank county is every county of the
      state, and a blank state is every state. Younger ages than the first head no household.
    config:
      column_types:
        age_from: integer
        age_to: integer
        headship_rate: double
        state_fips: varchar
        county_fips: varchar
      meta:
        key: [state_fips, county_fips, age_from]
        optional: [state_fips, county_fips]
        blank: [age_to]

  - name: municipal_age_sex
    description: >-
      The April 1 census count of a whole municipality by age group, and by sex where it is given.
    config:
      column_types:
        place_fips: varchar
        year: integer
        age_from: integer
        age_to: integer
        population: integer
        sex: varchar
      meta:
        key: [place_fips, year, sex, age_from]
        optional: [sex]
        blank: [age_to]

  - name: custom_areas
    description: >-
      One row per piece of an area, such as a water district. It adds that share of a town's part in
      the county or, with a blank place, of the whole county. A blank share is all of it.
    config:
      column_types:
        area: varchar
        county_fips: varchar
        place_fips: varchar
        share: double
      meta:
        key: []
        optional: [place_fips, share]

  - name: enrollment_by_grade
    description: >-
      One row per school district, school year and grade. Kindergarten is grade 0, the school year
      2022-23 is 2023, and the county is the one that holds most pupils. A blank count was suppressed.
    config:
      column_types:
        district: varchar
        county_fips: varchar
        year: integer
        grade: integer
        pupils: integer
      meta:
        key: [district, county_fips, year, grade]
        blank: [pupils]

# Models read these tables as sources. A new table needs only its entry in the list above.
sources:
  - name: inputs
    description: >-
      The input tables, as `censal load` reads them from a state's files. In a database where
      nothing has been loaded, the seeds of the same names fill them with the fictional sample.
    loader: censal load
    tables: *input_tables
