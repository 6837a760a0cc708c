import json

import pytest

from censal.release import publish
from support.releases import PUBLISHER, made_up_build


def square(west):
    return [[[west, 39], [west + 1, 39], [west + 1, 40], [west, 40], [west, 39]]]


@pytest.fixture(scope="session")
def made_up_release(tmp_path_factory):
    """Three states with differing detail, and shapes for two of Delaware's three counties."""
    folder = tmp_path_factory.mktemp("made_up")
    features = [
        {"id": fips, "geometry": {"type": "Polygon", "coordinates": square(west)}}
        for fips, west in (("10001", -76), ("10003", -75))
    ]
    shapes = folder / "counties.geojson"
    shapes.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    build = made_up_build(folder / "work", shapes=shapes, publisher=PUBLISHER)
    publish(build, folder / "release")
    return folder / "release"


@pytest.fixture(params=["made_up_release", "sample_release"])
def release(request):
    return request.getfixturevalue(request.param)
