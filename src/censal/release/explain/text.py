"""The steps to a figure, and the files, assumptions and fallbacks behind them, as text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from censal.console.text import printable
from censal.errors import InputError
from censal.release.advice import Fallback, by_code, fallbacks
from censal.release.explain.custom_areas import custom_area_named, custom_area_page
from censal.release.explain.finding import Area, find_area
from censal.release.explain.page import Page, Row
from censal.release.explain.steps import Step, catalogue, state_steps
from censal.release.marts import literal
from censal.release.opening import Finished, reading
from censal.release.review import FLAGS

# A release made before an assumption could name a town lacks these two columns.
_ASSUMPTIONS = """(from assumptions union all by name
    select null::varchar as place_fips, null::varchar as place_name where false)"""


@dataclass(frozen=True)
class _Figure:
    """An area's population in a year, with each step's entry, its weight and its people."""

    area: Area
    year: int
    base_year: int | None
    is_projection: bool
    steps: list[tuple[Step, float | None, int]]
    is_by_components: bool
    bureau_figure: str | None

    @property
    def population(self) -> int:
        return sum(people for *_, people in self.steps)


def explain(folder: Path, name: str, year: int | None = None, verbose: bool = False) -> str:
    with reading(folder) as release:
        if "explanations" not in release:
            raise InputError(
                f"{folder} has no mart `explanations`: it is a backtest, or the release of an "
                "earlier censal. Build it again with `censal build`."
            )
        if custom := custom_area_named(release, name):
            return custom_area_page(release, custom, year).whole()
        figure = _figure(release, find_area(release, name), year)
        is_summed = figure.area.is_state and not figure.is_by_components
        summed = ", as the sum of its counties" if is_summed else ""
        page = Page(
            f"{figure.area.title}: July 1, {figure.year}{summed}",
            list(_steps(figure, release.record["inputs"])),
            _total(figure),
            list(_facts(release, figure)),
            {
                "Stated assumptions": _assumptions(release, figure),
                "Flagged for review": _flags(release, figure),
                "Fallbacks": _fallbacks(release, figure),
            },
        )
    return page.whole() if verbose else page.fitted()


def _figure(release: Finished, area: Area, year: int | None) -> _Figure:
    launch = release.record["settings"]["launch_year"]
    year = launch if year is None else year
    source = f"({state_steps(release)})" if area.is_state else "explanations"
    rows = release.rows(f"""
        select year, base_year, step, step_name, weight, people from {source}
        where area_fips = {literal(area.fips)} order by year, step_order, base_year""")
    if not rows:
        raise InputError(
            f"{printable(area.title)} has no figure to explain: it was incorporated after "
            f"July 1, {launch}. See the mart municipality_estimates."
        )
    own = [row for row in rows if row[0] == year]
    if not own:
        raise InputError(
            f"{printable(area.title)} has no figure for {year}. "
            f"Give a --year from {rows[0][0]} to {rows[-1][0]}."
        )
    is_by_components = any(code in ("births", "deaths") for _, _, code, *_ in own)
    kind = "state" if is_by_components else "municipality" if area.is_town else "county"
    reasons = _reasons(release, area, year)
    known = {
        code: replace(step, meaning=reasons.get(code, step.meaning))
        for code, step in catalogue()[kind].items()
    }
    # A later censal may have steps that this one has no words for.
    steps = [
        (known.get(code, Step(0, False, label, "")), weight, people)
        for _, _, code, label, weight, people in own
    ]
    if is_by_components:
        steps.sort(key=lambda step: step[0].order)
    bureau_figure = reasons.get("bureau_figure")
    return _Figure(area, year, own[0][1], year > launch, steps, is_by_components, bureau_figure)


def _reasons(release: Finished, area: Area, year: int) -> dict[str, str]:
    """The area's own reason for each step that has one. Earlier releases have none."""
    if "explanation_reasons" not in release:
        return {}
    code = literal(area.fips[:2] if area.is_state else area.fips)
    query = f"select step, reason from explanation_reasons where area_fips = {code}"
    return dict(release.rows(f"{query} and coalesce(year, {year}) = {year}"))


