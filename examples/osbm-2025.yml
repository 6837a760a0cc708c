# The settings of OSBM's Vintage 2025 projections for North Carolina.

preset: osbm-2025
launch_year: 2024
horizon_year: 2060

institutional_counties:
  [Avery, Craven, Cumberland, Durham, Jackson, Madison, New Hanover, Onslow, Orange, Pasquotank,
   Pitt, Watauga]

adjustments:
  international_migration:
    # Illustrative: OSBM cut international migration but published no figures. These are sized for
    # North Carolina, which gained about 70,000 people from abroad in 2024.
    - {years: 2025, people: -20000}
    - {years: 2026-2028, people: -35000}
    - {years: 2029-2030, people: -15000}
