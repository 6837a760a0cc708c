"""Space out requests, and wait for a server that says there have been too many."""

from collections.abc import Callable
from time import monotonic, sleep

from censal.fetch.answers import Throttled

# Seconds from one request to the next. The Bureau's server answers 429 to a quick run of them.
AGENCY_PAUSE_SECONDS = 1.0
MIRROR_PAUSE_SECONDS = 0.25
MOST_PAUSE_SECONDS = 8.0

# After a 429 that names no wait, the waits double from the first to the longest.
FIRST_WAIT_SECONDS = 5.0
LONGEST_WAIT_SECONDS = 60.0
PATIENCE_SECONDS = 600.0  # The most that is waited in all, from one real answer to the next.


class Pacer:
    def __init__(self, is_mirror: bool, say: Callable[[str], None]) -> None:
        self._pause = MIRROR_PAUSE_SECONDS if is_mirror else AGENCY_PAUSE_SECONDS
        self._say = say
        self._next_request = 0.0
        self._waited = 0.0

    def pause(self) -> None:
        """Return when the next request may be sent."""
        if (seconds := self._next_request - monotonic()) > 0:
            sleep(seconds)
        self._next_request = monotonic() + self._pause

    def answered(self) -> None:
        self._waited = 0.0

    def wait_out(self, answer: Throttled) -> None:
        """Wait, and go more slowly from now on. Raises Throttled if the wait would be too long."""
        wait = answer.wait or min(self._waited + FIRST_WAIT_SECONDS, LONGEST_WAIT_SECONDS)
        if self._waited + wait > PATIENCE_SECONDS:
            if answer.wait > PATIENCE_SECONDS:
                raise Throttled(f"{answer}, and asks for a wait of {wait:,.0f} seconds")
            raise Throttled(f"{answer}, and still was after {self._waited / 60:.0f} minutes")
        if not self._waited:
            self._pause = min(2 * self._pause, MOST_PAUSE_SECONDS)
        self._say(f"Waiting {wait:.0f} seconds, as {answer}")
        sleep(wait)
        self._waited += wait
