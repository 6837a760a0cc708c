"""County shapes, as a shapefile, TopoJSON or GeoJSON, for the report's map."""

from functools import partial
from pathlib import Path

from censal.readers.decoding.delimited import to_utf8
from censal.readers.decoding.files import Source, shapefile_of
from censal.readers.decoding.outlines import ShapesError, read_outlines
from censal.readers.findings import Origin, UnreadableError, listed
from censal.readers.layout import Layout
from censal.readers.reading import Reading

_SHAPEFILE = (9994).to_bytes(4)  # The format's first four bytes.


def recognise(source: Source, data: bytes) -> Layout | None:
    if source.name.lower().endswith(".shp") and data.startswith(_SHAPEFILE):
        return Layout("map shapes", partial(_read, source), is_repeatable=False)
    if (main := shapefile_of(source.path.name)) and source.path.with_name(main).exists():
        return Layout("part of a shapefile", lambda _: None)
    if not to_utf8(data[:100]).lstrip().startswith(b"{"):
        return None
    data = to_utf8(data)
    if b'"Topology"' not in data and b'"FeatureCollection"' not in data:
        return None
    read = _pass_over if source.is_packed else _read
    return Layout("map shapes", partial(read, source), is_repeatable=False)


def _pass_over(source: Source, reading: Reading) -> None:
    cause = "TopoJSON and GeoJSON are not read from an archive. Unpack it."
    reading.findings.note(Origin(source.name), "passed_over", cause)


def _drawn(path: Path, reading: Reading) -> set[str]:
    """The counties of the build's states that a file has outlines for."""
    try:
        return set(read_outlines(path, lambda code: code[:2] in (reading.states or ())))
    except ShapesError as error:
        raise UnreadableError(f"{error} Download it again, or remove it.") from None


def _read(source: Source, reading: Reading) -> None:
    """Of several files, the map takes the one that draws most of today's counties."""
    origin, current = Origin(source.name), _current(reading)
    drawn = _drawn(source.path, reading) & current
    if not drawn:
        cause = (
            "It has no shapes with the FIPS codes of this build's counties. Give the five digits "
            "in a field such as GEOID, FIPS or COUNTY_FIPS, or in two, as STATEFP and COUNTYFP."
        )
        reading.findings.note(origin, "passed_over", cause)
    elif reading.shapes and len(drawn) <= len(_drawn(reading.shapes, reading) & current):
        reading.findings.note(
            origin, "passed_over", f"The map is drawn from {reading.shapes.name}."
        )
    else:
        if reading.shapes:
            cause = f"The map is drawn from {source.path.name}, which has more of the counties."
            reading.findings.note(Origin(reading.shapes.name), "passed_over", cause)
        if lacking := sorted(current - drawn):
            cause = f"It has no shape for {listed(lacking, 'or', 4)}. Add a newer file to map them."
            reading.findings.note(origin, "passed_over", cause)
        reading.shapes = source.path


def _current(reading: Reading) -> set[str]:
    """The counties that have a total in their state's latest year."""
    query = """
        select county_fips from (
            select county_fips, year from inputs.county_totals
            union select county_fips, year from inputs.bureau_estimates)
        where year <= coalesce(?, year)
        qualify year = max(year) over (partition by county_fips[:2])"""
    codes = reading.database.execute(query, [reading.launch_year]).fetchall()
    return {code for (code,) in codes if code[:2] in (reading.states or ())}
