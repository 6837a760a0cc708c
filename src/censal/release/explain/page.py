"""An explanation laid out for a terminal: all of it, or as much as one screen holds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, zip_longest

from censal.console.text import some_of, wrapped

_COLUMNS = 80
_ROWS = 23  # The prompt takes the last of 24.

_wrapped = partial(wrapped, width=_COLUMNS)


@dataclass(frozen=True)
class Row:
    number: str
    label: str
    meaning: str = ""
    files: Sequence[str] = ()


@dataclass(frozen=True)
class _Form:
    """How much is said. `most_notes` is for each heading; with None, no list is cut short."""

    most_notes: int | None
    has_files_by_step: bool = False
    has_meanings: bool = True


# From the fullest to the tersest.
_FORMS = (
    _Form(9, has_files_by_step=True),
    *(_Form(most) for most in range(9, -1, -1)),
    _Form(0, has_meanings=False),
)


@dataclass(frozen=True)
class Page:
    title: str
    steps: list[Row]
    total: Row
    facts: list[str]
    notes: dict[str, list[str]]

    def whole(self) -> str:
        return self._text(_Form(None, has_files_by_step=True))

    def fitted(self) -> str:
        """The fullest form that fits on a screen. Every form has every step."""
        for form in _FORMS:
            if (text := self._text(form)).count("\n") < _ROWS:
                break
        return text

    def _text(self, form: _Form) -> str:
        facts = [line for fact in self.facts for line in _wrapped(fact)]
        sections = [
            _wrapped(self.title),
            list(self._sum(form)),
            facts + ([] if form.has_files_by_step else self._all_files()),
            list(self._notes(form)),
        ]
        return "\n\n".join("\n".join(lines) for lines in sections if lines)

    def _sum(self, form: _Form) -> Iterator[str]:
        width = max(len(row.number) for row in [*self.steps, self.total]) + 1
        for row in self.steps:
            words = f"{row.label}. {row.meaning}" if form.has_meanings else row.label
            yield from _wrapped(words, f"{row.number:>{width}}  ")
            if row.files and form.has_files_by_step:
                most = form.most_notes and 1
                yield from _named(row.files, " " * (width + 4) + "from ", most)
        yield " " + "-" * (width - 1)
        yield from _wrapped(self.total.label, f"{self.total.number:>{width}}  ")

    def _all_files(self) -> list[str]:
        """Each step's latest file comes before any step's second."""
        names = chain.from_iterable(zip_longest(*(row.files for row in self.steps)))
        return _named(list(dict.fromkeys(filter(None, names))), "Input files: ", 2)

    def _notes(self, form: _Form) -> Iterator[str]:
        most = form.most_notes
        given = {heading: notes for heading, notes in self.notes.items() if notes}
        if most == 0 and given:
            counts = " ".join(f"{heading}: {len(notes)}." for heading, notes in given.items())
            yield from _wrapped(f"{counts} See --verbose.")
            return
        for heading, notes in given.items():
            shown = notes[:most]
            part = f" ({len(shown)} of {len(notes)}; --verbose has all)" if shown != notes else ""
            yield f"{heading}{part}:"
            for note in shown:
                yield from _wrapped(note, "  - ", None if form.has_files_by_step else 2)


def _named(files: Sequence[str], first: str, most_lines: int | None) -> list[str]:
    """As many of the files as fit in so many lines, and at least one. A lone other is named too."""
    for most in (len(files), *range(len(files) - 2, 0, -1)):
        lines = _wrapped(some_of(files, most), first)
        if most_lines is None or len(lines) <= most_lines:
            break
    return lines
