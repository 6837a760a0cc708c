"""`censal fetch`: download the federal files."""

import textwrap
from argparse import Namespace
from collections.abc import Mapping
from contextlib import closing
from datetime import date

from censal.console.text import shell_word
from censal.errors import CensalError, InputError
from censal.fetch import catalogue
from censal.fetch.answers import Failed
from censal.fetch.catalogue import File
from censal.fetch.download import Fetch, Outcome
from censal.fetch.folder import Folder
from censal.fetch.site import Site
from censal.settings.loading import load_settings
from censal.states import all_states


def run(arguments: Namespace) -> None:
    states = catalogue.state_codes(arguments.states)
    if arguments.vintage is not None and arguments.vintage < catalogue.FIRST_VINTAGE:
        raise InputError(
            f"--vintage {arguments.vintage}: name a year from {catalogue.FIRST_VINTAGE} on."
        )
    folder = Folder(arguments.folder)
    settings = load_settings([folder.path], arguments.config, fetch_base_url=arguments.base_url)
    with (
        closing(Site(settings.fetch_base_url)) as site,
        closing(Fetch(site, folder, states, arguments.without)) as fetch,
    ):
        try:
            outcome = fetch.choose(arguments.vintage)
        except Failed as failure:
            raise CensalError(_by_hand(fetch, arguments.vintage, failure)) from None
        fetch.complete(outcome)

    print(_summary(fetch, outcome))
    chosen = ["all"] if len(states) > 50 else [all_states()[code].postal_code for code in states]
    flags = " ".join(f"--state {state}" for state in chosen)
    build = f"censal build {shell_word(folder.path)} {flags}"
    if outcome.failed:
        if catalogue.totals_file(outcome.vintage) not in outcome.failed:
            print(f"To build what these files allow: {build}")
        raise CensalError(_failures(fetch, outcome))
    print(f"Next: {build}")


def _summary(fetch: Fetch, outcome: Outcome) -> str:
    lines = [
        f"Vintage {outcome.vintage} in {fetch.folder.path}: {len(outcome.downloaded)} downloaded, "
        f"{len(outcome.kept)} already there.",
        *outcome.notes,
    ]
    if outcome.absent:
        lines.append("Not on the server; a build does without them:")
        contents = _grouped({file: file.content for file in outcome.absent})
        lines += [_wrapped(f"  {names} ({content})") for content, names in contents.items()]
    if outcome.withheld:
        lines += _causes(outcome.withheld)
        lines.append(
            "They may or may not exist, and a build does without them. "
            f"To try by hand, download into {fetch.folder.path}:"
        )
        lines += [f"  {fetch.site.address_of(file)}" for file in outcome.withheld]
    return "\n".join(lines)


def _grouped(labels: Mapping[File, str]) -> dict[str, str]:
    """The names of the files that have each label."""
    return {
        label: ", ".join(file.name for file in labels if labels[file] == label)
        for label in dict.fromkeys(labels.values())
    }


def _wrapped(line: str) -> str:
    return textwrap.fill(line, 100, subsequent_indent="    ", break_on_hyphens=False)


def _causes(causes: Mapping[File, str]) -> list[str]:
    return [f"{_wrapped(names)}: {cause}." for cause, names in _grouped(causes).items()]


def _failures(fetch: Fetch, outcome: Outcome) -> str:
    lines = [
        *_causes(outcome.failed),
        f"Fetch again, or download by hand into {fetch.folder.path}:",
    ]
    return "\n".join(lines + [f"  {fetch.site.address_of(file)}" for file in outcome.failed])


def _by_hand(fetch: Fetch, named: int | None, failure: Failed) -> str:
    """What to do when the server cannot even say which files it has."""
    held = [v for v in fetch.folder.vintages() if v >= catalogue.FIRST_CURRENT_VINTAGE]
    vintage = named or max(held, default=catalogue.expected_vintage(date.today()))
    lines = [f"Could not fetch from {fetch.site.address}: {failure}. Nothing was downloaded."]
    lacking = [file for file in fetch.files(vintage) if not fetch.held(file)]
    if not lacking:
        return "\n".join([*lines, f"{fetch.folder.path} already holds all of Vintage {vintage}."])
    other = "" if named else " (--vintage lists another's)"
    lines.append(
        f"Download Vintage {vintage}'s files{other} by hand into {fetch.folder.path}, "
        "keeping their names."
    )
    for title, is_required in (("Needed:", True), ("Useful, where they exist:", False)):
        if files := [file for file in lacking if file.is_required == is_required]:
            lines += [title, *(f"  {fetch.site.address_of(file)}" for file in files)]
    return "\n".join(lines)
