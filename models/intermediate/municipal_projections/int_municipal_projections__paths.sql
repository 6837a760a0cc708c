-- The parts' final projections: the rule's, unless a town in the county has a target or a capacity.

select
    untargeted.* exclude (population),
    untargeted.population as untargeted_population,
    coalesce(targeted.with_targets, untargeted.population) as with_targets,
    coalesce(targeted.population, untargeted.population) as population,
from {{ ref('int_municipal_projections__untargeted') }} as untargeted
left join {{ ref('py_targeted_towns') }} as targeted using (place_fips, county_fips, year)
