"""Find the state, county or town that a user names."""

import re
import unicodedata
from dataclasses import dataclass
from difflib import get_close_matches

from censal.console.text import printable
from censal.errors import InputError
from censal.release.explain.custom_areas import nearest_custom_areas
from censal.release.opening import Finished
from censal.states import all_states

# The words that the Census Bureau puts after a name, and people leave off.
_KINDS = (
    "county|parish|borough|census area|city and borough|municipality|municipio|planning region|"
    "city|town|village|township|charter township|plantation|urban county|"
    "(?:metro|metropolitan|consolidated|unified) government"
)
_MOST_CHOICES = 15


@dataclass(frozen=True)
class Area:
    """A state's code ends in 000. Only a town has `counties`, as their codes and names."""

    fips: str
    name: str
    counties: tuple[tuple[str, str], ...] = ()

    @property
    def is_town(self) -> bool:
        return len(self.fips) == 7

    @property
    def is_state(self) -> bool:
        return self.fips[2:] == "000"

    @property
    def title(self) -> str:
        state = "" if self.is_state else all_states()[self.fips[:2]].postal_code
        counties = [name for _, name in self.counties]
        places = [self.name, *counties[:-2], " and ".join(counties[-2:]), state]
        return f"{', '.join(filter(None, places))} ({self.fips})"


def find_area(release: Finished, text: str) -> Area:
    """By code, or by name. A county or state after a comma tells namesakes apart."""
    areas = _areas(release)
    if (code := text.strip()).isdigit():
        codes = (code, f"0{code}") if len(code) > 2 else (f"{code.zfill(2)}000",)
        found = [area for area in areas if area.fips in codes]
    else:
        found = _named(areas, text)
    if len(found) == 1:
        return found[0]
    if found:
        choices = [f"  {printable(area.title)}" for area in found[:_MOST_CHOICES]]
        if len(found) > _MOST_CHOICES:
            choices.append(f"  and {len(found) - _MOST_CHOICES} more")
        raise InputError(
            f'"{text}" may be any of {len(found)} areas. Give its code or its whole name, or add '
            "its county or state after a comma.",
            *choices,
        )
    by_name = {name: area for area in areas for name in _names(area.fips, area.name)}
    near = get_close_matches(_plain(text.partition(",")[0]), by_name, n=1, cutoff=0.7)
    hint = (
        f"Did you mean {printable(by_name[near[0]].title)}?"
        if near
        else "Give its name, a county's 5-digit code or a town's 7-digit code."
    )
    problem = f'"{text}" is not a state, county or town of this release. {hint}'
    raise InputError(problem, *nearest_custom_areas(release, text))


def _named(areas: list[Area], text: str) -> list[Area]:
    """A name may hold commas, so the longest that fits wins."""
    parts = text.split(",")
    for length in range(len(parts), 0, -1):
        name, around = _plain(",".join(parts[:length])), set(map(_plain, parts[length:]))
        found = [
            area
            for area in areas
            if name in _names(area.fips, area.name) and around <= _surroundings(area)
        ]
        if found:
            return found
    return []


def _surroundings(area: Area) -> set[str]:
    state = all_states()[area.fips[:2]]
    places = [(f"{state.fips}000", state.name), *area.counties]
    return {name for place in places for name in _names(*place)}


def _names(fips: str, name: str) -> set[str]:
    whole = _plain(name)
    if fips[2:] == "000":
        return {whole, all_states()[fips[:2]].postal_code.casefold()}
    short = re.sub(rf"( ({_KINDS}))?( balance)?$", "", whole, count=1)
    if len(fips) == 7 and short == whole:
        return {whole, *(f"{whole} {kind}" for kind in ("city", "town", "village"))}
    return {whole, short}


def _plain(name: str) -> str:
    """Without case, accents or punctuation."""
    letters = unicodedata.normalize("NFKD", name).casefold().replace("-", " ")
    return " ".join(re.sub(r"[^\w\s]", "", letters).split())


def _areas(release: Finished) -> list[Area]:
    rows = release.rows("""
        select state_fips || '000', state_name from state_population
        union select county_fips, county_name from county_population order by all""")
    areas = [Area(*row) for row in rows]
    if "municipality_estimates" in release:
        towns = release.rows(TOWNS)
        areas += [Area(fips, name, tuple(map(tuple, counties))) for fips, name, counties in towns]
    return areas


# Each whole town, and the code and name of each of its counties, that with most of it first. A
# township that lies wholly in villages has no part of its own, and so lists no county.
TOWNS = """
    select place_fips, place_name, coalesce(counties, [])
    from (select distinct place_fips, place_name from municipality_estimates)
    left join (
        select place_fips,
            list([county_fips, county_name] order by people desc, county_fips) as counties
        from (
            select place_fips, county_fips, county_name, max(population) as people
            from municipal_estimates group by all
        ) group by all
    ) using (place_fips)
    order by place_name, place_fips"""
