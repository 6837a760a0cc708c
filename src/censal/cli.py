"""The command line. A command's module is imported only when it runs, so help is instant."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from censal import __version__
from censal.console.text import escape_unencodable_output
from censal.errors import CensalError, InputError
from censal.running.gc_tuning import collect_seldom
from censal.running.signals import Stopped, stoppable


def _add_state(command: argparse.ArgumentParser, *, required: bool = False) -> None:
    command.add_argument(
        "--state",
        action="append",
        dest="states",
        metavar="STATE",
        required=required,
        help="postal code, name or FIPS code, or 'all'; may repeat",
    )


def _add_config(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--config", type=Path, metavar="FILE", help="settings (default: a folder's censal.yml)"
    )


def _add_inputs(command: argparse.ArgumentParser, folders: str) -> None:
    command.add_argument("folders", nargs=folders, type=Path, metavar="FOLDER", help="input files")
    _add_state(command)
    command.add_argument(
        "--launch-year", type=int, metavar="Y", help="build as of Y (default: the latest totals)"
    )
    command.add_argument(
        "--horizon-year", type=int, metavar="Y", help="last projected year (default: launch + 36)"
    )
    command.add_argument(
        "--preset", metavar="NAME", help="OSBM's methods: osbm-2025, osbm-2020 or osbm-2017"
    )
    _add_config(command)


def _add_outputs(command: argparse.ArgumentParser, out: str) -> None:
    command.add_argument(
        "--out", type=Path, default=Path(out), metavar="DIR", help=f"results (default: {out})"
    )
    command.add_argument(
        "--work",
        type=Path,
        metavar="DIR",
        help="keep the working database, with every intermediate table, in this new folder",
    )
    command.add_argument(
        "--fresh", action="store_true", help="take nothing from the cache of earlier builds"
    )


def _add_verbose(command: argparse.ArgumentParser) -> None:
    command.add_argument("--verbose", action="store_true", help="cut no list short")


def parser() -> argparse.ArgumentParser:
    """Every command and flag."""
    top = argparse.ArgumentParser(
        prog="censal",
        description="Population estimates and projections for US counties and municipalities.",
    )
    top.add_argument("--version", action="version", version=f"censal {__version__}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    build = commands.add_parser("build", help="build a release; with no folder, of the sample")
    _add_inputs(build, "*")
    _add_outputs(build, "release")
    build.add_argument(
        "--models", type=Path, metavar="DIR", help="also build the dbt models/ and tests/ in DIR"
    )
    _add_verbose(build)

    load = commands.add_parser("load", help="read inputs and settings into a database for dbt")
    _add_inputs(load, "+")
    load.add_argument(
        "--database", type=Path, metavar="FILE", help="default: work.duckdb, or CENSAL_DATABASE"
    )

    check = commands.add_parser("check", help="say what each file is and what can be built")
    _add_inputs(check, "+")

    fetch = commands.add_parser("fetch", help="download the federal files")
    fetch.add_argument("folder", type=Path, metavar="FOLDER")
    _add_state(fetch, required=True)
    fetch.add_argument("--vintage", type=int, metavar="Y", help="default: the newest")
    fetch.add_argument("--base-url", metavar="URL", help="a mirror of the Census Bureau's site")
    fetch.add_argument(
        "--without",
        action="append",
        default=[],
        choices=["towns", "permits", "housing", "households", "shapes"],
        help="leave out these optional files; may repeat",
    )
    _add_config(fetch)

    init = commands.add_parser("init", help="write empty input tables and a censal.yml")
    init.add_argument("folder", type=Path, metavar="FOLDER")

    backtest = commands.add_parser("backtest", help="build as of a past year and score it")
    _add_inputs(backtest, "+")
    _add_outputs(backtest, "backtest")

    diff = commands.add_parser("diff", help="compare two releases")
    diff.add_argument("old", type=Path, metavar="OLD_RELEASE")
    diff.add_argument("new", type=Path, metavar="NEW_RELEASE")
    diff.add_argument(
        "--fail-over",
        metavar="PERCENT",
        help="exit with 1 if a county, or a town of 1,000 or more, moves by more in any year",
    )

    explain = commands.add_parser("explain", help="say, step by step, how a figure was reached")
    explain.add_argument("release", type=Path, metavar="RELEASE")
    explain.add_argument("area", metavar="AREA", help="a county, town or state: its name or code")
    explain.add_argument("--year", type=int, metavar="Y", help="default: the launch year")
    _add_verbose(explain)
    return top


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    escape_unencodable_output()
    arguments = parser().parse_args(argv)
    collect_seldom()
    try:
        with stoppable():
            import_module(f"censal.commands.{arguments.command}").run(arguments)
    except CensalError as error:
        print(error, file=sys.stderr)
        if isinstance(error, InputError) and "out" in arguments:
            print("Nothing was written.", file=sys.stderr)
        return error.exit_status
    except OSError as error:
        print(f"{error.filename or 'censal'}: {error.strerror or error}.", file=sys.stderr)
        return 1
    except Stopped as request:
        print("Stopped.", file=sys.stderr)
        return request.exit_status
    return 0
