models:
  - name: area_population
    description: >-
      One row per custom area and year in which all of its pieces have figures. Areas may overlap.
    config:
      meta:
        key: [area, year]
    columns:
      - &area {name: area, data_type: varchar, description: "{{ doc('area') }}"}
      - &year {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - &kind {name: kind, data_type: varchar, description: "{{ doc('kind') }}"}
      - &population {name: population, data_type: integer, description: "{{ doc('population') }}"}

  - name: area_population_by_age_sex
    description: One row per custom area, year in which its pieces have ages, sex and five-year age group.
    config:
      meta:
        key: [area, year, sex, age_from]
        sorted: true
    columns:
      - *area
      - *year
      - *kind
      - {name: sex, data_type: varchar, description: "{{ doc('sex') }}"}
      - {name: age_from, data_type: integer, description: "{{ doc('age_from') }}"}
      - {name: age_to, data_type: integer, description: "The group's last age. Null for 85 and over."}
      - *population

  - name: area_pieces
    description: >-
      One row per custom area, year and piece: a share of a county, or of a town's part in it. An
      area's pieces sum to its population.
    config:
      meta:
        key: [area, year, county_fips, place_fips]
    columns:
      - *area
      - {name: county_fips, data_type: varchar, description: "{{ doc('county_fips') }}"}
      - {name: county_name, data_type: varchar, description: "{{ doc('county_name') }}"}
      - {name: place_fips, data_type: varchar, description: "{{ doc('piece_place') }}"}
      - {name: place_name, data_type: varchar, description: "The town's name. Null where the piece is the whole county."}
      - *year
      - {name: share, data_type: double, description: "{{ doc('piece_share') }}"}
      - {name: piece_population, data_type: integer, description: "All the people of the county or the town's part."}
      - {name: population, data_type: integer, description: "Those of them who live in the area."}
