select * from {{ on_launch_codes(ref('stg_group_quarters_types'), ['year']) }}
