select * from {{ on_launch_codes(ref('stg_annexations'), ['place_fips', 'effective_date']) }}
