select
    fallback,
    step,
    severity,
    message,
    advice,
from {{ ref('fallback_messages') }}
where cause is null
order by fallback
