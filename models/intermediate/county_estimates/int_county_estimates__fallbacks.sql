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

segments as (
    select * from {{ ref('int_county_estimates__segments') }}
    semi join weights using (state_fips)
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

notes as (
    select
        state_fips,
        'no_composite' as fallback,
        'There is no composite estimate: ' || case
            when state_fips not in (select decades.state_fips from decades)
                then 'the Bureau''s estimates since the last census are not among the inputs.'
            else 'none of the indicators could be used.'
        end as detail,
    from indicators
    anti join weights using (state_fips)
    group by all

    union all by name

    select
        state_fips,
        'indicator_left_out' as fallback,
        format('The indicator {} is left out: ', indicator) || case
            when indicators.indicator is null then 'the indicators table does not have it.'
            when fits.left_out = 'collinear' then 'it does not vary, or only as the others do.'
            when fits.left_out = 'too_few_counties'
                then format(
                        '{} counties are too few for the fit. Choose fewer indicators, or set '
                        || 'coefficients: published.',
                        fits.counties
                    )
            when {{ setting('coefficients', 'varchar') }} = 'published'
                then format('it is missing in {}. The other slopes share its own.', base_year)
            else format(
                    'the fit needs it, and the population, in both {} and {}.',
                    base_year - 10, base_year
                )
        end as detail,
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
        format(
            'The indicator {} is missing or zero in {}, so {}. Counties: {}.',
            indicator,
            if(ratio_year is null, base_year, year),
            if(
                ratio_year is null,
                'the modified estimate''s share ratio takes its place',
                'it keeps its shares of ' || ratio_year
            ),
            {{ county_list() }}
        ) as detail,
    from terms
    where ratio_year < year or (ratio_year is null and year = base_year)
    group by state_fips, indicator, base_year, year, ratio_year

    union all by name

    select
        state_fips,
        county_fips,
        year,
        'indicator_spike_replaced' as fallback,
        format(
            'The indicator {} is {:.0f}, far from the years on either side. Their mean, {:.0f}, is '
            || 'used.',
            indicator, spike, value
        ) as detail,
    from {{ ref('int_county_estimates__indicators') }}
    inner join {{ ref('int_county_estimates__coefficients') }} using (state_fips, indicator)
    where spike is not null and (year >= base_year or year = base_year - 10)
    group by all

    union all by name

    select
        state_fips,
        'counties_left_out_of_fit' as fallback,
        format(
            'The fit uses {} of {} counties. The others lack a figure at one of the two censuses.',
            any_value(fits.counties), count(*)
        ) as detail,
    from modified
    inner join fits using (state_fips, base_year)
    where modified.year = base_year and fits.indicator is null
    group by state_fips
    having any_value(fits.counties) < count(*)

    union all by name

    select
        state_fips,
        county_fips,
        min(year) as year,
        'composite_not_positive' as fallback,
        'The equation gives no positive share, so the modified estimate stands.' as detail,
    from {{ ref('int_county_estimates__composites') }}
    semi join decades using (state_fips, base_year)
    where not is_predicted
    group by all

    union all by name

    select
        state_fips,
        if(ages_as_of is null, 'no_older_population', 'older_share_carried') as fallback,
        if(
            ages_as_of is null,
            'No input has ages, so the regression covers the household population of all ages.',
            format(
                'The share aged 65 and over in {} is that of {}, the nearest year with ages.',
                array_to_string(list(distinct year order by year), ', '), floor(ages_as_of)::integer
            )
        ) as detail,
    from segments
    where floor(ages_as_of) is distinct from year
    group by state_fips, ages_as_of

    union all by name

    select distinct
        state_fips,
        'older_group_quarters_assumed' as fallback,
        'Without group_quarters_types, 3% of those aged 65 and over are taken to live in group '
        || 'quarters.' as detail,
    from segments
    where types_year is null and ages_as_of is not null

    union all by name

    select distinct
        state_fips,
        year,
        'census_from_july_total' as fallback,
        format('No input has the {} census, so the fit uses that July''s totals.', year) as detail,
    from segments
    where base_year is null and as_of = year + 0.5
        and {{ setting('coefficients', 'varchar') }} = 'fitted'

    union all by name

    select
        state_fips,
        'weight_not_learned' as fallback,
        'The composite weighs 0.5: learning its weight needs the Bureau''s postcensal estimates '
        || 'for the decade before, and the indicators for a composite in that decade.' as detail,
    from weights
    where not is_learned and {{ setting('composite_weight', 'varchar') }} = 'learned'

    union all by name

    select
        state_fips,
        county_fips,
        min(year) as year,
        'facility_change_capped' as fallback,
        'The facilities lose more residents than the Bureau has in group quarters, which stop at '
        || 'zero.' as detail,
    from modified
    where facility_change <> reported_change
    group by all

    union all by name

    select
        left(county_fips, 2) as state_fips,
        county_fips,
        'facility_first_count_not_added' as fallback,
        format(
            'The first count of {} is taken to be in the Bureau''s figure. If it is new, give it a '
            || 'zero for the year before, or a bureau_population.',
            late.facility
        ) as detail,
    from {{ ref('int_county_estimates__facility_changes') }}
    cross join unnest(first_listed_late) as late (facility)
    group by all

    union all by name

    select distinct
        state_fips,
        'facilities_not_used' as fallback,
        'Facility counts change no total: the Bureau''s estimates since the last census, which '
        || 'they modify, are not among the inputs.' as detail,
    from {{ ref('stg_group_quarters_facilities') }}
    anti join decades using (state_fips)
)

select
    state_fips,
    county_fips,
    null::varchar as place_fips,
    year::integer as year,
    'county_estimates' as step,
    fallback,
    detail,
from notes
