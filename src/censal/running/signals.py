"""Stop cleanly when asked to: unwind, so that dbt ends and scratch folders are removed."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_REQUESTS = [signal.Signals[n] for n in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, n)]


class Stopped(BaseException):
    """Ctrl-C, a cancelled job or a closed terminal. The status is the one that a shell gives."""

    def __init__(self, number: int) -> None:
        self.exit_status = 128 + number


@contextmanager
def stoppable() -> Iterator[None]:
    """Raise `Stopped` at the first request to stop, and let later ones wait for the tidying."""
    received: list[int] = []

    def stop(number: int, _: object) -> None:
        received.append(number)
        if len(received) == 1:
            raise Stopped(number)

    is_main = threading.current_thread() is threading.main_thread()
    # A signal that the caller ignores, as `nohup` does, stays ignored.
    heeded = [n for n in _REQUESTS if is_main and signal.getsignal(n) != signal.SIG_IGN]
    before = {number: signal.signal(number, stop) for number in heeded}
    try:
        yield
    except Exception:
        if received:  # DuckDB reports an interrupted query as an error of its own.
            raise Stopped(received[0]) from None
        raise
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
