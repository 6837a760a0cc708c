"""A mapping's `lookup`: what a cell stands for, such as the county of a school district."""

import re

import numpy as np

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import Findings, UnreadableError, listed, plural, quoted
from censal.readers.parsing.cells import categorical, distinct
from censal.readers.parsing.values import is_missing
from censal.readers.table import Table, read_table
from censal.settings.mappings import Lookup

_COUNTY_DISTRICT = re.compile(
    r"(.+ (?:county|parish)) (?:public )?school(?:s| district| system)", re.I
)


def comparable(text: str) -> str | float:
    """6, 06 and 6.0 are one value, and so are Approved and APPROVED, and 1,200 and 1200."""
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+", text):
        return float(text.replace(",", ""))
    if re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", text, re.I):
        return float(text)
    return " ".join(text.casefold().removesuffix(" 00:00:00").split())


def faults(lookup: Lookup) -> list[str]:
    """Shares are fractions or percentages, and may have been rounded."""
    return [
        f"the shares of {quoted(text)} sum to {sum(meant.values()):g}. Make them sum to 1 or 100."
        for text, meant in lookup.items()
        if isinstance(meant, dict)
        and not any(abs(sum(meant.values()) / whole - 1) <= 0.0101 for whole in (1, 100))
    ]


def is_divided(lookup: Lookup) -> bool:
    return any(isinstance(meant, dict) and len(meant) > 1 for meant in lookup.values())


def from_sheet(sheet: Sheet, findings: Findings) -> Lookup:
    """A table with a header, of a cell, what it stands for, and perhaps a share."""
    header = next((i for i, row in enumerate(sheet.head) if len(row) > 1 and all(row[:2])), None)
    if header is None:
        raise UnreadableError(
            "a lookup table has a header, and columns for a cell, what it stands for and any share."
        )
    table = read_table(sheet, header, findings)
    has_shares = len(table.headers) > 2 and table.headers[2]
    shares = table.numbers(2, is_missing, whole=False) if has_shares else np.ones(len(table))
    spellings: dict[str | float, str] = {}
    found: dict[str, dict[str, float]] = {}
    for text, meant, share in zip(table.texts(0), table.texts(1), shares.tolist(), strict=True):
        parts = found.setdefault(spellings.setdefault(comparable(text), text), {})
        parts[meant] = parts.get(meant, 0) + (1 if np.isnan(share) else share)
    lookup: Lookup = {
        text: None if "" in parts and len(parts) == 1 else parts for text, parts in found.items()
    }
    # A last cell that stands for nothing looks like a footnote.
    lookup = dict.fromkeys(table.footnotes.values()) | lookup
    for fault in faults(lookup):
        findings.problem(sheet.origin, fault)
    return lookup


def look_up(table: Table, at: int, lookup: Lookup) -> tuple[int, tuple[int, int] | None]:
    """Put in a column what its cells stand for. Others stay as they are.

    Returns the position of the cells as they were and, if any row was divided, of its shares.
    """
    meanings = {comparable(text): meant for text, meant in lookup.items()}
    texts, codes = distinct(table.cells[at])
    written = table.add_column("", categorical(texts, codes))
    parts: list[tuple[str, float, float]] = []
    counts = []
    for text in texts:
        meant = meanings.get(comparable(text), text)
        shares = {meant: 1.0} if isinstance(meant, str) else meant or {}
        ends = np.cumsum([0, *shares.values()]) / (sum(shares.values()) or 1)
        parts += zip(shares, ends[:-1].tolist(), ends[1:].tolist(), strict=True)
        counts.append(len(shares))
    copies = np.array(counts, dtype=np.int64)[codes]
    if (copies == 0).any():
        left = [quoted(text) for text, count in zip(texts, counts, strict=True) if not count]
        rows = plural(table.cells.index[copies == 0].nunique(), "row")
        detail = f"{rows} with {table.headers[at]} {listed(left, 'or', 4)}, by lookup."
        table.findings.note(table.sheet.origin, "passed_over", detail)

    source = np.repeat(np.arange(len(table)), copies)
    place = np.arange(len(source)) - np.repeat(copies.cumsum() - copies, copies)
    which = np.cumsum([0, *counts])[codes[source]] + place
    table.cells = table.cells.iloc[source].copy()
    table.cells[at] = categorical([part[0] for part in parts], which)
    if max(counts, default=0) < 2:
        return written, None
    starts = table.add_column("", categorical([repr(part[1]) for part in parts], which))
    return written, (starts, table.add_column("", categorical([repr(p[2]) for p in parts], which)))


def county_districts(table: Table, at: int) -> Lookup:
    """School districts that are named for their county need no line in a lookup."""
    named = (_COUNTY_DISTRICT.fullmatch(text) for text in distinct(table.cells[at])[0])
    lookup: Lookup = {found[0]: found[1] for found in named if found}
    if lookup:
        detail = (
            f"Districts named for a county, such as {quoted(next(iter(lookup)))}, were taken to "
            "lie wholly in it. `lookup` can say otherwise."
        )
        table.findings.note(table.sheet.origin, "assumed", detail)
    return lookup
