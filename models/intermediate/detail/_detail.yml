models:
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
      One row per area (a launch county, or a state), source, date, sex and five-year age group:
      the count as given, with its race and origin cells if it has them.

  - name: int_detail__sources
    description: >-
      One row per kind of detail (`age` or `race`), area, source and date: the observation's total
      and its precedence within the year. Precedence 1 is used.

  - name: int_detail__coverage
    description: >-
      One row per state with age detail: the first year of age, the first of race and origin (null
      if there is none), and the last year of either.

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

  - name: int_detail__race_mix
    description: >-
      One row per county, year, sex and five-year age group: the relative sizes of its ten race and
      origin cells. A revision can leave one below zero, which counts as zero.

  - name: int_detail__race_benchmarks
    description: One row per county and race, with the recoded census count that it is brought to.

  - name: py_race_origin
    description: >-
      One row per county, year, sex, race and origin: a list of whole people in the 18 age groups.

  - name: int_detail__race_origin
    description: >-
      One row per county, year, sex, five-year age group, race and origin: whole people who sum to
      int_detail__age_groups.

  - name: int_detail__given_ages
    description: >-
      One row per county, year, sex and age interval of the best observation that is finer than
      five-year groups. No interval crosses a five-year boundary.

  - name: int_detail__oldest_ages
    description: >-
      One row per state, sex and age from 80 to 100: its census count where there is a usable one,
      and the life table's person-years.

  - name: int_detail__group_quarters_inferred
    description: One row per county and type of group quarters, with the residents that its ages suggest.

  - name: int_detail__group_quarters_mix
    description: One row per county and type of group quarters, with its share of all such residents.

  - name: py_single_ages
    description: >-
      One row per county, year, sex and race (`all` in years without race): a list of whole people
      at the 101 ages, which sums to both int_detail__age_groups and int_detail__race_origin.

  - name: int_detail__fallbacks
    description: One row per state or county and way in which its detail was not simply read.

  - name: int_detail__life_table
    description: One row per state, sex, race and age, before any adjustment to recorded deaths.

  - name: int_detail__census_race
    description: One row per county, census and race, recoded by OSBM's rule.
