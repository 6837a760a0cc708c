{#
    The select list of a branch of int_accounts__rows_used. It says that rows of the input `tables`
    were used if they are of its `area`: a county, a town, a state, or '' for every state. It may
    narrow that to a `year`, and to a `kind` of row as stg_input_rows gives it.
#}
{% macro rows_used(tables, area='county_fips', year='null', kind='null') -%}
    select distinct
        {{ tables }} as input_tables,
        {{ area }} as area,
        ({{ year }})::integer as year,
        ({{ kind }})::varchar as kind,
{%- endmacro %}
