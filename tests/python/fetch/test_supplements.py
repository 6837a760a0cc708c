"""The optional files beside the county populations, and the mirrors that may hold them."""

import io
import json
import zipfile
from contextlib import closing

import pytest

from censal.fetch import catalogue, supplements
from censal.fetch.site import Site
from censal.fetch.supplements import supplement_files
from censal.settings import Settings
from support.federal_files import WHOLE, held, name, named, totals, vintage

ESTIMATES = "programs-surveys/popest/"
TOWNS = "datasets/2020-2024/cities/totals/sub-est2024_37.csv"
SHAPES = "geo/tiger/GENZ2024/shp/cb_2024_us_county_20m.zip"
PERMITS = "econ/bps/Place/South Region/so2024a.txt"
SVI = "Documents/Data/2022/csv/states_counties/SVI_2022_US_county.csv"


def archive():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as file:
        file.writestr("a.shp", "shapes")
    return data.getvalue()


INSIDE = WHOLE | {TOWNS: totals(2024)}
OUTSIDE = {SHAPES: archive(), PERMITS: b"Survey,State\nDate,Code\n \n2024,37\n"}
CDC = {SVI: b"\xef\xbb\xbfST,FIPS,E_HH\n37,37001,70000\n"}


@pytest.fixture(autouse=True)
def few_years(monkeypatch, request):
    if "server" in request.fixturenames:
        monkeypatch.setattr(supplements, "FIRST_COUNTY_PERMITS", 2024)
        monkeypatch.setattr(supplements, "FIRST_PLACE_PERMITS", 2024)


def test_the_addresses_on_the_agencies_own_sites():
    """Nothing is requested."""
    files = supplements.supplement_files(2024, ["09", "55"], ())
    with closing(Site(Settings().fetch_base_url)) as site:
        addresses = {site.address_of(choice) for file in files for choice in file.choices}
    assert {
        f"https://www2.census.gov/{path}"
        for path in (
            f"{ESTIMATES}datasets/2020-2024/cities/totals/sub-est2024_9.csv",
            f"{ESTIMATES}datasets/2020-2024/cities/totals/sub-est2024.csv",
            f"{ESTIMATES}datasets/2010-2020/cities/SUB-EST2020_55.csv",
            f"{ESTIMATES}datasets/2010-2019/cities/totals/sub-est2019_9.csv",
            f"{ESTIMATES}datasets/2000-2009/cities/totals/sub-est2009-all.csv",
            f"{ESTIMATES}datasets/2010-2020/housing/HU-EST2020_9.csv",
            "econ/bps/County/co2023a.txt",
            "econ/bps/Place/Midwest%20Region/mw2014a.txt",
            "econ/bps/Place/Northeast%20Region/ne2024a.txt",
            "geo/docs/maps-data/data/gazetteer/2025_Gazetteer/2025_Gaz_place_national.zip",
            "geo/tiger/GENZ2018/shp/cb_2018_us_county_20m.zip",
        )
    } | {f"https://svi.cdc.gov/{SVI}"} <= addresses
    assert not any("South" in address for address in addresses)


def test_every_state_has_one_region_of_permits():
    for state in catalogue.state_codes(["all"]):
        files = supplements.supplement_files(2024, [state], ())
        assert sum("/Place/" in file.path and "2024" in file.name for file in files) == 1


@pytest.mark.parametrize(
    ("base", "inside", "outside", "cdc"),
    [
        (f"/m/{ESTIMATES}", f"/m/{ESTIMATES}", "/m/", "/m/"),
        (f"/{ESTIMATES}", f"/{ESTIMATES}", "/", "/svi.cdc.gov/"),
        ("/m/", "/m/", "/m/", "/m/"),
        ("/m/", "/m/", "/", "/"),
        ("/", f"/{ESTIMATES}", "/", "/"),
        (f"/m/www2.census.gov/{ESTIMATES}", None, "/m/www2.census.gov/", "/m/svi.cdc.gov/"),
        ("/m/", f"/m/www2.census.gov/{ESTIMATES}", "/m/www2.census.gov/", "/m/svi.cdc.gov/"),
    ],
)
def test_a_mirror_serves_everything(fetch, folder, server, base, inside, outside, cdc):
    trees = ((inside or base, INSIDE), (outside, OUTSIDE), (cdc, CDC))
    server.files = {root + path: data for root, files in trees for path, data in files.items()}
    host = server.url.removesuffix("/popest/")
    assert fetch(url=host + base, without=["housing"]).status == 0
    assert held(folder) == named(INSIDE | OUTSIDE | CDC)
    record = json.loads((folder / ".censal-fetch.json").read_text())
    assert record[name(SVI)]["address"] == host + cdc + SVI


def test_a_fetched_folder_is_itself_a_mirror(fetch, folder, server):
    server.files = named(INSIDE | OUTSIDE | CDC)
    assert fetch(without=["housing"]).status == 0
    assert held(folder) == server.files


@pytest.mark.parametrize("elsewhere", [404, 403, 502, "page", "drop", "anything"])
def test_a_mirror_of_the_county_files_alone_is_enough(fetch, folder, server, elsewhere):
    server.missing_elsewhere = elsewhere
    result = fetch(without=["housing"])
    assert result.status == 0 and held(folder) == named(WHOLE)
    assert all(name(path) in result.out for path in (TOWNS, SHAPES, PERMITS, SVI))


def test_a_redirect_from_outside_the_given_address_stays_on_the_mirror(fetch, folder, server):
    """The other name is this test's own server too, and the guard would fail a request for it."""
    away = server.url.replace("127.0.0.1", "localhost")
    server.files |= {"moved.zip": OUTSIDE[SHAPES]}
    server.faults[f"/{SHAPES}"] = (302, {"Location": "/popest/moved.zip"})
    server.missing_elsewhere = (302, {"Location": away})
    result = fetch(without=["housing", "towns", "permits"])
    assert result.status == 0 and name(SHAPES) in held(folder)
    assert "points to another host, localhost" in result.out


def test_one_national_file_stands_in_for_several_states(fetch, folder, server):
    national = TOWNS.replace("_37", "")
    server.files |= vintage(2024, "08") | {national: totals(2024)}
    result = fetch("--state", "CO", without=["housing", "permits", "shapes", "households"])
    assert name(national) in held(folder) and server.requests.count(national) == 1
    assert "sub-est2024.csv stands in for sub-est2024_8.csv" in result.out


def test_no_stand_in_hides_a_fault(fetch, folder, server):
    server.files |= {SHAPES: archive()[:-30], SHAPES.replace("2024", "2018"): archive()}
    result = fetch(without=["housing", "towns", "permits", "households"])
    assert result.status == 1 and held(folder) == named(WHOLE)
    assert "damaged archive" in result.err and server.url + SHAPES in result.err


def test_a_folder_with_every_county_file_needs_no_server(fetch, offline):
    fetch()
    result = fetch("--vintage", "2024", url=offline, without=[])
    assert result.status == 0
    assert "no connection could be made" in result.out and offline + TOWNS in result.out


@pytest.mark.parametrize(
    ("year", "national"),
    [(2019, "sub-est2019_all.csv"), (2021, "sub-est2021_all.csv"), (2023, "sub-est2023.csv")],
)
def test_the_national_subcounty_file_has_its_vintages_name(year, national):
    own, *_ = supplement_files(year, ["37"], without=())
    assert [file.name for file in own.stand_ins] == [national]
