"""What went into two releases: the settings and the input files that differ."""

from collections.abc import Iterator, Mapping

from censal.console.text import wrapped
from censal.release.diff.releases import Release
from censal.release.diff.sections import section
from censal.release.settings_list import flat_settings
from censal.settings import Settings


def record_changes(old: Release, new: Release) -> Iterator[str]:
    before, after = flat_settings(old.settings), flat_settings(new.settings)
    # A setting that one version of censal did not have is no choice of the user's until it is set.
    defaults = flat_settings(Settings().model_dump(mode="json"))
    unknown = [
        name
        for name in before.keys() ^ after.keys()
        if (before | after)[name] == defaults.get(name)
    ]
    settings = [
        [name, before.get(name, "(unset)"), after.get(name, "(unset)")]
        for name in before | after
        if before.get(name) != after.get(name) and name not in unknown
    ]
    yield section("Settings that changed", ["Setting", "Old", "New"], settings)
    if unknown:
        line = "Settings that only one version of censal has, at their defaults"
        yield "\n".join(wrapped(f"{line}: {', '.join(sorted(unknown))}."))
    empty = old.empty_inputs | new.empty_inputs
    inputs = (
        {name: sha256 for name, sha256 in release.inputs.items() if sha256 not in empty}
        for release in (old, new)
    )
    yield section("Inputs that changed", ["File", "Change"], _input_changes(*inputs))


def _input_changes(old: Mapping[str, str], new: Mapping[str, str]) -> list[list[str]]:
    """A file that only moved has not changed. One edited in a copy of its folder has."""
    gone = [name for name, sha256 in old.items() if sha256 not in new.values()]
    changes = []
    fresh = [name for name, sha256 in new.items() if sha256 not in old.values()]
    for name in sorted(fresh, key=lambda name: name not in gone):
        namesakes = [other for other in gone if _file_name(other) == _file_name(name)]
        if namesakes:
            gone.remove(name if name in namesakes else namesakes[0])
        changes.append([name, "changed" if namesakes else "added"])
    return sorted(changes + [[name, "removed"] for name in gone])


def _file_name(name: str) -> str:
    return name.rpartition("/")[2]
