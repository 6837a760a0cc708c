"""Problems and notes, gathered so that a user sees them all at once."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from censal.readers.inventory import InputNote

MOST_SHOWN = 10


@dataclass(frozen=True)
class Origin:
    """A file, or one sheet of it, as messages name it."""

    file: str
    sheet: str | None = None
    line: str = "row"  # Or "column", where a table was turned to have a row for each area.

    def at(self, row: int | None = None) -> str:
        sheet = f', sheet "{self.sheet}"' if self.sheet else ""
        return f"{self.file}{sheet}{f', {self.line} {row}' if row else ''}"


class UnreadableError(Exception):
    """A fault that ends the reading of one file or sheet. The others are still read."""

    def __init__(self, cause: str, row: int | None = None) -> None:
        super().__init__(cause)
        self.row = row


@dataclass
class Findings:
    """Problems stop a build. Notes go into its release."""

    notes: list[InputNote] = field(default_factory=list)
    _shown: dict[str, list[str]] = field(default_factory=dict)
    _counts: Counter[str] = field(default_factory=Counter)

    def problem(self, origin: Origin, cause: str, row: int | None = None) -> None:
        shown = self._shown.setdefault(origin.file, [])
        message = f"{origin.at(row)}: {cause}"
        if message not in shown:
            self._counts[origin.file] += 1
            if len(shown) < MOST_SHOWN:
                shown.append(message)

    def has_problems(self, origin: Origin) -> bool:
        return origin.file in self._shown

    def more(self, origin: Origin, count: int) -> None:
        """Count further problems, which are too many to show."""
        self._counts[origin.file] += max(count, 0)

    def note(self, origin: Origin, kind: str, detail: str, row: int | None = None) -> None:
        place = origin.at(row).removeprefix(origin.file).removeprefix(", ")
        if not place:
            sentence = detail[0].upper() + detail[1:]
        else:
            sentence = (
                f"{place}: {detail[0] if detail[1].isupper() else detail[0].lower()}{detail[1:]}"
            )
        note = InputNote(origin.file, kind, sentence)
        if note not in self.notes:
            self.notes.append(note)

    @property
    def problems(self) -> list[str]:
        lines = []
        for file, shown in self._shown.items():
            lines += shown
            if hidden := self._counts[file] - len(shown):
                lines.append(f"{file}: and {plural(hidden, 'more problem')}.")
        return lines


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def quoted(text: object) -> str:
    """A cell as a message shows it: in quotes, and cut short if long."""
    shown = str(text)
    return f'"{shown if len(shown) <= 60 else shown[:57] + "..."}"'


def listed(items: Iterable[object], word: str = "and", most: int = 8) -> str:
    """Items as a sentence gives them: `a, b and c`."""
    texts = [str(item) for item in items]
    if len(texts) > most:
        texts = [*texts[: most - 1], f"{len(texts) - most + 1} more"]
    return f" {word} ".join(filter(None, [", ".join(texts[:-1]), *texts[-1:]]))
