{#
    `censal build` works in a scratch database that nobody else reads, so it can replace each table
    and view where it stands. dbt's `table` and `view`, which plain dbt uses, build beside the old
    relation and then swap the two, at several times the cost.
#}
{% materialization table_in_place, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% call replace_in_place('table', pre_hooks, post_hooks) -%}
        {{ create_table_as(false, this, compiled_code, model['language']) }}
    {%- endcall %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}

{% materialization view_in_place, adapter='duckdb' %}
    {% call replace_in_place('view', pre_hooks, post_hooks) -%}
        {{ get_create_view_as_sql(this, compiled_code) }}
    {%- endcall %}
    {{ return({'relations': [this.incorporate(type='view')]}) }}
{% endmaterialization %}

{# No transaction is begun, so every hook is committed as soon as it has run. #}
{% macro replace_in_place(type, before, after) %}
    {% for hook in before %}
        {% do run_hook_now(hook) %}
    {% endfor %}
    {% set existing, code = load_cached_relation(this), caller() %}
    {% if existing is not none %}
        {% do adapter.drop_relation(existing) %}
    {% endif %}
    {% call statement('main', auto_begin=false, language=model['language']) -%}
        {{ code }}
    {%- endcall %}
    {% for hook in after %}
        {% do run_hook_now(hook) %}
    {% endfor %}
    {% do persist_docs(this.incorporate(type=type), model) %}
{% endmacro %}

{% macro run_hook_now(hook) %}
    {% set query = render(hook['sql']) | trim %}
    {% if query %}
        {% do run_query(query) %}
    {% endif %}
{% endmacro %}

{#
    The seeds of the schema `inputs` are the sample and its settings. They only stand in for a
    user's own, so they are loaded only while that schema holds nothing else, and each is marked
    with a comment to tell it from the user's tables. In any other database an existing table is
    kept, and a missing input table is created empty. All other seeds are loaded as usual.
#}
{% materialization seed, adapter='duckdb' %}
    {% set mark = 'Seeded by dbt from the fictional sample.' %}
    {% set users_tables %}
        select table_name
        from information_schema.tables
        where table_catalog = '{{ this.database | replace("'", "''") }}'
            and table_schema = 'inputs'
            and table_comment is distinct from '{{ mark }}'
    {% endset %}
    {% if this.schema != 'inputs' %}
        {{ return(materialization_seed_default()) }}
    {% elif not run_query(users_tables).rows %}
        {% do post_hooks.append({
            'sql': "comment on table {{ this }} is '" ~ mark ~ "'", 'transaction': true
        }) %}
        {{ return(materialization_seed_default()) }}
    {% endif %}

    {% do store_result('agate_table', response='OK', agate_table=load_agate_table().limit(0)) %}
    {% call statement('create', auto_begin=false) %}
        create table if not exists {{ this }} (
            {% for column, type in config.get('column_types').items() %}
                "{{ column }}" {{ type }},
            {% endfor %}
        )
    {% endcall %}
    {% do store_raw_result('main', message='KEPT', code='KEPT', rows_affected=0) %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}
