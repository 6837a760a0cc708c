-- The factor by which a county's ages raise or lower its households per resident. With headship
-- rates, it is the mean rate of the household population. Otherwise it is the share aged 18 and
-- over, raised to a power. The power is below 1 in large counties, where adults more often share.

with launched as (
    select * from {{ ref('int_county_estimates__totals') }}
    where year = {{ launch_year() }}
),

given as (
    select * exclude (state_fips) from {{ ref('int_households__headship_rates') }}
),

counties as (
    select
        county_fips,
        count(given.headship_rate) > 0 as has_rates,
    from {{ ref('int_households__bases') }}
    full join given using (county_fips)
    group by county_fips
),

rates as (
    select
        counties.*,
        ages.age,
        if(counties.has_rates, coalesce(given.headship_rate, 0), (ages.age >= 18)::double) as rate,
    from counties
    cross join range(101) as ages (age)
    left join given
        on counties.county_fips = given.county_fips
            and ages.age between given.age_from and coalesce(given.age_to, 100)
),

schedules as (
    select
        county_fips,
        has_rates,
        list(rate order by age) as rates,
    from rates
    group by all
),

in_group_quarters as (
    select
        county_fips,
        sum((mix.share * profiles.share * rates.rate)::decimal(18, 15))::double as mean_rate,
    from {{ ref('int_detail__group_quarters_mix') }} as mix
    inner join {{ ref('group_quarters_ages') }} as profiles using (type)
    inner join rates using (county_fips, age)
    group by county_fips
),

in_all as (
    select
        county_fips,
        ages.year,
        sum(list_dot_product(ages.population::double[], schedules.rates)::decimal(18, 6))::double
            as heads,
    from {{ ref('int_projections__single_ages') }} as ages
    inner join schedules using (county_fips)
    group by all
),

years as (
    select
        county_fips,
        year,
        'estimate' as kind,
        household_population,
        group_quarters,
    from {{ ref('int_county_estimates__totals') }}
    union all
    select
        county_fips,
        year,
        'projection' as kind,
        population - group_quarters as household_population,
        group_quarters,
    from {{ ref('int_projections__totals') }}
),

shares as (
    select
        years.*,
        schedules.has_rates,
        (in_all.heads - years.group_quarters * coalesce(in_group_quarters.mean_rate, 0))
        / nullif(years.household_population, 0) as share,
        if(
            schedules.has_rates,
            1,
            1 - constants.large_county_discount * launched.household_population
            / (launched.household_population + constants.half_weight_population)
        ) as exponent,
        if(share > 0, pow(least(share, 1), exponent), null) as own_factor,
    from years
    inner join schedules using (county_fips)
    inner join launched using (county_fips)
    left join in_group_quarters using (county_fips)
    left join in_all on years.county_fips = in_all.county_fips and years.year = in_all.year
    cross join {{ ref('household_constants') }} as constants
)

-- A year without ages takes the nearest year's, which holds household size constant.
select
    county_fips,
    year,
    kind,
    household_population,
    has_rates,
    own_factor is not null as has_ages,
    coalesce(
        last_value(own_factor ignore nulls) over (county rows unbounded preceding),
        first_value(own_factor ignore nulls) over (
            county rows between current row and unbounded following
        ),
        1
    ) as age_factor,
from shares
window county as (partition by county_fips order by year)
