"""The workbook's tables of towns. Many towns share a name, so each row also names a county."""

from censal.release.marts import Marts
from censal.release.sheets.sheet import AREA, Kind, Sheet, Years, across

TOWN: dict[str, Kind] = {"FIPS": "text", "Municipality": "text", "County": "text"}
MAIN_COUNTIES = """(
    select place_fips, first(county_name order by population desc, county_fips) as main_county
    from municipal_estimates where year = (select max(year) from municipal_estimates)
    group by place_fips
)"""
MAIN_COUNTY = "The county is the one that holds most of its people."

_PART: dict[str, Kind] = AREA | {"Place FIPS": "text", "Municipality": "text"}
_REMAINDERS = "With the unincorporated remainder, whose code ends in 99990, they sum to the county."
_PARTS_ORDER = "county_fips, ends_with(place_fips, '99990'), place_fips"


def town_estimates(marts: Marts, years: Years, is_final: bool) -> Sheet:
    return Sheet(
        "Certified municipalities" if is_final else "Municipal estimates",
        f"Each whole municipality, within its boundaries of July 1, {years.launch + 1}. "
        f"{MAIN_COUNTY}",
        TOWN | {"July 1": "year", "Population": "people"},
        marts.rows(f"""
            select place_fips, place_name, main_county, year, population
            from municipality_estimates left join {MAIN_COUNTIES} using (place_fips)
            where series = 'certified' order by all"""),
        f"{'Certified' if is_final else 'Estimated'} population of municipalities, {years.launch}",
    )


def part_estimates(marts: Marts, years: Years, is_final: bool) -> Sheet:
    kind = "Certified" if is_final else "Estimated"
    return Sheet(
        "Certified municipal parts" if is_final else "Municipal part estimates",
        f"The parts of municipalities in each county, within their boundaries of July 1, "
        f"{years.launch + 1}. {_REMAINDERS}",
        _PART | {"July 1": "year", "Population": "people"},
        marts.rows(f"""
            select county_fips, county_name, place_fips, place_name, year, population
            from municipal_estimates where series = 'certified' order by {_PARTS_ORDER}"""),
        f"{kind} population of municipalities by county, {years.launch}",
    )


def town_projections(marts: Marts, years: Years) -> Sheet:
    [(towns,)] = marts.rows("select count(distinct place_fips) from municipality_projections")
    kept = [year for year in years.kept(towns) if year >= years.launch]
    limits: dict[str, Kind] = {
        f"{years.horizon} {edge} 80% limit": "people" for edge in ("lower", "upper")
    }
    return Sheet(
        "Municipal projections",
        f"Each whole municipality on July 1, within its boundaries of {years.launch}. "
        f"{MAIN_COUNTY}",
        TOWN | years.headings(kept) | limits,
        marts.rows(f"""
            select place_fips, place_name, main_county, {across(kept)},
                arg_max(lower_80, year), arg_max(upper_80, year)
            from {_from_launch("municipality", years)} left join {MAIN_COUNTIES} using (place_fips)
            group by place_fips, place_name, main_county order by place_fips"""),
        f"Projected population of municipalities, {years.launch} to {years.horizon}",
        years.between,
    )


def towns_by_county(marts: Marts, years: Years) -> Sheet:
    return Sheet(
        "Towns by county",
        f"The parts of municipalities in each county on July 1, within their boundaries of "
        f"{years.launch}. {_REMAINDERS}",
        _PART | years.headings(years.steps()),
        marts.rows(f"""
            select county_fips, county_name, place_fips, place_name, {across(years.steps())}
            from {_from_launch("municipal", years)} where year in {years.steps()}
            group by county_fips, county_name, place_fips, place_name order by {_PARTS_ORDER}"""),
        f"Projected population of municipalities by county, {years.launch} to {years.horizon}",
    )


def _from_launch(marts: str, years: Years) -> str:
    return f"""(
        from {marts}_projections
        union all by name
        from {marts}_estimates where series = 'standard' and year = {years.launch}
    )"""
