"""What the scripts share: each says plainly which file it lacks, and prints no traceback for it."""

import sys
from collections.abc import Callable
from pathlib import Path

import duckdb

from censal.errors import CensalError, InputError

_MEND = "The script's --help and docs/accuracy.md say what it needs."


def needed(path: str | Path) -> Path:
    """The path, if it exists. As an argument's type, it fails before any slow work."""
    if not Path(path).exists():
        raise InputError(f"{path}: there is no such file. {_MEND}")
    return Path(path)


def need_rows(database: duckdb.DuckDBPyConnection, rows: str, what: str) -> None:
    """Stop unless the folders gave some of `rows`: an input table, with a condition or without."""
    if not database.sql(f"from inputs.{rows} limit 1").fetchall():
        raise InputError(f"The folders hold no {what}. {_MEND}")


def open_release(folder: Path) -> duckdb.DuckDBPyConnection:
    return duckdb.connect(needed(folder / "population.duckdb"), read_only=True)


def run(main: Callable[[], None]) -> None:
    try:
        main()
    except FileNotFoundError as error:
        print(f"{error.filename or error}: there is no such file. {_MEND}", file=sys.stderr)
        sys.exit(InputError.exit_status)
    except CensalError as error:
        print(error, file=sys.stderr)
        sys.exit(error.exit_status)
