{#
    The rows of `grid`, with `value` on a line through the `knots` of the same `keys` along the
    column `x`. Beyond the first or last knot it stays level, and with no knots it is null.
#}
{% macro interpolated(grid, knots, keys, x, value='value') -%}
    select
        grid.*,
        coalesce(
            below.{{ value }} + (above.{{ value }} - below.{{ value }})
            * (grid.{{ x }} - below.{{ x }}) / nullif(above.{{ x }} - below.{{ x }}, 0),
            below.{{ value }},
            above.{{ value }}
        ) as {{ value }},
    from {{ grid }} as grid
    asof left join {{ knots }} as below
        on {{ same_keys('below', keys) }} grid.{{ x }} >= below.{{ x }}
    asof left join {{ knots }} as above
        on {{ same_keys('above', keys) }} grid.{{ x }} <= above.{{ x }}
{%- endmacro %}

{% macro same_keys(side, keys) -%}
    {%- for key in keys %}grid.{{ key }} = {{ side }}.{{ key }} and {% endfor -%}
{%- endmacro %}
