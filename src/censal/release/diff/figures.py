"""Two releases' figures side by side, and an account of what could not be compared."""

from collections.abc import Iterator, Sequence
from typing import Any

import duckdb

from censal.console.text import printable, some_of
from censal.release.diff.measures import COUNTY_TOTALS, DETAIL, TOWN_TOTALS, Measure, pair
from censal.release.diff.moves import SMALLEST_TOWN
from censal.release.diff.releases import Release
from censal.release.diff.sections import section

_TOP = 10
_SIDES = ["Old", "New", "Difference"]
_COMPONENTS = "births, deaths, net_migration"
_SUMS = "sum(before), sum(after), sum(after - before)"
_EACH = "each in the year of its largest"
_ONLY = {"old": "after", "new": "before"}  # The column of `pairs` that is then null.


def figure_changes(db: duckdb.DuckDBPyConnection, old: Release, new: Release) -> Iterator[str]:
    """First what was compared and what was not, then the largest changes of each kind."""
    compared: list[list[Any]] = []
    passed_over: list[str] = []
    tables: list[str] = []
    launch = new.settings["launch_year"]
    for measure in (COUNTY_TOTALS, TOWN_TOTALS, *DETAIL):
        sides = [release.schema for release in (old, new) if measure.is_in(release)]
        if len(sides) == 1:
            passed_over.append(f"{measure.name}: only in the {sides[0]} release.")
        if len(sides) < 2:
            continue
        pair(db, measure, old, new)
        passed_over += _unpaired(db, measure, passed_over)
        db.execute("delete from pairs where difference is null")
        [(areas, first, last, changed)] = db.execute("""
            select count(distinct code), min(year), max(year),
                count(distinct code) filter (difference != 0)
            from pairs""").fetchall()
        if areas:
            compared.append([measure.name, f"{first}-{last}", areas, changed])
        if areas and measure is COUNTY_TOTALS:
            tables.append(_side_by_side(db, launch))
        if changed:
            tables += _changes(db, measure, launch)
        if measure is COUNTY_TOTALS and "components_of_change" in old.marts.keys() & new.marts:
            tables += _components(db)
    if compared:
        yield section("Figures compared", ["Figures", "Years", "Areas", "Areas changed"], compared)
    if passed_over:
        yield "\n".join(["Not compared", *(f"- {printable(line)}" for line in passed_over)])
    yield from tables


