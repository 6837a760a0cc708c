-- What became of every input row. A row counts as used only if int_accounts__rows_used finds it in
-- a model that uses its table. Any other row needs one of the reasons below, or a data test fails.

{% set ages = ['bureau_detail', 'bureau_single_ages', 'age_sex_estimates', 'mars'] %}
{% set counts = ['county_censuses', 'bureau_bases', 'census_race', 'census_age_sex'] %}
{% set housing = ['building_permits', 'county_housing', 'municipal_housing'] %}
{% set by_town = ['municipalities', 'land_areas', 'bureau_municipal_estimates'] %}
{% set by_state = ['custom_areas', 'enrollment_by_grade'] %}
{% set for_towns = housing + by_town + ['municipal_censuses', 'annexations', 'special_censuses'] %}
{% set for_ages = [
    'births', 'deaths', 'life_table', 'fertility_rates', 'headship_rates', 'group_quarters_types'
] %}
{% set outlook = ['outlook_fertility', 'outlook_migration', 'outlook_mortality'] %}
{% set by_vintage = ['bureau_estimates', 'bureau_detail', 'bureau_single_ages', 'county_housing'] %}

with rows_used as (
    select
        input_table,
        area,
        concat_ws(' ', input_table, area, year, kind) as key,
    from {{ ref('int_accounts__rows_used') }}
    cross join unnest(input_tables) as tables (input_table)
),

-- A former county's rows that were shared out count as used if a county that took some used them.
shared as (
    select
        event as input_table,
        county_fips,
        year,
        null as indicator,
    from {{ ref('int_rates__records') }}
    where is_shared
    union distinct
    select
        'indicators' as input_table,
        county_fips,
        year,
        indicator,
    from {{ ref('int_history__indicators') }}
    where is_shared
),

successors as (
    select
        shared.* exclude (county_fips),
        parts.former_fips,
        min(county_fips) as successor,
    from shared
    inner join {{ ref('int_history__former_counties') }} as parts using (county_fips)
    group by all
),

placed as (
    select
        given.*,
        concat_ws(' ', given.input_table, given.county_fips, given.year, series, census_basis)
            as figure,
        successors.successor,
        coalesce(codes.county_fips, successor) as launch_fips,
        coalesce(
            if(given.input_table in {{ by_town }}, given.place_fips, null),
            if(given.input_table in {{ by_state }}, given.state_fips, null),
            launch_fips, given.county_fips, given.state_fips, ''
        ) as area,
    from {{ ref('stg_input_rows') }} as given
    left join {{ ref('int_history__county_codes') }} as codes
        on given.county_fips = codes.source_fips
    left join successors
        on given.input_table = successors.input_table
            and given.county_fips = successors.former_fips
            and given.year = successors.year
            and coalesce(given.kind = successors.indicator, true)
),

-- What the build has for each county and state. A row for every state has what any state has.
areas as (
    select
        scope,
        min(series.year) filter (scope = county_fips) as first_total,
        min(coverage.first_age_year) as first_age_year,
        count(coverage.first_age_year) > 0 as has_ages,
        count(coverage.first_race_year) > 0 as has_races,
        {% if has_towns() %}
            min(towns.year) as first_town_census,
            min(towns.year) filter (towns.is_base) as first_town_base,
        {% endif %}
        {{ 'count(towns.year) > 0' if has_towns() else 'false' }} as has_towns,
    from {{ ref('int_history__series') }} as series
    left join {{ ref('int_detail__coverage') }} as coverage using (state_fips)
    {% if has_towns() %}
        left join {{ ref('int_municipal__counties') }} as towns using (state_fips, county_fips)
    {% endif %}
    cross join unnest([county_fips, state_fips, '']) as scopes (scope)
    group by scope
),

last_vintages as (
    select
        figure,
        max(vintage) as last_vintage,
    from placed
    where input_table in {{ by_vintage }} and not is_after_launch
    group by figure
),

-- These reasons hold even where other rows of the same area and year were used.
screened as (
    select
        placed.*,
        case
            when is_after_launch then 'after_launch'
            when input_table != 'indicators' and kind in ('suppressed', 'empty', 'state_total')
                then kind
            when vintage < last_vintage then 'superseded'
            {% for table in outlook %}
                when input_table = '{{ table }}' and coalesce(vintage, 0) not in (
                        select coalesce(chosen.vintage, 0) from {{ ref('stg_' ~ table) }} as chosen
                    ) then 'superseded'
            {% endfor %}
            {% for key in ['area, year', 'area', 'area, year, kind', 'area, kind'] %}
                when concat_ws(' ', input_table, {{ key }}) in (select key from rows_used)
                    then if(successor is null, 'used', 'shared')
            {% endfor %}
        end as fate,
    from placed
    left join last_vintages using (figure)
),

missing as (
    select * exclude (fate) from screened
    left join areas on coalesce(screened.launch_fips, screened.state_fips, '') = areas.scope
    where fate is null
),

