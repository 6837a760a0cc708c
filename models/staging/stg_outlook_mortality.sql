select
    year,
    sex,
    age,
    death_probability,
    vintage,
from {{ outlook_at_launch(ref('outlook_mortality')) }}