def _unpaired(db: duckdb.DuckDBPyConnection, measure: Measure, said: Sequence[str]) -> list[str]:
    """The areas, years and scenarios that one release lacks, less those named already."""
    axes = {measure.areas.plural: ("code", "any_value(name)"), "years": ("year", "year")}
    if "Scenario" in measure.keys:
        axes["scenarios"] = ("keys[1]", "keys[1]")
    lines = []
    for side, missing in _ONLY.items():
        for noun, (column, label) in axes.items():
            alone = db.execute(f"""
                select {label} from pairs group by {column} having count({missing}) = 0
                order by {column}""").fetchall()
            names = [name for (name,) in alone]
            listed = _runs(names) if noun == "years" else some_of(names, _TOP // 2)
            clause = f"{noun} only in the {side} release: {listed}."
            if names and not any(line.endswith(clause) for line in said):
                lines.append(f"{measure.name}, {clause}")
    return lines


def _runs(years: Sequence[int]) -> str:
    """`2000-2009, 2061`."""
    firsts = [year for year in years if year - 1 not in years]
    lasts = [year for year in years if year + 1 not in years]
    return ", ".join(f"{a}-{b}" if b > a else str(a) for a, b in zip(firsts, lasts, strict=True))


def _table(db: duckdb.DuckDBPyConnection, heading: str, columns: list[str], query: str) -> str:
    return section(heading, columns, db.execute(query).fetchall())


def _by_year(db: duckdb.DuckDBPyConnection, heading: str, choice: str) -> str:
    sums = f"select year, {_SUMS}, sum(difference) / nullif(sum(before), 0) from pairs"
    return _table(db, heading, ["Year", *_SIDES, "%"], f"{sums} group by year {choice}")


def _side_by_side(db: duckdb.DuckDBPyConnection, launch: int) -> str:
    return _by_year(
        db,
        "Population of the counties in both, side by side",
        f"""having year in ({launch}, (select max(year) from pairs))
            or year >= {launch} - 10 and year % 5 = 0
        order by year""",
    )


def _changes(db: duckdb.DuckDBPyConnection, measure: Measure, launch: int) -> list[str]:
    """The tables of one measure that has changed. One that would be empty is left out."""
    if measure is COUNTY_TOTALS:
        tables = [
            _by_year(
                db,
                "Largest changes by year, in the sum of those counties",
                f"having sum(difference) != 0 order by abs(sum(difference)) desc, year "
                f"limit {_TOP // 2}",
            ),
            _largest(db, measure, f"by county, in people, {_EACH}"),
            _largest(db, measure, f"by county, in per cent, {_EACH}", by="share"),
        ]
    elif measure is TOWN_TOTALS:
        sizeable = f"by municipality of {SMALLEST_TOWN:,} or more, in per cent, {_EACH}"
        tables = [
            _largest(db, measure, f"by municipality, {_EACH}"),
            _largest(db, measure, sizeable, f"before >= {SMALLEST_TOWN}", by="share"),
        ]
        # Money follows the estimates, and their changes are small beside those of projections.
        if db.execute(f"from pairs where year > {launch} and difference != 0 limit 1").fetchall():
            heading = f"in municipalities' estimates, to {launch}"
            tables.append(_largest(db, measure, heading, f"year <= {launch}"))
    else:
        heading = f"in {measure.name[0].lower()}{measure.name[1:]}"
        tables = [_largest(db, measure, heading, most=_TOP // 2)]
    return [table for table in tables if "\n" in table]


def _largest(
    db: duckdb.DuckDBPyConnection,
    measure: Measure,
    heading: str,
    where: str = "true",
    by: str = "difference",
    most: int = _TOP,
) -> str:
    """The areas that changed most, each with its one largest change."""
    areas = measure.areas
    columns = {"FIPS": "code"} if areas.has_fips else {}
    columns |= {areas.heading: "name", "Year": "year"}
    columns |= {key: f"keys[{number}]" for number, key in enumerate(measure.keys, start=1)}
    columns |= {"Old": "before", "New": "after", "Difference": "difference", "%": "share"}
    # Each scenario is a projection of its own, and so has its own largest changes.
    apart = "keys[1]" if "Scenario" in measure.keys else "null::varchar"
    return _table(
        db,
        f"Largest changes {heading}",
        list(columns),
        f"""select {", ".join(columns.values())}
        from (
            from pairs where {by} != 0 and {where}
            qualify row_number() over (
                partition by {apart}, code order by abs({by}) desc, year, keys desc) = 1
        )
        qualify row_number() over (partition by {apart} order by abs({by}) desc, code) <= {most}
        order by {apart}, abs({by}) desc, code""",
    )


def _components(db: duckdb.DuckDBPyConnection) -> list[str]:
    old, new = (
        f"(unpivot {side}.components_of_change on {_COMPONENTS} into name component value people)"
        for side in ("old", "new")
    )
    db.execute(f"""
        create table components as
        select county_fips, b.county_name, year, replace(component, '_', ' ') as component,
            a.people as before, b.people as after, after - before as difference
        from {old} as a inner join {new} as b using (county_fips, year, component)""")
    if not db.execute("from components where difference != 0 limit 1").fetchall():
        return []
    return [
        _table(
            db,
            "Components of change, summed over the counties and years in both",
            ["Component", "Years", *_SIDES],
            f"""select component, min(year) || '-' || max(year), {_SUMS} from components
            group by component order by component""",
        ),
        _table(
            db,
            "Largest changes by county, year and component",
            ["FIPS", "County", "Year", "Component", *_SIDES],
            f"""from components where difference != 0
            order by abs(difference) desc, county_fips, year, component limit {_TOP}""",
        ),
    ]
