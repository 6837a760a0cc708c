-- Recoding moves people between races and nowhere else. A county that is missing fails too.

with counts as (
    select
        county_fips as source_fips,
        year,
        population,
        true as is_count,
    from {{ once_if_renamed(ref('stg_census_race'), ['year']) }}
    union all
    select
        county_fips as source_fips,
        year,
        population,
        false as is_count,
    from {{ once_if_renamed(ref('stg_census_corrections'), ['year', 'place_fips']) }}
),

counted as (
    select
        codes.county_fips,
        counts.year,
        sum(counts.population) as counted,
    from counts
    inner join {{ ref('int_history__county_codes') }} as codes using (source_fips)
    group by all
    having bool_or(counts.is_count)
),

recoded as (
    select
        county_fips,
        year,
        sum(population) as recoded,
        min(population) as smallest,
    from {{ ref('census_race_recoded') }}
    group by all
)

select * from counted
full join recoded using (county_fips, year)
where counted.counted is distinct from recoded.recoded or recoded.smallest < 0
