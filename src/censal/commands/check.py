"""`censal check`: what each file is, what can be built and what is wrong, without building."""

from argparse import Namespace
from pathlib import Path
from textwrap import indent

import duckdb

from censal.builds.idle_scenarios import idle_notes
from censal.builds.pipeline import work_folder
from censal.builds.scope import CountyFinder, TownFinder, with_years
from censal.errors import InputError
from censal.readers import Capability, capabilities, examine_inputs
from censal.readers.findings import listed, plural
from censal.readers.inventory import Inventory
from censal.readers.mappings.drafts import draft_mappings
from censal.readers.places.gazetteer import Gazetteer, state_name
from censal.readers.places.launch_counties import former_county_notes
from censal.settings import Settings
from censal.settings.flags import settings_with_flags
from censal.settings.tables import setting_tables

_ROUTINE = ("passed_over", "other_states", "suppressed")


def run(arguments: Namespace) -> None:
    settings = settings_with_flags(arguments.folders, arguments)
    with work_folder(None) as work, duckdb.connect(work / "check.duckdb") as database:
        inventory, problems = examine_inputs(database, arguments.folders, settings)
        _print_files(inventory, problems)
        _print_drafts(database, arguments.folders, inventory, settings)
        if inventory.states or not problems:
            try:
                _print_outlook(database, settings, inventory.states, bool(problems))
            except InputError as error:
                problems += error.problems
    if problems:
        print(flush=True)
        raise InputError(*problems)
    print("\nNo problems found.")


def _print_files(inventory: Inventory, problems: list[str]) -> None:
    """List the files, other than input tables that are empty, as `init` writes them."""
    mentions = [note.file for note in inventory.notes] + problems
    files = [
        file
        for file in inventory.files
        if file.tables
        or not file.taken_for.startswith("input table ")
        or any(mention.startswith(file.name) for mention in mentions)
    ]
    empty = len(inventory.files) - len(files)
    passed = f", and passed over {plural(empty, 'empty table')}" if empty else ""
    print(f"Recognised {plural(len(files), 'file')}{passed}")
    width = min(max((len(file.name) for file in files), default=0), 44)
    for file in files:
        years = " to ".join(map(str, dict.fromkeys(file.years or ())))
        tables = [table for table in file.tables if table not in file.taken_for.split()]
        into = f" -> {', '.join(tables)}" if tables else ""
        print(f"  {file.name:<{width}}  {years:<12}  {file.taken_for}{into}")
    if inventory.notes:
        print("\nNotes")
    for note in sorted(inventory.notes, key=lambda note: note.kind in _ROUTINE):
        has_place = note.detail.startswith(("row ", "column ", "sheet "))
        print(f"  {note.kind:<12}  {note.file}{', ' if has_place else ': '}{note.detail}")


def _print_drafts(
    database: duckdb.DuckDBPyConnection,
    folders: list[Path],
    inventory: Inventory,
    settings: Settings,
) -> None:
    counties = Gazetteer().counties
    for code, name in database.execute("select county_fips, name from inputs.counties").fetchall():
        counties.add(code, name, 0)
    totals = database.execute(
        """select county_fips, arg_max(population, year)
        from (from inputs.county_totals union all by name from inputs.bureau_estimates)
        group by all"""
    ).fetchall()
    if drafts := draft_mappings(folders, inventory, counties, dict(totals)):
        print(
            "\nDraft mappings. These are guesses: check each, fill in any ?, and paste it into "
            f"censal.yml{', under tables' if settings.tables else ''}.\n"
        )
        print("tables:\n" * (not settings.tables) + indent("".join(drafts), "  "), end="")


def _print_outlook(
    database: duckdb.DuckDBPyConnection, settings: Settings, states: tuple[str, ...], faulty: bool
) -> None:
    settings = with_years(database, settings, states).model_copy(update={"states": states})
    counties = CountyFinder(database, settings.launch_year)
    print(
        f"\n{listed(map(state_name, states), most=4)}: counties {len(counties.names):,}, "
        f"launch year {settings.launch_year}, horizon {settings.horizon_year}"
    )
    if former := former_county_notes(database, settings.launch_year or 0):
        print("\nFormer counties", *former, sep="\n  ")
    parts = capabilities(database, settings, below_county=True)
    print("\nCan be built" + " once the problems are mended" * faulty)
    for part in parts:
        if part.states:
            print(f"  {part.product}{_only(part)}")
    if any(part.missing for part in parts):
        print("\nMissing")
    for part in parts:
        if part.missing:
            print(f"  {part.product}: {part.missing}")
    # An area that the settings name may not be in these inputs.
    setting_tables(settings, states, counties, TownFinder(database, settings.launch_year))
    if idle := idle_notes(database, settings):
        print("\nScenarios", *idle, sep="\n  ")


def _only(part: Capability) -> str:
    return f", for {listed(map(state_name, part.states), most=4)}" if part.missing else ""
