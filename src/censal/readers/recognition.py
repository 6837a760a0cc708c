"""What each file in the folders is."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path

from censal.readers import files
from censal.readers.findings import Origin, UnreadableError, quoted
from censal.readers.layout import Layout
from censal.readers.layouts import (
    by_name,
    cbo,
    census_race,
    characteristics,
    county_estimates,
    county_permits,
    households,
    housing,
    land_areas,
    mapped,
    named_estimates,
    osbm,
    permits,
    published,
    shapes,
    social_security,
    subcounty,
    wonder,
)
from censal.readers.reading import Reading
from censal.readers.sheets import Sheet, open_sheets
from censal.settings.mappings import TableMapping

# Headers come before names: an agency's file is known whatever it is called.
_LAYOUTS = (
    published,
    subcounty,
    land_areas,
    county_estimates,
    named_estimates,
    characteristics,
    census_race,
    households,
    housing,
    permits,
    county_permits,
    wonder,
    cbo,
    social_security,
    osbm,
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
    entries = {Origin(f"Settings, tables, entry {i}"): m for i, m in enumerate(mappings, 1)}
    for origin, mapping in entries.items():
        for fault in mapped.faults(mapping):
            reading.findings.problem(origin, fault)
    sound = [mapping for mapping in mappings if not mapped.faults(mapping)]

    found, names = [], []
    for file in files.list_files(folders, reading.findings):
        names.append(file.name)
        with reporting(Origin(file.name), reading):
            sha256 = files.checksum(file)
            for source in files.unpack(file):
                names.append(source.name)
                own = [m for m in sound if any(mapped.matches(m, s.name) for s in (file, source))]
                with reporting(Origin(source.name), reading):
                    found.append(Found(source, sha256, _layouts(source, own, reading)))

    for origin, mapping in entries.items():
        if not any(mapped.matches(mapping, name) for name in names):
            near = get_close_matches(mapping.file, [name.rpartition("/")[2] for name in names], 1)
            hint = f"Did you mean {quoted(near[0])}?" if near else "Add it, or remove the entry."
            reading.findings.problem(origin, f"no input file is {quoted(mapping.file)}. {hint}")
    return [file for file in found if file.layouts]


def _layouts(
    source: files.Source, mappings: list[TableMapping], reading: Reading
) -> list[tuple[Origin, Layout]]:
    data = source.read()
    if layout := shapes.recognise(source, data):
        return [(Origin(source.name), layout)]
    sheets = open_sheets(source, data)
    if mappings:
        return [(s.origin, layout) for m in mappings for s, layout in mapped.recognise(sheets, m)]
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
