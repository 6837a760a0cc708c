models:
  - name: int_history__counties
    description: One row per county of the launch year. The name is the code where none is known.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: county_name, description: "{{ doc('county_name') }}"}

  - name: int_history__county_codes
    description: >-
      One row per code whose figures can be summed into a launch county: its own, and those of
      counties renamed to it or merged into it.
    columns:
      - {name: source_fips, description: A code as an input may give it.}
      - {name: county_fips, description: The launch county that it belongs to.}

  - name: int_history__census_corrections
    description: >-
      The corrections to census counts, under the launch year's county codes.
      The rows of counties that have merged are not yet summed.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: place_fips, description: The municipality. Null for the unincorporated remainder.}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: population, description: The signed change in residents.}
      - {name: group_quarters, description: The signed change in residents of group quarters.}
      - {name: housing_units, description: The signed change in housing units.}
      - {name: reason, description: The user's label for the correction.}

  - name: int_history__group_quarters_types
    description: >-
      The residents of each type of group quarters, under the launch year's county codes.
      The rows of counties that have merged are not yet summed.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: The year of the count.}
      - {name: type, description: "{{ doc('quarters_type') }}"}
      - {name: population, description: "{{ doc('population') }}"}

  - name: int_history__group_quarters_facilities
    description: >-
      The facilities' yearly reports, under the launch year's county codes.
      The rows of counties that have merged are not yet summed.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: facility, description: The facility's name.}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: place_fips, description: "The municipality that it lies in, if any."}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: type, description: "{{ doc('quarters_type') }}"}
      - {name: bureau_population, description: "Its residents in the Bureau's estimate, if known."}

  - name: int_history__sources
    description: One row per county, source, vintage and year, on the launch codes and for July 1.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: source, description: "`user`, `bureau_postcensal` or `bureau_intercensal`."}
      - {name: vintage, description: "{{ doc('bureau_vintage') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: census_basis, description: "{{ doc('census_basis') }}"}
      - name: other_month
        description: >-
          `april` or `january` if the total was given for that month and moved to July.
      - {name: population, description: "{{ doc('population') }}"}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}
      - {name: births, description: "{{ doc('births') }}"}
      - {name: deaths, description: "{{ doc('deaths') }}"}
      - {name: international_migration, description: "{{ doc('net_international') }}"}
      - name: moved_by
        description: >-
          The rate that moved it: `own_rate`, `bureau_rate` or `no_rate`. Null if given for July.
      - name: is_postcensal
        description: >-
          Whether the year follows the census on which the series rests.
      - {name: opening_census, description: The census that opens the year's decade in this series.}

  - name: int_history__census_bases
    description: >-
      One row per county and census: the count, the Bureau's base, the corrections and the part of
      them that the base lacks. `population` is the corrected figure on which the series close.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: is_users, description: Whether county_censuses gives the count.}
      - {name: counted, description: "The count as first published: the user's, else the Bureau's."}
      - {name: count_has_noise, description: "Whether the count is an intercensal file's, with noise added for privacy."}
      - {name: counted_group_quarters, description: Residents of group quarters in that count.}
      - {name: bureau_counted, description: "The count in the Bureau's files, else the user's."}
      - {name: base, description: The latest vintage's estimates base.}
      - name: base_less_count
        description: >-
          The base less the count that best accounts for the correction.
      - {name: correction, description: The sum of the corrections to the population.}
      - name: group_quarters_correction
        description: >-
          The sum of the corrections to group quarters.
      - {name: unseen_correction, description: The part of the correction that the base lacks.}
      - {name: unseen_group_quarters, description: The same for group quarters.}
      - {name: population, description: "The corrected base, else the corrected count."}
      - {name: group_quarters, description: Residents of group quarters in that figure.}
      - {name: housing_units, description: "{{ doc('homes') }}"}
      - {name: land_area_sq_mi, description: "{{ doc('land_area') }}"}

  - name: int_history__county_censuses
    description: >-
      One row per county and census: the corrected April 1 count, from the user's table or else the
      Bureau's base.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}
      - {name: housing_units, description: "{{ doc('homes') }}"}
      - {name: land_area_sq_mi, description: "{{ doc('land_area') }}"}

  - name: int_history__closed_totals
    description: >-
      One row per county and year that a source gives: the best source's total, corrected and closed
      on the next census by `closure_ratio`.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - name: source
        description: The input that the total comes from. `user` is the user's own estimates.
      - {name: vintage, description: "The edition of the series, if it has one."}
      - {name: opening_census, description: The census that opens the year's decade.}
      - name: is_postcensal
        description: Whether the series was made without the census that ends its decade.
      - name: closure_ratio
        description: >-
          The closing census over the series' figure for that day. Null if the series needs no
          closing, or there is nothing to close it on.
      - {name: population, description: "{{ doc('population') }}"}
      - &bureau_population
        name: bureau_population
        description: The Bureau's total, closed, even where the user's outranks it. Null if none.

  - name: int_history__steps
    description: >-
      One row per county and year that a source gives: how far its growth is from that of the years
      around it, and the first year of the county's own history.

  - name: int_history__group_quarters
    description: One row per county and year for which a source gives group quarters, closed.

  - name: int_history__series
    description: >-
      One row per county and year of its own history, without gaps, before our estimates take the
      place of the Bureau's.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}
      - name: source
        description: >-
          `user`, `bureau_postcensal`, `bureau_intercensal` or `interpolated`.
      - name: group_quarters_source
        description: >-
          `user`, `bureau`, `interpolated`, `held` (after the last figure), `share` (before the
          first) or `none`.
      - *bureau_population
      - name: bureau_household_population
        description: The Bureau's total less its own figure for group quarters, where it has one.

  - name: int_history__source_changes
    description: >-
      One row per county and year in which its totals pass between the user's series and the
      Bureau's, with that year's change divided into growth and a difference of level.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: The first year after the change.}
      - name: is_measured
        description: True if the growth is the Bureau's, and false if it is that of nearby years.
      - name: household_growth
        description: The household population over that of the year before, within one source.
      - {name: step, description: The part of the year's change in people that is not growth.}

  - name: int_history__components
    description: One row per county and full year ending July 1 whose births and deaths are known.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: births, description: "{{ doc('births') }}"}
      - {name: deaths, description: "{{ doc('deaths') }}"}
      - {name: international_migration, description: "{{ doc('net_international') }}"}

  - name: int_history__fallbacks
    description: One row per fallback used in making the history.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}

  - name: int_history__former_counties
    description: One row per former code and launch county that hold some of the same land.
    columns:
      - name: area
        description: >-
          The state and year of the change, which name all the land concerned.
      - {name: former_fips, description: A code that the launch year lacks.}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - name: part_of_county
        description: >-
          The part of the launch county's people who live on the former county's land. Null if
          unknown.

  - name: int_history__indicators
    description: One row per launch county, year and indicator.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: The year that the value stands for.}
      - {name: indicator, description: The user's name for the series.}
      - {name: is_shared, description: Whether the value is a share of a former county's.}
      - {name: value, description: The indicator's value.}
