select * from {{ on_launch_codes(ref('stg_special_censuses'), ['place_fips', 'census_date']) }}
