"""The project's own models as of past years, run without dbt, which would take minutes."""

import runpy
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import duckdb

from censal.builds.loading import stage
from censal.project import PROJECT
from censal.settings import load_settings

Models = runpy.run_path(str(PROJECT / "tests/python/support/models.py"))["Models"]


def as_of(
    folders: Sequence[Path], states: Sequence[str], spans: Iterable[tuple[int, int]]
) -> Iterator[Any]:
    """The models for each pair of launch and horizon years. Each lasts until the next is asked."""
    # Tables this small gain nothing from more threads.
    with duckdb.connect(config={"threads": 1}) as database:
        stage(database, folders, load_settings(states=states))
        for launch, horizon in spans:
            yield Models(database, has_towns=False, launch_year=launch, horizon_year=horizon)
