{{ config(materialized='view') }}

select * from {{ once_if_renamed(ref('stg_mars'), ['year']) }}
