import hashlib
import json
import socket
from datetime import date

import pytest

from censal.cli import main
from censal.fetch import site
from support.federal_files import (
    AGES,
    DETAIL,
    HISTORY,
    INTERCENSAL_DETAIL,
    TOTALS,
    WHOLE,
    WORKBOOK,
    detail,
    held,
    name,
    named,
    totals,
    vintage,
)
from support.server import PAGE


def test_takes_the_newest_vintage_with_its_history_and_says_which(fetch, folder):
    result = fetch()
    assert result.status == 0
    assert held(folder) == named(WHOLE)
    assert "Vintage 2024" in result.out and "10 downloaded" in result.out
    assert "1 of 10: co-est2024-alldata.csv" in result.err


def test_records_each_address_and_checksum(fetch, folder, server):
    fetch()
    record = json.loads((folder / ".censal-fetch.json").read_text())
    assert {file: (entry["address"], entry["sha256"]) for file, entry in record.items()} == {
        name(path): (server.url + path, hashlib.sha256(data).hexdigest())
        for path, data in WHOLE.items()
    }


def test_a_mirrors_password_is_neither_printed_nor_recorded(fetch, folder, server):
    result = fetch(url=server.url.replace("://", "://ann:made-up@"))
    assert result.status == 0
    assert "made-up" not in result.out + result.err + (folder / ".censal-fetch.json").read_text()


def test_passes_over_a_vintage_whose_detail_is_not_out(fetch, folder, server):
    del server.files[DETAIL]
    result = fetch()
    assert result.status == 0
    assert held(folder) == named(vintage(2023) | HISTORY)
    assert "Vintage 2024 has totals but no cc-est2024-alldata-37.csv" in result.out


def test_all_states_get_one_vintage(fetch, folder, server):
    server.files |= vintage(2023, "08")
    assert fetch("--state", "Colorado").status == 0
    assert held(folder) == named(vintage(2023) | vintage(2023, "08") | HISTORY)


def test_with_no_whole_vintage_it_gets_the_newest_totals_and_fails(fetch, folder, server):
    server.files = {path: data for path, data in WHOLE.items() if path != DETAIL}
    result = fetch()
    assert result.status == 1
    assert held(folder) == named(WHOLE, DETAIL)
    assert server.url + DETAIL in result.err
    assert "To build what these files allow: censal build" in result.out


def test_takes_a_named_vintage(fetch, folder):
    assert fetch("--vintage", "2023").status == 0
    assert held(folder) == named(vintage(2023) | HISTORY)


def test_a_vintage_before_a_census_comes_without_what_rests_on_it(fetch, folder):
    assert fetch("--vintage", "2020").status == 0
    assert held(folder) == named(HISTORY, WORKBOOK, INTERCENSAL_DETAIL)


def test_a_named_vintage_that_is_not_there_is_not_swapped(fetch, folder):
    result = fetch("--vintage", "2022")
    assert result.status == 2
    assert "no Vintage 2022" in result.err
    assert not folder.exists()


def test_a_named_vintage_borrows_no_detail_from_another(fetch, folder, server):
    del server.files[DETAIL]
    assert fetch("--vintage", "2024").status == 1
    assert held(folder) == named(WHOLE, DETAIL)


def test_says_when_the_folder_holds_a_newer_vintage_than_the_one_named(fetch):
    fetch()
    assert "also holds Vintage 2024" in fetch("--vintage", "2023").out


def test_a_fault_on_the_newest_vintage_does_not_bring_an_older_one(fetch, folder, server):
    server.faults[TOTALS] = 503
    result = fetch()
    assert result.status == 1
    assert "for co-est2024-alldata.csv, the server" in result.err
    assert not folder.exists()


@pytest.mark.parametrize("missing", [404, 403, "page"])
def test_reports_optional_files_however_the_server_says_they_are_missing(
    fetch, folder, server, missing
):
    server.missing = missing
    del server.files[AGES], server.files[INTERCENSAL_DETAIL]
    result = fetch()
    assert result.status == 0
    assert held(folder) == named(WHOLE, AGES, INTERCENSAL_DETAIL)
    assert name(AGES) in result.out and name(INTERCENSAL_DETAIL) in result.out


@pytest.mark.parametrize(
    ("path", "fault", "cause", "attempts"),
    [
        (DETAIL, 404, "status 404", 1),
        (DETAIL, 503, "status 503", 3),
        (DETAIL, 403, "refused the request with status 403", 1),
        (DETAIL, "page", "a web page", 3),
        (DETAIL, "cut", "was cut", 3),
        (DETAIL, "cut_unstated", "was cut", 3),
        (DETAIL, "drop", "no connection", 3),
        (WORKBOOK, "page", "a web page", 3),
        (WORKBOOK, "cut_unstated", "damaged workbook", 3),
    ],
)
def test_a_failed_file_leaves_nothing_and_the_next_run_gets_it(
    fetch, folder, server, path, fault, cause, attempts
):
    server.faults[path] = fault
    result = fetch("--vintage", "2024")
    assert result.status == 1
    assert cause in result.err and server.url + path in result.err
    assert server.requests.count(path) == attempts
    assert held(folder) == named(WHOLE, path)
    assert name(path) not in (folder / ".censal-fetch.json").read_text()

    server.faults.clear()
    assert "1 downloaded, 9 already there" in fetch().out
    assert held(folder) == named(WHOLE)


