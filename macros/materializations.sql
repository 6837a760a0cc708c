{#
    Tables and views are replaced where they stand. dbt's own materializations build beside the old
    relation and swap, for readers that a working database never has, at several times the cost.
#}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% if load_cached_relation(this) is not none %}
        {% do adapter.execute('drop table ' ~ this) %}
    {% endif %}
    {% call statement('main', auto_begin=false, language=model['language']) -%}
        {{ duckdb__create_table_as(false, this, compiled_code, model['language'], table_options='') }}
    {%- endcall %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}

{% materialization view, adapter='duckdb' %}
    {% if config.get('contract').enforced %}
        {% do get_assert_columns_equivalent(compiled_code) %}
    {% endif %}
    {% call statement('main', auto_begin=false) -%}
        create or replace view {{ this }} as (
            {{ compiled_code }}
        )
    {%- endcall %}
    {{ return({'relations': [this.incorporate(type='view')]}) }}
{% endmaterialization %}
