-- Every fallback of the municipal estimates, and each town or row that was left out.

with counties as (
    select * from {{ ref('int_municipal__counties') }}
),

parts as (
    select * from {{ ref('int_municipal__parts') }}
    where is_current
),

weights as (
    select
        place_fips,
        county_fips,
        bool_and(is_tested) as is_tested,
        bool_or(is_earned) as is_earned,
        bool_or(method = 'housing_unit_share') as has_housing,
    from {{ ref('int_municipal__weights') }}
    where place_fips != {{ remainder_of('county_fips') }}
    group by all
),

additions as (
    select * from {{ ref('int_municipal__housing_additions') }}
    semi join parts using (place_fips, county_fips, base_year)
),

counts as (
    select * from {{ ref('int_municipal__counts') }}
),

changes as (
    select * from {{ ref('int_municipal__boundary_changes') }}
),

current_cores as (
    select * from {{ ref('int_municipal__cores') }}
    semi join parts using (place_fips, county_fips, base_year)
),

current_rates as (
    select * from {{ ref('int_municipal__partitioned_change') }}
    semi join parts using (place_fips, county_fips, base_year)
),

edges as (
    select
        changes.*,
        changes.land_area_sq_mi + parts.land_area_sq_mi + counties.land_area_sq_mi as areas,
    from changes
    inner join parts using (place_fips, county_fips, base_year)
    inner join counties on changes.county_fips = counties.county_fips and counties.next_year is null
    where changes.is_standard
),

censuses as (
    select * from {{ ref('int_municipal__censuses') }}
),

bureau_method as (
    select * from {{ ref('int_municipal__bureau_method') }}
    where date = make_date({{ launch_year() }}, 7, 1)
),

held_changes as (
    select bases.*,
    from {{ ref('int_municipal__annexations') }} as annexations
    inner join {{ ref('int_municipal__bases') }} as bases using (place_fips, county_fips)
    where annexations.effective_date > make_date(bases.year, 1, 1)
        and annexations.effective_date <= bases.holds_changes_to
),

shared_homes as (
    select
        parts.place_fips,
        parts.county_fips,
        counties.are_homes_assumed,
    from parts
    inner join weights using (place_fips, county_fips)
    inner join counties on parts.county_fips = counties.county_fips and counties.next_year is null
    where parts.is_from_bureau and weights.has_housing
),

bureau_figures as (
    select * from {{ ref('stg_bureau_municipal_estimates') }}
),

bureau_towns as (
    select distinct unnest([place_fips, township_fips, consolidated_city_fips]) as place_fips,
    from bureau_figures
),

