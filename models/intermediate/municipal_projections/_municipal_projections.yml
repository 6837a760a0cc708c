models:
  - name: int_municipal_projections__facilities
    description: >-
      One row per part, year in which a stated change in group quarters falls on it, and way of
      placing it: by `name`, `facilities`, `group_quarters` or `population`.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: placed_by, description: How the change was placed.}
      - {name: most_residents, description: "The most that the part could lose, where that is known."}
      - {name: people, description: The change in its residents.}
      - {name: by_type, description: "The same, as a list of each type and its people."}

  - name: int_municipal_projections__untargeted
    description: >-
      One row per municipal part and projected year, by the rule and with stated changes in group
      quarters. int_municipal_projections__paths describes its columns.

  - name: int_municipal_projections__paths
    description: One row per municipal part and projected year, with each step from its launch figure.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: launch_year, description: The last year of estimates.}
      - {name: is_remainder, description: Whether the part is its county's unincorporated remainder.}
      - {name: years_before, description: The years of history behind the lead. Null without any.}
      - {name: yearly_lead, description: "The part's past yearly growth less its county's, without one-year steps, and limited."}
      - {name: is_limited, description: Whether the guard held back the shift from the county's path.}
      - {name: county_projection, description: The county's projected population.}
      - {name: launch_population, description: The part's standard estimate in the launch year.}
      - name: at_baseline_growth
        description: The launch figure with its households grown as the county's are before any assumption.
      - {name: at_county_growth, description: "The same with the county's assumptions, unrounded."}
      - {name: by_rule, description: "That figure with the part's own shift, before the control."}
      - {name: facilities, description: The stated changes in its group quarters so far.}
      - name: untargeted_population
        description: The projection before towns' targets and capacities, in whole people.
      - {name: with_targets, description: "The projection with towns' targets, but no capacities."}
      - {name: population, description: "The final projection, in whole people."}
      - name: least_population
        description: Those who cannot give way to a target. They are its group quarters, or one person.

  - name: int_municipal_projections__targets
    description: One row per whole town with a target or a capacity, and projected year.
    columns:
      - {name: town_fips, description: "The whole town's 7-digit code."}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: has_target, description: Whether the town has a target in any year.}
      - {name: on_path, description: Its population on the way to its targets. Null after the last.}
      - {name: capacity, description: "The most people that it can hold, if stated."}

  - name: int_municipal_projections__faults
    description: One row per town and setting that cannot be met, with the reason as `fault`.

  - name: int_municipal_projections__fallbacks
    description: One row per fallback of the town projections, by state or by part.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}
