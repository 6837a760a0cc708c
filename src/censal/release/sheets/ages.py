"""The workbook's tables by age, sex, race and origin, at five-year steps."""

from collections.abc import Mapping

from censal.release.marts import Marts, literal
from censal.release.sheets.districts import CUSTOM_AREA
from censal.release.sheets.sheet import AREA, STATE_ROWS, STATES_LAST, Kind, Sheet, Years
from censal.release.sheets.towns import MAIN_COUNTIES, MAIN_COUNTY, TOWN

_FIRST_AGES = range(0, 90, 5)
_AGE_NAMES = [f"{age}-{age + 4}" if age < 85 else "85+" for age in _FIRST_AGES]
_AGES: dict[str, Kind] = dict.fromkeys(["All ages", *_AGE_NAMES], "people")
_STATE_GROUP: dict[str, Kind] = {"FIPS": "text", "State": "text", "Race or origin": "text"}
_WHEN: dict[str, Kind] = {"July 1": "year", "Sex": "text"}
_IN_GROUPS = "least(age // 5 * 5, 85) as age_from"
# With more areas than this, a table of ages has every tenth year, and both sexes together.
_MOST_AREAS_IN_FULL = 300

_RACES = {
    "white": "White",
    "black": "Black",
    "asian": "Asian or Pacific Islander",
    "aian": "American Indian or Alaska Native",
    "other": "Two or more races",
}
_ORIGINS = {
    "hispanic": "Hispanic",
    "non_hispanic_white": "Non-Hispanic White",
    "non_hispanic_non_white": "Non-Hispanic, not White",
}
# Each mart by race or origin: its column of groups, their names, and its five-year age group.
_GROUPS = {
    "population_by_race_age_sex": ("race", _RACES, _IN_GROUPS),
    "population_by_origin_age_sex": ("origin_race", _ORIGINS, "age_from"),
}
_OVERLAP = "The races sum to the total, and so do the origins: Hispanic people may be of any race."
_NAMES = """(
    select county_fips as fips, county_name as name from county_dimension
    union select state_fips || '000', state_name from county_dimension
)"""


def county_ages(marts: Marts, years: Years) -> Sheet:
    rows = f"""
        select county_fips, year, sex, {_IN_GROUPS}, sum(population) as population
        from population_by_age_sex where year in {years.steps()} group by all"""
    named = f"from {_with_states(rows)} inner join {_NAMES} using (fips)"
    [(counties,)] = marts.rows("select count(*) from county_dimension")
    steps, by_sex, note = _detail(years, counties)
    return Sheet(
        "Ages by sex",
        f"Each county's residents on July 1. {STATE_ROWS}{note}",
        AREA | _WHEN | _AGES,
        marts.rows(_by_age(named, "fips, name", STATES_LAST, steps, by_sex)),
        f"Population of counties by age and sex, {years.launch} to {years.horizon}",
    )


def town_ages(marts: Marts, years: Years) -> Sheet:
    mart = "municipality_population_by_age_sex"
    [(towns,)] = marts.rows(f"select count(distinct place_fips) from {mart}")
    steps, by_sex, note = _detail(years, towns)
    rows = f"from {mart} left join {MAIN_COUNTIES} using (place_fips)"
    return Sheet(
        "Municipal ages",
        f"The residents on July 1 of each municipality whose ages are known. {MAIN_COUNTY}{note}",
        TOWN | _WHEN | _AGES,
        marts.rows(_by_age(rows, "place_fips, place_name, main_county", "1", steps, by_sex)),
        f"Population of municipalities by age, {years.launch} to {years.horizon}",
    )


def area_ages(marts: Marts, years: Years) -> Sheet:
    [(areas,)] = marts.rows("select count(distinct area) from area_population_by_age_sex")
    steps, by_sex, note = _detail(years, areas)
    return Sheet(
        "Custom areas by age",
        f"Each custom area's residents on July 1.{note}",
        CUSTOM_AREA | _WHEN | _AGES,
        marts.rows(_by_age("from area_population_by_age_sex", "area", "area", steps, by_sex)),
        f"Population of custom areas by age, {years.launch} to {years.horizon}",
    )


