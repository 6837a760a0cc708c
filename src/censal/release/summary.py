"""The closing summary of a build, from the release's own files."""

import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from censal.console.text import counted, printable, some_of, wrapped
from censal.release.advice import Fallback, Task, by_code, fallbacks, tasks
from censal.release.opening import Finished, reading
from censal.release.review import FLAGS
from censal.release.wording import notice
from censal.states import all_states

if TYPE_CHECKING:
    from censal.builds.pipeline import Build

_MOST_LINES = 25  # For one state. Each further state adds its row.
_MOST_TASKS = 3
_MOST_SCENARIOS = 3
_MOST_LEFT_OUT = 3
_IDLE_SCENARIO = "scenario_changes_nothing"


def summarise(build: "Build", marts: list[str], out: Path) -> str:
    """The summary of a build that has been published to `out`."""
    return summarise_release(out)


def summarise_release(out: Path, verbose: bool = False) -> str:
    """The totals, what was left out, what is most worth doing next, and where the release is."""
    with reading(out) as release:
        found = fallbacks(release)
        to_do = tasks(release, found)
        idle = [f.detail for f in found if f.code == _IDLE_SCENARIO]
        opening = [list(_totals(release, idle, verbose)), list(_left_out(release, found, verbose))]
        closing = list(_closing(release, found, out, verbose))
        if verbose:
            rest = [_next(to_do, None), list(_fallen_back(found)), _built(release)]
            return _joined([*opening, *rest, closing])
        allowed = _MOST_LINES + len(release.record["settings"]["states"]) - 1
        for shown in range(_MOST_TASKS, 0, -1):
            summary = _joined([*opening, _next(to_do, shown), closing])
            if summary.count("\n") < allowed:
                break
        return summary


def _joined(sections: list[list[str]]) -> str:
    return "\n\n".join("\n".join(lines) for lines in sections if lines)


def _totals(release: Finished, idle: list[str], verbose: bool) -> Iterator[str]:
    launch, horizon = (release.record["settings"][f"{end}_year"] for end in ("launch", "horizon"))
    years = sorted({launch, min(launch // 10 * 10 + 10, horizon), horizon})
    people = ", ".join(f"sum(population) filter (year = {year})" for year in years)
    counts = {"Counties": ("county_fips", "county_population")}
    if "municipality_estimates" in release:
        counts["Towns"] = ("place_fips", "municipality_estimates")
    areas = ", ".join(
        f"(select count(distinct {code}) from {mart} where {code}[:2] = totals.state_fips)"
        for code, mart in counts.values()
    )
    rows = release.rows(f"""
        select state_name, {areas}, totals.* exclude (state_fips, state_name)
        from (select state_fips, state_name, {people} from state_population group by all) as totals
        order by state_name""")
    if len(rows) > 1:
        rows.append((f"All {len(rows)}", *map(sum, list(zip(*rows, strict=True))[1:])))
    if "scenario_population" in release:
        scenarios = release.rows(f"""
            select scenario, {"null, " * len(counts)}{people}
            from scenario_population where scenario != 'baseline' group by all order by all""")
        unchanged = [note.partition(" changes nothing: ")[0] for note in idle]
        scenarios = [
            (f"  Scenario {name}", *row)
            for name, *row in scenarios
            if f"The scenario {name}" not in unchanged
        ]
        rows += scenarios if verbose else scenarios[:_MOST_SCENARIOS]
    widths = [9] * len(counts) + [14] * len(years)
    lines = [["", *counts, *map(str, years)]]
    lines += [[name, *("" if n is None else f"{n:,}" for n in row)] for name, *row in rows]
    for name, *cells in lines:
        yield f"{printable(name):24.24}" + "".join(map(str.rjust, cells, widths))
    for note in idle if verbose else idle[:_MOST_SCENARIOS]:
        yield from wrapped(note, "  ")


def _left_out(release: Finished, found: list[Fallback], verbose: bool) -> Iterator[str]:
    """Parts of a release that the inputs do not allow, and inputs that were given in vain."""
    states = release.record["settings"]["states"]
    products = [
        part["product"]
        + (f" (in {counted(len(part['states']), 'state')})" if part["states"] != states else "")
        for part in release.record.get("left_out", ())
    ]
    unread = [f.detail.partition(": ")[0] for f in found if f.code == "unrecognised"]
    items = [f"{'. '.join(products)}."] if products else []
    if unread:
        items.append(f"Not recognised, so not read: {some_of(unread, None if verbose else 3)}.")
    serious: dict[str, set[str]] = {}
    for f in found:
        if f.severity == "serious" and f.code not in ("unrecognised", _IDLE_SCENARIO):
            serious.setdefault(f.text, set()).update(area[:2] for area in f.areas)
    for text, where in serious.items():
        names = [all_states()[fips].name for fips in sorted(where)] if len(states) > 1 else []
        items.append(f"{some_of(names, None if verbose else 3)}: {text}" if names else text)
    shown = items if verbose else items[:_MOST_LEFT_OUT]
    if items:
        yield f"Left out ({len(shown)} of {len(items):,}):" if shown != items else "Left out:"
    for item in shown:
        yield from wrapped(item, "  - ", None if verbose else 2)


def _next(to_do: list[Task], most: int | None) -> list[str]:
    shown = to_do[:most]
    part = f" ({len(shown)} of {len(to_do)})" if len(shown) < len(to_do) else ""
    lines = [f"Worth doing next, by the people who live where it applies{part}:"] if shown else []
    for task in shown:
        cause = textwrap.shorten(task.cause, 170, placeholder=" ...") if most else task.cause
        people = {None: "a file", 0: "indirectly"}.get(task.people) or f"{task.people:,}"
        lines += wrapped(f"{cause} {task.advice}".strip(), f"{people:>13}  ", most and 4)
    return lines


def _fallen_back(found: list[Fallback]) -> Iterator[str]:
    if found:
        yield "Fallen back on (each is in the mart `fallbacks`):"
    for first, *others in by_code(found):
        cases = f" ({len(others) + 1:,} cases; one of them)" if others else ""
        yield from wrapped(f"{first.step}, {first.code}{cases}: {first.text}", "  - ")


def _built(release: Finished) -> list[str]:
    return ["Built:", *wrapped(", ".join(sorted(release.marts)), "  ")]


def _closing(release: Finished, found: list[Fallback], out: Path, verbose: bool) -> Iterator[str]:
    settings = release.record["settings"]
    passed = sum(test["status"] == "pass" for test in release.record["tests"])
    rest = "" if verbose else " For the rest, add --verbose."
    yield f"{counted(passed, 'data test')} passed, with {counted(len(found), 'fallback')}.{rest}"
    if "review_flags" in release:
        [(flags, accepted)] = release.rows(f"select count(*), count(note) from {FLAGS}")
        yield f"Review flags: {flags - accepted:,} still open, and {accepted:,} in accepted_flags."
    states = [all_states()[fips] for fips in settings["states"]]
    yield from wrapped(notice(states, settings.get("publisher", {}).get("notice")), most=2)
    is_final = settings.get("publisher", {}).get("final")
    status = "final" if is_final else "a draft"
    yield f"The release is in {out}. Start with its report.html. It is {status}."