def _steps(figure: _Figure, inputs: list[dict[str, Any]]) -> Iterator[Row]:
    for step, weight, people in figure.steps:
        number = f"{people:,}" if step.is_start else f"{people:+,}"
        dated = f" of {figure.base_year}" if step.is_start and figure.base_year else ""
        weighted = f", weight {round(100 * weight, 1):g}%" if weight and weight < 1 else ""
        label = f"{step.label}{dated}{weighted}"
        yield Row(number, label, step.meaning, _files(figure, step, inputs))


def _total(figure: _Figure) -> Row:
    is_still = figure.base_year and len(figure.steps) == 1
    still = ". No later step comes to a whole person." if is_still else ""
    kind = "Projection" if figure.is_projection else "Estimate"
    return Row(f"{figure.population:,}", f"{kind} for {figure.year}{still}")


def _precedence(file: dict[str, Any], census: int) -> tuple[int, int]:
    """Where a file comes among those with a census's counts, as in int_history__census_bases."""
    tables = ["county_censuses", "census_race", "census_age_sex"]
    tables.insert(1 if census < 2020 else len(tables), "bureau_bases")
    return next(at for at, name in enumerate(tables) if name in file["tables"]), file["years"][0]


def _files(figure: _Figure, step: Step, inputs: list[dict[str, Any]]) -> list[str]:
    """The files that fill a step's tables for its state and years, the latest first."""
    census = figure.base_year or figure.year
    if step.is_start and "county_censuses" in step.input_tables:
        state = figure.area.fips[:2]
        counts = [f for f in inputs if census in f.get("censuses", ()) and state in f["states"]]
        if counts:
            return [min(counts, key=lambda file: _precedence(file, census))["name"]]
    if figure.is_projection:
        first, last = 0, figure.year
    elif step.decade:
        first, last = census + 10 * step.decade, census + (10 if step.decade > 0 else -1)
    else:
        first, last = census, census if step.is_start else figure.year
    spans = [
        (*(file["years"] or (first, last)), file["tables"], file["name"])
        for file in inputs
        if step.input_tables.intersection(file["tables"])
        and (figure.area.fips[:2] in file["states"] or not file["states"])
    ]
    # A series that ends in the first year gives way to one of its kind that starts from there.
    continued = [tables for start, end, tables, _ in spans if start == first < end]
    return [
        name
        for start, end, tables, name in sorted(spans, key=lambda span: (-span[1], span[3]))
        if start <= last and end >= first + (start < first and tables in continued)
    ]


def _facts(release: Finished, figure: _Figure) -> Iterator[str]:
    """The band, the certified figure, and the same change as births, deaths and migration."""
    area, year = figure.area, figure.year
    if area.is_town:
        where = f"place_fips = {literal(area.fips)}"
        totals = "municipality_projections"
    elif area.is_state:
        where = f"state_fips = {literal(area.fips[:2])}"
        totals, components = "state_population", "state_components_of_change"
    else:
        where = f"county_fips = {literal(area.fips)}"
        totals, components = "county_population", "components_of_change"
    if figure.is_projection:
        band = f"select lower_80, upper_80 from {totals} where {where} and year = {year}"
        for lower, upper in release.rows(f"{band} and lower_80 is not null"):
            yield f"The 80% band runs from {lower:,} to {upper:,}."
    if figure.bureau_figure:
        yield figure.bureau_figure
    if area.is_town:
        is_final = release.record["settings"].get("publisher", {}).get("final")
        series = "Certified" if is_final else "Proposed"
        for (people,) in release.rows(f"""select population from municipality_estimates
            where {where} and year = {year} and series = 'certified'"""):
            change = (
                f"{people - figure.population:+,}" if people != figure.population else "the same"
            )
            yield f"{series}, on the boundaries of July 1, {year + 1}: {people:,} ({change})."
    elif figure.is_by_components:
        return
    elif components in release and figure.base_year and year > figure.base_year:
        for births, deaths, migrants in release.rows(f"""
            select sum(births), sum(deaths), sum(net_migration) from {components}
            where {where} and year > {figure.base_year} and year <= {year}
            having count(births) = {year - figure.base_year}"""):
            yield (
                f"Since July 1, {figure.base_year}: {births:,} births, {deaths:,} deaths and net "
                f"migration of {migrants:+,}."
            )


