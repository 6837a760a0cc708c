models:
  - name: int_forecast__history
    description: One row per county and year of the history that forecasts may use.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: household_population, description: The residents of households that are fitted.}
      - {name: group_quarters, description: The residents of group quarters.}

  - name: int_forecast__origins
    description: One row per county and origin, with the history known then.

  - name: int_forecast__combined
    description: One row per county and origin, with the combined rule's terms and rates.

  - name: int_forecast__trends
    description: One row per county, origin and model, with the parameters of its path.

  - name: int_forecast__paths
    description: One row per county, origin, model and year ahead, with the guarded forecast.

  - name: int_forecast__choices
    description: One row per county and model, with its out-of-sample MAPE and whether it is used.
    columns:
      - &state_fips {name: state_fips, description: "{{ doc('state_fips') }}"}
      - &county_fips {name: county_fips, description: "{{ doc('county_fips') }}"}
      - &model {name: model, description: "The candidate, such as `linear_short` or `combined`."}
      - name: mape
        description: Mean absolute percentage error from past origins. Null without any.
      - {name: is_scored_on_census, description: Whether a census is among the figures scored.}
      - name: is_lowest_mape_choice
        description: True of the model that OSBM's rule takes, whichever rule is set.
      - name: is_chosen
        description: True of the county's model, or of `combined` if it follows the components rule.

  - name: int_forecast__candidates
    description: One row per county, model and projected year, with the total and its 80% band.
    columns:
      - *state_fips
      - *county_fips
      - *model
      - &year {name: year, description: "{{ doc('year') }}"}
      - &households {name: household_population, description: People in households.}
      - &quarters {name: group_quarters, description: "People in group quarters, as at the launch."}
      - &population {name: population, description: "All residents, before any adjustment."}
      - {name: combined_population, description: The same under the combined rule.}
      - &lower {name: lower_ratio, description: The lower end of the 80% band over the population.}
      - &upper {name: upper_ratio, description: The upper end of the 80% band over the population.}
      - &extrapolated {name: band_extrapolated, description: True beyond the reach of past errors.}

  - name: int_forecast__terms
    description: >-
      One row per county, with what the components rule knows of it at the launch, and the yearly
      growth that it gives for each term. Rates of growth are in logs.
    columns:
      - *state_fips
      - *county_fips
      - *households
      - *quarters
      - {name: recent_growth, description: "Yearly growth over `recent_years`, from -1.5% to 5%."}
      - {name: recent_years, description: "Two, or fewer if the history is shorter."}
      - {name: long_growth, description: "Yearly growth over `long_years`, spread over ten at least."}
      - {name: long_years, description: "Thirty, or fewer if the history is shorter."}
      - {name: pace, description: "Yearly growth over ten years, if positive. It widens the band."}
      - {name: permit_year, description: The year of the permits used. Null if there are none.}
      - {name: permitted_homes, description: The homes authorised in that year.}
      - name: error_of_closure
        description: The log of the last census over the Bureau's estimate for it. Null if unknown.
      - name: yearly_immigrants
        description: Mean net international migration in the last five years. Null if unknown.
      - name: log_size
        description: The log of the household population, from 10,000 to 500,000, over 25,000.
      - {name: with_permits, description: Whether any county of its state has permits.}
      - {name: size, description: "`log_size`, less the state's mean."}
      - {name: permits, description: "The square root of homes per person, less the state's mean."}
      - {name: closure, description: "The error of closure, less the state's mean."}
      - {name: immigration, description: "Yearly immigrants per person, less the state's mean."}
      - {name: long_rate, description: The growth in every year that `long_growth` gives.}
      - {name: recent_rate, description: "The growth that `recent_growth` gives, which fades."}
      - {name: size_rate, description: "The growth that `size` gives, which builds up and lasts."}
      - {name: permits_rate, description: "The growth that `permits` gives, which fades."}
      - {name: closure_rate, description: "The growth that `closure` gives, which fades."}
      - {name: immigration_rate, description: "The growth that `immigration` gives, which fades."}

  - name: int_forecast__components
    description: >-
      One row per county and projected year under the components rule. Counties sum to their state.
    columns:
      - *state_fips
      - *county_fips
      - *year
      - *households
      - *quarters
      - *population
      - &trend
        name: trend_population
        description: All residents on the county's own path, before any control to the state.
      - {name: is_guarded, description: True where that path is held at the guard's limit.}
      - *lower
      - *upper
      - *extrapolated

  - name: int_forecast__totals
    description: One row per county and projected year, with the baseline that the loop follows.
    columns:
      - *state_fips
      - *county_fips
      - {name: model, description: "`components`, or the candidate that the county takes."}
      - *year
      - *households
      - *quarters
      - *population
      - *lower
      - *upper
      - *extrapolated
      - *trend
      - name: rule_population
        description: The county's figure under the components rule if it is set, else the combined.

  - name: int_forecast__state_bands
    description: One row per state and projected year, with the ratios that give its 80% band.
    columns: [*state_fips, *year, *lower, *upper, *extrapolated]

  - name: int_forecast__fallbacks
    description: One row per short history, guarded path or stand-in in the forecasts.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}
