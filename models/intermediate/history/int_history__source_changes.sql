-- The years in which a county's totals pass from the Bureau's series to the user's, or back. The
-- change in such a year is partly growth, and partly a difference of level that no trend may read.
--
-- The growth is the Bureau's, if it covers that year and the one before. If not, it is the median
-- growth of the three years on each side.

with years as (
    select
        *,
        population - group_quarters as household_population,
        -- A year that no source gives lies between two years that one does.
        if(source = 'interpolated', null, source = 'user') as is_users,
    from {{ ref('int_history__series') }}
),

changes as (
    select
        state_fips,
        county_fips,
        year,
        population,
        lag(population) over county as population_before,
        lag(is_users ignore nulls) over county
        != coalesce(is_users, lead(is_users ignore nulls) over county) as is_change,
        {% for people in ['population', 'household_population'] -%}
            nullif({{ people }}, 0) / nullif(lag({{ people }}) over county, 0)
                as {{ people }}_ratio,
            nullif(bureau_{{ people }}, 0) / nullif(lag(bureau_{{ people }}) over county, 0)
                as bureau_{{ people }}_ratio,
        {% endfor %}
    from years
    window county as (partition by county_fips order by year)
),

growth as (
    select
        *,
        bureau_population_ratio is not null as is_measured,
        {% for people in ['population', 'household_population'] -%}
            coalesce(
                bureau_{{ people }}_ratio,
                median({{ people }}_ratio) filter (not is_change) over nearby,
                1
            ) as {{ people }}_growth,
        {% endfor %}
    from changes
    window nearby as (
        partition by county_fips order by year rows between 3 preceding and 3 following
    )
)

select
    state_fips,
    county_fips,
    year,
    is_measured,
    household_population_growth as household_growth,
    round(population - population_before * population_growth)::integer as step,
from growth
where
    is_change
    -- Series that meet at a census rest on the same count, so there a step must be measured, and be
    -- over half a per cent. In the last two years even a small one would weigh on recent growth.
    and (
        year % 10 != 0
        or year > {{ launch_year() }} - 2
        or (is_measured and greatest(
            abs(population_ratio / population_growth - 1),
            abs(household_population_ratio / household_population_growth - 1)
        ) > 0.005)
    )
