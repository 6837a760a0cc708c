-- Small marts that agree with each other, launched in 2022. Their names try to be code.
-- Delaware (10) has ages from 2018 and race from 2020. Hawaii (15) has ages from 2021 and origin
-- from 2022, but no race. Vermont (50) has totals only.

create table counties as
from (
    values
    ('10', '10001', 'Ash County', 'North', '=1+1', 2018, 2020),
    ('10', '10003', '</script><script>window.attacked = 1</script>', 'North', '@cog', 2018, 2020),
    ('10', '10005', '=HYPERLINK("x", "Doña Ana, O''Hara")', '-South', null, 2018, 2020),
    ('15', '15001', 'Birch Parish', null, null, 2021, 2022),
    ('50', '50001', 'Cedar County', null, null, null, null)
) as given (state_fips, county_fips, county_name, region, cog, first_age_year, first_origin_year);

create table years as
select range::integer as year, if(year <= 2022, 'estimate', 'projection') as kind
from range(2015, 2032);

-- Nobody in 10005 is aian, so that some rows of the exports have no median age.
create table people as
select
    counties.*, year, sex, race, age::integer as age,
    if(
        county_fips = '10005' and race = 'aian',
        0,
        (age * len(race) + year * len(sex) + county_fips::integer) % 7
        + (year - 2015) * (county_fips[5]::integer % 3) * (age // 30)
    )::integer as population
from counties, years, unnest(['female', 'male']) as sexes (sex), range(101) as ages (age),
    unnest(['aian', 'asian', 'black', 'other', 'white']) as races (race);

create table origins as
select *,
    if(race in ('asian', 'white') and age % 3 = 0, 'hispanic', 'non_hispanic') as hispanic_origin,
    if(race = 'white', 'white', 'non_white') as race_group
from people where year >= first_origin_year;

create schema marts;
use marts;

create table county_population as
select *,
    population - 50 as household_population,
    50 as group_quarters_population,
    if(year > 2022, population - 40 * (year - 2022), null) as lower_80,
    if(year > 2022, population + 60 * (year - 2022), null) as upper_80,
    if(year > 2022, year > 2029, null) as band_extrapolated
from (
    select state_fips, county_fips, county_name, year, kind, sum(population)::integer as population
    from main.people inner join main.years using (year) group by all
);

create table state_population as
select state_fips, state_name, year, kind, band_extrapolated,
    sum(columns('population|_80'))::bigint
from county_population inner join main.states using (state_fips) group by all;

create table population_by_race_age_sex as
select county_fips, county_name, year, sex, race, age, population
from main.people where year >= 2020 and state_fips = '10';

create table population_by_age_sex as
select county_fips, county_name, year, sex, age, sum(population)::integer as population
from main.people where year >= first_age_year group by all;

create table state_population_by_age_sex as
select county_fips[:2] as state_fips, year, sex, age, sum(population)::bigint as population
from population_by_age_sex group by all;

create table population_by_origin_race_sex as
select county_fips, county_name, year, sex, hispanic_origin, race_group,
    sum(population)::integer as population
from main.origins group by all;

create table population_by_origin_age_sex as
select county_fips, county_name, year, sex,
    if(hispanic_origin = 'hispanic', 'hispanic', 'non_hispanic_' || race_group) as origin_race,
    least(age // 5 * 5, 85) as age_from, sum(population)::integer as population
from main.origins group by all;

create table components_of_change as
select county_fips, county_name, year, year - 1980 as births, 35 as deaths,
    population - lag(population) over (partition by county_fips order by year)
    - births + deaths as net_migration
from county_population where state_fips = '10' qualify year >= 2019;

create table state_components_of_change as
select '10' as state_fips, 'Delaware' as state_name, year, if(year > 2022, 'projection', 'estimate') as kind,
    sum(columns('births|deaths|net_migration'))::bigint, 12::bigint as international_migration,
    sum(net_migration)::bigint - 12 as domestic_migration
from components_of_change group by all;

create table vital_rates as
select county_fips, year, 1.75::double as total_fertility_rate,
    81.5::double as life_expectancy_female, 76.25::double as life_expectancy_male
from components_of_change where year >= 2022;

create table state_vital_rates as
select distinct county_fips[:2] as state_fips, * exclude (county_fips) from vital_rates;

create table county_estimates as
select county_fips, county_name, year, population + 9 as census_bureau_population, population,
    if(year = 2022, 'certified', 'revised') as status
from county_population where state_fips = '10' and year in (2021, 2022);

create table municipal_estimates as
select county_fips, county_name, place_fips, place_name, year, series,
    coalesce(town + year - 2020 + len(series), population - 300 - 2 * (year - 2020 + len(series)))
        ::integer as population
from county_population, unnest(['standard', 'certified']) as each_series (series), (
    values
    ('1000100', '=1+1', 100),
    ('1000200', '<img src=x onerror="window.attacked = 1">', 200),
    ('1099990', 'Unincorporated', null)
) as places (place_fips, place_name, town)
where county_fips in ('10001', '10003') and year <= 2022
    and year >= if(series = 'certified', 2022, 2020);

create table municipality_estimates as
select place_fips, place_name, year, series, sum(population)::integer as population
from municipal_estimates where place_fips != '1099990' group by all;

create table municipal_projections as
select parts.* exclude (year, series, population), years.year,
    population + 3 * (years.year - 2022) as population,
    population - years.year + 2022 as lower_80, population + 9 * (years.year - 2022) as upper_80,
    false as band_extrapolated
from municipal_estimates as parts, main.years
where series = 'standard' and parts.year = 2022 and years.year > 2022;

create table municipality_projections as
select place_fips, place_name, year, band_extrapolated, sum(columns('population|_80'))::integer
from municipal_projections where place_fips != '1099990' group by all;

create table county_households as
select state_fips, county_fips, county_name, year, kind, household_population,
    household_population * 2 // 5 as households, 2.5 as persons_per_household,
    household_population // 2 as housing_units
from county_population where year >= 2020 and state_fips = '10';

create table scenario_population as
select scenario, county_fips, county_name, year, population + shift * (year - 2022) as population
from county_population,
    (values ('baseline', 0), ('low', -20), ('<b>high</b> & dry', 30)) as named (scenario, shift)
where year > 2022;

-- A town has one person of each sex in each age group, and the rest are women under five.
create table municipality_population_by_age_sex as
select place_fips, place_name, year, sex, age_from::integer as age_from,
    if(age_from < 85, age_from + 4, null)::integer as age_to,
    if(age_from = 0 and sex = 'female', population - 35, 1)::integer as population
from (
    from municipality_projections
    union all by name from municipality_estimates where series = 'standard'
), unnest(['female', 'male']) as sexes (sex), range(0, 90, 5) as ages (age_from)
where place_fips = '1000100';

-- The custom area is the same as that town.
create table area_population_by_age_sex as
select '@Water & <b>Sewer</b>' as area, year, sex, age_from, age_to, population
from municipality_population_by_age_sex;

create table area_population as
select area, year, kind, sum(population)::integer as population
from area_population_by_age_sex inner join main.years using (year) group by all;

create table area_pieces as
select area, county_fips, county_name, place_fips, place_name, year, 1::double as share,
    population as piece_population, population
from (select distinct area from area_population),
    (from municipal_projections union all by name from municipal_estimates where series = 'standard')
where place_fips = '1000100';

-- The district has no grades above 8, and its pupils are counted in the year after the launch.
create table enrollment_projections as
select '10' as state_fips, '+Río "Unified" #1' as district, '10001' as county_fips,
    'Ash County' as county_name, year,
    if(year <= 2023, 'estimate', 'projection') as kind, grade::integer as grade,
    (year - 2000 + grade)::integer as pupils
from main.years, range(9) as grades (grade) where year between 2019 and 2030;

create table district_enrollment as
select *, if(year > 2023, pupils - 10, null) as lower_80, if(year > 2023, pupils + 20, null) as upper_80
from (
    select * exclude (grade, pupils), sum(pupils)::integer as pupils
    from enrollment_projections group by all
);

-- Each figure has its base, 7 people lost in rounding, and one step for the rest.
create table explanations as
with totals as (
    select 'county' as area_type, county_fips as area_fips, year, population from county_population
    union all
    select 'municipality', place_fips, year, population from municipality_estimates
    where series = 'standard'
    union all
    select 'municipality', place_fips, year, population from municipality_projections
),
based as (
    select totals.*, bases.year as base_year, bases.population as base
    from totals inner join totals as bases
        on totals.area_fips = bases.area_fips and bases.year = if(totals.year > 2022, 2022, 2020)
    where totals.year >= 2020
)
select area_type, area_fips, year, base_year, step_order, step, label as step_name,
    if(step = 'census_bureau', 0.75, null)::double as weight,
    case when is_start then base when step = 'rounding' then -7 else population - base + 7 end
        as people
from based inner join main.explanation_steps using (area_type)
where step in if(year > 2022, ['launch', 'trend', 'rounding'], ['census', 'census_bureau', 'rounding']);

create table forecast_candidates as
select county_fips, model, year, population + 10 * len(model) * (year - 2022) as population
from county_population, unnest(['holt', 'linear_long']) as models (model) where year > 2022;

create table forecast_errors as
select distinct county_fips, model, len(model) / 4 as mape, model = 'holt' as is_chosen
from forecast_candidates;

create table review_flags as
select '10' as state_fips, '10001' as county_fips, '1000100' as place_fips, '=1+1' as place_name,
    2022 as year, 'fast_growth' as flag, '<b>Grew</b> fast.' as reason;

create table fallbacks as
select *, null::varchar as county_name, null::varchar as place_fips, null::integer as year
from (
    values
    ('10', null::varchar, 'rates', 'model_mortality', 'A model life table was used.'),
    ('10', null, 'municipal', 'housing_years_filled', 'Towns with years of unknown building: 1.'),
    (null, null, 'inputs', 'unrecognised', 'data/notes.csv: No reader knows it.')
) as given (state_fips, county_fips, step, fallback, detail);

create table fallback_areas as
select fallback, state_fips, year, detail, '1000200' as area_fips
from fallbacks where step = 'municipal';

create table assumptions as
select 'net_migration' as component, '10' as state_fips, '10003' as county_fips, 2025 as year,
    0.5::double as multiplier, null::integer as people, null::varchar as group_quarters_type,
    null::integer as rebound_year, null::double as rebound_share, true as is_applied, null::varchar as reason,
    'Its county' as county_name, null::integer as population, null::varchar as place_fips,
    null::varchar as place_name;

insert into assumptions by name
select 'target' as component, '10' as state_fips, 2030 as year, 60000 as population,
    'A <b>new</b> port' as reason, true as is_applied;

insert into assumptions by name
select 'capacity' as component, '10' as state_fips, '1000100' as place_fips, '=1+1' as place_name,
    400 as population, 'Built <i>out</i>' as reason, true as is_applied;

create table scenario_comparison (county_fips varchar);
