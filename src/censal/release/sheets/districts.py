"""The workbook's tables of custom areas and school districts."""

from censal.release.marts import Marts
from censal.release.sheets.sheet import Kind, Sheet, Years, across

CUSTOM_AREA: dict[str, Kind] = {"Area": "text"}

_SCHOOL_YEAR = "A school year is named by the year in which it ends."
_DISTRICT: dict[str, Kind] = {"District": "text", "County": "text"}


def area_totals(marts: Marts, years: Years) -> Sheet:
    [(first,)] = marts.rows("select min(year) from area_population")
    kept = [year for year in years.kinds if year >= first]
    return Sheet(
        "Custom areas",
        "Each custom area on July 1. An area keeps its share of each town and county in it.",
        CUSTOM_AREA | years.headings(kept),
        marts.rows(f"select area, {across(kept)} from area_population group by 1 order by 1"),
        f"Population of custom areas, {first} to {years.horizon}",
        years.between,
    )


def enrollment(marts: Marts) -> Sheet:
    columns = _DISTRICT | {"School year": "year", "Kind": "text", "Pupils": "people"}
    columns |= {"Lower 80% limit": "people", "Upper 80% limit": "people"}
    grades = [
        grade
        for (grade,) in marts.rows("select distinct grade from enrollment_projections order by 1")
    ]
    columns |= {f"Grade {grade}" if grade else "Grade K": "people" for grade in grades}
    by_grade = ", ".join(f"sum(pupils) filter (grade = {grade})" for grade in grades)
    return Sheet(
        "Enrollment",
        "Each district's latest count of pupils, and its projection. The limits are those of all "
        f"its pupils. {_SCHOOL_YEAR} The county is the one that holds most of its pupils.",
        columns,
        marts.rows(f"""
            select district, county_name, year, kind, pupils, lower_80, upper_80,
                grades.* exclude (state_fips, district, year)
            from (
                from district_enrollment
                qualify year >= max(year) filter (kind = 'estimate')
                    over (partition by state_fips, district)
            )
            left join (
                select state_fips, district, year, {by_grade}
                from enrollment_projections group by all
            ) as grades using (state_fips, district, year)
            order by state_fips, district, year"""),
        "Enrollment of school districts by grade",
    )
