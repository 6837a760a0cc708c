import socket
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest
from requests.adapters import HTTPAdapter

from censal.cli import main
from censal.fetch import pacing, site
from support.federal_files import WHOLE, vintage
from support.server import Server

TOPICS = ("towns", "permits", "housing", "households", "shapes")


@pytest.fixture(autouse=True)
def loopback_only(monkeypatch):
    """A request for any other host fails the test before a name is looked up or a socket opened."""
    send = HTTPAdapter.send

    def guarded(adapter, request, **options):
        if urlsplit(request.url).hostname != "127.0.0.1":
            pytest.fail(f"A test asked for {request.url}, which is not on loopback.")
        return send(adapter, request, **options | {"proxies": {}})

    monkeypatch.setattr(HTTPAdapter, "send", guarded)
    monkeypatch.setattr(site, "RETRY_WAITS_SECONDS", (0, 0))


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    """Pauses and waits take no time. They move this clock, and are listed in `clock.waits`."""
    clock = SimpleNamespace(now=0.0, waits=[])

    def sleep(seconds):
        clock.now += seconds
        clock.waits.append(seconds)

    monkeypatch.setattr(pacing, "sleep", sleep)
    monkeypatch.setattr(pacing, "monotonic", lambda: clock.now)
    return clock


@pytest.fixture
def server():
    with Server(vintage(2023) | WHOLE) as server:
        yield server


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "my données"


@pytest.fixture
def fetch(server, folder, capsys):
    def run(*flags, url=server.url, without=TOPICS):
        """Only the county files, unless told otherwise."""
        flags += tuple(f"--without={topic}" for topic in without)
        status = main(["fetch", "--state", "NC", str(folder), "--base-url", url, *flags])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run


@pytest.fixture
def offline():
    """The address of a port of our own on which nothing listens."""
    with socket.socket() as port:
        port.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{port.getsockname()[1]}/popest/"
