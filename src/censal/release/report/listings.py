"""The rows behind the report's tables: towns, forecast errors, and the record of the build."""

from collections.abc import Iterator
from typing import Any

from censal.builds.pipeline import Build
from censal.release.advice import COUNTED_AREAS
from censal.release.marts import Marts
from censal.release.report.places import AREA_KEY
from censal.release.review import FLAGS
from censal.release.settings_list import flat_settings

_AREA = "coalesce(county_fips, state_fips || '000')"
_WORKING_NOTES = ("errors", "flags", "fallbacks")


def listings(build: Build, marts: Marts) -> dict[str, Any]:
    """A final report holds none of the working notes, shown or not."""
    is_final = build.settings.publisher.final
    names = ("errors", "flags", "fallbacks", "assumptions", "towns", "pieces")
    by_area: dict[str, dict[str, list[Any]]] = {name: {} for name in names}
    for name, query in _by_area(marts):
        if not (is_final and name in _WORKING_NOTES):
            for area, *row in marts.rows(query):
                by_area[name].setdefault(area, []).append(row)
    return by_area if is_final else by_area | _record(build)


def _record(build: Build) -> dict[str, Any]:
    return {
        "settings": list(flat_settings(build.settings.model_dump(mode="json")).items()),
        "inputs": sorted(
            [file.name, file.taken_for, file.sha256[:12]]
            for file in build.inventory.files
            if file.tables or not file.taken_for.startswith("input table ")
        ),
        "notes": [[note.file, note.detail] for note in build.inventory.notes],
        "tests": [[r.name, r.status] for r in build.results if r.kind == "test"],
    }


def _by_area(marts: Marts) -> Iterator[tuple[str, str]]:
    """Each listing that the marts allow, and a query whose first column is a row's state or county.

    In the record of the build, the next two are the codes of the areas within it that the row is
    limited to, and the name of its municipality.
    """
    if "forecast_errors" in marts:
        errors = "select county_fips, model, mape::double, is_chosen from forecast_errors"
        yield "errors", f"{errors} order by all"
    if "review_flags" in marts:
        yield (
            "flags",
            f"""select {_AREA} as area, place_fips, place_name, reason, year, flag, note
            from {FLAGS} order by area, place_name nulls first, year, flag, reason""",
        )
    if "fallbacks" in marts:
        yield "fallbacks", _fallbacks(marts)
    if "assumptions" in marts:
        yield (
            "assumptions",
            f"""select {_AREA}, place_fips, place_name, component, year, multiplier::double,
                people, population, group_quarters_type, rebound_year, rebound_share::double,
                is_applied, reason
            from assumptions order by all""",
        )
    if "municipal_estimates" in marts:
        yield "towns", _towns(marts)
    if "area_pieces" in marts:
        yield (
            "pieces",
            f"""select {AREA_KEY}, place_name, county_name, piece_population, share::double,
                population
            from area_pieces
            where year = (select max(year) from county_population where kind = 'estimate')
            order by all""",
        )


def _fallbacks(marts: Marts) -> str:
    name, counted = "null", "null"
    if "municipal_estimates" in marts:
        name = "select min(place_name) from municipal_estimates where place_fips = found.place_fips"
    if "fallback_areas" in marts:
        counted = COUNTED_AREAS
    return f"""
        select {_AREA}, coalesce(place_fips, {counted}), coalesce(({name}), place_fips), detail,
            year, found.step, severity, advice
        from fallbacks as found left join fallback_catalogue using (fallback) order by all"""


def _towns(marts: Marts) -> str:
    """A county has its parts of towns, and a state its whole towns."""
    sources = ["from {0}_estimates"]
    if "municipal_projections" in marts:
        sources.append(
            "select *, 'projected' as series from {0}_projections "
            "where year = (select max(year) from {0}_projections)"
        )
    rows = " union all by name ".join(sources)
    return f"""
        with parts as (
            select county_fips as area, place_fips, place_name, year, series, population
            from ({rows.format("municipal")})
            union all
            select left(place_fips, 2) || '000', place_fips, place_name, year, series, population
            from ({rows.format("municipality")})
        ),
        dated as (
            select *, min(year) over (partition by area) as first_year,
                max(year) filter (series != 'projected') over (partition by area) as last_year
            from parts
        )
        select area, place_fips, place_name, first_year, last_year,
            any_value(population) filter (year = first_year and series = 'standard'),
            any_value(population) filter (year = last_year and series = 'standard'),
            any_value(population) filter (series = 'certified'),
            any_value(population) filter (series = 'projected')
        from dated group by all order by area, place_fips"""
