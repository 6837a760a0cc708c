-- In words, the Census Bureau's own figure for each whole town, and each way in which ours is made
-- differently. A clause appears only where it applies to the town.

{{ config(tags='towns') }}

with pieces as (
    select
        *,
        list_distinct([place_fips, township_fips, consolidated_city_fips]) as towns,
    from {{ ref('int_municipal__bureau') }}
    where series = 'postcensal' and reference = 'july' and year <= {{ launch_year() }}
    qualify rank() over (partition by county_fips, year order by base_year desc) = 1
),

counties as (
    select
        county_fips,
        year,
        any_value(totals.population) / nullif(sum(pieces.population), 0) - 1 as above_bureau,
    from pieces
    inner join {{ ref('int_county_estimates__totals') }} as totals using (county_fips, year)
    group by all
),

bureau as (
    select
        wholes.town_fips as area_fips,
        year,
        sum(pieces.population)::bigint as population,
        bool_or(abs(counties.above_bureau) >= 0.001) as has_other_county_total,
    from pieces
    inner join counties using (county_fips, year)
    cross join unnest(pieces.towns) as wholes (town_fips)
    group by all
),

steps as (
    select
        area_fips,
        year,
        coalesce(max(weight) filter (step = 'census_bureau'), 0) as bureau_weight,
        bool_or(
            step in ('corrections', 'annexations', 'special_census', 'group_quarters')
            and abs(people) >= 0.5
        ) as has_local_records,
    from {{ ref('int_explanations__town_estimates') }}
    group by all
),

bases as (
    select
        members.town_fips as area_fips,
        year(parts.date) as year,
        round(sum(members.share * parts.base_difference))::bigint as above_bureau,
    from {{ ref('int_municipal__bureau_method') }} as parts
    inner join {{ ref('int_municipal__members') }} as members using (place_fips, county_fips)
    where month(parts.date) = 7
    group by all
),

ours as (
    select
        town_fips as area_fips,
        year,
        sum(population)::bigint as population,
    from {{ ref('int_municipal__wholes') }}
    where series = 'standard'
    group by all
),

compared as (
    select
        area_fips,
        year,
        bureau.population as theirs,
        ours.population - bureau.population as gap,
        list_filter([
            if(bases.above_bureau != 0, format(
                'starts from a census figure {:,} {} the Bureau''s base',
                abs(bases.above_bureau), if(bases.above_bureau > 0, 'above', 'below')
            ), null),
            if(steps.bureau_weight = 0, 'comes from other methods', null),
            if(
                steps.bureau_weight > 0, 'corrects for the Bureau''s usual error by size of town',
                null
            ),
            if(
                round(steps.bureau_weight, 2) between 0.01 and 0.99,
                format('rests {:.0f}% on other methods', 100 - 100 * steps.bureau_weight),
                null
            ),
            if(steps.has_local_records, 'uses local records', null),
            if(bureau.has_other_county_total, 'is fitted to a different county total', null)
        ], lambda clause: clause is not null) as clauses,
    from ours
    inner join bureau using (area_fips, year)
    inner join steps using (area_fips, year)
    left join bases using (area_fips, year)
)

select
    area_fips,
    year::integer as year,
    'bureau_figure' as step,
    format('The Census Bureau''s own figure is {:,}', theirs) || if(
        gap = 0,
        ', the same as ours.',
        format(
            '. Ours is {:,} {}, since it {}.',
            abs(gap), if(gap < 0, 'lower', 'higher'), {{ in_words('clauses') }}
        )
    ) as reason,
from compared
