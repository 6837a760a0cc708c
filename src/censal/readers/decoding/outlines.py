"""County outlines from a shapefile, TopoJSON or GeoJSON."""

import json
import re
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from io import BytesIO
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import shapefile
from numpy.typing import NDArray

from censal.readers.parsing.spelling import key

Ring = NDArray[np.float64]
Wanted = Callable[[str], bool]

# Fields' names, without case or punctuation. The Bureau may end one with a year, as in STATEFP20.
_CODE = r"(fp|fips|geoid)?(code|id|fq)?\d*"
_WHOLE_FIELD = re.compile(rf"(aff|full)?(?=fips|geoid){_CODE}")
_STATE_FIELD = re.compile(rf"(fips)?st(ate)?{_CODE}")
_COUNTY_FIELD = re.compile(rf"(fips)?(st|state)?(county|cnty|cty|co){_CODE}")

_DAMAGED = (
    *(ValueError, LookupError, TypeError, AttributeError, RuntimeError, EOFError),
    *(struct.error, zlib.error, zipfile.BadZipFile, shapefile.ShapefileException),
)


class ShapesError(ValueError):
    """The file is damaged, or a part of it is missing. The message says which."""


def read_outlines(path: Path, is_wanted: Wanted) -> dict[str, list[Ring]]:
    """The rings of each county whose FIPS code is wanted. A shapefile may be zipped."""
    is_zip = zipfile.is_zipfile(path)
    is_shapefile = is_zip or path.suffix.lower() == ".shp"
    outlines: dict[str, list[Ring]] = {}
    try:
        read = _from_zip if is_zip else _from_loose_files if is_shapefile else _from_json
        for fips, rings in read(path, is_wanted):
            if not all(np.isfinite(ring).all() for ring in rings):
                raise ShapesError(f"the shape of county {fips} has a point that is not a number.")
            outlines.setdefault(fips, []).extend(rings)
    except ShapesError:
        raise
    except _DAMAGED as error:
        form = "a valid shapefile" if is_shapefile else "valid TopoJSON or GeoJSON"
        raise ShapesError(f"these county shapes are not {form} ({error!r}).") from error
    return {fips: rings for fips, rings in outlines.items() if rings}


def _code(properties: Mapping[str, Any], label: object, is_wanted: Wanted) -> str | None:
    """The surest of whatever may be a county's code."""
    fields = {key(name): re.sub(r"^0500000US|\.0$", "", str(v)) for name, v in properties.items()}

    def values(names: re.Pattern[str]) -> list[str]:
        return [
            value for name, value in fields.items() if names.fullmatch(name) and value.isdigit()
        ]

    pairs = product(values(_STATE_FIELD), values(_COUNTY_FIELD))
    joined = [state.zfill(2) + county.zfill(3) for state, county in pairs if len(county) <= 3]
    codes = (
        *values(_WHOLE_FIELD),
        *joined,
        *values(_COUNTY_FIELD),
        str(label).removeprefix("0500000US"),
    )
    padded = (code.zfill(5) for code in codes if re.fullmatch(r"\d{4,5}", code))
    return next(filter(is_wanted, padded), None)


def _from_zip(path: Path, is_wanted: Wanted) -> Iterator[tuple[str, list[Ring]]]:
    with zipfile.ZipFile(path) as archive:
        names = {name.lower(): name for name in archive.namelist()}
        for name in sorted(names):
            if name.endswith(".shp") and not Path(name).name.startswith("."):
                table = names.get(f"{name[:-4]}.dbf")
                dbf = archive.read(table) if table else None
                yield from _from_shapefile(archive.read(names[name]), dbf, is_wanted)


def _from_loose_files(path: Path, is_wanted: Wanted) -> Iterator[tuple[str, list[Ring]]]:
    table = next(filter(Path.exists, map(path.with_suffix, (".dbf", ".DBF"))), None)
    return _from_shapefile(path.read_bytes(), table.read_bytes() if table else None, is_wanted)


def _from_shapefile(
    shp: bytes, dbf: bytes | None, is_wanted: Wanted
) -> Iterator[tuple[str, list[Ring]]]:
    if dbf is None:
        raise ShapesError("this shapefile lacks the .dbf file that holds its county codes.")
    # The header gives the file's length in words of two bytes.
    if len(shp) < 2 * int.from_bytes(shp[24:28]):
        raise ShapesError("this shapefile is cut short.")
    # Only codes are read, so any encoding that takes every byte will do.
    with shapefile.Reader(shp=BytesIO(shp), dbf=BytesIO(dbf), encoding="latin-1") as reader:
        for record in reader.iterRecords():
            if record is not None and (fips := _code(record.as_dict(), None, is_wanted)):
                shape = reader.shape(record.oid)
                if shape is not None and shape.shapeTypeName.startswith("POLYGON"):
                    points = np.array(shape.points, dtype=float)[:, :2]
                    yield fips, np.split(points, list(shape.parts)[1:])


def _from_json(path: Path, is_wanted: Wanted) -> Iterator[tuple[str, list[Ring]]]:
    data = path.read_bytes()
    shapes = json.loads(data.decode(json.detect_encoding(data), "replace"))
    is_topology = shapes["type"] == "Topology"
    if is_topology:
        features = [f for layer in shapes["objects"].values() for f in layer.get("geometries", ())]
    else:
        features = shapes["features"]
    for feature in features:
        if fips := _code(feature.get("properties") or {}, feature.get("id"), is_wanted):
            geometry = feature if is_topology else feature.get("geometry") or {}
            parts = geometry.get("arcs" if is_topology else "coordinates", [])
            polygons = {"Polygon": [parts], "MultiPolygon": parts}.get(geometry.get("type", ""), [])
            rings = [
                _join_arcs(shapes, ring) if is_topology else np.array(ring, dtype=float)[:, :2]
                for polygon in polygons
                for ring in polygon
            ]
            yield fips, rings


def _join_arcs(topology: Mapping[str, Any], numbers: Sequence[int]) -> Ring:
    """A negative number names an arc backwards. A quantized arc holds steps, not positions."""
    arcs = []
    for number in numbers:
        arc = np.array(topology["arcs"][max(number, ~number)], dtype=float)[:, :2]
        if transform := topology.get("transform"):
            arc = arc.cumsum(axis=0) * transform["scale"] + transform["translate"]
        arcs.append(arc if number >= 0 else arc[::-1])
    return np.concatenate(arcs)
