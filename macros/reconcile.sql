{# The counties and years that must have detail: every one from the state's `first_year` of it. #}
{% macro years_with_detail(first_year) -%}
    select
        totals.county_fips,
        totals.year,
    from {{ ref('county_population') }} as totals
    inner join {{ ref('int_detail__coverage') }} as coverage using (state_fips)
    where totals.year >= coverage.{{ first_year }}
{%- endmacro %}

{#
    A number below a billion that stands for one combination of the columns `cell`. The largest
    marts have too many cells to compare one by one, so their tests compare sums of these numbers
    for each county and year. A person in the wrong cell changes the sum, as does a repeated cell.
#}
{% macro cell_number(cell) -%}
    (1 + (hash({{ cell }}) >> 35))::bigint
{%- endmacro %}

{#
    The counties and years in which the tables `part` and `whole` have different numbers of people
    in any combination of the columns `cell`. One that should have the detail and has none is
    listed too, so empty tables cannot pass.
#}
{% macro disagreements(part, whole, cell, first_year) -%}
    {%- set sums -%}
        select
            county_fips,
            year,
            (sum(population), sum(population * {{ cell_number(cell) }})) as sums,
    {%- endset -%}
    select
        county_fips,
        year,
        parts.sums[1] as people_in_parts,
        wholes.sums[1] as people_in_whole,
    from ({{ sums }} from {{ part }} group by all) as parts
    full join ({{ years_with_detail(first_year) }}) as expected using (county_fips, year)
    left join ({{ sums }} from {{ whole }} group by all) as wholes using (county_fips, year)
    where parts.sums[1] is null or parts.sums is distinct from wholes.sums
{%- endmacro %}

{#
    The counties and years in which `mart` does not have exactly one count, of zero or more, for
    each combination of `cells`. That is a mapping from each column to a list of its values in SQL.
#}
{% macro broken_grids(mart, cells, first_year) -%}
    {%- set sums = '(count(*), sum(' ~ cell_number(cells | join(', ')) ~ '))' -%}
    select
        '{{ mart }}' as mart,
        county_fips,
        year,
    from ({{ years_with_detail(first_year) }}) as expected
    full join (
        select
            county_fips,
            year,
            {{ sums }} as sums,
            min(population) >= 0 and count(population) = count(*) as are_counts,
        from {{ ref(mart) }}
        group by all
    ) as grids using (county_fips, year)
    where grids.are_counts is not true or grids.sums != (
        select {{ sums }}
        from (select 1)
        {% for column, values in cells.items() %}
            cross join (select unnest({{ values }}) as {{ column }})
        {% endfor %}
    )
{%- endmacro %}
