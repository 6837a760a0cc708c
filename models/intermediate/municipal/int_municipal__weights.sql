-- Each method's weight, by how well it re-estimated the last census. Where the Bureau estimates a
-- part, each method is tried in a blend with that estimate. Otherwise OSBM's classes apply.

-- Before any trial, a method has 6% of a blend with the Bureau. That counts as 100 towns' evidence.
{% set first_share, first_towns = 0.06, 100 %}
-- A method pulls a part from the Bureau's figure as if it were at most this far off.
{% set most_gap = 0.25 %}

with last_dates as (
    select
        methods.*,
        parts.is_current,
        parts.has_count,
        parts.is_remainder,
        -- A town is judged whole; each county's remainder is judged by itself.
        if(parts.is_remainder, methods.county_fips, methods.place_fips) as judged_as,
    from {{ ref('int_municipal__methods') }} as methods
    inner join {{ ref('int_municipal__parts') }} as parts using (place_fips, county_fips, base_year)
    qualify methods.date = max(methods.date) over (partition by county_fips, base_year)
),

beside_bureau as (
    select
        *,
        if(method = 'census_bureau', household_population, null) as own,
        max(own) over (partition by place_fips, county_fips, base_year) as bureau,
        sum(own) over (partition by county_fips, base_year) as bureau_county,
    from last_dates
),

methods as (
    select
        *,
        least({{ most_gap }} * bureau / nullif(abs(household_population - bureau), 0), 1) as trust,
        trust * (household_population - bureau) as pull,
        -- The county control takes back whatever a method adds to all parts alike.
        pull - bureau * sum(pull) over (partition by county_fips, base_year, method)
        / greatest(bureau_county, 1) as controlled_pull,
    from beside_bureau
),

tried as (
    select
        left(methods.county_fips, 2) as state_fips,
        methods.judged_as,
        methods.method,
        not methods.is_remainder as is_town,
        sum(methods.household_population) / sum(censuses.household_population) - 1 as error,
        if(count(methods.bureau) = count(*), sum(methods.bureau), null)
        / sum(censuses.household_population) - 1 as bureau_error,
        sum(methods.controlled_pull) / sum(censuses.household_population) as pull,
    from methods
    inner join {{ ref('int_municipal__censuses') }} as censuses
        on methods.place_fips = censuses.place_fips
            and methods.county_fips = censuses.county_fips
            and year(methods.date) = censuses.year
    where not methods.is_current and censuses.is_counted
    group by all
    having sum(censuses.household_population) >= 1 and bool_or(methods.has_count)
),

-- Errors over a half are mostly changes of boundary, which say nothing of a method.
blends as (
    select
        tried.state_fips,
        tried.method,
        shares.twentieths / 20 as share,
        count(*) as towns,
        sum(least(abs(tried.bureau_error + share * tried.pull), 0.5)::decimal(18, 9)) as loss,
    from tried
    cross join range(21) as shares (twentieths)
    where tried.is_town and tried.bureau_error is not null and tried.method != 'census_bureau'
    group by all
),

earned as (
    select
        state_fips,
        method,
        (towns * share + {{ first_towns * first_share }}) / (towns + {{ first_towns }})
            as earned_share,
    from blends
    qualify row_number() over (partition by state_fips, method order by loss, share) = 1
),

in_use as (
    select
        methods.place_fips,
        methods.county_fips,
        methods.method,
        methods.trust,
        round(abs(tried.error), 9) as trial_error,
    from methods
    left join tried using (judged_as, method)
    where methods.is_current
),

-- A method that predicted well gets two points and any other one, which makes OSBM's three classes:
-- 50/25/25 for one such method, 40/40/20 for two, and equal for three.
scored as (
    select
        in_use.*,
        bool_or(in_use.method = 'census_bureau') over part as is_earned,
        bool_and(in_use.trial_error is not null) over part as is_part_tested,
        min(in_use.trial_error) over part as best_error,
        -- A gap of two percentage points, or of half the best error, is too small to tell methods
        -- apart on the evidence of one census.
        if(
            is_part_tested and in_use.trial_error > greatest(best_error + 0.02, best_error * 1.5),
            1,
            2
        ) as points,
        earned.earned_share is not null or in_use.method = 'census_bureau' as is_state_tested,
        -- The estimate is the mean of the three methods' blends.
        if(in_use.method = 'census_bureau', 0, coalesce(earned.earned_share, {{ first_share }}))
        / 3 * round(in_use.trust, 9) as earned_weight,
    from in_use
    left join earned
        on left(in_use.county_fips, 2) = earned.state_fips and in_use.method = earned.method
    window part as (partition by in_use.place_fips, in_use.county_fips)
)

select
    place_fips,
    county_fips,
    method,
    trial_error,
    is_earned,
    if(is_earned, is_state_tested, is_part_tested) as is_tested,
    case
        when not is_earned then points / sum(points) over part
        when method = 'census_bureau' then round(1 - sum(earned_weight) over part, 12)
        else earned_weight
    end as weight,
from scored
window part as (partition by place_fips, county_fips)
