"""What a sheet was taken for, and when and how it is read."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum, auto

from censal.readers.reading import Reading


class Phase(IntEnum):
    """Files are read in phases, county lists first, because later files refer to those places."""

    COUNTY_NAMES = auto()
    COUNTY_TOTALS = auto()
    TOWN_NAMES = auto()
    REST = auto()
    GAPS = auto()  # Files that give only what the others do not.


Turn = Phase  # Its name in earlier releases.


@dataclass(frozen=True)
class Layout:
    """A kind of sheet: its description for the user, its reader, and its phase, as `turn`."""

    taken_for: str
    read: Callable[[Reading], None]
    turn: Phase = Phase.REST
    is_repeatable: bool = True
    """False if its reading depends on other files of its phase, so that it cannot be cached."""
    rests_on: str = ""
    """What its reading takes from any other file. A change in this makes the cache stale."""
    rank: int = 0
    """Within a phase, lower ranks are read first."""
