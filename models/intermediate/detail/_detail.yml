models:
  - name: int_detail__mars
    description: The rows of `mars`, with a renamed county that is given under both its codes once.

  - name: int_detail__race_observed
    description: >-
      One row per county code, source, date, sex and five-year age group: the ten race and origin
      cells of `bureau_detail` or `mars`, in the order given in macros/race_origin.sql.

  - name: int_detail__age_intervals
    description: >-
      One row per county code, source, date, sex and age interval, from every input of ages but
      `bureau_detail`.

  - name: int_detail__age_splits
    description: One row per piece of an age interval that crosses a five-year boundary.

  - name: int_detail__observed
    description: >-
      One row per area (a launch county, or a state), source, date, sex and five-year age group: the
      count as given, with its race and origin cells if it has them.
    columns:
      - {name: area, description: "A county's 5-digit FIPS code, or a state's 2-digit one."}
      - {name: source, description: The input table and edition that the count comes from.}
      - name: series
        description: "The kind of series, such as `census` or `postcensal`."
      - {name: vintage, description: The edition of the series.}
      - {name: census_basis, description: "{{ doc('census_basis') }}"}
      - {name: year, description: "{{ doc('dated_year') }}"}
      - {name: reference, description: "{{ doc('reference_day') }}"}
      - {name: sex, description: "{{ doc('sex') }}"}
      - {name: age_from, description: "{{ doc('age_from') }}"}
      - name: population
        description: "Residents, with a fraction where a wider age group was split."
      - {name: has_race, description: Whether the source gives race and origin.}
      - name: cells
        description: >-
          A list of the residents in each cell of race and origin. Of use only with `has_race`.

  - name: int_detail__sources
    description: >-
      One row per kind of detail (`age` or `race`), area, source and date: the observation's total
      and its precedence within the year. Precedence 1 is used.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: area, description: "A launch county's code, or a state's."}
      - {name: source, description: "The input table, series and vintage."}
      - name: series
        description: >-
          `postcensal`, `intercensal`, `census`, or for the user `own` or `census_basis`.
      - {name: vintage, description: "{{ doc('bureau_vintage') }}"}
      - {name: census_basis, description: "{{ doc('census_basis') }}"}
      - {name: year, description: "{{ doc('dated_year') }}"}
      - {name: reference, description: "{{ doc('reference_day') }}"}
      - {name: population, description: The observation's total.}
      - {name: detail, description: "`age` or `race`."}
      - {name: precedence, description: "Its rank among those of the area and year, from 1."}

  - name: int_detail__coverage
    description: >-
      One row per state with age detail: the first year of age, the first of race and origin (null
      if there is none), and the last year of either.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: first_age_year, description: The first year with age and sex.}
      - name: first_race_year
        description: >-
          The first year with race and origin. Null if there is none.
      - {name: last_year, description: The last year of either.}
      - name: last_race_year
        description: The last year for which an input gives race. Later years' races are carried.
      - {name: race_years, description: The number of years for which an input gives race.}

  - name: int_detail__terms
    description: >-
      One row per kind of detail, area, observed year and term: the weight of an observation's
      shares in that year's. Terms beyond the first revise a decade to its closing census.

  - name: int_detail__years
    description: >-
      One row per kind of detail, county and year covered: the observed years on either side, and
      whether the year is observed, interpolated or carried.

  - name: int_detail__age_groups
    description: >-
      One row per county, year, sex and five-year age group: whole people who sum to the county's
      total. `source` changes wherever two years do not belong to one series.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: sex, description: "{{ doc('sex') }}"}
      - {name: age_from, description: "{{ doc('age_from') }}"}
      - {name: population, description: "{{ doc('population') }}"}
      - name: source
        description: >-
          The series that the shares come from, or how they were filled in.

  - name: int_detail__race_mix
    description: >-
      One row per county, year, sex and five-year age group: the relative sizes of its ten race and
      origin cells. A revision can leave one below zero, which counts as zero.

  - name: int_detail__race_benchmarks
    description: One row per county and race, with the recoded census count that it is brought to.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: race, description: "{{ doc('race') }}"}
      - {name: population, description: "{{ doc('population') }}"}

  - name: int_detail__origin_ages
    description: One row per county, year, sex and group, with a list of people by age group.
    columns:
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: origin_race
        description: "{{ doc('origin_race') }}"
      - name: population
        description: Residents, in whole people, as a list by five-year age group.

  - name: int_detail__race_origin
    description: >-
      One row per county, year, sex, five-year age group, race and origin: whole people who sum to
      int_detail__age_groups.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: sex, description: "{{ doc('sex') }}"}
      - {name: age_from, description: "{{ doc('age_from') }}"}
      - {name: race, description: "{{ doc('race') }}"}
      - {name: hispanic_origin, description: "{{ doc('origin') }}"}
      - {name: population, description: "{{ doc('population') }}"}

  - name: int_detail__given_ages
    description: >-
      One row per county, year, sex and age interval of the best observation that is finer than
      five-year groups. No interval crosses a five-year boundary.

  - name: int_detail__oldest_ages
    description: >-
      One row per state, sex and age from 80 to 100: its census count where there is a usable one,
      and the life table's person-years.

  - name: int_detail__group_quarters_inferred
    description: >-
      One row per county and type of group quarters, with the residents that its ages suggest.

  - name: int_detail__group_quarters_mix
    description: >-
      One row per county and type of group quarters, with its share of all such residents.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: type, description: "{{ doc('quarters_type') }}"}
      - {name: share, description: The type's share of the county's group quarters.}
      - {name: is_inferred, description: Whether any of the mix was inferred from age and sex.}

  - name: int_detail__fallbacks
    description: One row per state or county and way in which its detail was not simply read.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}

  - name: int_detail__life_table
    description: One row per state, sex, race and age, before any adjustment to recorded deaths.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: sex, description: "{{ doc('sex') }}"}
      - {name: race, description: "One of the five races, or `all`."}
      - {name: age, description: "{{ doc('age') }}"}
      - {name: table_year, description: The year of the table used. Null if none was given.}
      - {name: is_modelled, description: Whether the built-in schedule gives this age.}
      - {name: death_rate, description: Deaths per person-year.}
      - {name: death_probability, description: The probability of dying within a year.}
      - {name: alive, description: The share of births alive at this exact age.}
      - {name: person_years, description: Years lived at this age per birth.}
      - {name: survival, description: The share of those of this age who are alive a year later.}

  - name: int_detail__census_race
    description: One row per county, census and race, recoded by OSBM's rule.
    columns:
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: race, description: "{{ doc('race') }}"}
      - {name: population, description: "{{ doc('population') }}"}
