"""Progress on standard error, which leaves standard output to the result."""

import os
import sys
import time
from typing import Never, Self

from tqdm import tqdm

_WORDS_ONLY = "{desc}"
_WITH_BAR = "{percentage:3.0f}% |{bar:16}| {elapsed}  {desc}"


class Progress:
    """On a terminal, one line that names the stage, with a bar. In a log, a line for each step.

    Use it in a `with` block, whose end clears the line for the result or an error.
    """

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._quarter = 0
        self._text = ""
        self._is_terminal = sys.stderr.isatty() and os.environ.get("TERM") != "dumb"
        self._bar: tqdm[Never] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def step(self, text: str) -> None:
        self._text, self._quarter = text, 0
        if self._is_terminal:
            self._draw(_WORDS_ONLY, f"{text}...", 0, 1)
        else:
            self._log(text)

    def count(self, done: int, total: int, stage: str = "") -> None:
        """How far the step has come. `stage` is the part of it that is being worked on."""
        if self._is_terminal:
            text = f"{self._text.partition(',')[0]}: {stage}" if stage else self._text
            self._draw(_WITH_BAR, text, done, total)
        elif (quarter := 4 * done // max(total, 1)) > self._quarter:
            self._quarter = quarter
            self._log(f"  {done} of {total} models and tests")

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
            self._bar = None

    def _log(self, text: str) -> None:
        print(f"{time.monotonic() - self._start:6.1f} s  {text}", file=sys.stderr, flush=True)

    def _draw(self, layout: str, text: str, done: int, total: int) -> None:
        if self._bar is None:
            columns, rows = _screen()
            self._bar = tqdm(bar_format=_WORDS_ONLY, leave=False, ncols=columns - 1, nrows=rows)
        self._bar.bar_format, self._bar.n, self._bar.total = layout, done, total
        self._bar.set_description_str(text)


def _screen() -> tuple[int, int]:
    """tqdm would draw nothing on a terminal that reports no size, as a CI job's may."""
    try:
        columns, rows = os.get_terminal_size(sys.stderr.fileno())
    except OSError:
        columns = rows = 0
    return columns or 80, rows or 24
