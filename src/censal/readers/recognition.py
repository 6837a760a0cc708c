"""What each file in the folders is."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path

from censal.readers.decoding import files
from censal.readers.decoding.census_views import by_area
from censal.readers.decoding.sheets import Sheet, open_sheets
from censal.readers.findings import Origin, UnreadableError, quoted
from censal.readers.layout import Layout
from censal.readers.layouts import (
    adjacency,
    age_sex,
    by_name,
    cbo,
    census_race,
    characteristics,
    county_estimates,
    county_permits,
    geocorr,
    households,
    housing,
    land_areas,
    mapped,
    named_estimates,
    nchs,
    osbm,
    permits,
    published,
    shapes,
    social_security,
    subcounty,
    town_ages,
    wonder,
)
from censal.readers.mappings import lookups, schools
from censal.readers.mappings.entries import is_named, lookup_files
from censal.readers.mappings.header_rows import fits_as_it_is
from censal.readers.reading import Reading
from censal.settings.mappings import Lookup, TableMapping

# Headers come before names: an agency's file is known whatever it is called.
_LAYOUTS = (
    published,
    subcounty,
    land_areas,
    age_sex,
    county_estimates,
    named_estimates,
    characteristics,
    census_race,
    town_ages,
    geocorr,
    households,
    housing,
    permits,
    county_permits,
    wonder,
    cbo,
    social_security,
    nchs,
    osbm,
    adjacency,
    by_name,
)


@dataclass
class Found:
    """A file or an archive's member, with the layouts of its sheets."""

    source: files.Source
    sha256: str
    layouts: list[tuple[Origin, Layout]] = field(default_factory=list)


@contextmanager
def reporting(origin: Origin, reading: Reading) -> Iterator[None]:
    """Record a fault that ends one file or sheet, so that the rest are still read."""
    try:
        yield
    except UnreadableError as error:
        reading.findings.problem(origin, str(error), error.row)
        reading.incomplete.add(origin)
    except OSError as error:
        reading.findings.problem(origin, f"{error.strerror}. Make it readable, or remove it.")
        reading.incomplete.add(origin)


def recognise_files(
    folders: Sequence[Path], mappings: Sequence[TableMapping], reading: Reading
) -> list[Found]:
    listed = files.list_files(folders, reading.findings)
    entries = {Origin(f"Settings, tables, entry {i}"): m for i, m in enumerate(mappings, 1)}
    tables = {name: _lookup(name, listed, reading) for name in lookup_files(mappings)}
    sound = []
    for origin, mapping in entries.items():
        given = {h: tables[t] if isinstance(t, str) else t for h, t in mapping.lookup.items()}
        filled = mapping.model_copy(update={"lookup": {h: t or {} for h, t in given.items()}})
        faults = mapped.faults(filled)
        for fault in faults:
            reading.findings.problem(origin, fault)
        if not faults and None not in given.values():
            sound.append(filled)

    found, names = [], []
    for file in listed:
        names.append(file.name)
        with reporting(Origin(file.name), reading):
            sha256 = files.checksum(file)
            for source in files.unpack(file):
                names.append(source.name)
                own = [m for m in sound if any(mapped.matches(m, s.name) for s in (file, source))]
                with reporting(Origin(source.name), reading):
                    if not own and any(is_named(name, source.name) for name in tables):
                        layouts = [(Origin(source.name), Layout("lookup table", lambda _: None))]
                    else:
                        layouts = _layouts(source, own, reading)
                    found.append(Found(source, sha256, layouts))

    for origin, mapping in entries.items():
        if not any(mapped.matches(mapping, name) for name in names):
            near = get_close_matches(mapping.file, [name.rpartition("/")[2] for name in names], 1)
            hint = f"Did you mean {quoted(near[0])}?" if near else "Add it, or remove the entry."
            reading.findings.problem(origin, f"no input file is {quoted(mapping.file)}. {hint}")
    return [file for file in found if file.layouts]


def _lookup(name: str, listed: list[files.Source], reading: Reading) -> Lookup | None:
    """The lookup table in the one file of this name, if it can be read."""
    named = [file for file in listed if is_named(name, file.name)]
    if len(named) != 1:
        cause = (
            f"{len(named) or 'no'} input files are {quoted(name)}, which lookup names. Give one, "
            "with a header and columns for a cell, what it stands for, and any share."
        )
        reading.findings.problem(Origin("Settings, tables"), cause)
        return None
    origin = Origin(named[0].name)
    with reporting(origin, reading):
        files.checksum(named[0])
        sheets = open_sheets(named[0], named[0].read())
        if not sheets:
            raise UnreadableError("lookup names it, but it is not a table. Save it as CSV.")
        lookup = schools.district_counties(sheets[0], reading.findings, reading.states)
        lookup = lookups.from_sheet(sheets[0], reading.findings) if lookup is None else lookup
        return None if reading.findings.has_problems(origin) else lookup
    return None


def _layouts(
    source: files.Source, mappings: list[TableMapping], reading: Reading
) -> list[tuple[Origin, Layout]]:
    data = source.read()
    if layout := shapes.recognise(source, data):
        return [(Origin(source.name), layout)]
    sheets = open_sheets(source, data)
    if mappings:
        return [
            (sheet.origin, layout)
            for mapping in mappings
            for sheet, layout in mapped.recognise(
                [s if fits_as_it_is(s, mapping) else by_area(s, data) for s in sheets], mapping
            )
        ]
    sheets = [by_area(sheet, data) for sheet in sheets]
    known = [(sheet, _layout(sheet)) for sheet in sheets]
    layouts = [(sheet.origin, layout) for sheet, layout in known if layout]
    if layouts:
        for sheet in (sheet for sheet, layout in known if layout is None):
            cause = "it is hidden" if sheet.hidden else "it has no header that censal knows"
            reading.findings.note(sheet.origin, "passed_over", f"not read, since {cause}.")
    elif spec := by_name.table_named(source.stem):
        raise by_name.no_header(spec)
    else:
        detail = f"Not recognised, so not read. {by_name.suggestion(source.stem, sheets)}"
        reading.findings.note(Origin(source.name), "unrecognised", detail)
    return layouts


def _layout(sheet: Sheet) -> Layout | None:
    if sheet.hidden:
        return None
    return next(filter(None, (module.recognise(sheet) for module in _LAYOUTS)), None)
