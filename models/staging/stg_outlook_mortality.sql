select
    year,
    sex,
    age,
    death_probability,
    vintage,
from {{ outlook_at_launch(input('outlook_mortality')) }}