-- Fallbacks that many places share are counted once for each state. Each entry is the code, the
-- rows concerned, what is counted, and the census year if it has one.
{% set towns, whole_counties = 'distinct place_fips', 'distinct county_fips' %}
{% set is_built = 'units_added + county_units_added is not null' %}
found as (
    {% for fallback, rows, counted, year in [
        ('county_census_from_july', 'counties where not is_counted', whole_counties, 'year'),
        ('town_group_quarters_inferred', 'counts where is_group_quarters_inferred', '*', 'year'),
        ('town_group_quarters_cut', 'censuses where round(group_quarters_kept, 6) < 1',
         whole_counties, 'year'),
        ('annexed_population_from_housing_units',
         "changes where population_source = 'housing_units'", '*', 'base_year'),
        ('annexed_population_from_land_area',
         "changes where population_source = 'land_area'", '*', 'base_year'),
        ('annexed_population_unknown',
         "changes where population_source = 'unknown'", '*', 'base_year'),
        ('edge_density_unknown', 'edges where areas is null', '*', 'null'),
        ('core_without_past_rate',
         'current_cores where past_rate is null and core_population > 0', '*', 'null'),
        ('less_urban_rate_limited', 'current_rates where is_rate_limited', whole_counties, 'null'),
        ('housing_unit_share_dropped', 'weights where not has_housing', towns, 'null'),
        ('housing_years_filled', 'additions where is_filled and ' ~ is_built, towns, 'null'),
        ('permits_imputed', 'additions where is_imputed and ' ~ is_built, towns, 'null'),
        ('county_housing_from_permits',
         'additions where not is_county_from_bureau and not is_filled', whole_counties, 'null'),
        ('equal_weights_untested', 'weights where not is_tested and not is_earned', towns, 'null'),
        ('first_weights_untested', 'weights where not is_tested and is_earned', towns, 'null'),
        ('town_without_bureau_estimate',
         'weights where not is_earned and ' ~ uses_bureau_towns(), towns, 'null'),
        ('town_base_from_bureau', 'parts where is_from_bureau', towns, 'base_year'),
        ('annexations_in_bureau_base', 'held_changes', '*', 'year'),
        ('town_homes_by_population', 'shared_homes', towns, 'null'),
        ('county_homes_assumed', 'shared_homes where are_homes_assumed', whole_counties, 'null'),
        ('bureau_towns_carried',
         'bureau_method where figure_year < year(date)', whole_counties, 'figure_year'),
        ('bureau_towns_on_later_boundaries',
         'bureau_method where vintage > year(date)', whole_counties, 'vintage'),
    ] %}
        select
            left(county_fips, 2) as state_fips,
            {{ year }}::integer as year,
            '{{ fallback }}' as fallback,
            count({{ counted }}) as cases,
            {{ area_codes('county_fips' if counted == whole_counties else 'place_fips') }}
                as area_codes,
        from {{ rows }}
        group by all
        union all by name
    {% endfor %}
    select
        state_fips,
        'towns_without_census' as fallback,
    from {{ ref('stg_municipalities') }}
    anti join counties using (state_fips)
    semi join {{ ref('int_history__counties') }} using (state_fips)
    union all by name
    select
        state_fips,
        year,
        'older_census_as_base' as fallback,
    from counties
    where next_year is null and year + 10 <= {{ launch_year() }}
    union all by name
    select
        place_fips,
        county_fips,
        year,
        'town_count_carried_forward' as fallback,
        carried_from,
    from counts
    where carried_from is not null
    union all by name
    select
        place_fips,
        'town_left_out' as fallback,
        place_name,
    from {{ ref('stg_municipalities') }}
    anti join parts using (place_fips)
    anti join bureau_towns using (place_fips)
    semi join counties using (state_fips)
    where coalesce(dissolved_on > make_date({{ launch_year() }}, 7, 1), true)
        and coalesce(incorporated_on <= make_date({{ launch_year() }} + 1, 7, 1), true)
    union all by name
    select
        given.county_fips,
        given.year,
        'town_counts_left_out' as fallback,
    from {{ ref('stg_municipal_censuses') }} as given
    anti join {{ ref('int_history__county_codes') }} as codes
        on given.county_fips = codes.source_fips
    union all by name
    select
        state_fips,
        vintage as year,
        'bureau_towns_left_out' as fallback,
        count(distinct place_fips) as cases,
    from bureau_figures
    semi join {{ ref('int_municipal__bureau') }} as series using (state_fips, vintage)
    anti join {{ ref('int_municipal__bureau') }} as used using (place_fips, vintage)
    group by all
    union all by name
    select
        specials.place_fips,
        specials.county_fips,
        year(specials.census_date) as year,
        'special_census_not_used' as fallback,
        specials.census_date,
    from {{ ref('stg_special_censuses') }} as specials
    anti join {{ ref('int_municipal__results') }} as results
        on specials.place_fips = results.place_fips
            and specials.census_date = results.special_census_date
    union all by name
    select
        place_fips,
        county_fips,
        year,
        'census_remainder_set_to_zero' as fallback,
    from censuses
    where is_overdrawn
    union all by name
    select
        place_fips,
        county_fips,
        min(year(date)) as year,
        'part_set_to_zero' as fallback,
    from {{ ref('int_municipal__methods') }}
    semi join parts using (place_fips, county_fips, base_year)
    where is_overdrawn
    group by all
    union all by name
    select
        place_fips,
        county_fips,
        year,
        'certified_change_capped' as fallback,
    from {{ ref('int_municipal__series') }}
    where is_capped
)

{{ worded_fallbacks('found') }}