def races_and_origins(marts: Marts, years: Years) -> list[Sheet]:
    """Counties' totals by race and origin, and states' ages. Both come from one pass of a mart."""
    groups = {mart: entry for mart, entry in _GROUPS.items() if mart in marts}
    if not groups:
        return []
    labels = [label for _, names, _ in groups.values() for label in names.values()]
    rows = " union all ".join(
        f"""select county_fips, year, {_label(column, names)} as label, sex, age_from, population
        from (
            select county_fips, year, {column}, sex, {age_group}, sum(population) as population
            from {mart} where year in {years.steps()} group by all
        )"""
        for mart, (column, names, age_group) in groups.items()
    )
    marts.db.execute(f"create or replace temp table by_group as from {_with_states(rows)}")
    named = f"from by_group inner join {_NAMES} using (fips)"
    sums = ", ".join(f"sum(population) filter (label = {literal(label)})" for label in labels)
    span = f"{years.launch} to {years.horizon}"
    in_order = f"fips, list_position([{', '.join(map(literal, labels))}], label)"
    states = f"{named} where ends_with(fips, '000')"
    return [
        Sheet(
            "Race and origin",
            f"Each county's residents on July 1. {_OVERLAP} {STATE_ROWS}",
            AREA | {"July 1": "year", "Total": "people"} | dict.fromkeys(labels, "people"),
            marts.rows(f"""
                select fips, name, year, any_value(total), {sums}
                from ({named})
                inner join (
                    select fips, year, population as total
                    from {marts.by_area("county_population", "population")}
                ) using (fips, year)
                group by fips, name, year order by {STATES_LAST}, year"""),
            f"Population of counties by race and Hispanic origin, {span}",
        ),
        Sheet(
            "State ages by race and origin",
            f"The state's residents on July 1. {_OVERLAP} The folder csv has the counties'.",
            _STATE_GROUP | _WHEN | _AGES,
            marts.rows(_by_age(states, "fips, name, label", in_order, years.steps(), by_sex=True)),
            f"Population of the state by age, sex, race and Hispanic origin, {span}",
        ),
    ]


def _detail(years: Years, areas: int) -> tuple[list[int], bool, str]:
    """The years to show for so many areas, whether to show each sex, and a sentence if not."""
    if areas <= _MOST_AREAS_IN_FULL:
        return years.steps(), True, ""
    return years.steps(10), False, " The release's database has every year, and each sex."


def _by_age(rows: str, areas: str, order: str, years: list[int], by_sex: bool) -> str:
    """A query with a row for each area, year and sex, and a column for each age group."""
    sexes = "['Both', upper(sex[1]) || sex[2:]]" if by_sex else "['Both']"
    groups = ", ".join(f"sum(population) filter (age_from = {age})::bigint" for age in _FIRST_AGES)
    return f"""
        select {areas}, year, shown_sex, sum(population)::bigint, {groups}
        from (select *, unnest({sexes}) as shown_sex from ({rows}) where year in {years})
        group by {areas}, year, shown_sex order by {order}, year, shown_sex"""


def _with_states(rows: str) -> str:
    """Counties' rows, and their sums as their states' rows. The column of codes becomes `fips`."""
    return f"""(
        with counties as materialized (select * rename (county_fips as fips) from ({rows}))
        from counties
        union all
        select * replace (left(fips, 2) || '000' as fips, sum(population) as population)
        from counties group by all
    )"""


def _label(column: str, names: Mapping[str, str]) -> str:
    cases = " ".join(f"when {literal(code)} then {literal(name)}" for code, name in names.items())
    return f"case {column} {cases} end"
