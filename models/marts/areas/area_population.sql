select
    area,
    year,
    if(year > {{ launch_year() }}, 'projection', 'estimate') as kind,
    sum(population)::integer as population,
from {{ ref('area_pieces') }}
group by all
order by area, year
