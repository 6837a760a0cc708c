models:
  - name: int_municipal__bureau
    description: One row per piece of a county, series and date. The Bureau's figures in the vintages used.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: township_fips, description: "The township that a piece of a village lies in."}
      - name: consolidated_city_fips
        description: "The consolidated city that the piece belongs to, if any."
      - name: base_year
        description: >-
          The census that opens the decade of a July figure. For an April figure, its own year.
      - {name: vintage, description: "{{ doc('bureau_vintage') }}"}
      - {name: series, description: "{{ doc('bureau_series') }}"}
      - {name: year, description: "{{ doc('dated_year') }}"}
      - {name: reference, description: "{{ doc('reference_day') }}"}
      - {name: population, description: "{{ doc('population') }}"}

  - name: int_municipal__counties
    description: One row per county and census of its state's towns, with the boundaries estimated from it.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: population, description: "The census count, or else the nearest July estimate."}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}
      - name: housing_units
        description: "The census count of homes, if the county's census gives it."
      - {name: is_counted, description: Whether `population` is a census count.}
      - name: land_area_sq_mi
        description: "Square miles at the nearest census that gives them, or else in the Gazetteer."
      - name: is_in_bureau
        description: Whether the Bureau's subcounty files have the county at this census.
      - name: is_all_towns
        description: Whether those files have the county with nobody outside its towns.
      - name: are_homes_assumed
        description: Whether `homes_to_share` rests on the nation's people per home.
      - name: homes_to_share
        description: >-
          The homes that parts taken from the Bureau's files share. Null unless `is_in_bureau`.
      - {name: household_population, description: "{{ doc('household_population') }}"}
      - {name: previous_year, description: The county's census before this one. Null for the first.}
      - {name: next_year, description: The county's census after this one. Null for the last.}
      - name: is_base
        description: "Whether this is one of the last two censuses, from which estimates start."
      - name: boundary_date
        description: >-
          The date of the boundaries estimated from this census. It is January 1 of the next census
          year, or else July 1 of the launch year.

  - name: int_municipal__annexations
    description: One row per annexation, under the launch year's county codes.

  - name: int_municipal__special_censuses
    description: One row per special census of a town's part, under the launch year's county codes.

  - name: int_municipal__bases
    description: One row per town's part and census. The user's count, or else the Bureau's base.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - name: is_from_bureau
        description: Whether the Bureau's figure stands in for a count of the user's.
      - name: counted
        description: "The count, or the Bureau's base where its files give no count."
      - name: bureau_revision
        description: >-
          The Bureau's base less its count. Where the user gives a count, only the part that the
          user's annexations and corrections do not explain.
      - name: correction_share
        description: The share of the user's census correction that is still to be added.
      - name: holds_changes_to
        description: The date of the boundaries of the Bureau's base. Null for a user's count.
      - {name: group_quarters, description: "Residents of group quarters, if the user gives them."}
      - {name: housing_units, description: "Housing units, if the user gives them."}
      - {name: land_area_sq_mi, description: "Land area in square miles, if the user gives it."}

  - name: int_municipal__counts
    description: One row per town's part and census, before corrections, with blanks filled.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - name: population
        description: "The count with `bureau_revision`, or a share of the county carried forward."
      - {name: group_quarters, description: "Residents of group quarters, given or inferred."}
      - name: housing_units
        description: >-
          Housing units. A part from the Bureau's files shares the county's by population.
      - name: land_area_sq_mi
        description: "Square miles as given, carried from an earlier census, or from the Gazetteer."
      - name: is_from_bureau
        description: Whether the Bureau's figure stands in for a count of the user's.
      - name: bureau_revision
        description: The people that the Bureau's revision of the count adds to `population`.
      - name: correction_share
        description: The share of the user's census correction that is still to be added.
      - name: carried_from
        description: The census whose share of the county a missed town keeps. Otherwise null.
      - {name: is_group_quarters_inferred, description: Whether the count gave no group quarters.}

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
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: base_year, description: The census that the estimates start from.}
      - name: year
        description: >-
          The year ending July 1. In the census year, April to July is put at a yearly pace.
      - name: units_added
        description: "Homes added to the part, by the user's survey or else by permits."
      - name: county_units_added
        description: "Homes added to the county, by the Bureau's estimates or else by permits."
      - {name: county_housing_units, description: The county's homes at the base census.}
      - name: is_filled
        description: >-
          Whether the part or county has no figure for the year, so that a mean stands in if there
          is one.
      - {name: is_surveyed, description: Whether the part's figure is from `municipal_housing`.}
      - name: is_imputed
        description: Whether the part's permits come from an office that reported under 12 months.
      - name: is_county_from_bureau
        description: Whether the county's figure is from the Bureau's housing estimates.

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
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - name: group_quarters
        description: "Residents of group quarters, controlled to the county's."
      - name: reported_change
        description: >-
          The change since the census that the part's facilities report, before control.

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
      - {name: control_factor, description: What the control multiplies the county's households by.}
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
      - {name: yearly_leads, description: "Each year's change since then in the log of the part's share of its county."}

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
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}
