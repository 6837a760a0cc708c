"""A custom area's figure, as the sum of its pieces."""

from difflib import get_close_matches

from censal.console.text import printable
from censal.errors import InputError
from censal.release.explain.page import Page, Row
from censal.release.marts import literal
from censal.release.opening import Finished


def _names(release: Finished) -> dict[str, str]:
    if "area_pieces" not in release:
        return {}
    names = release.rows("select distinct area from area_pieces order by all")
    return {_plain(name): name for (name,) in names}


def _plain(name: str) -> str:
    return " ".join(name.casefold().split())


def custom_area_named(release: Finished, text: str) -> str | None:
    """The area of exactly this name. A county or town that shares it is found by its code."""
    return _names(release).get(_plain(text))


def nearest_custom_areas(release: Finished, text: str) -> list[str]:
    """A line for an error, if the text is close to an area's name or begins it."""
    names, wanted = _names(release), _plain(text)
    near = [name for name in names if name.startswith(wanted)] or get_close_matches(wanted, names)
    return [
        f'If you mean the custom area "{printable(names[n])}", name it in full.' for n in near[:1]
    ]


def custom_area_page(release: Finished, area: str, year: int | None) -> Page:
    year = release.record["settings"]["launch_year"] if year is None else year
    own = f"from area_pieces where area = {literal(area)}"
    pieces = release.rows(f"""
        select population, share, piece_population, place_name, county_name {own}
        and year = {year} order by population desc, county_fips, place_fips""")
    if not pieces:
        [(first, last)] = release.rows(f"select min(year), max(year) {own}")
        raise InputError(
            f"{printable(area)} has no figure for {year}. Give a --year from {first} to {last}."
        )
    [(kind, total)] = release.rows(f"""
        select kind, population from area_population
        where area = {literal(area)} and year = {year}""")
    fallbacks = release.rows(f"""
        select detail from fallbacks
        where step = 'areas' and contains(detail, {literal(area)}) order by all""")
    return Page(
        f"{area} (custom area): July 1, {year}",
        [_piece(*piece) for piece in pieces],
        Row(f"{total:,}", kind.capitalize()),
        ["Each piece keeps its share in every year. Explain a county or town for its own steps."],
        {"Fallbacks": [detail for (detail,) in fallbacks]},
    )


def _piece(people: int, share: float, whole: int, town: str | None, county: str) -> Row:
    name = f"{town}, {county}" if town else county
    part = f"All of {name}" if share == 1 else f"{100 * share:.4g}% of {name} ({whole:,} people)"
    return Row(f"{people:,}", part)
