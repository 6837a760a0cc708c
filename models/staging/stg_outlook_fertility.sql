select
    year,
    age,
    births_per_woman,
    vintage,
from {{ outlook_at_launch(input('outlook_fertility')) }}
