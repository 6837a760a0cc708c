"""A server that will not give a file has not said that it lacks it."""

from datetime import UTC, date, datetime, timedelta
from email.utils import format_datetime
from types import SimpleNamespace

import pytest
import requests

from censal.fetch import site
from support.federal_files import AGES, DETAIL, TOTALS, WHOLE, WORKBOOK, held, named, vintage

[GREETING, *_] = vintage(date.today().year + 1)


@pytest.fixture
def waits(monkeypatch):
    slept = []
    monkeypatch.setattr(site, "time", SimpleNamespace(sleep=slept.append))
    return slept


def claims_absence(result):
    text = (result.out + result.err).lower()
    return any(words in text for words in ("no vintage", "not on the server", "but no"))


@pytest.mark.parametrize("flags", [[], ["--vintage", "2024"]])
@pytest.mark.parametrize("answer", [403, "page"])
def test_a_server_that_refuses_everything(fetch, folder, server, answer, flags):
    server.files, server.missing = {}, answer
    result = fetch(*flags)
    assert result.status == 1 and not folder.exists()
    assert "refused" in result.err and not claims_absence(result)
    assert f"Needed:\n  {server.url}datasets/" in result.err


@pytest.mark.parametrize("answer", [403, "page"])
def test_where_absence_looks_like_refusal_an_optional_file_is_refused(
    fetch, folder, server, answer
):
    server.missing = answer
    del server.files[AGES]
    result = fetch()
    assert result.status == 0 and held(folder) == named(WHOLE, AGES)
    assert "syasex-37.csv: the server refused" in result.out and server.url + AGES in result.out
    assert "Vintage 2025 was passed over, as the server refused" in result.out
    assert not claims_absence(result)
    assert server.requests.count(AGES) == 1


def test_one_blocked_file_on_a_frank_server_fails(fetch, folder, server):
    server.faults[AGES] = 403
    result = fetch()
    assert result.status == 1 and held(folder) == named(WHOLE, AGES)
    assert "refused" in result.err and server.url + AGES in result.err


@pytest.mark.parametrize("flags", [[], ["--vintage", "2024"]])
@pytest.mark.parametrize("answer", [403, "page"])
@pytest.mark.parametrize("path", [TOTALS, DETAIL])
def test_one_rejected_file_is_the_only_one_lacking_and_named(
    fetch, folder, server, path, answer, flags
):
    server.faults[path] = answer
    result = fetch(*flags)
    assert result.status == 1 and held(folder) == named(WHOLE, path)
    assert [line for line in result.err.splitlines() if line.startswith("  http")] == [
        f"  {server.url}{path}"
    ]


def test_a_rejected_file_gives_way_to_its_stand_in(fetch, folder, server):
    own, nation = (f"datasets/2020-2024/cities/totals/sub-est2024{end}.csv" for end in ("_37", ""))
    server.files[nation] = b"STATE,COUNTY,POPESTIMATE2024\n37,000,5\n"
    server.faults[own] = "page"
    result = fetch(without=["permits", "housing", "households", "shapes"])
    assert result.status == 0 and (folder / "sub-est2024.csv").exists()
    assert "sub-est2024.csv stands in for sub-est2024_37.csv" in result.out
    assert server.url + own in result.out


def test_a_block_that_lifts_does_not_bring_an_older_vintage(fetch, folder, server):
    blocked = [next(iter(vintage(year))) for year in range(2024, date.today().year + 2)]
    server.faults = {path: [403] for path in blocked}
    assert fetch().status == 0
    assert held(folder) == named(WHOLE)


def test_a_block_that_begins_stops_the_requests(fetch, server):
    server.faults = {GREETING: [404, 403], DETAIL: 403}
    result = fetch("--vintage", "2024")
    assert result.status == 1
    assert "began to refuse" in result.err and server.url + WORKBOOK in result.err
    assert WORKBOOK not in server.requests


def test_a_passing_rejection_is_tried_again(fetch, folder, server):
    server.faults = {path: ["page", "page"] for path in (GREETING, TOTALS, AGES, WORKBOOK)}
    assert fetch().status == 0
    assert held(folder) == named(WHOLE)


@pytest.mark.parametrize(
    ("status", "header", "wait"), [(503, "60", 60), (403, "2", 2), (503, "soon", 0)]
)
def test_waits_as_long_as_the_server_asks(fetch, server, waits, status, header, wait):
    server.faults[AGES] = [(status, {"Retry-After": header})]
    assert (fetch().status, waits) == (0, [wait])


def test_the_wait_may_be_a_date(fetch, server, waits):
    then = format_datetime(datetime.now(UTC) + timedelta(seconds=59), usegmt=True)
    server.faults[AGES] = [(503, {"Retry-After": then})]
    assert fetch().status == 0
    assert 0 < waits[0] <= 59


@pytest.mark.parametrize("status", [429, 503])
def test_a_wait_past_the_bound_is_reported_and_not_cut_short(fetch, server, waits, status):
    server.faults[AGES] = (status, {"Retry-After": "3600"})
    result = fetch()
    assert (result.status, waits, server.requests.count(AGES)) == (1, [], 1)
    assert "a wait of 3,600 seconds" in result.err and server.url + AGES in result.err


@pytest.mark.parametrize(
    ("error", "mend"), [("SSLError", "REQUESTS_CA_BUNDLE"), ("ProxyError", "HTTPS_PROXY")]
)
def test_a_fault_of_the_office_network_names_its_variable(fetch, monkeypatch, error, mend):
    def fail(*_, **__):
        raise getattr(requests.exceptions, error)

    monkeypatch.setattr(requests.Session, "get", fail)
    assert mend in fetch().err
