-- Where each county's detail comes from in each year: that year's observation, the two around it,
-- or the nearest one. A county with no observation at all takes its state's.

with observed as (
    select
        detail,
        area,
        year,
        any_value(source) filter (not is_revision) as source,
        any_value(reference) filter (not is_revision) as reference,
        bool_or(is_revision) as is_revised,
    from {{ ref('int_detail__terms') }}
    group by all
),

wanted as (
    select
        totals.state_fips,
        totals.county_fips,
        totals.year,
        totals.population,
        unnest(if(totals.year >= coverage.first_race_year, ['age', 'race'], ['age'])) as detail,
    from {{ ref('int_county_estimates__totals') }} as totals
    inner join {{ ref('int_detail__coverage') }} as coverage using (state_fips)
    where totals.year between coverage.first_age_year and coverage.last_year
),

areas as (
    select distinct
        detail,
        area,
    from observed
),

placed as (
    select
        wanted.*,
        coalesce(own.area, wanted.state_fips) as area,
    from wanted
    left join areas as own on wanted.detail = own.detail and wanted.county_fips = own.area
),

bracketed as (
    select
        placed.*,
        coalesce(earlier.year, later.year) as year_before,
        coalesce(later.year, earlier.year) as year_after,
        coalesce(earlier.source, later.source) as source,
        coalesce(earlier.reference, later.reference) as reference,
        coalesce(earlier.is_revised, later.is_revised) as is_revised,
    from placed
    asof left join observed as earlier
        on
            placed.detail = earlier.detail
            and placed.area = earlier.area
            and placed.year >= earlier.year
    asof left join observed as later
        on placed.detail = later.detail and placed.area = later.area and placed.year <= later.year
)

select
    *,
    coalesce((year - year_before) / nullif(year_after - year_before, 0), 0) as weight_after,
    case
        when year_before < year_after then 'interpolated'
        when year_before != year then 'carried'
        else 'observed'
    end as method,
from bracketed
