"""What a sheet was taken for, and when and how it is read."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum, auto

from censal.readers.reading import Reading


class Turn(IntEnum):
    """Sheets are read in this order, since each turn needs the places that the last one named."""

    COUNTY_NAMES = auto()
    COUNTY_TOTALS = auto()
    TOWN_NAMES = auto()
    REST = auto()
    GAPS = auto()  # Files that give only what the others do not.


@dataclass(frozen=True)
class Layout:
    taken_for: str
    read: Callable[[Reading], None]
    turn: Turn = Turn.REST
    is_repeatable: bool = True
    """False if its reading depends on other files of its turn, so the cache cannot stand in."""
    rests_on: str = ""
    """What its reading takes from any other file, for the cache's key."""
    rank: int = 0
    """Within a turn, lower ranks are read first."""
