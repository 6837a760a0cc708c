"""What the readers found in the input folders."""

from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class InputFile:
    """A file that was read. `name` is its path from its folder's own name down."""

    path: Path
    name: str
    sha256: str
    taken_for: str
    tables: tuple[str, ...] = ()
    years: tuple[int, int] | None = None
    states: tuple[str, ...] = ()  # Empty if its rows name no county or town.
    censuses: tuple[int, ...] = ()  # The censuses whose counts of counties it gives.


@dataclass(frozen=True)
class InputNote:
    """Something that a reader passed over, assumed or doubted. It goes into the release."""

    file: str
    kind: str
    detail: str


@dataclass
class Inventory:
    """The files read, the states kept (as FIPS codes), and any file of county shapes."""

    files: list[InputFile] = field(default_factory=list)
    notes: list[InputNote] = field(default_factory=list)
    states: tuple[str, ...] = ()
    shapes: Path | None = None
