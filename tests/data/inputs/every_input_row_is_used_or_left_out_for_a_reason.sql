-- An input table fails if any of its rows was neither used nor left out for a stated reason.

with accounted as (
    select
        input_table,
        sum(row_count) filter (is_used or detail is not null) as accounted,
    from {{ ref('input_rows') }}
    group by all
)

select
    input_table,
    sum(given.row_count) as given_rows,
    any_value(accounted.accounted) as accounted_rows,
from {{ ref('stg_input_rows') }} as given
left join accounted using (input_table)
group by input_table
having given_rows is distinct from accounted_rows
