{# The part of a year that has gone by on the first of `month`, which is July if it is null. #}
{% macro part_of_year(month) -%}
    case {{ month }} when 'january' then 0 when 'april' then 0.25 else 0.5 end
{%- endmacro %}

{#
    The yearly rate at which `population` grows after the date `as_of`, along the window `series`.
    After the last figure it is the rate before it. Null for a single figure.
#}
{% macro growth_after(as_of, series) -%}
    coalesce(
        ln(nullif(lead(population) over {{ series }}, 0) / nullif(population, 0))
        / (lead({{ as_of }}) over {{ series }} - ({{ as_of }})),
        ln(nullif(population, 0) / nullif(lag(population) over {{ series }}, 0))
        / ({{ as_of }} - lag({{ as_of }}) over {{ series }})
    )
{%- endmacro %}

{#
    The part of a known `change` that the Bureau's figure, which moved by `shown`, does not hold yet.
    The Bureau's figures also move a little for other reasons, so under a tenth counts as none of
    the change and over nine tenths as all of it. Where `shown` is null, all of it is unseen.
#}
{% macro unseen(change, shown) -%}
    case
        when ({{ shown }}) / nullif({{ change }}, 0) >= 0.9 then 0
        when ({{ shown }}) / nullif({{ change }}, 0) > 0.1 then ({{ change }}) - ({{ shown }})
        else {{ change }}
    end
{%- endmacro %}

{# The part of a decade's error of closure that has built up by July 1 of `year`. #}
{% macro share_of_decade(year, opening_census) -%}
    least(({{ year }} + 0.25 - {{ opening_census }}) / 10, 1)
{%- endmacro %}

{# A year's growth that is this far from the growth around it is a step: 3%, as a log ratio. #}
{% macro step_size() -%}
    0.03
{%- endmacro %}

{# A year's `growth` less the median of the three years on each side, within the area `by`. #}
{% macro step_in(growth, by) -%}
    {{ growth }} - coalesce(median({{ growth }}) over (
        partition by {{ by }} order by year
        rows between 3 preceding and 3 following exclude current row
    ), 0)
{%- endmacro %}

{# A group's counties for a message: their codes if they are few, or else how many. #}
{% macro county_list() -%}
    if(
        count(distinct county_fips) > 12,
        count(distinct county_fips)::varchar,
        string_agg(distinct county_fips, ', ' order by county_fips)
    )
{%- endmacro %}

{# A group's years for a message: the first and the last, or the only one. #}
{% macro year_span(first='year', last='year') -%}
    concat_ws(' to ', min({{ first }}), nullif(max({{ last }}), min({{ first }})))
{%- endmacro %}
