select
    year,
    sex,
    age,
    net_migrants,
    vintage,
from {{ outlook_at_launch(input('outlook_migration')) }}
