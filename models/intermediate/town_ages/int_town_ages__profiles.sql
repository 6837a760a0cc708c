-- How each town's ages differ from its county's at its latest census.
--
-- A college, base or prison shows as a peak: far more people at some ages from 15 to 59 than the
-- town's other ages lead one to expect. The people above that are held, as they are replaced when
-- they leave. The ratio of the town's share to the county's is taken over everyone else.

with constants as (
    select * from {{ ref('town_age_constants') }}
),

peaks as (
    select
        censuses.*,
        constants.added_people * censuses.county_share as added,
        constants.peak_ratio * censuses.county_share * median(
            censuses.people / censuses.county_share + constants.added_people
        ) over (partition by censuses.place_fips, censuses.year) as most_expected,
        -- Two standard deviations of a count keep chance in a small town from making a peak.
        if(
            censuses.age_from between 15 and 55,
            greatest(censuses.people - most_expected - 2 * sqrt(most_expected), 0),
            0
        ) as held,
    from {{ ref('int_town_ages__censuses') }} as censuses
    cross join constants
),

ratios as (
    select
        *,
        sum(people) over (partition by place_fips, year) as census_population,
        ln({{ control('people - held + added', 1, 'place_fips, year') }} / county_share)
            as log_ratio,
    from peaks
),

latest as (
    select
        *,
        log_ratio - lag(log_ratio) over (partition by place_fips, sex, age_from order by year)
            as change,
    from ratios
    qualify year = max(year) over (partition by place_fips)
)

select
    place_fips,
    year as census_year,
    county_year,
    sex,
    age_from,
    census_population,
    held,
    sum(held) over (partition by place_fips) as peak,
    log_ratio,
    -- The last decade's change among those now 10, 20, ... years younger, who will reach this age.
    list(change) filter (change is not null) over (
        partition by place_fips, sex, age_from % 10 order by age_from desc
        rows between 1 following and unbounded following
    ) as younger_changes,
from latest
