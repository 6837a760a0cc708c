models:
  - name: int_municipal__bureau
    description: One row per piece of a county, series and date. The Bureau's figures in the vintages used.

  - name: int_municipal__counties
    description: One row per county and census of its state's towns, with the boundaries estimated from it.

  - name: int_municipal__bases
    description: One row per town's part and census. The user's count, or else the Bureau's base.

  - name: int_municipal__counts
    description: One row per town's part and census, before corrections, with blanks filled.

  - name: int_municipal__censuses
    description: One row per part and census, corrected, remainders included.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "The census."}
      - {name: population, description: "Residents on April 1, corrected."}
      - {name: household_population, description: "People in households, unrounded."}
      - {name: group_quarters, description: "People in group quarters, unrounded."}
      - {name: group_quarters_kept, description: "The share of the part's group quarters that the county's figure has room for."}
      - {name: housing_units, description: "Homes at the census. Null where unknown."}
      - {name: land_area_sq_mi, description: "Land area in square miles. Null where unknown."}
      - {name: counted, description: "The count as published: the user's, or else the Bureau's count or base."}
      - {name: bureau_revision, description: "Boundary changes and corrections taken from the Bureau's base."}
      - {name: correction, description: "The user's corrections that were added."}
      - {name: is_from_bureau, description: "Whether the part starts from the Bureau's base, not the user's count."}
      - {name: is_counted, description: "False where an earlier count was carried forward."}
      - {name: is_overdrawn, description: "Whether the towns' counts exceed the county's, which leaves the remainder at zero."}

  - name: int_municipal__county_growth
    description: One row per county, base census and date. The household population's ratio to the census.

  - name: int_municipal__boundary_changes
    description: One row per annexation or de-annexation, with its people stated or inferred.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: base_year, description: "The census that the estimate starts from: the last, or for the trial the one before."}
      - {name: effective_date, description: "The date of the change."}
      - {name: is_standard, description: "Whether it took effect by the launch date, or for the trial by the next census."}
      - {name: household_population, description: "People in households, unrounded."}
      - {name: group_quarters, description: "People in group quarters, unrounded."}
      - {name: housing_units, description: "Homes in the area, stated or inferred."}
      - {name: land_area_sq_mi, description: "Land area in square miles. Null where unknown."}
      - {name: population_source, description: "`stated`, `housing_units`, `land_area` or `unknown`."}
      - {name: years_elapsed, description: "Years from the census to the change."}
      - {name: county_growth, description: "The county's household population then, as a ratio to the census."}

  - name: int_municipal__parts
    description: One row per part and base census. What is estimated, and what it starts from.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: base_year, description: "The census that the estimate starts from: the last, or for the trial the one before."}
      - {name: is_current, description: "Whether the base is the last census."}
      - {name: is_remainder, description: "Whether the part is its county's remainder."}
      - {name: is_standard, description: "Whether the part exists on the boundaries of the launch date."}
      - {name: is_certified, description: "Whether it exists on those of a year later."}
      - {name: has_count, description: "False for a part that began after the census."}
      - {name: household_population, description: "People in households, unrounded."}
      - {name: group_quarters, description: "People in group quarters, unrounded."}
      - {name: housing_units, description: "Homes at the census. Null where unknown."}
      - {name: land_area_sq_mi, description: "Land area in square miles. Null where unknown."}
      - {name: counted, description: "The count as published: the user's, or else the Bureau's count or base."}
      - {name: bureau_revision, description: "Boundary changes and corrections taken from the Bureau's base."}
      - {name: correction, description: "The user's corrections that were added."}
      - {name: is_from_bureau, description: "Whether the part starts from the Bureau's base, not the user's count."}

  - name: int_municipal__cores
    description: One row per town's part and base census. Its core and inner edge, and the core's past rate.

  - name: int_municipal__partitioned_change
    description: One row per part, base census and estimate date. Method II inside the census boundaries.

  - name: int_municipal__outer_edges
    description: One row per boundary change since the base census and estimate date.

  - name: int_municipal__housing_additions
    description: One row per part, base census and year ending July 1. Homes added, null where unknown.

  - name: int_municipal__housing_share
    description: One row per part, base census and estimate date. Method III inside the census boundaries.

  - name: int_municipal__bureau_method
    description: One row per part that the Bureau estimates, base census and estimate date. Method IV.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: base_year, description: "The census that the estimate starts from: the last, or for the trial the one before."}
      - {name: date, description: "The estimate date."}
      - {name: vintage, description: "The vintage of the Bureau's series."}
      - {name: figure_year, description: "The year of the Bureau's figure: the date's, or the series' last."}
      - {name: published, description: "The Bureau's figure as published."}
      - {name: base_difference, description: "The user's count and records less the Bureau's base."}
      - {name: household_population, description: "People in households, unrounded."}

  - name: int_municipal__methods
    description: One row per part, base census, estimate date and method. The household population.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: base_year, description: "The census that the estimate starts from: the last, or for the trial the one before."}
      - {name: date, description: "The estimate date."}
      - {name: method, description: "`constant_share`, `partitioned_change`, `housing_unit_share` or `census_bureau`."}
      - {name: household_population, description: "People in households, unrounded."}
      - {name: is_overdrawn, description: "Whether boundary changes took more people than the method gave."}

  - name: int_municipal__weights
    description: One row per part and method, with its error in the trial.

  - name: int_municipal__group_quarters
    description: One row per part and year since the last census.

  - name: int_municipal__results
    description: One row per part, year and method, with group quarters, special censuses and the weight.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: method, description: "`constant_share`, `partitioned_change`, `housing_unit_share` or `census_bureau`."}
      - {name: household_population, description: "People in households, unrounded."}
      - {name: group_quarters, description: "People in group quarters, unrounded."}
      - {name: weight, description: "The method's weight. A part's sum to 1."}
      - {name: trial_error, description: "The method's absolute error for the whole town at the last census, as a share."}
      - {name: special_census_date, description: "The date of the special census that the methods pass through, if any."}

  - name: int_municipal__controlled
    description: One row per part and year. The weighted average before and after the county control.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: weighted_average, description: "The methods' average with group quarters, before the control."}
      - {name: population, description: "{{ doc('population') }}"}

  - name: int_municipal__series
    description: One row per part, year and series, for the towns that exist on that series' boundaries.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: series, description: "`standard` or `certified`."}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: is_capped, description: "Whether later boundary changes were cut to fit."}

  - name: int_municipal__wholes
    description: One row per whole town, part that lies in it, year and series.
    columns:
      - {name: town_fips, description: "The whole town's 7-digit code."}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: series, description: "`standard` or `certified`."}
      - {name: share, description: "The share of the part that lies in the town."}
      - {name: population, description: "The part's residents who live in the town."}

  - name: int_municipal__members
    description: One row per whole town and part that lies in it, on the launch date.
    columns:
      - {name: town_fips, description: "The whole town's 7-digit code."}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: share, description: "The share of the part that lies in the town."}

  - name: int_municipal__history
    description: One row per part that has an earlier figure, the one nearest ten years before the launch.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: years_before, description: "Years from the earlier figure to July 1 of the launch year."}
      - {name: earlier_population, description: "The part's residents then, on boundaries as near the launch's as are known."}
      - {name: earlier_county_population, description: "The county's residents then."}
      - {name: source, description: "`estimate`, `census_bureau` or `census`."}

  - name: int_municipal__review
    description: One row per town and review flag, in the launch year.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: county_name, description: "{{ doc('county_name') }}"}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: place_name, description: "{{ doc('place_name') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: flag, description: "The rule that raised it."}
      - {name: value, description: "The figure that the rule judged."}
      - {name: reason, description: "The flag in words."}

  - name: int_municipal__fallbacks
    description: One row per fallback of the municipal estimates, by state or by place.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: year, description: "The year concerned, if any."}
      - {name: step, description: "Always `municipal`."}
      - {name: fallback, description: "Its code in the catalogue."}
      - {name: detail, description: "The fallback in words."}
      - {name: area_codes, description: The areas that a fallback counted by state concerns.}
