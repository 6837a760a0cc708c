-- What gives infants their races in each state: the setting `infant_races`. The survey is the
-- state's latest that has every race. Without one, the races of children under five stand in.

{{ config(materialized='view') }}

with races as (
    select distinct
        state_fips,
        race,
    from {{ ref('int_rates__fertility_schedule') }}
),

whole_surveys as (
    select * from {{ ref('stg_survey_infants') }}
    where {{ setting('infant_races', 'varchar') }} = 'survey'
    qualify count(*) over (partition by state_fips, year) = 5
        and sum(population) over (partition by state_fips, year) > 0
),

latest as (
    select * from whole_surveys
    qualify year = max(year) over (partition by state_fips)
)

select
    state_fips,
    race,
    case
        when latest.year is not null then 'survey'
        when {{ setting('infant_races', 'varchar') }} = 'mothers' then 'mothers'
        else 'children'
    end as source,
    latest.year as survey_year,
    latest.population as surveyed,
from races
left join latest using (state_fips, race)
