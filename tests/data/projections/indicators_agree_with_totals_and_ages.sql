-- The indicators repeat each area's total, its change and its broad age groups from other marts.

{% for code, mart, totals, ages in [
    ('county_fips', 'county_indicators', 'county_population', 'population_by_age_sex'),
    ('state_fips', 'state_indicators', 'state_population', 'state_population_by_age_sex'),
] %}
    select
        {{ code }} as area_fips,
        year,
    from {{ ref(totals) }} as totals
    full join {{ ref(mart) }} as indicators using ({{ code }}, year)
    left join (
        select
            {{ code }},
            year,
            sum(population) filter (age < 18) as children,
            sum(population) filter (age between 18 and 64) as adults,
            sum(population) filter (age >= 65) as older,
        from {{ ref(ages) }}
        group by all
    ) as ages using ({{ code }}, year)
    qualify indicators.population is distinct from totals.population
        or indicators.population_0_to_17 is distinct from ages.children
        or indicators.population_18_to_64 is distinct from ages.adults
        or indicators.population_65_plus is distinct from ages.older
        or indicators.population_change
        != totals.population - lag(totals.population) over (partition by {{ code }} order by year)
    {{ 'union all' if not loop.last }}
{% endfor %}