explained as (
    select
        *,
        case
            when input_table = 'custom_areas' then 'area_without_figures'
            when input_table = 'municipal_age_sex' and not has_ages then 'no_ages'
            when input_table = 'municipal_age_sex' and exists (
                    select 1 from rows_used
                    where rows_used.key like 'municipal_age_sex % ' || given.place_fips
                ) then 'superseded'
            when input_table = 'municipal_age_sex' then 'not_estimated'
            when launch_fips is null and county_fips in (
                    select unnest([old_fips, new_fips]) from {{ ref('county_changes') }}
                ) then 'former_county'
            when launch_fips is null and county_fips is not null then 'no_launch_total'
            when input_table in {{ for_ages }} and not has_ages then 'no_ages'
            when input_table in {{ for_towns }} and not has_towns then 'no_towns'
            when year - if(input_table = 'survey_households', 2, 0) < first_total
                then 'before_history'
            when input_table in {{ ages }}
                and year < coalesce(first_age_year, {{ launch_year() }} // 10 * 10 - 10)
                then 'before_detail'
            when input_table = 'fertility_rates' and kind = 'by_race' and not has_races
                then 'no_races'
            when input_table = 'survey_infants'
                and {{ setting('infant_races', 'varchar') }} != 'survey' then 'survey_not_chosen'
            when input_table = 'survey_infants'
                then if(has_races, 'not_latest_whole_survey', 'no_races')
            when input_table in {{ outlook }} and not {{ follows_outlook() }} then 'no_outlook'
            when input_table = 'county_permits' and not {{ by_components() }} then 'another_rule'
            when input_table = 'county_permits' and year < coalesce(
                    (
                        select max(terms.permit_year) from {{ ref('int_forecast__terms') }} as terms
                        where terms.county_fips = given.area
                    ),
                    {{ launch_year() }} - 1
                ) then 'not_latest_permits'
            when input_table = 'census_corrections' and not exists (
                    select 1 from placed as counts
                    where counts.input_table in {{ counts }} and not counts.is_after_launch
                        and counts.area = given.area and counts.year = given.year
                ) then 'no_census'
            when input_table = 'indicators' and not exists (
                    select 1 from {{ ref('int_county_estimates__coefficients') }} as terms
                    where terms.state_fips = given.state_fips and terms.indicator = given.kind
                ) then 'not_in_composite'
            when input_table = 'group_quarters_facilities' and not exists (
                    select 1 from {{ ref('int_county_estimates__bureau') }} as bureau
                    where bureau.county_fips = given.area and bureau.year >= given.year
                        and not bureau.is_trial
                ) then 'no_bureau_estimates'
            -- Only one year of these tables is used, and the area has another.
            when input_table in ('life_table', 'survey_households') and exists (
                    select 1 from rows_used
                    where rows_used.area = given.area
                        and rows_used.input_table in (
                            given.input_table, replace(given.input_table, 'survey', 'census')
                        )
                ) then 'superseded'
            when input_table = 'headship_rates' and county_fips is null and exists (
                    select 1 from rows_used
                    where rows_used.input_table = 'headship_rates'
                ) then 'local_rates_given'
            {% if has_towns() %}
                when input_table = 'land_areas'
                    and place_fips in (select place_fips from {{ ref('int_municipal__parts') }})
                    then 'no_such_part'
                when input_table in ('municipalities', 'land_areas') then 'not_estimated'
                when input_table = 'special_censuses' then 'not_latest_special_census'
                when input_table = 'bureau_municipal_estimates' and not exists (
                        select 1 from {{ ref('int_municipal__bureau') }} as chosen
                        where chosen.state_fips = given.state_fips
                            and chosen.vintage = given.vintage and chosen.year = given.year
                    ) then 'superseded'
                when input_table = 'annexations' and exists (
                        select 1 from {{ ref('int_municipal__bases') }} as bases
                        where bases.place_fips = given.place_fips and bases.county_fips = given.area
                            and given.year between bases.year and year(bases.holds_changes_to)
                    ) then 'in_bureau_base'
                when (input_table = 'annexations' and year <= first_town_census)
                    or input_table in {{ housing }}
                    and year + (input_table = 'building_permits')::integer
                    not between first_town_base and {{ launch_year() }}
                    then 'outside_town_years'
                when input_table = 'municipal_housing' and not exists (
                        select 1 from {{ ref('int_municipal__parts') }} as parts
                        inner join {{ ref('int_municipal__counties') }} as bases
                            on parts.county_fips = bases.county_fips
                                and parts.base_year = bases.year
                        where parts.place_fips = given.place_fips and parts.county_fips = given.area
                            and given.year between bases.year and coalesce(bases.next_year, 9999)
                    ) then 'no_such_part'
            {% endif %}
            else 'unaccounted'
        end as fate,
    from missing as given
),

fates as (
    select * from screened
    where fate is not null
    union all by name
    select * from explained
)

select
    fates.input_table,
    fates.state_fips,
    fates.county_fips,
    fates.fate in ('used', 'shared') as is_used,
    nullif(fates.fate, 'used') as reason,
    wording.message as detail,
    min(fates.year) as first_year,
    max(fates.year) as last_year,
    sum(fates.row_count)::integer as row_count,
from fates
left join {{ ref('fallback_messages') }} as wording
    on wording.fallback = 'rows_left_out' and fates.fate = wording.cause
group by all
order by all
