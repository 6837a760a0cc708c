"""Small input folders, written by a test and read as a build would read them."""

import csv
import io
import tempfile
import zipfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import duckdb
import xlsxwriter

from censal.readers import examine_inputs
from censal.readers.inventory import Inventory
from censal.settings.loading import load_settings

COUNTIES = "county_fips,name\n35001,Bernalillo County\n35013,Doña Ana County\n35029,Luna County\n"


@dataclass
class Loaded:
    database: duckdb.DuckDBPyConnection
    inventory: Inventory
    problems: list[str]

    def rows(self, table, columns="*", where="true"):
        assert not self.problems, self.problems
        query = f"select {columns} from inputs.{table} where {where} order by all"
        return self.database.execute(query).fetchall()

    def value(self, table, expression, where="true"):
        return self.rows(table, expression, where)[0][0]

    def notes(self, kind):
        return [f"{n.file}: {n.detail}" for n in self.inventory.notes if n.kind == kind]

    @property
    def problem(self):
        assert len(self.problems) == 1, self.problems
        return self.problems[0]


@cache
def _server():
    return duckdb.connect(config={"threads": 1})


def load(folders, config=None, *, database=None, **flags):
    """Read folders. Without `database`, the result lasts until the next call."""
    database = database or _server()
    settings = load_settings(folders, config, **flags)
    return Loaded(database, *examine_inputs(database, folders, settings))


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def read(files, **flags):
    """Read a folder called `in` that holds these files."""
    with tempfile.TemporaryDirectory() as scratch:
        return load([write(Path(scratch, "in"), files)], **flags)


def delimited(rows, delimiter=",", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, **options).writerows(rows)
    return text.getvalue()


def workbook(hidden=(), **sheets):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"default_date_format": "m/d/yy", "in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
            if name in hidden:
                sheet.hide()
    return data.getvalue()


def archive(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in files.items():
            packed.writestr(name, content)
    return data.getvalue()
