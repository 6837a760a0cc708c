select * from {{ on_launch_codes(ref('stg_census_corrections'), ['place_fips', 'year']) }}
