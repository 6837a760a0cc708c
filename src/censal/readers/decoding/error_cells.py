"""A workbook's error cells, such as #REF!, which the library that reads it takes for blanks.

The workbook is changed in memory so that the library shows them.
"""

import re
import zipfile
from collections.abc import Callable
from io import BytesIO
from typing import Any

from censal.readers.decoding.files import unpacking
from censal.readers.parsing.values import NOT_CALCULATED

Grids = list[list[list[Any]]]  # The rows of cells of each sheet.

# These match an error in xlsx; a formula that a program wrote and no spreadsheet has worked out;
# and an error in ods, whose text is shown once its empty value and its mark are gone.
_AS_TEXT = (
    (b'"e"', rb'(<(?:\w+:)?c [^>]*?\bt=)"e"', rb'\1"str"'),
    (
        b"<f",
        rb'(<c r="\w+"(?: s="\d+")?)(?: t="n")?>(<f[^>]*>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>',
        rb'\1 t="str">\2<v>' + NOT_CALCULATED.encode() + b"</v></c>",
    ),
    (b'"error"', rb' office:string-value=""([^>]*) calcext:value-type="error"', rb"\1"),
)
_XLS_ERRORS = {
    0: "#NULL!",
    7: "#DIV/0!",
    15: "#VALUE!",
    23: "#REF!",
    29: "#NAME?",
    36: "#NUM!",
    42: "#N/A",
}


def read_with_errors(data: bytes, read: Callable[[bytes], Grids]) -> Grids:
    """What `read` gives for a workbook, with each error's name in its cell."""
    return read(_errors_as_text(data)) if data.startswith(b"PK") else _read_xls(data, read)


def _errors_as_text(data: bytes) -> bytes:
    with unpacking(), zipfile.ZipFile(BytesIO(data)) as book:
        changed: dict[str, bytes] = {}
        for name in book.namelist():
            if name.startswith("xl/worksheets/") or name == "content.xml":
                before = after = book.read(name)
                for sign, cell, as_text in _AS_TEXT:
                    after = re.sub(cell, as_text, after) if sign in after else after
                changed |= {name: after} if after != before else {}
        if not changed:
            return data
        with zipfile.ZipFile(copy := BytesIO(), "w") as written:
            for name in book.namelist():
                written.writestr(name, changed.get(name) or book.read(name))
    return copy.getvalue()


def _read_xls(data: bytes, read: Callable[[bytes], Grids]) -> Grids:
    """An error is stored like a truth value, so it is marked as one and the file is read again.

    The two records are BoolErr and Formula. Only blanks are filled from the second reading, so a
    chance match among other bytes changes nothing.
    """
    grids = read(data)
    for number, name in _XLS_ERRORS.items():
        code = re.escape(bytes([number]))
        marked = re.sub(rb"(?s)(\x05\x02\x08\x00.{6})%b\x01" % code, b"\\1\x01\x00", data)
        marked = re.sub(
            rb"(?s)(\x06\x00.{8})\x02.%b...\xff\xff" % code, b"\\1\x01\0\x01\0\0\0\xff\xff", marked
        )
        for grid, again in zip(grids, read(marked) if marked != data else (), strict=False):
            for row, cells in zip(grid, again, strict=False):
                for at, (cell, other) in enumerate(zip(row, cells, strict=False)):
                    if cell == "" and other is True:
                        row[at] = name
    return grids
