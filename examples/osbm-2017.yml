# OSBM's Vintage 2017 projections for North Carolina. It made no adjustments.

preset: osbm-2017
launch_year: 2016
horizon_year: 2037

institutional_counties:
  [Avery, Craven, Cumberland, Durham, Jackson, Madison, New Hanover, Onslow, Orange, Pasquotank,
   Pitt, Watauga]