def test_a_silent_server_times_out(fetch, monkeypatch):
    monkeypatch.setattr(site, "TIMEOUT_SECONDS", 0.05)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        result = fetch(url=f"http://127.0.0.1:{silent.getsockname()[1]}/")
    assert result.status == 1
    assert "no answer came in 0.05 seconds" in result.err


def test_retries_get_past_passing_faults(fetch, folder, server):
    server.faults = {AGES: ["cut", 429], WORKBOOK: ["drop"]}
    assert fetch().status == 0
    assert held(folder) == named(WHOLE)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "an empty file"),
        (b'{"error": "try later"}\n', "other than a table of counties"),
        (detail(6).splitlines()[0], "no rows"),
        (detail(6)[:-7], "middle of a row"),
        (detail(6, "36"), "the file of state 36"),
        (detail(5), "end in 2023, not 2024"),
    ],
)
def test_refuses_what_is_not_the_file_asked_for(fetch, folder, server, data, cause):
    server.files[DETAIL] = data
    assert cause in fetch().err
    assert held(folder) == named(WHOLE, DETAIL)


def test_detail_is_not_fetched_without_its_totals(fetch, folder, server):
    server.files[TOTALS] = totals(2025)
    assert "end in 2025, not 2024" in fetch().err
    assert held(folder) == named(HISTORY)


def test_refuses_a_file_past_the_size_limit(fetch, folder, monkeypatch):
    monkeypatch.setattr(site, "MOST_BYTES", 1000)
    assert "more than 1,000 bytes" in fetch().err
    assert held(folder) == named(WHOLE, WORKBOOK)


def test_a_failed_write_leaves_no_part_of_a_file(fetch, folder, monkeypatch):
    def disk_full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", disk_full)
    assert fetch().status == 1
    assert held(folder) == {}


def test_skips_what_it_has(fetch, server, offline):
    fetch()
    server.requests.clear()
    assert "0 downloaded, 10 already there" in fetch().out
    assert not set(server.requests) & set(WHOLE)
    assert fetch("--vintage", "2024", url=offline).status == 0


def test_never_overwrites_a_file_that_is_there(fetch, folder):
    fetch()
    edited = totals(2024).replace(b"183040", b"183041")
    (folder / name(TOTALS)).write_bytes(edited)
    (folder / name(DETAIL)).write_bytes(PAGE)
    result = fetch()
    assert result.status == 1
    assert "co-est2024-alldata.csv has changed since it was downloaded" in result.out
    assert "cc-est2024-alldata-37.csv: the folder's copy holds a web page" in result.err
    assert held(folder) == named(WHOLE | {TOTALS: edited, DETAIL: PAGE})


def test_offline_it_prints_the_addresses_of_what_is_lacking(fetch, folder, offline):
    folder.mkdir()
    (folder / name(TOTALS)).write_bytes(totals(2024))
    result = fetch(url=offline)
    assert result.status == 1
    listed = {line.strip() for line in result.err.splitlines() if line.startswith("  http")}
    assert listed == {offline + path for path in WHOLE if path != TOTALS}


def test_stops_asking_once_the_server_is_gone(fetch, server):
    server.missing = "drop"
    server.faults = {path: [404] for path in vintage(date.today().year + 1)}
    del server.files[DETAIL]
    result = fetch("--vintage", "2024")
    assert "the server stopped answering" in result.err
    assert result.err.count(f"\n  {server.url}") == 9
    assert WORKBOOK not in server.requests


def test_the_base_address_is_a_setting(folder, server):
    folder.mkdir()
    (folder / "censal.yml").write_text(f"fetch_base_url: {server.url.rstrip('/')}\n")
    assert main(["fetch", "--state", "37", str(folder), "--without", "permits"]) == 0
    assert (folder / name(TOTALS)).read_bytes() == totals(2024)


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--state", "North Caroline"], 'Did you mean "North Carolina"'),
        (["--state", "PR"], "do not cover Puerto Rico"),
        (["--vintage", "24"], "from 2011 on"),
        (["--base-url", "mirror"], "is not a web address"),
    ],
)
def test_bad_usage_asks_the_server_nothing(fetch, server, flags, message):
    result = fetch(*flags)
    assert (result.status, server.requests) == (2, [])
    assert message in result.err


def test_a_damaged_record_is_named(fetch, folder):
    folder.mkdir()
    (folder / ".censal-fetch.json").write_text("{")
    result = fetch()
    assert result.status == 2
    assert ".censal-fetch.json" in result.err
