# OSBM's Vintage 2017 projections for North Carolina. It made no adjustments.

preset: osbm-2017
launch_year: 2016
horizon_year: 2037
