## Settings for censal. A build uses the censal.yml that it finds in an input folder.
##
## To use a setting, remove the "# " before each of its lines. Values are the defaults, except
## where marked as an example. A flag on the command line beats this file.

## What to build

## Postal codes, names or FIPS codes, or `all` (example).
# states: [NC]
## The last year of estimates (example). By default, the latest year of county totals.
# launch_year: 2024
## The last year of projections (example). By default, 36 years after the launch.
# horizon_year: 2060
## OSBM's methods and windows (example): osbm-2025, osbm-2020 or osbm-2017. Other settings beat it.
# preset: osbm-2025

## Forecasts of county totals

## `components` projects the state by births, deaths and migration, and controls counties to it.
## `combined` blends each county's trends. `lowest_mape` takes its best, as OSBM does.
# forecast_rule: components
## Leave earlier history out of the fits (example).
# forecast_first_year: 1990
## A county launched from censal's estimate takes the past growth of the `bureau`, which is
## steadier, or that of its `own` estimates, as OSBM does.
# forecast_history: bureau
## Score each model on how it would have projected the years from this one to the launch, as OSBM
## does (example). By default, models are scored from 3, 6 and 9 years before the launch.
# forecast_scored_from: 2010
## Score on those years' `estimates`, or on their `census_and_estimates`.
# forecast_scored_on: estimates
## Fix a county's model (example): linear_short, linear_long, exponential_short, exponential_long,
## share_of_growth, constant_share, holt, damped, arima or combined.
# forecast_models:
#   Wake: damped

## County estimates

## `fitted` fits the regression between the last two censuses. `published` applies OSBM's equation.
# coefficients: fitted
## The composite's weight in its average with the Bureau's estimate: 0 to 1 (OSBM's is 0.5),
## `earned` (little, unless it beat the Bureau's last decade) or `learned` (that decade's best).
# composite_weight: earned
## Fit on these indicators only (example). By default, on all.
# indicators: [vehicle_registrations, school_enrollment, births]
## Your names for the indicators in the published equation.
# published_indicators:
#   vehicles: vehicle_registrations
#   school: school_enrollment
#   births: births

## Municipal estimates

## `earned` starts from the Bureau's estimate of each town. `osbm` uses only OSBM's three methods.
# municipal_weights: earned
## In the certified series, people annexed after the estimate date are added `as_reported`, or are
## `carried_back` to that date and controlled to the county, as OSBM does.
# late_annexations: as_reported

## The census base

## `bureau` takes the Bureau's modified races where given. `osbm` recodes the census's own table.
# race_base: bureau
## Per cent of Some Other Race alone that the recoding gives to each race.
# some_other_race:
#   aian: 6
#   asian: 2
#   black: 8
#   white: 82
#   other: 2

## Projections by age, sex and race

## Both sexes of a race and origin follow one `shared_trend`, or each sex by race and each sex by
## origin has its own `time_series` model, as in OSBM's method. That needs ten years of race detail.
# group_forecasts: shared_trend
## Infants take the races of the county's `children` under five, those of the `survey` in the table
## survey_infants, or those of their `mothers`.
# infant_races: children
## The group quarters that keep their size and ages: `except_nursing_homes`, or `all` as in OSBM's.
# held_group_quarters: except_nursing_homes
## Counties whose students or troops living outside group quarters are held too, as well as the
## counties that are detected (example).
# institutional_counties: [Durham, Madison]
## Net migration follows `past_rates` by age alone, as in OSBM's method, or is also `steadied` by a
## pull of 4% a year toward the county's usual ages.
# migration_by_age: steadied

## Rates: the number of latest years that each is averaged over

# fertility_years: 3
# county_fertility_years: 5
# sex_ratio_years: 11
# mortality_years: 5
# migration_years: 10
## Migration rates are from the `latest` years, or from the decade `between_censuses`, as OSBM's are.
# migration_period: latest
## Take this year's life table (example). By default, the latest outside the abnormal years.
# life_table_year: 2019
## Years whose deaths do not set the level of mortality.
# abnormal_mortality_years: [2020, 2021, 2022]
## Rates follow the `national` outlook under `components`, and else stay `constant` (example).
# outlook: constant
## They start `joined` to the launch year's under `components`, and else `averaged` (example).
# launch_rates: averaged
## Age 0 is as `given` where a file of five-year groups has it apart, or always `graduated`.
# infants: given

