-- A figure is its nearest whole number or the next, so rounding leaves one person at most. Two more
-- can come from a projected county's rounded births and deaths, and two from each village that is
-- shared between townships, at the launch and in the year.

with figures as (
    {{ explained_figures() }}
),

explained as (
    select
        area_fips,
        year,
        sum(explanations.people) as people,
        coalesce(sum(explanations.people) filter (step = 'rounding'), 0) as rounding,
        count(*) filter (steps.is_start) as starts,
    from {{ ref('explanations') }} as explanations
    inner join {{ ref('explanation_steps') }} as steps using (area_type, step)
    group by all
),

shared_villages as (
    {% if has_towns() -%}
        select
            town_fips as area_fips,
            count(*) as villages,
        from {{ ref('int_municipal__members') }}
        where share < 1
        group by all
        union all
    {% endif -%}
    select
        null::varchar as area_fips,
        0 as villages,
)

select * from figures
full join explained using (area_fips, year)
left join shared_villages using (area_fips)
where (
    figures.population = explained.people
    and explained.starts = 1
    and abs(explained.rounding) <= 1 + 2 * coalesce(
        shared_villages.villages,
        (figures.area_type = 'county' and year > {{ launch_year() }})::integer
    )
) is not true
