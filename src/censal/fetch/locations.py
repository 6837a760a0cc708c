"""Where a file may lie: on its own agency's site, or in one of the layouts of a mirror."""

from dataclasses import dataclass
from urllib.parse import quote, urljoin, urlsplit

from censal.fetch.catalogue import CENSUS, POPEST, File

_POPEST_FOLDER = POPEST.removeprefix(CENSUS)


@dataclass(frozen=True)
class Location:
    """A folder's address, under which one tree of files may lie."""

    folder: str
    tree: str
    is_flat: bool = False

    def url(self, file: File) -> str:
        return self.folder + quote(file.name if self.is_flat else file.path)


def is_bureau(base: str) -> bool:
    return urlsplit(base).hostname == urlsplit(CENSUS).hostname


def tree(file: File) -> str:
    """Files of one tree lie together on any mirror: the estimates, permits, geography or CDC's."""
    return file.home if file.home == POPEST else file.home + file.path.partition("/")[0]


def locations(base: str, file: File) -> list[Location]:
    """The likeliest first. Those of a mirror are all on the mirror's own host."""
    if is_bureau(base):
        return [Location(base if file.home == POPEST else file.home, tree(file))]
    named = file.home.removeprefix("https://")
    if file.home == POPEST:
        is_named = base.endswith(f"/{_POPEST_FOLDER}")
        folders = [base] if is_named else [base, base + _POPEST_FOLDER, base + named]
    else:
        folders = _upwards(base)
        folders += [base + named] if file.home == CENSUS else [f + named for f in folders]
    nested = [Location(folder, tree(file)) for folder in folders]
    return [*nested, Location(base, tree(file), is_flat=True)]


def _upwards(base: str) -> list[str]:
    """The base and each folder above it. The site's root leads, if the base shows it."""
    folders = [base]
    while (parent := urljoin(folders[-1], "..")) != folders[-1]:
        folders.append(parent)
    if base.endswith(f"/{_POPEST_FOLDER}"):
        folders.insert(0, folders.pop(2))
    return folders
