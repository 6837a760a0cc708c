-- The stated assumptions, and why any of them cannot be applied.

select
    *,
    case
        when year <= {{ launch_year() }} then 'not_after_launch'
        when year > {{ horizon_year() }} then 'past_horizon'
        when
            component in ('fertility', 'mortality', 'net_migration')
            and state_fips not in (select state_fips from {{ ref('int_detail__coverage') }})
            then 'no_ages'
    end as obstacle,
from {{ ref('adjustments') }}
