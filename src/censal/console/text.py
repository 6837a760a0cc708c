"""Text for a terminal or a log."""

import textwrap
from collections.abc import Sequence

WIDTH = 100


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
