with due as (
    select * from {{ ref('municipal_estimates') }}
    where series = 'standard'
),

methods as (
    select
        place_fips,
        county_fips,
        year,
        sum(weight) as weights,
        bool_and(coalesce(isfinite(population) and least(population, weight) >= 0, false))
            as are_finite,
        -- Methods I and II need nothing but the census, so every part has them.
        count(*) filter (where method in ('constant_share', 'partitioned_change'))
            as always_present,
    from {{ ref('municipal_methods') }}
    group by all
)

select *,
from due
left join methods using (place_fips, county_fips, year)
where not coalesce(
        abs(methods.weights - 1) < 1e-9 and methods.are_finite and methods.always_present = 2, false
    )
