{# A seed's rows from the latest fit that used no year after the launch, else from its earliest. #}
{% macro constants_at_launch(seed) -%}
    select * from {{ ref(seed) }}
    qualify fitted_through = coalesce(
        max(fitted_through) filter (fitted_through <= {{ launch_year() }}) over (),
        min(fitted_through) over ()
    )
{%- endmacro %}

{#
    How far one side of the 80% band lies from a path, in logs, `ahead` years out. The scales were
    fitted to the combined rule's errors, so another path adds its gap from that rule's.
#}
{% macro band_width(scale, ahead, population, combined) -%}
    sqrt(({{ scale }} * ({{ ahead }}) ^ bands.exponent) ^ 2 + ln(greatest({{ population }}, 1) / greatest({{ combined }}, 1)) ^ 2)
{%- endmacro %}

{#
    The newest edition in a table of the national outlook that was known at the launch. One with no
    date is taken to be recent: a launch before 2024 does not see it, and it yields to a dated one
    of the launch year or later.
#}
{% macro outlook_at_launch(table) -%}
    (
        select * from {{ table }}
        where {{ launch_year() }} >= 2024 or vintage <= {{ launch_year() }} + 1
        qualify rank() over (order by coalesce(vintage, {{ launch_year() }} - 0.5) desc) = 1
    )
{%- endmacro %}
