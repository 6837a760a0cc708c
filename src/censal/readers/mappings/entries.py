"""An entry under `tables` in censal.yml: its faults, and the files that it names."""

from collections.abc import Sequence
from fnmatch import fnmatchcase
from pathlib import PurePosixPath

from censal.readers.findings import listed, quoted
from censal.readers.mappings import across, headers, lookups, meanings
from censal.readers.mappings.summing import can_add
from censal.readers.specs import Spec, input_tables
from censal.settings.mappings import TableMapping
from censal.settings.section import nearest

UNKNOWN = "?"  # What a draft leaves for the user to fill in.


def faults(mapping: TableMapping) -> list[str]:
    """What is wrong with an entry, whatever its file holds."""
    if mapping.table == UNKNOWN:
        return [f"it still has {quoted(UNKNOWN)} for table. Fill it in."]
    spec = input_tables().get(mapping.table)
    if spec is None:
        hint = nearest(mapping.table, list(input_tables()))
        return [f"{quoted(mapping.table)} is not an input table. {hint}"]
    known = headers.columns_of(spec)
    found = [
        f"{quoted(column)} is not a column of {spec.name}. {nearest(column, known)}"
        for column in (*mapping.columns, *mapping.constants)
        if column not in known
    ]
    for column, sources in mapping.columns.items():
        if column in mapping.constants:
            found.append(f"{column} is under both columns and constants. Keep one.")
        if len(sources) > 1 and column not in spec.amounts:
            found.append(f"{column} is not an amount, so columns cannot be summed into it.")
    blanks = [column for column, names in mapping.columns.items() if UNKNOWN in names]
    blanks += [column for column, text in mapping.constants.items() if text == UNKNOWN]
    blanks += [name for name, texts in mapping.where.items() if texts == (UNKNOWN,)]
    if blanks:
        found.append(f"it still has {quoted(UNKNOWN)} for {listed(blanks)}. Fill it in.")
    if mapping.area_unit != "sq_mi" and "land_area_sq_mi" not in spec.types:
        found.append(f"{spec.name} has no area. Remove area_unit.")
    if mapping.negative_where and spec.name not in meanings.SIGNED_TABLES:
        found.append(f"the figures of {spec.name} cannot be negative. Remove negative_where.")
    if mapping.running_totals and spec.name not in meanings.YEARLY_CHANGES:
        found.append(f"{spec.name} does not hold yearly changes. Remove running_totals.")
    if mapping.sum_over and not can_add(spec):
        found.append(f"the rows of {spec.name} cannot be added. Remove sum_over.")
    is_dated = "year" in (*mapping.columns, *mapping.constants)
    if mapping.year_from and (is_dated or "year" not in spec.types):
        cause = "the year is given twice" if is_dated else f"{spec.name} has no year"
        found.append(f"{cause}. Remove year_from.")
    return found + _pattern_faults(mapping, spec) + _lookup_faults(mapping, spec)


def patterns_of(mapping: TableMapping, spec: Spec) -> list[tuple[str, str]]:
    """Each pattern under `columns`, after the column that it fills."""
    pairs = ((column, name) for column, names in mapping.columns.items() for name in names)
    return [(column, name) for column, name in pairs if across.fields(name, spec)]


def labels_of(mapping: TableMapping, spec: Spec) -> across.LookedUp:
    """The labels that a pattern takes because `lookup` says what they mean."""
    return {
        across.column_named(name, spec): set(map(lookups.comparable, lookup))
        for name, lookup in mapping.lookup.items()
    }


def _pattern_faults(mapping: TableMapping, spec: Spec) -> list[str]:
    patterns = patterns_of(mapping, spec)
    fields = {tuple(sorted(across.fields(pattern, spec))) for _, pattern in patterns}
    dimensions = [column for column in headers.columns_of(spec) if column not in spec.amounts]
    given = (*mapping.columns, *mapping.constants, *(["year"] if mapping.year_from else []))
    found = [
        f"{column} is not an amount, so it takes a header and not a pattern."
        for column, _ in patterns
        if column not in spec.amounts
    ]
    amounts = {column for column, _ in patterns}
    if len(fields) > 1 or len(patterns) < sum(len(mapping.columns[c]) for c in amounts):
        found.append("its patterns differ in what they put in braces. Give each the same.")
    for name in sorted({name for names in fields for name in names}):
        if name not in dimensions:
            found.append(
                f"{{{name}}} is not a column that a header can give. {nearest(name, dimensions)}"
            )
        elif name in given:
            found.append(f"{name} is given both in a pattern and by itself. Keep one.")
    return found


def _lookup_faults(mapping: TableMapping, spec: Spec) -> list[str]:
    written = [lookup for lookup in mapping.lookup.values() if not isinstance(lookup, str)]
    found = [fault for lookup in written for fault in lookups.faults(lookup)]
    if blanks := [text for lookup in written for text, meant in lookup.items() if meant == UNKNOWN]:
        found.append(f"lookup still has {quoted(UNKNOWN)} for {listed(blanks)}. Fill it in.")
    divided = sum(map(lookups.is_divided, written))
    if divided > 1 or (divided and spec.key and not can_add(spec)):
        found.append("shares can divide only counts, and under only one header of lookup.")
    return found


def matches(mapping: TableMapping, name: str) -> bool:
    return is_named(mapping.file, name)


def is_named(file: str, name: str) -> bool:
    """Whether `file` is a file's name, the end of its path, or a pattern for either."""
    wanted = PurePosixPath(file.replace("\\", "/").casefold())
    ending = "/".join(PurePosixPath(name.casefold()).parts[-len(wanted.parts) :])
    return ending == str(wanted) or fnmatchcase(ending, str(wanted))


def lookup_files(mappings: Sequence[TableMapping]) -> list[str]:
    named = (file for mapping in mappings for file in mapping.lookup.values())
    return list(dict.fromkeys(file for file in named if isinstance(file, str)))
