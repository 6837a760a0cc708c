# The settings of OSBM's Vintage 2020 projections for North Carolina, with its adjustments for the
# pandemic. Here a year is the twelve months to July 1.

preset: osbm-2020
launch_year: 2019
horizon_year: 2050

institutional_counties:
  [Avery, Craven, Cumberland, Durham, Jackson, Madison, New Hanover, Onslow, Orange, Pasquotank,
   Pitt, Watauga]

adjustments:
  fertility:
    - {years: 2020, multiplier: 0.97}
    - {years: 2021, multiplier: 0.94}
  mortality:
    # Illustrative: OSBM published no figure. Deaths are 10% higher over the two years, most of
    # that in the second, since the first held only four months of the pandemic.
    - {years: 2020, multiplier: 1.04}
    - {years: 2021, multiplier: 1.16}
  net_migration:
    - years: 2020-2021
      multiplier: 0.85
      rebound: {year: 2022, share: 0.5}  # The year is OSBM's. The share is illustrative.
