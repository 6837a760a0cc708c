-- Each census as counted, as the Bureau's estimates start from it, and as corrected.

-- Lower ranks win. The earliest vintage has the count on the census's own boundaries, and the
-- latest has the base with the most revisions. From 2020, the count that closes an intercensal
-- series has noise added to protect privacy, so it stands only where no table gives the true one.
with figures as (
    select
        county_fips,
        year,
        'user' as kind,
        0 as rank,
        population,
        group_quarters,
        housing_units,
        land_area_sq_mi,
    from {{ ref('stg_county_censuses') }}

    union all by name

    select
        county_fips,
        year,
        if(reference = 'base', 'base', 'count') as kind,
        if(reference = 'base', -1, 1) * (2 * vintage + (series = 'postcensal')::integer) as rank,
        reference = 'census' and series = 'intercensal' and year >= 2020 as has_noise,
        population,
        group_quarters,
    from {{ ref('stg_bureau_bases') }}

    {% for table, column in [
        ('stg_census_race', 'population'),
        ('stg_census_age_sex', 'population'),
        ('stg_group_quarters_types', 'group_quarters'),
    ] %}
        union all by name

        select
            county_fips,
            year,
            'count' as kind,
            10000 + {{ loop.index }} as rank,
            sum(population) as {{ column }},
        from {{ ref(table) }}
        group by county_fips, year
    {% endfor %}
),

on_launch_codes as (
    select * from {{ on_launch_codes('figures', ['year', 'kind', 'rank']) }}
    union all by name
    select
        county_fips,
        year,
        'correction' as kind,
        0 as rank,
        population,
        group_quarters,
        housing_units,
    from {{ ref('int_history__census_corrections') }}
),

recoded as (
    select
        county_fips,
        year,
        kind,
        rank,
        coalesce(bool_or(has_noise), false) as has_noise,
        sum(population) as people,
        sum(group_quarters) as quartered,
        sum(housing_units) as units,
        sum(land_area_sq_mi::decimal(18, 6))::double as area,
    from on_launch_codes
    group by all
),

compared as (
    select
        county_fips,
        year,
        bool_or(kind = 'user') as is_users,
        arg_min(people, (has_noise, rank)) filter (kind in ('user', 'count')) as counted,
        bool_and(has_noise) filter (kind in ('user', 'count') and people is not null) as is_noisy,
        arg_min(quartered, rank) filter (kind in ('user', 'count')) as counted_group_quarters,
        arg_min(people, rank) filter (kind = 'count') as bureau_counted,
        arg_min(people, rank) filter (kind = 'base') as base,
        arg_min(quartered, rank) filter (kind = 'base') as base_group_quarters,
        coalesce(max(people) filter (kind = 'correction'), 0) as correction,
        coalesce(max(quartered) filter (kind = 'correction'), 0) as group_quarters_correction,
        max(units) filter (kind = 'user')
        + coalesce(max(units) filter (kind = 'correction'), 0) as housing_units,
        max(area) as land_area_sq_mi,
    from recoded
    group by all
    having coalesce(counted, base) is not null
),

-- Some counts may have been corrected too, so the one that best accounts for it is believed.
shown_in_base as (
    select
        county_fips,
        year,
        arg_min(
            compared.base - recoded.people,
            (abs(compared.base - recoded.people - compared.correction), recoded.people)
        ) as shown,
    from compared
    inner join recoded using (county_fips, year)
    where recoded.kind in ('user', 'count') and recoded.people is not null
    group by all
),

corrected as (
    select
        *,
        {{ unseen('correction', 'shown') }} as unseen_correction,
        if(
            correction = 0,
            {{ unseen(
                'group_quarters_correction', 'base_group_quarters - counted_group_quarters'
            ) }},
            round(group_quarters_correction * unseen_correction / correction)
        ) as unseen_group_quarters,
    from compared
    left join shown_in_base using (county_fips, year)
)

select
    left(county_fips, 2) as state_fips,
    county_fips,
    year,
    is_users,
    counted::integer as counted,
    coalesce(is_noisy, false) as count_has_noise,
    counted_group_quarters::integer as counted_group_quarters,
    coalesce(bureau_counted, counted)::integer as bureau_counted,
    base::integer as base,
    shown::integer as base_less_count,
    correction::integer as correction,
    group_quarters_correction::integer as group_quarters_correction,
    unseen_correction::integer as unseen_correction,
    unseen_group_quarters::integer as unseen_group_quarters,
    coalesce(base + unseen_correction, counted + correction)::integer as population,
    coalesce(
        base_group_quarters + unseen_group_quarters,
        counted_group_quarters + group_quarters_correction
    )::integer as group_quarters,
    housing_units::integer as housing_units,
    land_area_sq_mi,
from corrected
