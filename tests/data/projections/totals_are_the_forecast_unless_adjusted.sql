-- An assumption moves totals from its year on, and a target moves its area's from the launch.

with adjusted as (
    select * from {{ ref('int_projections__assumptions') }}
    where obstacle is null
)

select * from {{ ref('int_forecast__totals') }} as forecast
left join {{ ref('county_population') }} as totals using (county_fips, year)
anti join adjusted
    on forecast.state_fips = adjusted.state_fips
        and if(
            adjusted.component = 'target',
            coalesce(forecast.county_fips = adjusted.county_fips, true),
            forecast.year >= adjusted.year
        )
where forecast.population is distinct from totals.population
