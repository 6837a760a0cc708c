-- Wherever detail was not simply read from an input. What holds for a whole state is said once.

with years as (
    select
        *,
        case
            when area = state_fips then 'state_shares'
            when method != 'observed' then method
            when reference != 'july' then 'april_for_july'
            when is_revised then 'revised'
        end as treatment,
    from {{ ref('int_detail__years') }}
),

coverage as (
    select * from {{ ref('int_detail__coverage') }}
),

benchmarks as (
    select * from {{ ref('int_detail__race_benchmarks') }}
),

single_ages as (
    select
        county_fips,
        year,
    from {{ ref('int_detail__given_ages') }}
    where age_from < 85
    group by all
    having max(age_to - age_from) = 0
),

given as (
    {% for table in [
        'age_sex_estimates', 'census_age_sex', 'bureau_single_ages', 'mars', 'bureau_detail'
    ] -%}
        select distinct
            state_fips,
            {{ 'true' if table in ('mars', 'bureau_detail') else 'false' }} as has_race,
        from {{ ref('stg_' ~ table) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

found as (
    select
        county_fips,
        detail || '_' || treatment as fallback,
        if(treatment = 'state_shares', if(method = 'carried', method, 'same_year'), null) as cause,
        if(treatment = 'interpolated' or method = 'carried', year_before, null) as year_before,
        if(treatment = 'interpolated', year_after, null) as year_after,
        if(treatment in ('april_for_july', 'revised'), source, null) as source,
        {{ year_span() }} as years,
    from years
    where treatment is not null
    group by all
    union all by name
    select distinct
        county_fips,
        'group_quarters_types_inferred' as fallback,
    from {{ ref('int_detail__group_quarters_mix') }}
    where is_inferred
    union all by name
    select distinct
        codes.county_fips,
        'age_groups_split' as fallback,
    from {{ ref('int_detail__age_splits') }}
    inner join {{ ref('int_history__county_codes') }} as codes using (source_fips)
    union all by name
    select
        county_fips,
        'single_ages_graduated' as fallback,
        count(*) as graduated,
        min(year) as first_year,
        max(year) as last_year,
    from years
    anti join single_ages using (county_fips, year)
    where detail = 'age'
    group by all
    union all by name
    select distinct
        county_fips,
        if(year >= first_race_year, 'race_benchmarked', 'race_benchmark_unused') as fallback,
        year as census,
    from benchmarks
    inner join coverage using (state_fips)
    union all by name
    select
        state_fips,
        'oldest_ages_from_life_table' as fallback,
    from {{ ref('int_detail__oldest_ages') }}
    where census_population is null
    union all by name
    select
        state_fips,
        'race_base_not_applied' as fallback,
    from coverage
    anti join benchmarks using (state_fips)
    where first_race_year is not null and {{ setting('race_base', 'varchar') }} = 'osbm'
    union all by name
    select
        state_fips,
        'race_detail_starts_late' as fallback,
        first_race_year,
        first_age_year,
    from coverage
    where first_race_year > first_age_year
    union all by name
    select distinct
        state_fips,
        'early_detail_left_out' as fallback,
        first_age_year as first_year,
    from coverage
    inner join {{ ref('int_detail__sources') }} using (state_fips)
    where year < first_age_year
    union all by name
    select
        given.state_fips,
        if(coverage.state_fips is null, 'age_left_out', 'race_left_out') as fallback,
    from given
    left join coverage on given.state_fips = coverage.state_fips
    where coverage.state_fips is null or given.has_race and coverage.first_race_year is null
),

worded as (
    {{ worded_fallbacks('found') }}
),

states as (
    select
        state_fips,
        count(*) as counties,
    from {{ ref('int_history__counties') }}
    group by all
)

select distinct
    worded.* exclude (county_fips),
    if(count(*) over (partition by state_fips, detail) < counties, county_fips, null)
        as county_fips,
from worded
left join states using (state_fips)
