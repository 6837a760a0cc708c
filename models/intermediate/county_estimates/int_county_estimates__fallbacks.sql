with modified as (
    select * from {{ ref('int_county_estimates__modified') }}
    where not is_trial
),

decades as (
    select distinct
        state_fips,
        base_year,
    from modified
),

indicators as (
    select distinct
        state_fips,
        indicator,
        is_chosen,
    from {{ ref('int_county_estimates__indicators') }}
),

weights as (
    select * from {{ ref('int_county_estimates__weights') }}
),

terms as (
    select * from {{ ref('int_county_estimates__terms') }}
    semi join decades using (state_fips, base_year)
    where indicator is not null
),

-- Those of a decade with no equation, such as a trial that could not be run, were not used.
segments as (
    select * from {{ ref('int_county_estimates__segments') }} as segments
    semi join weights using (state_fips)
    semi join {{ ref('int_county_estimates__coefficients') }} as used
        on segments.state_fips = used.state_fips and if(
                segments.base_year is null,
                used.base_year in (segments.year, segments.year + 10),
                segments.base_year = used.base_year
            )
),

fits as (
    select * from {{ ref('py_regression') }}
),

-- The indicators that are chosen in the settings, or else all that are given.
wanted as (
    select
        state_fips,
        indicator,
    from indicators
    where is_chosen

    union distinct

    select
        indicators.state_fips,
        settings.value as indicator,
    from indicators
    cross join {{ setting_rows(['indicators', 'published_indicators']) }} as settings
    where if(
            {{ setting('coefficients', 'varchar') }} = 'published',
            starts_with(settings.name, 'published_indicators.'),
            settings.name = 'indicators'
        )
),

found as (
    select
        state_fips,
        'no_composite' as fallback,
        if(base_year is null, 'no_bureau', 'no_indicators') as cause,
    from indicators
    left join decades using (state_fips)
    anti join weights using (state_fips)
    union all by name
    select
        state_fips,
        'indicator_left_out' as fallback,
        case
            when indicators.indicator is null then 'not_given'
            when fits.left_out is not null then fits.left_out
            when {{ setting('coefficients', 'varchar') }} = 'published' then 'no_base'
            else 'no_fit'
        end as cause,
        indicator,
        fits.counties,
        base_year,
        base_year - 10 as census_before,
    from wanted
    inner join decades using (state_fips)
    left join indicators using (state_fips, indicator)
    left join fits using (state_fips, base_year, indicator)
    anti join terms using (state_fips, indicator)
    union all by name
    select
        state_fips,
        if(count(*) = 1, min(county_fips), null) as county_fips,
        year,
        if(ratio_year is null, 'indicator_without_base', 'indicator_carried') as fallback,
        indicator,
        base_year,
        ratio_year,
        {{ county_list() }} as counties,
        {{ area_codes() }} as area_codes,
    from terms
    where ratio_year < year or (ratio_year is null and year = base_year)
    group by state_fips, indicator, base_year, year, ratio_year
    union all by name
    select
        county_fips,
        year,
        'indicator_spike_replaced' as fallback,
        indicator,
        format('{:.0f}', given.spike) as spike,
        format('{:.0f}', given.value) as mean,
    from {{ ref('int_county_estimates__indicators') }} as given
    inner join {{ ref('int_county_estimates__coefficients') }} using (state_fips, indicator)
    where given.spike is not null and (year >= base_year or year = base_year - 10)
    union all by name
    select
        state_fips,
        'counties_left_out_of_fit' as fallback,
        any_value(fits.counties) as fitted,
        count(*) as counties,
    from modified
    inner join fits using (state_fips, base_year)
    where modified.year = base_year and fits.indicator is null
    group by state_fips
    having fitted < count(*)
    union all by name
    select
        county_fips,
        min(year) as year,
        'composite_not_positive' as fallback,
    from {{ ref('int_county_estimates__composites') }}
    semi join decades using (state_fips, base_year)
    where not is_predicted
    group by all
    union all by name
    select
        state_fips,
        if(ages_as_of is null, 'no_older_population', 'older_share_carried') as fallback,
        array_to_string(list(distinct year order by year), ', ') as years,
        floor(ages_as_of)::integer as nearest_year,
    from segments
    where floor(ages_as_of) is distinct from year
    group by state_fips, ages_as_of
    union all by name
    select
        state_fips,
        'older_group_quarters_assumed' as fallback,
    from segments
    where types_year is null and ages_as_of is not null
    union all by name
    select
        state_fips,
        year,
        'census_from_july_total' as fallback,
    from segments
    where base_year is null and as_of = year + 0.5
        and {{ setting('coefficients', 'varchar') }} = 'fitted'
    union all by name
    select
        state_fips,
        'weight_not_learned' as fallback,
    from weights
    where trial_weight is null and rule = 'learned'
    union all by name
    select
        state_fips,
        'weight_untried' as fallback,
    from weights
    where trial_weight is null and rule = 'earned'
    union all by name
    select
        state_fips,
        'closure_unknown' as fallback,
        {{ county_list() }} as counties,
    from {{ ref('int_county_estimates__averages') }}
    inner join weights using (state_fips)
    where error_of_closure is null and weights.rule = 'earned'
    group by state_fips
    union all by name
    select
        county_fips,
        min(year) as year,
        'facility_change_capped' as fallback,
    from modified
    where facility_change <> reported_change
    group by all
    union all by name
    select
        county_fips,
        'facility_first_count_not_added' as fallback,
        unnest(first_listed_late) as facility,
    from {{ ref('int_county_estimates__facility_changes') }}
    union all by name
    select
        state_fips,
        'facilities_not_used' as fallback,
    from {{ ref('stg_group_quarters_facilities') }}
    anti join decades using (state_fips)
)

{{ worded_fallbacks('found') }}
