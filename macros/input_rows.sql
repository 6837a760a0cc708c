{#
    The select list of a branch of int_accounts__arrivals. Rows of the input `tables` have arrived if
    they are of its `area` (a county, a town, a state, or '' for all) and, if it is named, of
    its `year`. With a year it may also name their `kind`, as stg_input_rows gives it.
#}
{% macro arrived(tables, area='county_fips', year='null', kind='null') -%}
    select distinct
        {{ tables }} as input_tables,
        {{ area }} as area,
        ({{ year }})::integer as year,
        ({{ kind }})::varchar as kind,
{%- endmacro %}
