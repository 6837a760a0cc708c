"""`censal load`: input folders and settings to a database on which plain dbt can build."""

import os
from argparse import Namespace
from pathlib import Path

from censal.builds.dbt_database import load_database
from censal.console.text import counted
from censal.running.dbt_runner import DATABASE
from censal.settings.flags import settings_with_flags
from censal.states import all_states


def run(arguments: Namespace) -> None:
    settings = settings_with_flags(arguments.folders, arguments)
    usual = Path(os.environ.get("CENSAL_DATABASE") or DATABASE)
    path = arguments.database or usual
    inventory, settings = load_database(arguments.folders, settings, path)

    states = ", ".join(all_states()[state].name for state in inventory.states)
    print(f"Loaded {counted(len(inventory.files), 'file')} and the settings into {path}.")
    print(f"{states}: estimates to {settings.launch_year}, projections to {settings.horizon_year}.")
    if inventory.notes:
        print(f"See inputs.input_notes for {counted(len(inventory.notes), 'note')} on the files.")
    print(f"In a clone of censal, with CENSAL_DATABASE set to {path.absolute()}, now run:")
    print("  dbt build --profiles-dir profiles")
