"""Read a sheet only if it has changed: otherwise repeat what reading it did last time.

What a sheet gives depends on its file, the settings, the sheets of earlier phases, and the places
that any sheet before it has named. A digest of those is its key in the cache.
"""

from dataclasses import dataclass, field

from censal.caching.store import Cache, digest
from censal.readers.findings import Origin
from censal.readers.inventory import InputNote
from censal.readers.layout import Layout
from censal.readers.places.gazetteer import Gazetteer
from censal.readers.reading import Reading, Stored


@dataclass(frozen=True)
class _Effects:
    stored: list[Stored]
    notes: list[InputNote]
    gazetteer: Gazetteer | None  # None if the sheet named no new place.


@dataclass
class Journal:
    """Reads sheets through the cache. `context` is a digest of all that the next one may use."""

    reading: Reading
    cache: Cache
    context: str
    _this_phase: list[str] = field(default_factory=list)

    def read(self, sha256: str, origin: Origin, layout: Layout) -> None:
        reading = self.reading
        # After a problem some rows are missing, so what a sheet gives then must not be cached.
        if self.cache.folder is None or reading.findings.problems or not layout.is_repeatable:
            layout.read(reading)
            return
        repeat = sum(key.startswith(digest(origin)) for key in self._this_phase)
        key = digest(origin) + digest(self.context, sha256, repeat, layout.rests_on)
        if effects := self.cache.get(key):
            self._repeat(effects)
        else:
            effects = self._record(layout)
            if not (reading.findings.problems or reading.incomplete):
                self.cache.put(key, effects)
        self._this_phase.append(key)
        if effects.gazetteer:
            self.context = digest(self.context, key)

    def end_phase(self) -> None:
        self.context, self._this_phase = digest(self.context, self._this_phase), []

    end_turn = end_phase  # Its name in earlier releases.

    def _record(self, layout: Layout) -> _Effects:
        reading = self.reading
        places, notes = reading.gazetteer.changes, len(reading.findings.notes)
        with reading.recording() as stored:
            layout.read(reading)
        has_named = reading.gazetteer.changes != places
        return _Effects(
            stored, reading.findings.notes[notes:], reading.gazetteer if has_named else None
        )

    def _repeat(self, effects: _Effects) -> None:
        reading = self.reading
        for arguments in effects.stored:
            reading.store(*arguments)
        reading.findings.notes += [n for n in effects.notes if n not in reading.findings.notes]
        reading.gazetteer = effects.gazetteer or reading.gazetteer
