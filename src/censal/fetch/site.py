"""Requests to the agencies' sites or a mirror of them, with time-outs and retries."""

import time
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import partial
from http import HTTPStatus
from typing import Any, TypeVar
from urllib.parse import urljoin, urlsplit

import requests
from requests.utils import urldefragauth

from censal import __version__
from censal.console.progress import Progress
from censal.errors import InputError
from censal.fetch.answers import (
    Absent,
    Failed,
    Interrupted,
    Refused,
    Throttled,
    Unreachable,
    Withheld,
    check_status,
    peek,
    read_whole,
)
from censal.fetch.catalogue import POPEST, File, totals_file
from censal.fetch.locations import Location, is_bureau, locations, tree
from censal.fetch.pacing import Pacer

TIMEOUT_SECONDS = 30.0
RETRY_WAITS_SECONDS: tuple[float, ...] = (1, 3)
MOST_WAIT_SECONDS = 60.0  # The longest Retry-After that is waited out, unless the status is 429.
MOST_BYTES = 500_000_000  # The largest state file is a twentieth of this.

_Result = TypeVar("_Result")
_Read = Callable[[File, requests.Response], _Result]


class Site:
    def __init__(self, base_url: str) -> None:
        self._base = base_url.strip().rstrip("/") + "/"
        try:
            prepared = requests.Request("GET", self._base).prepare().url or ""
        except (requests.RequestException, ValueError):
            prepared = ""
        if not prepared.startswith(("http://", "https://")):
            raise InputError(
                f'"{base_url}" is not a web address. --base-url and the setting fetch_base_url '
                "begin with https:// or http://."
            )
        # A mirror's user name and password are neither printed nor recorded.
        self.address = urldefragauth(self._base)
        self._is_mirror = not is_bureau(self._base)
        self.progress = Progress()
        self._pacer = Pacer(self._is_mirror, self.progress.step)
        self._session = requests.Session()
        self._session.headers["User-Agent"] = f"censal/{__version__}"
        self._impossible = totals_file(date.today().year + 1)
        self._home = locations(self._base, self._impossible)[0]
        # How each location answers for a file that cannot exist.
        self._usual_answers: dict[Location, Failed] = {}
        self._trees: dict[str, Location] = {}
        self._answered: dict[File, Location] = {}
        self._stop: Failed | None = None

    def close(self) -> None:
        self._session.close()
        self.progress.close()

    def address_of(self, file: File) -> str:
        """Where a file came from or failed, else where it is first looked for."""
        location = self._answered.get(file) or self._locations(file)[0]
        return str(urldefragauth(location.url(file)))

    def greet(self) -> None:
        """Ask for a vintage that cannot exist yet, to learn how this server says so."""
        answer = self._usual_answers[self._home] = self._answer_for(self._home, self._impossible)
        if _is_down(answer):
            self._stop = Withheld(str(answer))
            raise answer
        self._stop = None

    def is_frank(self) -> bool:
        """Whether the server was last seen to say that it lacks a file, rather than refuse it."""
        return isinstance(self._usual_answers.get(self._home), Absent)

    def has(self, file: File) -> bool:
        try:
            self._find(file, _peek)
        except Absent:
            return False
        return True

    def download(self, file: File) -> bytes:
        """After a fault that turns out to be the whole server's, nothing more is asked of it."""
        if self._stop:
            raise self._stop
        try:
            return self._find(file, partial(read_whole, most_bytes=MOST_BYTES))
        except (Interrupted, Refused):
            self._check_home()
            raise

    def _check_home(self) -> None:
        answer = self._answer_for(self._home, self._impossible)
        if isinstance(answer, Throttled):
            self._stop = Failed("not tried, as the server is limiting requests; try again later")
        elif _is_down(answer):
            self._stop = Failed("not tried, as the server stopped answering")
        elif isinstance(answer, Refused) and self.is_frank():
            self._stop = Failed("not tried, as the server began to refuse every request")

    def _locations(self, file: File) -> list[Location]:
        known = self._trees.get(tree(file))
        return [known] if known else locations(self._base, file)

    def _find(self, file: File, read: _Read[_Result]) -> _Result:
        """Try each location. A file is absent only if all of them say so."""
        misses: list[tuple[Location, Failed]] = []
        for location in self._locations(file):
            self._answered[file] = location
            try:
                result = self._ask_at(location, file, read)
            except (Absent, Withheld) as miss:
                misses.append((location, miss))
            else:
                self._trees[location.tree] = location
                return result
        self._answered[file], failure = min(misses, key=lambda miss: isinstance(miss[1], Absent))
        raise failure

    def _ask_at(self, location: Location, file: File, read: _Read[_Result]) -> _Result:
        """Raises Withheld for an answer that the location also gives for an impossible file."""
        usual = self._usual_answer(location, file)
        if _is_down(usual):
            raise self._stop or Withheld(str(usual))
        try:
            return self._ask(location, file, read, None if file.is_required else usual)
        except Absent as absence:
            self._usual_answers[location] = absence
            raise
        except Failed as answer:
            if _is_alike(answer, usual):
                raise Withheld(str(answer)) from None
            raise

    def _usual_answer(self, location: Location, file: File) -> Failed:
        if location not in self._usual_answers:
            beside = replace(file, path=f"{file.path.rpartition('/')[0]}/no-such-{file.name}")
            self._usual_answers[location] = self._answer_for(location, beside)
            if _is_down(self._usual_answers[location]):
                self._check_home()
        return self._usual_answers[location]

    def _answer_for(self, location: Location, impossible: File) -> Failed:
        try:
            self._ask(location, impossible, _peek, self._usual_answers.get(self._home))
        except Failed as answer:
            return answer
        return Failed("the server sends something for any address")

    def _ask(
        self, location: Location, file: File, read: _Read[_Result], usual: Failed | None
    ) -> _Result:
        """Try again after any fault that may pass, unless it is the server's usual answer."""
        for wait in RETRY_WAITS_SECONDS:
            try:
                return self._ask_at_pace(location, file, read)
            except Interrupted as failure:
                if isinstance(failure, Throttled) or (usual and _is_alike(failure, usual)):
                    raise
                if failure.wait > MOST_WAIT_SECONDS:
                    asks = f"{failure}, and asks for a wait of {failure.wait:,.0f} seconds"
                    raise Interrupted(asks) from None
                time.sleep(max(wait, failure.wait))
        return self._ask_at_pace(location, file, read)

    def _ask_at_pace(self, location: Location, file: File, read: _Read[_Result]) -> _Result:
        while True:
            self._pacer.pause()
            try:
                return self._ask_once(location, file, read)
            except Throttled as answer:
                self._pacer.wait_out(answer)

    def _ask_once(self, location: Location, file: File, read: _Read[_Result]) -> _Result:
        # Only the address that the user gave may lead away from a mirror.
        is_given = file.home == POPEST or location.folder.startswith(self._base)
        hooks = [self._stay] if self._is_mirror and not is_given else []
        try:
            with self._get(location.url(file), hooks) as response:
                if response.status_code != HTTPStatus.TOO_MANY_REQUESTS:
                    self._pacer.answered()
                check_status(response)
                return read(file, response)
        except requests.RequestException as error:
            raise Interrupted("the connection was cut or fell silent") from error

    def _stay(self, response: requests.Response, **_: Any) -> None:
        if response.is_redirect:
            host = urlsplit(urljoin(response.url, response.headers["Location"])).hostname
            if host != urlsplit(self._base).hostname:
                response.close()
                raise Refused(f"the mirror refused it, and points to another host, {host}")

    def _get(self, url: str, hooks: list[Any]) -> requests.Response:
        try:
            return self._session.get(
                url, stream=True, timeout=TIMEOUT_SECONDS, hooks={"response": hooks}
            )
        except requests.exceptions.SSLError as error:
            raise Unreachable(
                "a secure connection could not be made. If your office has its own certificates, "
                "name their file in REQUESTS_CA_BUNDLE"
            ) from error
        except requests.exceptions.ProxyError as error:
            raise Unreachable(
                "no connection could be made through the proxy. See HTTPS_PROXY and NO_PROXY"
            ) from error
        except requests.Timeout as error:
            raise Unreachable(f"no answer came in {TIMEOUT_SECONDS:g} seconds") from error
        except requests.ConnectionError as error:
            raise Unreachable("no connection could be made") from error
        except requests.TooManyRedirects as error:
            raise Refused("the server redirects without end") from error


def _is_down(answer: Failed) -> bool:
    return isinstance(answer, Interrupted) and not isinstance(answer, Refused)


def _is_alike(answer: Failed, usual: Failed) -> bool:
    """The same refusal, or the wrong contents from a server that never says no."""
    if isinstance(usual, Refused):
        return str(answer) == str(usual)
    return type(answer) is type(usual) is Failed


def _peek(_: File, response: requests.Response) -> None:
    peek(response)
