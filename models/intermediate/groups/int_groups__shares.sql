-- Each sex, race and origin group's share of its county, after the last year of detail.
--
-- A share follows its trend, which fades. A rising share rises in a line and a falling one falls in
-- proportion, so neither runs away or passes zero. Where there are time-series forecasts, they take
-- the trend's place.

with paths as (
    select
        trends.state_fips,
        trends.county_fips,
        years.year::integer as year,
        trends.sex,
        trends.race,
        trends.hispanic_origin,
        years.year - trends.start_year as ahead,
        trends.yearly_change * {{ share_damping() }} ** (trends.start_year - trends.trend_to)
        * {{ faded(share_damping(), 'ahead') }} as change,
        coalesce(trends.start_share - trends.last_share, 0)
        / (trends.start_year - trends.last_year) as to_census,
        trends.sex_share * case
            -- Years between the last detail and a later census lie on the line between them.
            when ahead < 0 then trends.start_share + to_census * ahead
            when trends.start_share = 0 then 0
            when change >= 0 then trends.start_share + change
            else trends.start_share * exp(change / trends.start_share)
        end as share,
    from {{ ref('int_groups__trends') }} as trends
    inner join range(1900, 2400) as years (year)
        on years.year between trends.last_year + 1 and {{ horizon_year() }}
)

select
    paths.* exclude (ahead, change, to_census, share),
    {{ control('coalesce(forecasts.share, paths.share)', '1', 'county_fips, year') }} as share,
from paths
left join {{ ref('int_groups__forecasts') }} as forecasts
    using (county_fips, year, sex, race, hispanic_origin)
