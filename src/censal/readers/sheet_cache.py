"""Read a sheet only if it has changed: otherwise repeat what reading it did last time.

Reading a sheet depends on its file, the settings, the sheets of earlier turns, and the places that
any sheet before it has named. A digest of those is its key in the cache.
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
    """`context` stands for all that the next sheet's reading can see."""

    reading: Reading
    cache: Cache
    context: str
    _this_turn: list[str] = field(default_factory=list)

    def read(self, sha256: str, origin: Origin, layout: Layout) -> None:
        reading = self.reading
        # After a fault, which ends the build, a sheet's effects are not its usual ones.
        if self.cache.folder is None or reading.findings.problems or not layout.is_repeatable:
            layout.read(reading)
            return
        repeat = sum(key.startswith(digest(origin)) for key in self._this_turn)
        key = digest(origin) + digest(self.context, sha256, repeat, layout.rests_on)
        if effects := self.cache.get(key):
            self._repeat(effects)
        else:
            effects = self._record(layout)
            if not (reading.findings.problems or reading.incomplete):
                self.cache.put(key, effects)
        self._this_turn.append(key)
        if effects.gazetteer:
            self.context = digest(self.context, key)

    def end_turn(self) -> None:
        self.context, self._this_turn = digest(self.context, self._this_turn), []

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
