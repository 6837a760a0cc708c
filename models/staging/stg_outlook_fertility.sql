select
    year,
    age,
    births_per_woman,
    vintage,
from {{ outlook_at_launch(ref('outlook_fertility')) }}
