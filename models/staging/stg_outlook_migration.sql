select
    year,
    sex,
    age,
    net_migrants,
    vintage,
from {{ outlook_at_launch(ref('outlook_migration')) }}
