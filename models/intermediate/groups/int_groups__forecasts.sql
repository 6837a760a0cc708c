-- Each group's share of its county under `group_forecasts: time_series`.
--
-- Each sex by race and each sex by origin follows its own model. The races are controlled to the
-- county, and the origins to each sex's total. Origin within race is then raked to both.

{{ config(materialized='view') }}
{% set rounds = 40 %}

with recursive starts as (
    select
        *,
        start_share * sex_share as share,
    from {{ ref('int_groups__trends') }}
    semi join {{ ref('py_group_fits') }} using (county_fips)
),

start_years as (
    select distinct
        county_fips,
        start_year,
    from starts
),

paths as (
    select
        fits.county_fips,
        fits.sex,
        fits.race_or_origin,
        years.year::integer as year,
        years.year - fits.last_year as ahead,
        {{ fitted_path('fits', 'ahead') }} as unguarded,
        {{ guarded('unguarded', 'fits.population', 'ahead') }} as population,
    from {{ ref('py_group_fits') }} as fits
    inner join range(1900, 2400) as years (year)
        on years.year between fits.last_year and {{ horizon_year() }}
),

-- A forecast gives growth from the start, which is later than the series' end where races were
-- carried forward or benchmarked to a later census.
growth as (
    select
        paths.*,
        start_years.start_year,
        coalesce(paths.population / nullif(
            max(paths.population) filter (paths.year = start_years.start_year)
                over (partition by county_fips, paths.sex, paths.race_or_origin), 0
        ), 1) as ratio,
    from paths
    inner join start_years using (county_fips)
    qualify paths.year > start_years.start_year
),

cells as (
    select
        county_fips,
        sex,
        by_race.year,
        starts.race,
        sum(starts.share * by_race.ratio)::decimal(18, 14)::double as race_share,
        sum(starts.share * by_origin.ratio)::decimal(18, 14) as by_origin,
        (sum(starts.share * by_origin.ratio) filter (starts.hispanic_origin = 'hispanic'))
        ::decimal(18, 14) as hispanic,
        {{ log_odds(
            "sum(starts.share) filter (starts.hispanic_origin = 'hispanic') / sum(starts.share)"
        ) }} as start_log_odds,
    from starts
    inner join growth as by_race using (county_fips, sex)
    inner join growth as by_origin using (county_fips, sex, year)
    where by_race.race_or_origin = starts.race and by_origin.race_or_origin = starts.hispanic_origin
    group by all
),

sexes as (
    select
        county_fips,
        sex,
        year,
        sum(race_share order by race) as share,
        {{ log_odds('sum(hispanic) / sum(by_origin)') }} as wanted_log_odds,
        list([race_share, start_log_odds] order by race) as races,
    from cells
    group by all
),

-- Raking two origins moves every race's log odds of being Hispanic by one shift. Each round adds
-- what the sex's log odds still lack.
shifts as (
    select
        *,
        0 as rounds,
        0::double as shift,
    from sexes
    union all
    select
        * exclude (rounds, shift),
        rounds + 1 as rounds,
        shift + wanted_log_odds - {{ log_odds(
            "list_sum(list_transform(races, lambda r: r[1] / (1 + exp(-r[2] - shift)))) / share"
        ) }} as shift,
    from shifts
    where rounds < {{ rounds }}
),

raked as (
    select
        cells.*,
        {{ control('cells.race_share', '1', 'county_fips, year') }} as share,
        1 / (1 + exp(-cells.start_log_odds - shifts.shift)) as hispanic_part,
    from cells
    inner join shifts using (county_fips, sex, year)
    where shifts.rounds = {{ rounds }}
)

select
    county_fips,
    year,
    sex,
    race,
    unnest(['hispanic', 'non_hispanic']) as hispanic_origin,
    unnest([share * hispanic_part, share * (1 - hispanic_part)]) as share,
from raked
