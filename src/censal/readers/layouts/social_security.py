"""The Social Security Administration's period life tables (PerLifeTables_*), past and projected."""

import re
from functools import partial

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError
from censal.readers.layout import Layout
from censal.readers.layouts.cbo import drop_distant_years
from censal.readers.mappings.input_table import read_input_table
from censal.readers.reading import Reading
from censal.readers.specs import input_tables
from censal.readers.table import read_table


def recognise(sheet: Sheet) -> Layout | None:
    header = sheet.row_with("year", "x", "qx")
    if header is None:
        return None
    return Layout("Social Security life tables", partial(_read, sheet, header))


def _read(sheet: Sheet, header: int, reading: Reading) -> None:
    table = read_table(sheet, header, reading.findings)
    title = " ".join(table.titles).lower()
    about = f"{sheet.stem.lower()} {title}"
    if re.search(r"cohort|^coh", about):
        detail = "Its tables are for cohorts. Give the period tables."
        reading.findings.note(sheet.origin, "passed_over", detail)
        return
    sexes = set(re.findall(r"\b(?:fe)?males?\b", title))
    if len(sexes) != 1:
        raise UnreadableError(
            "its title does not say which sex it is for. Download it again, with its title rows."
        )
    year, age, probability = table.need("Year", "x", "q(x)")
    sex = table.add_constant("Sex", sexes.pop())
    found = {"year": [year], "sex": [sex], "age": [age], "death_probability": [probability]}
    is_projected = re.search(r"alternative|projected|_alt\d", about)
    if is_projected:
        drop_distant_years(table)
        if report := re.search(r"(\d{4}) trustees", about) or re.search(r"_tr(\d{4})", about):
            found["vintage"] = [table.add_constant("Vintage", report[1])]
    spec = input_tables()["outlook_mortality" if is_projected else "life_table"]
    read_input_table(table, spec, reading, found)
