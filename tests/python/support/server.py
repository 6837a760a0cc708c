"""A stand-in for the Census Bureau's site, on loopback, that can misbehave on request."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote

from support.paths import DATA

PAGE = b"\n<!DOCTYPE html>\n<html><title>Request Rejected</title></html>\n"

# The real files that a North Carolina build uses, by their addresses under the base.
_NORTH_CAROLINA = {
    "datasets/2020-2024/counties/totals/co-est2024-alldata.csv": "federal",
    "datasets/2020-2024/counties/asrh/cc-est2024-alldata-37.csv": "nc",
    "datasets/2020-2024/counties/asrh/cc-est2024-syasex-37.csv": "nc",
    "datasets/2010-2020/counties/totals/co-est2020-alldata.csv": "federal",
    "tables/2010-2020/intercensal/county/co-est2020int-pop.xlsx": "federal",
    "datasets/2010/2010-eval-estimates/co-est2010-alldata.csv": "federal",
    "datasets/2000-2010/intercensal/county/co-est00int-tot.csv": "federal",
}


def north_carolina_files():
    return {
        path: (DATA / folder / path.rpartition("/")[2]).read_bytes()
        for path, folder in _NORTH_CAROLINA.items()
    }


class Server(ThreadingHTTPServer):
    """`with Server({path: bytes}) as server:` serves those files under `server.url`.

    `faults[path]` is what goes wrong on every request for a path, or a list with one entry (None
    for nothing) for each of its next requests: a status code, a status and headers, "page" (HTML
    with status 200), "anything" (JSON), "cut" (half the stated length), "cut_unstated" (no length,
    and two bytes short) or "drop" (no answer). `missing` is the answer for a path that it lacks.
    A path outside `server.url` keeps its leading slash, and `missing_elsewhere` may answer for it.
    """

    def __init__(self, files, missing=404):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.files = dict(files)
        self.missing = missing
        self.missing_elsewhere = None
        self.faults = {}
        self.requests = []
        self.url = f"http://127.0.0.1:{self.server_port}/popest/"

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def next_fault(self, path):
        fault = self.faults.get(path)
        if isinstance(fault, list):
            fault = fault.pop(0) if fault else None
        missing = (path.startswith("/") and self.missing_elsewhere) or self.missing
        return fault or (None if path in self.files else missing)

    def handle_error(self, request, client_address):
        """A client that only wanted to know that a file exists hangs up early."""


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        path = unquote(self.path).removeprefix("/popest/")
        self.server.requests.append(path)
        body = self.server.files.get(path, b"")
        match self.server.next_fault(path):
            case None:
                self._send(200, body, len(body))
            case int(status):
                self._send(status, PAGE, len(PAGE))
            case (status, headers):
                self._send(status, b"", 0, headers)
            case "anything":
                self._send(200, b"{}", 2)
            case "page":
                self._send(200, PAGE, len(PAGE))
            case "cut":
                self._send(200, body[: len(body) // 2], len(body))
            case "cut_unstated":
                self._send(200, body[:-2], None)
            case "drop":
                pass

    def _send(self, status, body, length, headers=None):
        self.send_response(status)
        for header in (headers or {}).items():
            self.send_header(*header)
        if length is not None:
            self.send_header("Content-Length", str(length))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass
