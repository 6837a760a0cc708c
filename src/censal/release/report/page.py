"""Put the template, styles, scripts, charting library and data into one file."""

import json
from collections.abc import Sequence
from importlib import metadata
from pathlib import Path
from typing import Any

import jinja2

from censal import __version__
from censal.builds.pipeline import Build
from censal.release.areas import State
from censal.release.explain.finding import TOWNS
from censal.release.explain.steps import catalogue
from censal.release.layout import REPORT
from censal.release.marts import Marts
from censal.release.report.figures import Thinning, area_figures
from censal.release.report.listings import listings
from censal.release.report.places import custom_areas, districts
from censal.release.report.reasons import step_reasons
from censal.release.report.shapes import county_maps
from censal.release.wording import DRAFT, methods, notice, title

_ASSETS = Path(__file__).parent / "assets"
_SCRIPTS = (
    *("format.js", "tables.js", "charts.js", "steps.js", "years.js", "area.js", "districts.js"),
    *("counties.js", "record.js", "search.js", "download.js", "main.js"),
)
_PLOTLY = "plotly/package_data/plotly.min.js"


def write_report(build: Build, marts: Marts, states: Sequence[State], folder: Path) -> None:
    [(launch, horizon)] = marts.rows(
        "select max(year) filter (kind = 'estimate'), max(year) from county_population"
    )
    towns = marts.rows(TOWNS) if "municipality_estimates" in marts else []
    counties = sum(len(state.counties) for state in states)
    thinning = Thinning.of(counties, launch, horizon, len(towns))
    shapes = build.inventory.shapes
    publisher = build.settings.publisher
    data = {
        "isFinal": publisher.final,
        "townEstimate": "Certified" if publisher.final else "Proposed",
        "launch": launch,
        "horizon": horizon,
        "states": [_with_its_areas(state, towns) for state in states],
        "areas": custom_areas(marts),
        "districts": districts(marts),
        "steps": {
            area_type: {
                code: {
                    "order": s.order,
                    "isStart": s.is_start,
                    "label": s.label,
                    "meaning": s.meaning,
                }
                for code, s in steps.items()
            }
            for area_type, steps in catalogue().items()
        },
        "reasons": step_reasons(marts, thinning),
        "maps": county_maps(shapes, states) if shapes else {},
        **area_figures(marts, thinning, publisher.final),
        **listings(build, marts),
    }
    environment = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined)
    page = environment.from_string(_asset("report.html")).render(
        publisher=publisher.name,
        title=title(states, publisher.title),
        notice=notice(states, publisher.notice),
        draft=None if publisher.final else DRAFT,
        version=__version__,
        methods=methods(build.settings),
        launch=launch,
        horizon=horizon,
        thinning=thinning,
        styles=_asset("report.css"),
        library=Path(str(metadata.distribution("plotly").locate_file(_PLOTLY))).read_text("utf-8"),
        scripts="\n".join(map(_asset, _SCRIPTS)),
        # With no `<` in the data, no user's text can end the script element that holds it.
        data=json.dumps(data, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c"),
    )
    (folder / REPORT).write_text(page, encoding="utf-8", newline="\n")


def _with_its_areas(state: State, towns: list[tuple[Any, ...]]) -> dict[str, Any]:
    return {
        "fips": state.row_fips,
        "name": state.name,
        "counties": [[county.fips, county.name] for county in state.counties],
        "towns": [
            [fips, name, [county for county, _ in counties]]
            for fips, name, counties in towns
            if fips.startswith(state.fips)
        ],
    }


def _asset(name: str) -> str:
    return (_ASSETS / name).read_text(encoding="utf-8")
