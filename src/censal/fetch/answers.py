"""What a server's answer means: the file, its absence, a refusal or a passing fault."""

from contextlib import suppress
from http import HTTPStatus

import requests
from urllib3.exceptions import InvalidHeader
from urllib3.util import Retry

from censal.fetch.catalogue import File
from censal.fetch.contents import WEB_PAGE, flaw, is_web_page

_CHUNK_BYTES = 1 << 16


class Failed(Exception):
    """One file could not be had. The message says why."""


class Absent(Failed):
    """The server says that it has no such file."""


class Refused(Failed):
    """The server will not give the file, which says nothing of whether it has it."""


class Withheld(Failed):
    """A failure that a file which cannot exist meets too, so this one may or may not be there."""


class Interrupted(Failed):
    """A failure that another attempt may get past, after the seconds that the server asks for."""

    def __init__(self, message: str, wait: float = 0) -> None:
        super().__init__(message)
        self.wait = wait


class Rejected(Interrupted, Refused):
    """A refusal that often passes, such as the Bureau's page "Request Rejected"."""


class Throttled(Interrupted):
    """The server is up, and says that it has had too many requests."""


class Unreachable(Interrupted):
    """The server cannot be reached at all."""


def check_status(response: requests.Response) -> None:
    status = response.status_code
    answer = f"the server answered with status {status}"
    refusal = f"the server refused the request with status {status}"
    if status in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE):
        raise Absent(answer)
    if status >= 500 or status == HTTPStatus.REQUEST_TIMEOUT:
        raise Interrupted(answer, _wait(response))
    if status == HTTPStatus.TOO_MANY_REQUESTS:
        raise Throttled(f"the server is limiting requests with status {status}", _wait(response))
    if status != HTTPStatus.OK:
        if "Retry-After" in response.headers:
            raise Interrupted(refusal, _wait(response))
        raise Refused(refusal)


def peek(response: requests.Response) -> None:
    if is_web_page(next(response.iter_content(1024), b"")):
        raise _rejection(response)


def read_whole(file: File, response: requests.Response, most_bytes: int) -> bytes:
    received = bytearray()
    for chunk in response.iter_content(_CHUNK_BYTES):
        received += chunk
        if len(received) > most_bytes:
            raise Failed(f"the server sent more than {most_bytes:,} bytes")
    data = bytes(received)
    # A body of unstated length ends when the connection does, so a cut shows only in the bytes.
    has_length = any(name in response.headers for name in ("Content-Length", "Transfer-Encoding"))
    found = flaw(file, data)
    if found == WEB_PAGE:
        raise _rejection(response)
    if found:
        raise (Failed if has_length else Interrupted)(f"the server sent {found}")
    is_text = file.name.endswith((".csv", ".txt"))
    if not has_length and is_text and not data.rstrip(b"\x1a").endswith(b"\n"):
        raise Interrupted("the connection was cut")
    return data


def _rejection(response: requests.Response) -> Rejected:
    return Rejected(f"the server refused the request with {WEB_PAGE}", _wait(response))


def _wait(response: requests.Response) -> float:
    """Retry-After, which is a number of seconds or a date."""
    with suppress(InvalidHeader, ValueError, OverflowError):
        return Retry().parse_retry_after(response.headers.get("Retry-After", "0"))
    return 0
