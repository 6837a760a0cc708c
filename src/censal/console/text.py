"""Text for a terminal or a log."""

import io
import re
import shlex
import sys
import textwrap
from collections.abc import Sequence
from pathlib import PurePath

WIDTH = 100


def escape_unencodable_output() -> None:
    """Windows redirects output in a code page that lacks letters of some names. Escape those."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def shell_word(path: PurePath) -> str:
    """A path as it is typed in a command. On Windows it suits cmd, PowerShell and Git Bash."""
    if sys.platform != "win32":
        return shlex.quote(str(path))
    text = path.as_posix()
    return text if re.fullmatch(r"[\w:./-]+", text) else f'"{text}"'


def printable(text: str) -> str:
    """A control character in a name could drive the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def wrapped(text: str, first: str = "", most: int | None = None, width: int = WIDTH) -> list[str]:
    """Lines that hang under the end of `first`. Beyond `most` lines the text is cut short."""
    return textwrap.wrap(
        printable(text),
        width,
        initial_indent=first,
        subsequent_indent=" " * len(first),
        max_lines=most,
        placeholder=" ...",
        break_on_hyphens=False,
    )


def some_of(names: Sequence[str], most: int | None) -> str:
    """`a, b and 3 more`."""
    if most is None or len(names) <= most:
        return ", ".join(names)
    return f"{', '.join(names[:most])} and {len(names) - most:,} more"


def counted(number: int, one: str, many: str = "") -> str:
    return f"{number:,} {one if number == 1 else many or one + 's'}"