## Hispanic origin by age (Hamilton-Perry)

## Ratios are from the `latest` five years, or from the five years `to_census`, as OSBM's are.
# cohort_ratio_period: latest
## A county's group with fewer people than this takes a larger group's ratios.
# small_group_size: 500
## Choose a replacement yourself (example). Groups are hispanic, non_hispanic_white and
## non_hispanic_non_white; `use` also takes `all` (the whole county) and `state`.
# substitutions:
#   - county: Hyde
#     group: hispanic
#     use: state

## School enrollment

## School years whose changes set no trend. 2021 is the school year 2020-21.
# abnormal_school_years: [2021, 2022]

## Assumptions

## Departures from the baseline (examples). A change without `counties` is statewide, and `state`
## says which state in a build of several.
# adjustments:
#   fertility:
#     - years: 2026-2030
#       multiplier: 0.95
#       state: NC
#   mortality:
#     - years: [2026, 2027]
#       multiplier: 1.05
#       counties: [Wake, Durham]
#   net_migration:
#     - years: 2026
#       multiplier: 0.5
#       rebound:
#         year: 2028
#         share: 0.5
#   international_migration:
#     - years: 2026-2029
#       people: -10000
#   group_quarters:
#     - county: Hyde
#       year: 2027
#       people: -500
#       type: correctional
#     - town: Bayboro
#       year: 2030
#       people: 200
#       type: correctional
#       reason: A new wing
#   targets:
#     - county: Chatham
#       year: 2040
#       population: 120000
#       reason: An approved new town
#     - town: Apex
#       year: 2040
#       population: 110000
#   capacities:
#     - town: Carrboro
#       population: 24000
#       reason: Built out
## Series to publish beside the build's own (example). Each adds its adjustments to those above.
## With `meets_targets: false` it keeps the migrants that the targets took, and departs from there.
# scenarios:
#   low:
#     meets_targets: false
#     adjustments:
#       fertility:
#         - years: 2026-2060
#           multiplier: 0.85

## Inputs

## Read files in local layouts as input tables (examples). `censal check` drafts an entry for each
## table that it does not recognise, and docs/reference/mappings.md explains every key.
# tables:
#   - file: registrations.xlsx
#     table: indicators
#     sheet: Counties
#     columns:
#       county_fips: County
#       year: Year
#       value: [Cars, Trucks]
#     constants:
#       indicator: vehicle_registrations
#     where:
#       Month: June
#     blank_is_zero: Trucks
#   - file: enrollment-*.csv
#     table: indicators
#     header_rows: [1, 2]
#     columns: {county_fips: District, value: Pupils}
#     constants: {indicator: school_enrollment}
#     year_from: file
#     sum_over: Grade
#     lookup:
#       District: {Chapel Hill-Carrboro: Orange, Nash-Rocky Mount: {Nash: 0.85, Edgecombe: 0.15}}
#   - file: boundary-changes.csv
#     table: annexations
#     columns:
#       place_fips: Town
#       county_fips: County
#       effective_date: Effective
#       land_area_sq_mi: Acres
#     skip_blank: Effective
#     negative_where: {Status: De-annexed}
#     area_unit: acres
#     date_order: mdy
#     decimal_mark: "."
#   - file: town-homes.csv
#     table: municipal_housing
#     running_totals: true
#   - file: income.csv
#     table: indicators
#     constants: {indicator: income}
#     scale: 1000
## Review flags that you have looked at, on a state, county or town (example). Add a `year` to accept
## that year's flag alone. The summary counts the flags that are still open.
# accepted_flags:
#   - {area: Hyde, flag: migration_unprecedented, note: Reviewed with the county.}
## Whose release it is (example). The notice takes the place of "These are not official figures".
# publisher:
#   name: Office of Planning
#   title: Population projections
#   notice: Adopted May 4.
#   final: true    # Until this is true, the release is marked as a draft.
## Where `censal fetch` downloads from: the Census Bureau's site, or a mirror of it.
# fetch_base_url: https://www2.census.gov/programs-surveys/popest/
