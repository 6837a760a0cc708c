"""What fell back in a finished release, and what is worth doing about it."""

import csv
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import cache

from censal.console.text import counted
from censal.project import REFERENCE
from censal.release.opening import Finished
from censal.release.review import FLAGS

SEVERITIES = ("serious", "warning", "info")
_REMAINDER = "99990"
_STEPS_OF_DETAIL = ("detail", "rates", "projections", "households")

# The codes of the areas that the row `found` of the mart fallbacks counts, parted by spaces.
COUNTED_AREAS = """(
    select string_agg(area_fips, ' ' order by area_fips) from fallback_areas as areas
    where (areas.fallback, areas.state_fips, areas.year, areas.detail)
        is not distinct from (found.fallback, found.state_fips, found.year, found.detail)
        and found.county_fips is null
)"""


@dataclass(frozen=True)
class Fallback:
    """`areas` are the codes of the states, counties or towns that it bears on, where known."""

    code: str
    step: str
    severity: str
    areas: tuple[str, ...]
    place: str | None
    year: int | None
    detail: str
    advice: str | None

    @property
    def text(self) -> str:
        return f"{self.place}: {self.detail}" if self.place else self.detail

    @property
    def brief(self) -> str:
        """The detail as it reads for any one of its areas, with no count or list of them."""
        if all(len(area) == 2 for area in self.areas):
            return self.detail
        if brief := _catalogue("brief").get(self.code):
            return brief.format(year=self.year)
        return re.sub(r" Counties: [^.]*\.$", "", self.detail)


@cache
def _catalogue(column: str) -> dict[str, str]:
    """Each code's entry in a column that releases do not hold."""
    with (REFERENCE / "fallback_messages.csv").open(encoding="utf-8", newline="") as file:
        return {row["fallback"]: row[column] for row in csv.DictReader(file) if row[column]}


@dataclass(frozen=True)
class Task:
    """`people` is None for a doubt about a file, and 0 if no figure of today rests on it."""

    people: int | None
    severity: str
    cause: str
    advice: str


def fallbacks(release: Finished) -> list[Fallback]:
    """Every fallback, the most severe first."""
    if "fallbacks" not in release or "fallback_catalogue" not in release:
        return []
    towns = _town_names(release)
    counted_areas = COUNTED_AREAS if "fallback_areas" in release else "null"
    found = []
    for code, step, severity, state, county, county_name, town, codes, *words in release.rows(f"""
        select fallback, found.step, severity, state_fips, county_fips, county_name, place_fips,
            {counted_areas}, year, detail, advice
        from fallbacks as found inner join fallback_catalogue using (fallback) order by all"""):
        area = (town if town and not town.endswith(_REMAINDER) else county) or state
        areas = tuple((codes or area or "").split())
        found.append(Fallback(code, step, severity, areas, towns.get(town, county_name), *words))
    return sorted(found, key=lambda fallback: SEVERITIES.index(fallback.severity))


def by_code(found: list[Fallback]) -> list[list[Fallback]]:
    groups = defaultdict(list)
    for fallback in found:
        groups[fallback.code].append(fallback)
    return list(groups.values())


def tasks(release: Finished, found: list[Fallback]) -> list[Task]:
    """Whatever the user can mend, in order of the people who live where it applies.

    Among equals the more severe comes first, then what a download mends, then what moves totals.
    """
    residents, is_indirect = _Residents(release), _indirect(release)
    every = [
        Task(residents.of(part["states"]), "serious", "", part["missing"])
        for part in release.record.get("left_out", ())
    ]
    for whole in sorted(by_code(found), key=lambda group: group[0].step in _STEPS_OF_DETAIL):
        if whole[0].advice and whole[0].severity != "info":
            direct = [fallback for fallback in whole if not is_indirect(fallback)]
            group = direct or whole
            largest = max(group, key=lambda fallback: residents.of(fallback.areas))
            areas = {area for fallback in group for area in fallback.areas}
            others = f" (And {len(group) - 1:,} more like it.)" if len(group) > 1 else ""
            people = (residents.of(areas) if direct else 0) if areas else None
            every.append(Task(people, largest.severity, _cause(largest) + others, whole[0].advice))
    every += _flags(release, residents)
    return sorted(every, key=_rank)


def _rank(task: Task) -> tuple[int, int, bool]:
    people = -1 if task.people is None else task.people
    return -people, SEVERITIES.index(task.severity), "censal fetch" not in task.advice


def _cause(fallback: Fallback) -> str:
    """Where it applies, and what happened there."""
    if fallback.place or fallback.brief == fallback.detail:
        return fallback.text
    kind = ("town", "towns") if len(fallback.areas[0]) == 7 else ("county", "counties")
    return f"{counted(len(fallback.areas), *kind)}: {fallback.brief}"


def _indirect(release: Finished) -> Callable[[Fallback], bool]:
    """A test for the warnings on which the launch year's estimates rest only through their weights
    and past rates: an earlier decade, a gap between known years, or indicators given no weight.
    """
    if "explanations" not in release:
        return lambda _: False
    launch = int(release.record["settings"]["launch_year"])
    [(census, has_composite)] = release.rows(f"""
        select coalesce(min(base_year), 0), bool_or(step = 'composite')
        from explanations where year = {launch}""")

    def is_indirect(fallback: Fallback) -> bool:
        acts_on = _catalogue("acts_on").get(fallback.code)
        if acts_on == "past":
            return True
        if fallback.severity != "warning" or fallback.step not in ("county_estimates", "municipal"):
            return False
        is_past = fallback.year is not None and fallback.year < census
        return is_past or (acts_on == "composite" and not has_composite)

    return is_indirect


def _flags(release: Finished, residents: "_Residents") -> Iterator[Task]:
    if "review_flags" in release:
        flagged = release.rows(f"""
            select coalesce(if(place_fips like '%{_REMAINDER}', null, place_fips), county_fips,
                state_fips)
            from {FLAGS} where note is null""")
        areas = {area for (area,) in flagged if area}
        cause = f"{counted(len(flagged), 'figure')} in {counted(len(areas), 'area')} stood out."
        advice = "Read the report's review flags."
        if flagged:
            yield Task(residents.of(areas), "warning", cause, advice)


def _town_names(release: Finished) -> dict[str, str]:
    if "municipality_estimates" not in release:
        return {}
    return dict(release.rows("select distinct place_fips, place_name from municipality_estimates"))


class _Residents:
    """The launch year's people in any set of areas, each person counted once."""

    def __init__(self, release: Finished) -> None:
        launch = int(release.record["settings"]["launch_year"])
        self._counties: dict[str, int] = dict(
            release.rows(
                f"select county_fips, population from county_population where year = {launch}"
            )
        )
        self._parts: dict[str, list[tuple[str, int]]] = defaultdict(list)
        if "municipal_estimates" in release:
            for town, county, people in release.rows(f"""
                select place_fips, county_fips, population from municipal_estimates
                where year = {launch} and series = 'standard'"""):
                self._parts[town].append((county, people))

    def of(self, areas: Collection[str]) -> int:
        codes = set(areas)
        whole = {county for county in self._counties if county in codes or county[:2] in codes}
        parts = (part for code in codes for part in self._parts.get(code, ()))
        in_towns = sum(people for county, people in parts if county not in whole)
        return in_towns + sum(self._counties[county] for county in whole)
