{#
    The rows of `grid`, with `value` on a smooth curve through the `knots` of the same `keys`, by
    year. The curve is a monotone cubic (Fritsch and Butland, 1984): it never overshoots a knot, and
    is level at the first, at the last and beyond it.
#}
{% macro eased(grid, knots, keys, value) -%}
    with chords as (
        select
            {{ keys | join(', ') }},
            year,
            {{ value }}::double as height,
            year - lag(year) over by_year as years_before,
            lead(year) over by_year - year as years_after,
            ({{ value }} - lag({{ value }}) over by_year) / years_before as slope_before,
            (lead({{ value }}) over by_year - {{ value }}) / years_after as slope_after,
            if(
                slope_before * slope_after > 0,
                3 * (years_before + years_after) / (
                    (years_before + 2 * years_after) / slope_before
                    + (2 * years_before + years_after) / slope_after
                ),
                0
            ) as slope,
        from {{ knots }}
        window by_year as (partition by {{ keys | join(', ') }} order by year)
    ),

    spans as (
        select *, lead(slope) over (partition by {{ keys | join(', ') }} order by year) as next_slope,
        from chords
    )

    {% set years = '(grid.year - span.year)' -%}
    {% set part = '(' ~ years ~ ' / span.years_after)' -%}
    select
        grid.*,
        span.height + coalesce({{ years }} * (
            span.slope
            + {{ part }} * (3 * span.slope_after - 2 * span.slope - span.next_slope)
            + {{ part }} ^ 2 * (span.slope + span.next_slope - 2 * span.slope_after)
        ), 0) as {{ value }},
    from {{ grid }} as grid
    asof left join spans as span on {{ same_keys('span', keys) }} grid.year >= span.year
{%- endmacro %}
