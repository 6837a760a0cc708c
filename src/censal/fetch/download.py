"""Choose a vintage, and bring the folder up to it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from datetime import date

from censal.errors import InputError
from censal.fetch import catalogue
from censal.fetch.answers import Absent, Failed, Refused, Withheld
from censal.fetch.catalogue import File
from censal.fetch.contents import flaw
from censal.fetch.folder import Folder
from censal.fetch.site import Site
from censal.fetch.supplements import supplement_files


@dataclass
class Outcome:
    vintage: int
    downloaded: list[File] = field(default_factory=list)
    kept: list[File] = field(default_factory=list)
    absent: list[File] = field(default_factory=list)
    """Optional files that the server says it does not have."""
    failed: dict[File, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    withheld: dict[File, str] = field(default_factory=dict)
    """Optional files from a server that would not say whether it has them."""
    refused: list[File] = field(default_factory=list)
    """The failed files that the server rejected while it gave others."""


class Fetch:
    def __init__(
        self, site: Site, folder: Folder, states: Sequence[str], without: Collection[str] = ()
    ) -> None:
        self.site = site
        self.folder = folder
        self.states = states
        self.without = without
        self._progress = site.progress

    def files(self, vintage: int) -> list[File]:
        return self._county_files(vintage) + supplement_files(vintage, self.states, self.without)

    def close(self) -> None:
        self._progress.close()

    def held(self, file: File) -> File | None:
        """The file, or a stand-in for it, that is already in the folder."""
        return next(filter(self.folder.has, file.choices), None)

    def choose(self, named: int | None) -> Outcome:
        """The vintage named, else the newest that is whole. Raises Failed if it cannot tell."""
        if named is not None and all(map(self.held, self.files(named))):
            return Outcome(named)
        self._progress.step(f"Asking {self.site.address}")
        try:
            self.site.greet()
        except Failed:
            if named is None or not all(map(self.held, self._county_files(named))):
                raise
        if named is None:
            return self._newest()
        if not self._exists(totals := catalogue.totals_file(named)):
            raise InputError(
                f"The server has no Vintage {named}: there is no {self.site.address_of(totals)}. "
                "Name another, or leave out --vintage to take the newest. Nothing was downloaded."
            )
        return Outcome(named)

    def complete(self, outcome: Outcome) -> None:
        """Get each file that the folder lacks. One file's failure does not stop the others."""
        files = self.files(outcome.vintage)
        for number, file in enumerate(files, 1):
            if held := self.held(file):
                # One national file may stand in for several states' own.
                if held not in [*outcome.downloaded, *outcome.kept]:
                    self._keep(held, outcome)
            elif file.vintage and files[0] in outcome.failed and files[0] not in outcome.refused:
                outcome.failed[file] = "not tried, as it is of no use without its vintage's totals"
            else:
                self._progress.step(f"{number} of {len(files)}: {file.name} ({file.content})")
                self._download(file, outcome)
        if (newest := max(self.folder.vintages(), default=0)) > outcome.vintage:
            outcome.notes.append(
                f"The folder also holds Vintage {newest}, which a build prefers. To build on "
                f"Vintage {outcome.vintage}, fetch it into a folder of its own."
            )

    def _county_files(self, vintage: int) -> list[File]:
        own = catalogue.vintage_files(vintage, self.states)
        return own + catalogue.history_files(vintage, self.states)

    def _newest(self) -> Outcome:
        """A block that lifts during the search must not bring an older vintage."""
        was_frank = self.site.is_frank()
        outcome = self._search()
        if outcome.notes and not was_frank:
            self.site.greet()
            if self.site.is_frank():
                return self._search()
        return outcome

    def _search(self) -> Outcome:
        """Totals come out months before their detail, so the newest totals may stand alone."""
        notes: list[str] = []
        unfinished: list[int] = []
        refusal = None
        for vintage in range(date.today().year - 1, catalogue.FIRST_CURRENT_VINTAGE - 1, -1):
            for file in catalogue.vintage_files(vintage, self.states):
                try:
                    if not file.is_required or self._exists(file):
                        continue
                except Withheld as answer:
                    refusal = answer
                    notes.append(
                        f"Vintage {vintage} was passed over, as {answer}. It does the same for a "
                        f"file that cannot exist. Try {self.site.address_of(file)} by hand."
                    )
                else:
                    if file.state_fips:
                        notes.append(
                            f"Vintage {vintage} has totals but no {file.name} on the server, so "
                            f"it was passed over. --vintage {vintage} takes what there is of it."
                        )
                unfinished += [vintage] if file.state_fips else []
                break
            else:
                return Outcome(vintage, notes=notes)
        if not unfinished:
            first = catalogue.FIRST_CURRENT_VINTAGE
            raise refusal or Failed(f"the server has no vintage from {first} on")
        return Outcome(max(unfinished))

    def _exists(self, file: File) -> bool:
        """A file that is rejected, by a server that says when it lacks one, is taken to exist."""
        try:
            return self.folder.has(file) or self.site.has(file)
        except Refused:
            return True
        except Withheld:
            raise
        except Failed as failure:
            raise Failed(f"for {file.name}, {failure}") from failure

    def _download(self, file: File, outcome: Outcome) -> None:
        """A stand-in is taken for a file that is absent or rejected, never after a fault."""
        misses: list[Failed] = []
        rejected: dict[File, str] = {}
        for choice in file.choices:
            try:
                data = self.site.download(choice)
            except (Absent, Withheld) as miss:
                misses.append(miss)
            except Refused as rejection:
                rejected[choice] = str(rejection)
            except Failed as failure:
                outcome.failed |= rejected or {choice: str(failure)}
                return
            else:
                self.folder.save(choice, self.site.address_of(choice), data)
                outcome.downloaded.append(choice)
                if choice != file:
                    outcome.notes.append(f"{choice.name} stands in for {file.name}.")
                outcome.notes += [
                    f"For {other.name}, {cause}. Try {self.site.address_of(other)} by hand."
                    for other, cause in rejected.items()
                ]
                return
        refusal = next((miss for miss in misses if isinstance(miss, Withheld)), None)
        if rejected:
            first = next(iter(rejected))
            outcome.failed[first] = rejected[first]
            outcome.refused.append(first)
        elif file.is_required:
            outcome.failed[file] = str(misses[0])
        elif refusal:
            outcome.withheld[file] = str(refusal)
        else:
            outcome.absent.append(file)

    def _keep(self, file: File, outcome: Outcome) -> None:
        """A file that is already there is the user's, and is never overwritten."""
        data = self.folder.read(file)
        if found := flaw(file, data):
            outcome.failed[file] = f"the folder's copy holds {found}; delete it"
            return
        outcome.kept.append(file)
        if self.folder.has_changed(file, data):
            outcome.notes.append(
                f"{file.name} has changed since it was downloaded, and was kept. "
                "Delete it to fetch it afresh."
            )
