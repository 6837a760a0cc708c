{# A seed's rows from the latest fit that used no year after the launch, else from its earliest. #}
{% macro constants_at_launch(seed) -%}
    select * from {{ ref(seed) }}
    qualify fitted_through = coalesce(
        max(fitted_through) filter (fitted_through <= {{ launch_year() }}) over (),
        min(fitted_through) over ()
    )
{%- endmacro %}

{# The part of recent growth that is left after each year, under `combined` and `components`. #}
{% macro combined_damping() -%}
    0.85::double
{%- endmacro %}

{# damping + damping^2 + ... + damping^ahead: what a fading yearly change of one adds up to. #}
{% macro faded(damping, ahead) -%}
    {{ damping }} * (1 - {{ damping }} ^ {{ ahead }}) / (1 - {{ damping }})
{%- endmacro %}

{#
    The guard: a path stays within a factor of 1 + 0.055 h of its start, which is just under three at
    36 years. It turns a runaway exponential into a line, and a line to zero into a slow decay.
#}
{% macro guarded(people, start, ahead) -%}
    least(greatest({{ people }}, {{ start }} / (1 + 0.055 * {{ ahead }})), {{ start }} * (1 + 0.055 * {{ ahead }}))
{%- endmacro %}

{#
    How far one side of the 80% band lies from a path, in logs, `ahead` years out. The scales were
    fitted to one rule's errors, so another path adds its gap from that rule's.
#}
{% macro band_width(scale, ahead, population, fitted_path) -%}
    sqrt(({{ scale }} * ({{ ahead }}) ^ bands.exponent) ^ 2 + ln(greatest({{ population }}, 1) / greatest({{ fitted_path }}, 1)) ^ 2)
{%- endmacro %}

{# An area's yearly growth over the last ten years, or as many as it has, from 0 to 10%. #}
{% macro pace(population, ten_years_before, base_years) -%}
    least(greatest(ln(greatest({{ population }}, 1) / greatest({{ ten_years_before }}, 1)) / greatest(least({{ base_years }}, 10), 1), 0), 0.1)
{%- endmacro %}

{# The years that a band must allow for: those ahead, and a part of those since the last census. #}
{% macro uncertain_years(ahead) -%}
    ({{ ahead }} + coalesce(bands.since_census, 0) * ({{ launch_year() }} % 10))
{%- endmacro %}

{# One side's scale from `bands`, a row of pace_bands: wider for a small area and for a fast one. #}
{% macro pace_scale(side, population, pace) -%}
    (bands.{{ side }}_base + bands.{{ side }}_small / sqrt(least(greatest({{ population }}, 500), 100000) / 10000) + bands.{{ side }}_pace * {{ pace }})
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
