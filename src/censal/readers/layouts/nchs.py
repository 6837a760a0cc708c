"""The National Center for Health Statistics' life tables, of the nation or a state."""

import re
from functools import partial

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import quoted
from censal.readers.layout import Layout
from censal.readers.mappings.input_table import read_input_table
from censal.readers.parsing import values
from censal.readers.parsing.cells import key
from censal.readers.places.gazetteer import state_code
from censal.readers.reading import Reading
from censal.readers.specs import input_tables
from censal.readers.table import read_table

_TITLE = re.compile(
    r"life table for (?:the )?(?P<group>[^:]+): (?P<place>[^:,]+), "
    r"(?P<first>\d{4})(?:[-\u2013](?P<last>\d{4}))?",
    re.I,
)
_SEX = re.compile(r"\b(?:fe)?males?\b", re.I)


def recognise(sheet: Sheet) -> Layout | None:
    header = sheet.row_with("qx")
    title = _TITLE.search(" ".join(cell for row in sheet.head[: header or 0] for cell in row))
    if header is None or title is None:
        return None
    return Layout("NCHS life table", partial(_read, sheet, header, title))


def _race(group: str) -> str | None:
    """The race in a title: blank for all races, and None for a group that censal does not have."""
    rest = re.sub(
        r"non-?hispanic|single-race|\btotal\b|\bpopulation\b", "", _SEX.sub("", group.lower())
    )
    if not key(rest):
        return None if "hispanic" in group.lower() else ""
    try:
        return values.word("race")(rest)
    except values.BadCellError:
        return None


def _read(sheet: Sheet, header: int, title: re.Match[str], reading: Reading) -> None:
    sex, race = _SEX.search(title["group"]), _race(title["group"])
    state = "" if key(title["place"]) == "unitedstates" else state_code(title["place"])
    if sex is None or race is None or state is None:
        detail = (
            f"It is for {quoted(title['group'] + ': ' + title['place'])}. censal takes the tables "
            "of males and of females, of all races or of one, for the nation or a state."
        )
        reading.findings.note(sheet.origin, "passed_over", detail)
        return
    # The ages' header may be in the row above, or missing.
    table = read_table(sheet, header, reading.findings)
    ages = table.find("Age (years)", "Age") or 0
    table.headers[ages] = "Age"
    year = (int(title["first"]) + int(title["last"] or title["first"])) // 2
    constants = {"year": str(year), "sex": sex[0], "race": race, "state_fips": state}
    found = {"age": [ages], "death_probability": table.need("qx")}
    found |= {column: [table.add_constant(column, text)] for column, text in constants.items()}
    read_input_table(table, input_tables()["life_table"], reading, found)
    if "hispanic" in title["group"].lower():
        detail = f"This table of non-Hispanic people was taken for all of the race {race}."
        reading.findings.note(sheet.origin, "assumed", detail)
