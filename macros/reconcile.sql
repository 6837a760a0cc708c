{# The county-years that must have detail: every one from the state's `first_year` of it. #}
{% macro years_with_detail(first_year) -%}
    select
        totals.county_fips,
        totals.year,
    from {{ ref('county_population') }} as totals
    inner join {{ ref('int_detail__coverage') }} as coverage using (state_fips)
    where totals.year >= coverage.{{ first_year }}
{%- endmacro %}

{#
    The county-years in which the tables `part` and `whole` differ in any cell of `keys`.

    A cell on one side only is a disagreement, and so is a county-year that should have the detail
    and matched nothing. So empty tables cannot pass.
#}
{% macro disagreements(part, whole, keys, first_year) -%}
    with expected as ({{ years_with_detail(first_year) }}),

    compared as (
        select *
        from (select {{ keys }}, sum(population) as part_people, from {{ part }} group by all)
        full join (select {{ keys }}, sum(population) as whole_people, from {{ whole }} group by all)
            using ({{ keys }})
    ),

    county_years as (
        select
            county_fips,
            year,
            count(part_people) > 0 as has_part,
            count(*) filter ((part_people = whole_people) is not true) as wrong_cells,
        from compared
        group by all
    )

    select * from county_years
    full join (select *, true as is_expected, from expected) as years using (county_fips, year)
    where wrong_cells is distinct from 0 and (years.is_expected or has_part)
{%- endmacro %}

{# The county-years in which `mart` is not a full grid of `cells` counts, none of them negative. #}
{% macro broken_grids(mart, cells, first_year) -%}
    select
        '{{ mart }}' as mart,
        county_fips,
        year,
    from ({{ years_with_detail(first_year) }}) as expected
    left join (
        select
            county_fips,
            year,
            count(*) filter (population >= 0) = {{ cells }} and count(*) = {{ cells }} as is_full,
        from {{ ref(mart) }}
        group by all
    ) as grids using (county_fips, year)
    where grids.is_full is not true
{%- endmacro %}