def _codes(release: Finished, area: Area) -> set[str]:
    """The area and those around it. For a state, its counties."""
    state = area.fips[:2]
    if area.is_state:
        counties = f"select county_fips from county_dimension where state_fips = {literal(state)}"
        return {state, *(county for (county,) in release.rows(counties))}
    return {state, area.fips, *(county for county, _ in area.counties)}


def _towns(release: Finished, area: Area) -> str:
    """A condition on the towns whose targets and capacities bear on the area.

    They change no county's total, but the other towns of their counties give way to them.
    """
    if not area.is_town or "municipal_projections" not in release:
        return str(area.is_state)
    counties = [county for county, _ in area.counties]
    return f"""place_fips in (select place_fips from municipal_projections
        where county_fips in ({", ".join(map(literal, counties))}))"""


def _assumptions(release: Finished, figure: _Figure) -> list[str]:
    if not figure.is_projection or "assumptions" not in release:
        return []
    codes = ", ".join(map(literal, _codes(release, figure.area)))
    own = literal(figure.area.fips)
    found = []
    for component, place, multiplier, people, reason, first, last in release.rows(f"""
        select component, coalesce(place_name, county_name, 'the state') as place, multiplier,
            coalesce(people, population) as amount, reason, min(year), max(year)
        from {_ASSUMPTIONS}
        where is_applied and coalesce(county_fips, state_fips) in ({codes})
            and (year <= {figure.year} or component in ('target', 'capacity'))
            and (place_fips is null or county_fips is not null or place_fips = {own}
                or {_towns(release, figure.area)})
        group by component, place_fips, place, multiplier, coalesce(people, population), reason
        order by place_fips is distinct from {own}, component != 'target', place = 'the state',
            min(year), component, 2, 3, 4, 5"""):
        amount = f"times {multiplier:g}" if people is None else f"{people:+,} people"
        amount = amount.lstrip("+") if component in ("target", "capacity") else amount
        years = "" if first is None else f", {first} to {last}" if last > first else f", {first}"
        why = f" {reason}" if reason else ""
        found.append(
            f"{component.replace('_', ' ').capitalize()} in {place}{years}: {amount}.{why}"
        )
    return found


def _flags(release: Finished, figure: _Figure) -> list[str]:
    if "review_flags" not in release:
        return []
    code = literal(figure.area.fips)
    launch = release.record["settings"]["launch_year"]
    years = (
        f"year > {launch}"
        if figure.is_projection
        else f"year between {figure.base_year or figure.year} and {figure.year}"
    )
    flags = release.rows(f"""
        select distinct year, reason || coalesce(' Accepted: ' || note, '') as text from {FLAGS}
        where coalesce(place_fips, county_fips, state_fips) = {code} and {years}
        order by year desc, text""")
    return [f"{year}: {reason}" for year, reason in flags]


def _fallbacks(release: Finished, figure: _Figure) -> list[str]:
    """One of each kind that bears on the area, in the steps and the years of this figure."""
    area, codes = figure.area, _codes(release, figure.area)
    steps = {name for step, *_ in figure.steps for name in step.fallback_steps}
    first = figure.base_year or figure.year

    def bears(fallback: Fallback) -> bool:
        # A county's own fallback may be why a step, such as that of its facilities, is nobody.
        is_own = fallback.areas == (area.fips,) and fallback.step == "county_estimates"
        if figure.is_projection:
            return fallback.step in steps or fallback.code in steps
        years = [int(year) for year in re.findall(r"\b(?:19|20)\d\d\b", fallback.detail)]
        years = [fallback.year] if fallback.year else years or [first]
        return (
            (is_own or fallback.step in steps) and min(years) <= first + 10 and max(years) >= first
        )

    found = [each for each in fallbacks(release) if codes.intersection(each.areas) and bears(each)]
    return [group[0].text if area.is_state else group[0].brief for group in by_code(found)]
