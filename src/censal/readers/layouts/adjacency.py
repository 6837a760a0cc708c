"""The Bureau's list of adjacent counties, which no method uses."""

import re
from functools import partial

from censal.readers.decoding.sheets import Sheet
from censal.readers.layout import Layout
from censal.readers.reading import Reading

# The edition of 2010 has no header: a county and its code, then a neighbour and its code.
_PAIR = re.compile(r"(.+, [A-Z]{2}\t\d{5}\t?){2}")


def recognise(sheet: Sheet) -> Layout | None:
    has_pair = bool(sheet.head) and _PAIR.fullmatch("\t".join(sheet.head[0]))
    if not has_pair and sheet.row_with("countygeoid", "neighborgeoid") is None:
        return None
    return Layout("Census Bureau adjacent counties", partial(_pass_over, sheet))


def _pass_over(sheet: Sheet, reading: Reading) -> None:
    detail = "It is not needed, since neighbours' growth does not improve a county's forecast."
    reading.findings.note(sheet.origin, "passed_over", detail)
